import { describe, expect, test } from "vitest";
import { hasOpenGroup, read } from "./index";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
const COMMA = { decimalSeparator: ",", groupSeparator: "." };

describe.each([POINT, COMMA])("for a user whose decimal mark is $decimalSeparator", (user) => {
  // prettier-ignore
  describe.each(Object.entries({
    "plain digits": [["", ""], ["  ", ""], ["00731", "00731"], ["+8", "8"], ["18446744073709551617", "18446744073709551617"]],
    "exponents": [["2.5e7", "2.5e7"], ["2,5E-7", "2.5E-7"], ["4e+10000", "4e+10000"], ["4e-10000", "4e-10000"]],
    "both marks": [["7,654.30", "7654.30"], ["7.654,30", "7654.30"], ["98,76,543.2", "9876543.2"], ["7.654,321", "7654.321"]],
    "a repeated mark": [["7,654,321", "7654321"], ["7.654.321", "7654321"], ["7,65,43,210", "76543210"]],
    "one mark that cannot group": [["7,5", "7.5"], ["7.50", "7.50"], ["0,654", "0.654"], ["7654.321", "7654.321"], ["7,6543", "7.6543"], [",5", ".5"], ["7.", "7"]],
    "other groups": [["7 654", "7654"], ["7\u00a0654\u202f321,5", "7654321.5"], ["7\u2009654", "7654"], ["7'654.5", "7654.5"], ["7’654", "7654"], ["7_654_321", "7654321"], ["0123 4567 8901", "012345678901"]],
    "other scripts": [["٧٬٦٥٤٫٣", "7654.3"], ["۷٫۶۵۴", "7.654"], ["७६.५", "76.5"], ["－７６．５", "-76.5"], ["𝟕𝟞", "76"], ["7。5", "7.5"], ["\ufeff\u200f76\u200e", "76"]],
    "negatives": [["−76", "-76"], ["–76", "-76"], ["(76)", "-76"], ["76-", "-76"], ["7,50-", "-7.50"], ["($76)", "-76"], ["$-76", "-76"], ["-76.–", "-76"]],
    "a dash for no cents": [["76.–", "76"], ["76,-", "76"], ["CHF 76.--", "76"]],
    "a point that ends an abbreviation": [["Rs.750", "750"], ["S/.750", "750"], ["B/.750", "750"], ["रु.750", "750"], ["ரூ.750", "750"], ["$.75", ".75"]],
    "leading zeros": [["07,654,321", "7654321"], ["07 654", "07654"], ["048 213", "048213"], ["000 213", "000213"], ["00,654", "00.654"]],
    "trailing punctuation": [["7,654.30.", "7654.30"], ["7,5,", "7.5"], ["76;", "76"], ["(76),", "-76"], ["76 EUR.", "76"], ["7.654,-", "7654"]],
    "a line break around one cell": [["\t76\r\n", "76"]],
  }))("%s", (_, cases) => {
    test.each(cases)("%j is %j", (text, value) => expect(read(text, user).value).toBe(value));
  });

  // prettier-ignore
  test.each([
    ["$76", "$"], ["76 €", "€"], ["76%", "%"], ["٧٦٪", "%"], ["USD 76", "USD"], ["76EUR", "EUR"], ["US$76", "US$"],
    ["76 $ CA", "$ CA"], ["MOP$76", "MOP$"], ["76 zł", "zł"], ["76 kr.", "kr"], ["R 76", "R"], ["76 د.إ.", "د.إ"],
    ["Bs.S 76", "Bs.S"], ["76 щ.д.", "щ.д"], ["नेरू ७६", "नेरू"],
  ])("%j drops %j with a note", (text, dropped) => {
    expect(read(text, user)).toEqual({ value: "76", dropped, interpreted: true });
  });

  // prettier-ignore
  test.each([
    "76 kg", "76 L", "76 R", "76 kn", "76 m²", "76 °C", "76 miles", "76 s",
    "76 Gs", "76 ك.م", "76 م.ل", "76 ABC", "76°", "RM.76",
  ])("%j is an error that offers the digits", (text) => {
    expect(read(text, user).fault).toMatchObject({ cause: "letters", candidates: ["76"] });
  });

  // prettier-ignore
  describe.each(Object.entries({
    badGroups: ["7,65.4", "7.6543,2", "7,65,4", "7.6.5", "0,654,321", "7,654.321,0", "7.654,3,2", "7,654 321.5"],
    severalValues: ["76\t54", "76\n54", "76\u202854"],
    date: ["2031-04-09", "9.4.2031", "4/9/31"],
    range: ["7-9", "7 – 9", "7..9", "7.5 to 9", ".5~9"],
    letters: ["seven", "7 of 9", "0x1g", "Infinity"],
    badCharacter: ["3/4", "7:30", "10²", "7½ cups", "--7", "7 -", "(-7)", "$7%", "<7"],
    unfinished: ["-", "+", ".", "-,", "$", "7e", "7e-", "(7"],
    exponentTooLarge: ["1e10001", "1e-10001", "0e99999999999999999999"],
  }))("%s", (cause, texts) => {
    test.each(texts)("%j is refused with no offer", (text) => {
      const { fault } = read(text, user);
      expect([fault?.cause, fault?.candidates ?? []]).toEqual([cause, []]);
    });
  });

  test.each([
    ["7,654.25 DR", "-7654.25", "7654.25"],
    ["Dr. $76", "-76", "76"],
    ["76 € S", "-76", "76"],
    ["S € 76", "-76", "76"],
    ["76 USD debit", "-76", "76"],
    ["76CR", "76", "-76"],
    ["-76 H", "-76", "76"],
  ])("%j may be %s or %s", (text, ...candidates) => {
    expect(read(text, user).fault).toMatchObject({ cause: "signWord", candidates });
  });

  test.each(["7,654", "7.654", "07.654"])("%j is ambiguous where the mark is in doubt", (text) => {
    const { fault } = read(text, { ...user, isMarkInDoubt: true });
    expect(fault?.candidates?.map(Number).sort()).toEqual([7.654, 7654]);
    expect(hasOpenGroup(text.slice(0, -1), { ...user, isMarkInDoubt: true })).toBe(true);
  });

  test.each([
    ["76 54", "7654"],
    ["-7_6", "-76"],
    ["7654 3210", "76543210"],
    ["7'6543,5", "76543.5"],
  ])("%j offers the joined digits", (text, joined) => {
    expect(read(text, user).fault).toMatchObject({ cause: "badGroups", candidates: [joined] });
  });
});

test("a mark that could group is decimal where it is the user's own", () => {
  expect(read("7.654", POINT).value).toBe("7.654");
  expect(read("7,654", COMMA).value).toBe("7.654");
});

test("such a comma groups where the point is decimal", () => {
  expect(read("7,654", POINT).value).toBe("7654");
});

test("such a point is ambiguous where the comma is decimal", () => {
  expect(read("-7.654", COMMA).fault).toEqual({ cause: "ambiguous", at: 2, candidates: ["-7654", "-7.654"] });
});

test("neither a leading zero nor trailing punctuation decides a mark", () => {
  expect(["07,654", "47.376,", "7,654."].map((text) => read(text, POINT).value)).toEqual(["7654", "47.376", "7654"]);
  expect(["07.654", "47.376,"].map((text) => read(text, COMMA).fault?.cause)).toEqual(["ambiguous", "ambiguous"]);
});

test("the user's own separators are read, whatever they are", () => {
  expect(read("7|654·321", { decimalSeparator: "·", groupSeparator: "|" }).value).toBe("7654.321");
});

test("decimals may be grouped after the user's own mark", () => {
  expect(read("0.123 456 7", POINT).value).toBe("0.1234567");
  expect(read("7,654 321", POINT).fault?.cause).toBe("badGroups");
});

test("only a text that is more than the value counts as interpreted", () => {
  expect(read(" +7,50 ", COMMA)).toEqual({ value: "7.50", interpreted: false });
  expect(read("7,50", POINT)).toEqual({ value: "7.50", interpreted: true });
});

test("a fault's place counts in the text as it was given", () => {
  expect(read("76?5", POINT).fault?.at).toBe(2);
  expect(read("\u200e𝟕𝟞?5", POINT).fault?.at).toBe(5);
});

test("10,000 characters are read, and one more is refused", () => {
  expect(read("7".repeat(10_000), POINT).value).toBe("7".repeat(10_000));
  expect(read("7".repeat(10_001), POINT).fault).toEqual({ cause: "tooLong" });
  expect(read(`7${"..7".repeat(3_000)}x7`, POINT).fault?.cause).toBe("letters");
});

describe("an open group", () => {
  test.each([
    "07,6",
    "7.654,",
    "7,",
    "7,6",
    "-7,65",
    "$7,6",
    "7 ",
    "7 65",
    "7,654,",
    "7,654,3",
    "7,65,43",
    "7654 3210",
    "7.654.3",
  ])("%j is one", (text) => {
    expect(hasOpenGroup(text, POINT)).toBe(true);
  });

  test.each(["", "7,654.", "7654", "7.6", "7,654", "7,654.3", "0,6", "7654,3", "7,6543", "7654 3210 9876"])(
    "%j is none",
    (text) => {
      expect(hasOpenGroup(text, POINT)).toBe(false);
    },
  );

  test("follows the user's separators", () => {
    expect([hasOpenGroup("7.6", COMMA), hasOpenGroup("7,6", COMMA)]).toEqual([true, false]);
  });
});
