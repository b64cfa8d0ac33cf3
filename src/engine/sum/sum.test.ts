import { describe, expect, test } from "vitest";
import { constraintsFor } from "../constraints";
import { offersForText } from "../offers";
import { ANY_NUMBER } from "../options";
import { isSum, workOut } from "./index";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
const COMMA = { decimalSeparator: ",", groupSeparator: "." };

test.each([
  "=1",
  " =",
  "＝1",
  "200+",
  "2^",
  "80*",
  "2ˆ",
  "７＋",
  "1e+3+",
  "2⁶4",
  "(2+",
  "sqrt(",
  "pi",
  "2/pi",

  "0xF0 | 1",
  "8>>",
])("%j is a sum", (text) => {
  expect(isSum(text)).toBe(true);
});

test.each([
  "1=",
  "1e+",
  "1E+3",
  "+5",
  "$+5",
  "100-15",
  "3/4",
  "10²",
  "+5\t+3",
  "Raspberry Pi 4",
  "10|20",
  "5&6",
  "PI-2024",
  "5 > 3",
])("%j is none", (text) => {
  expect(isSum(text)).toBe(false);
});

test.each([
  ["=2^64-1", "18446744073709551615"],
  ["=1.5*10^18", "1500000000000000000"],
  ["=0.1+0.2", "0.3"],
  ["= 2 + 3 × 4 ÷ 8", "3.5"],
  ["=(2+3)*4", "20"],
  ["=9-4-3", "2"],
  ["=2^3^2", "512"],
  ["=-2^2", "-4"],
  ["=(-2)^-3", "-0.125"],
  ["=7--2", "9"],
  ["=4^(6/3)", "16"],
  ["=(-1)^(9^999)", "-1"],
  ["=1/3*3", "1"],
  ["=1/3+1/6", "0.5"],
  ["=-0.50*0", "0"],
  ["=0xFF_ff+0b101", "65540"],
  ["=0x1e+5", "35"],
  ["=7,654+2.5E-1", "7654.25"],
  ["＝７＊６", "42"],
  ["19,98+3,24", "23.22"],
  ["$1,200+$35.50", "1235.5"],
  ["1 200 € + 35 €", "1235"],
  ["Rs.100+Rs.50", "150"],
  ["$-5+$7", "2"],
  ["100.- + 20.-", "120"],
  ["2+3=", "5"],
  ["200+10%", "220"],
  ["=200-10%", "180"],
  ["100+100+10%+10%", "242"],
  ["200*15%", "30"],
  ["15%*200", "30"],
  ["200+50*10%", "205"],
  ["200*(1+10%)", "220"],
  ["6.02 × 10²³", "602000000000000000000000"],
  ["5×10⁻³", "0.005"],
  ["2⁶4-1", "18446744073709551615"],
  ["2⁻2", "0.25"],
  ["=(5)+3", "8"],
  ["sqrt(16)", "4"],
  ["√(2.25)", "1.5"],
  ["sqrt(2^256)", "340282366920938463463374607431768211456"],
  ["=4^0.5", "2"],
  ["=(-8)^(1/3)", "-2"],
  ["=8^(-2/3)", "0.25"],
  ["LOG(1000)+log(0.01)", "1"],
  ["ln(1)+exp(0)", "1"],
  ["abs(3-5)", "2"],
  ["=(0xFF>>4)|0o100", "79"],
  ["=1|2&6<<1", "1"],
  ["=-5>>1", "-3"],
  ["=-1&0xFF", "255"],
  ["=5>>10^30", "0"],
])("%j is %s", (text, value) => {
  expect(workOut(text, POINT)).toEqual({ value });
});

test.each([
  ["=", "sumUnfinished", undefined],
  ["=2+", "sumUnfinished", undefined],
  ["=(2", "sumUnfinished", undefined],
  ["=0x", "sumUnfinished", undefined],
  ["2+$", "sumUnfinished", undefined],
  ["2+3e-", "sumUnfinished", undefined],
  ["=10%", "sumUnfinished", undefined],
  ["10%+5%", "sumSyntax", 2],
  ["$5+€3", "sumSyntax", 3],
  ["(5)+3", "sumSyntax", 0],
  ["250- + 3", "sumSyntax", 5],
  ["2³⁺¹+0", "sumSyntax", 2],
  ["=2)", "sumSyntax", 2],
  ["=2* *3", "sumSyntax", 4],
  ["=2(3)", "sumSyntax", 2],
  ["=0b12", "sumSyntax", 4],
  ["=2 3", "badGroups", 2],
  ["=1/0", "divisionByZero", 2],
  ["=0^-1", "divisionByZero", 2],
  ["=(-4)^0.5", "noRealResult", 5],
  ["=ln(0)", "noRealResult", 1],
  ["=1.5&1", "badBits", 4],
  ["=sqrt(2)|1", "badBits", 8],
  ["=8>>-1", "badShift", 2],
  ["=0xFF^0x0F", "sumSyntax", 5],
  ["=LOG(8,2)", "sumSyntax", 6],
  ["=2*sq", "sumUnfinished", undefined],
  ["=1/(sqrt(2)^2-2)", "divisionByZero", 2],
  ["=exp(1e9)", "sumTooLarge", undefined],
  ["=exp(-1e20)", "sumTooLarge", undefined],
  // The 64 digits that are worked out say nothing of this result, which is 1.
  ["=(exp(1e-100)-1)*1e100", "sumTooLarge", undefined],
  ["=1e10001", "exponentTooLarge", 2],
  ["=9^9^9", "sumTooLarge", undefined],
])("%j is refused as %s", (text, cause, at) => {
  expect(workOut(text, POINT).fault).toEqual({ cause, at });
});

test("numbers are read the user's way, and an ambiguous one is not guessed", () => {
  expect(workOut("=7,654*2", COMMA).value).toBe("15.308");
  expect(workOut("=7.654*2", COMMA).fault).toEqual({ cause: "ambiguous", at: 2 });
});

test("a division that does not end has no value, only more digits than a rule can keep", () => {
  const candidates = [expect.stringMatching(/^-0\.6{1001,}$/)];
  expect(workOut("=-2/3", POINT)).toEqual({ fault: { cause: "endlessDivision", candidates } });
});

// The digits are those of the published constants.
test.each([
  ["sqrt(2)", "1.41421356237309504880168872420969807856967187537694"],
  ["=2*pi", "6.28318530717958647692528676655900576839433879875021"],
  ["ln(10)", "2.30258509299404568401799145468436420760110148862877"],
  ["exp(1)", "2.71828182845904523536028747135266249775724709369995"],
  ["log(2)", "0.30102999566398119521373889472449302676818988146210"],
])("%j does not end, and starts with %s", (text, digits) => {
  const { cause, candidates } = workOut(text, POINT).fault;
  expect([cause, candidates[0].slice(0, digits.length)]).toEqual(["endlessResult", digits]);
});

test.each([
  ["sqrt(2)^2", "2"],
  ["sqrt(2)^2-2", "0"],
  ["10^-7.4", "0.0000000398107170553497"],
  ["exp(200)", "7.22597376812575e86"],
  ["exp(-1000)", "5.07595889754946e-435"],
  ["1000*(1+0.05/365)^10950", "4481.22868852452"],
])("%j is offered as %s, with no digit that is not known", (text, offer) => {
  const constraints = constraintsFor({ step: "any" }, ANY_NUMBER);
  expect(offersForText(workOut(text, POINT).fault, constraints)).toEqual([offer]);
});

describe("limits", () => {
  const causeOf = (text: string): string | undefined => workOut(text, POINT).fault?.cause;

  test("100 levels of brackets", () => {
    const nest = (depth: number): string => `=${"(".repeat(depth)}7${")".repeat(depth)}`;
    expect([causeOf(nest(100)), causeOf(nest(101))]).toEqual([undefined, "sumTooDeep"]);
  });

  test("20,000 digits on the way", () => {
    expect([causeOf("=10^19999*0"), causeOf("=10^20000*0")]).toEqual([undefined, "sumTooLarge"]);
  });

  test("10,000 characters in the text and in the result", () => {
    expect(workOut(`=1${"+1".repeat(4_999)}`, POINT).value).toBe("5000");
    expect(causeOf(`=1${"+1".repeat(5_000)}`)).toBe("tooLong");
    expect(workOut("=10^9999", POINT).value).toBe(`1${"0".repeat(9_999)}`);
    expect([causeOf("=10^10000"), causeOf("=1/2^60000")]).toEqual(["sumTooLarge", "sumTooLarge"]);
  });

  test.each([
    ["=0.5^20000*2^20000", "1"],
    ["=(2/6)^30000*3^30000", "1"],
    ["=(1/6+1/3)^30000*2^30000", "1"],
    ["=1.5000000000^2000/1.5^1999", "1.5"],
    ["=10^15000/7*(7/10^15000)*(10^15000/3)*(3/10^15000)", "1"],
    ["=10^15000/7*(10^15000/10^14999/10^15000)*7", "10"],
  ])("digits that cancel do not count: %j", (text, value) => {
    expect(workOut(text, POINT)).toEqual({ value });
  });

  test("a long run of huge terms is refused, and costs the next sum nothing", () => {
    expect(causeOf(`=0${"+9^20000*0".repeat(900)}`)).toBe("sumTooLarge");
    expect(workOut("=9^20000-9^20000", POINT)).toEqual({ value: "0" });
  });

  test("a long run of functions is refused", () => {
    expect([causeOf(`=0${"+ln(3)".repeat(8)}`), causeOf(`=0${"+ln(3)".repeat(100)}`)]).toEqual([
      "endlessResult",
      "sumTooLarge",
    ]);
  });

  test("a long run of ordinary terms is worked out", () => {
    expect(workOut(`=0${"+1234.56".repeat(1_200)}`, POINT)).toEqual({ value: "1481472" });
  });
});
