import { describe, expect, test } from "vitest";
import { assess, readDraft } from "../assess";
import { constraintsFor } from "../constraints";
import { leftOutBy } from "../offers";
import { ANY_NUMBER } from "../options";

const ENGLISH = { decimalSeparator: ".", groupSeparator: ",", language: "en" };
const GERMAN = { decimalSeparator: ",", groupSeparator: ".", language: "de" };
const ANY = constraintsFor({ step: "any" }, ANY_NUMBER);

/** The value, or the list of offers, each with what it leaves out. */
function outcomeOf(text, user = ENGLISH, constraints = ANY) {
  const draft = readDraft(text, user);
  const { value, fault } = draft.reading;
  if (!fault) return value;
  return assess(draft, constraints).offers.map((offer) =>
    [offer, leftOutBy(offer, fault)].filter(Boolean).join(" without "),
  );
}

// prettier-ignore
describe.each(Object.entries({
  powerOfTen: [
    ["6.022×1023", "6.022e23", "6160.506"], ["1.6×10−19", "1.6e-19", "-3"], ["−1.6×10−19", "-1.6e-19", "-35"],
    ["3 × 108 m/s", "3e8 without m/s"], ["6.02214076×1023 mol−1", "6.02214076e23 without mol-1"],
    ["250×109/L", "250e9 without /L"], ["1.6*10-19", "1.6e-19", "-3"], ["12×105", "1260", "12e5"],
    ["6,022×10²³", "6.022e23", "6022e23"], ["6,022·10²³", "6.022e23"], ["3 x 10^8", "3e8"],
    ["1.5 E+03", "1.5e+03"], ["1.5D-03", "1.5e-03"], ["1,5Е+03", "1.5e+03"], ["10−6", "1e-6", "4"],
    ["(1.6×10−19)", "1.6e-19", "-3"], ["3.5 × 10 − 4", "3.5e-4", "31"],
    ["1.8×10308", "1.8e308", "18554.4"], ["1×10-100", "1e-100", "-90"], ["1,6.10-19", "1.6e-19"],
    ["1234×10−6", "1234e-6", "12334"], [".5 × 10−3", ".5e-3", "2"], ["1.5×10+3", "1.5e+3", "18"],
    ["4.5×10E3", "4.5e3", "45000"], ["6.022×10^{23}", "6.022e23"], ["3 x 10**8", "3e8"], ["2*10−3", "2e-3", "17"],
  ],
  tolerance: [
    ["9.81+-0.02", "9.81 without +-0.02", "9.79"], ["9.81 ± 0.02", "9.81 without ± 0.02"], ["5+/-2", "5 without +/-2"],
    ["$100+-$5", "100 without +-$5", "95"], ["1.2e-3+-1e-4", "1.2e-3 without +-1e-4", "0.0011"],
    ["10 +0.2/-0.1", "10 without +0.2/-0.1", "8"], ["6.674(15)", "6.674 without (15)"], ["5 V ± 5%", "5 without ± 5% V"],
    ["200+10%+-5", "220 without +-5", "215"],
    ["(1.2 ± 0.3)×10⁵", "1.2e5 without ± 0.3"], ["25 ± 0.1 m", "25 without ± 0.1 m"],
    ["10 -0.1/+0.2", "10 without -0.1/+0.2", "9.5"], ["10 +0.2/+0.1", "10 without +0.2/+0.1", "12"], ["9.81 + - 0.02", "9.81 without + - 0.02", "9.79"],
    ["67.4+0.5−0.3", "67.4 without +0.5-0.3", "67.6"], ["6.67430(15)×10−11", "6.67430e-11 without (15)", "55.743 without (15)"],
  ],
  mixedNumber: [
    ["8 3/4", "8.75"], ["2½", "2.5"], ["-2 ½", "-2.5"], ["¾", "0.75"], ["8³⁄₄", "8.75"], ["1-1/2", "1.5", "0.5"],
    ['5 15/16"', '5.9375 without "'], ["1⅓ cups", "1.33333333333333 without cups"], ["125 and 50/100", "125.5"],
    ['3/4"', '0.75 without "'], ["1/2 cup", "0.5 without cup"],
  ],
  otherDecimalMark: [
    ["۱۲/۵", "12.5", "2.4"], ["۱۰/۳", "10.3", "3.33333333333333"], ["۱۲/۵+۳/۵", "16", "3"], ["12€50", "12.50"],
    ["$12 99", "12.99", "1299"], ["100 руб. 05 коп.", "100.05"], ["23·4", "23.4", "92"],
    ["1 234 р. 56 к.", "1234.56"], ["1,79⁹ €", "1.799"],
  ],
  twoNumbers: [
    ["33.1234, -112.1234", "33.1234", "-112.1234"], ["(33.12,-112.12)", "33.12", "-112.12"], ["-33.1234 +18.4241", "-33.1234", "18.4241"],
    ["48,85; 2,35", "48.85", "2.35"], ["33.8688° S, 151.2093° E", "-33.8688", "151.2093 without ° E"], 
    ["182.52 +1.23", "183.75", "182.52"], ["33.1234,112.1234", "33.1234", "112.1234"], ["+27.5916+186.5640", "27.5916", "186.5640"],
    ["1920×1080", "2073600", "1920"], ["210 x 297", "62370", "210"], ["45 (12%)", "45 without (12%)"], ["1.5 (1.2–1.9)", "1.5 without (1.2-1.9)"],
    [`33°26'54"N 112°04'26"W`, "33.4483333333333 without °N", "-112.073888888889"],
  ],
  closingDash: [
    ["¥10,000-", "10000", "-10000"], ["￥１０，０００－", "10000", "-10000"], ["10,000円-", "10000", "-10000"], ["Rs. 500/-", "500"],
    ["12,50 € -", "-12.50", "12.50"], ["$1.500.-", "1500"],
  ],
  angle: [["73°59′06″W", "-73.985", "73.985 without W"], ["40°30'", "40.5 without °"]],
  signWord: [
    ["73.9857° W", "-73.9857", "73.9857 without W"], ["3,7038º O", "-3.7038", "3.7038 without O"],
    ["(-) R$ 50,00", "-50.00", "50.00"], ["50 débiteur", "-50", "50 without débiteur"], ["Verlust 500", "-500", "500 without Verlust"],
    ["(-) 150", "-150", "150"], ["▲1,234", "-1234", "1234"], ["<1,234.56>", "-1234.56", "1234.56"], ["5k DR fee", "-5000 without fee", "5000 without DR fee"],
    ...["minus", "moins", "menos", "минус", "マイナス", "负", "سالب", "negative", "零下", "西经"].map((word) => [`${word} 7.0001`, "-7.0001", `7.0001 without ${word}`]),
  ],
  ambiguous: [
    ["1.234 €", "1234", "1.234"], ["$50.000", "50000", "50.000"], ["1.500 euros", "1500 without euros", "1.500 without euros"],
    ["¥1.000", "1000", "1.000"], ["12,500 TND", "12.500", "12500"], ["KD 1,250", "1.250", "1250"], ["50.000vnd", "50000 without vnd", "50.000 without vnd"],
    ["1,000e18", "1.000e18", "1000e18"], ["¥1.000+¥2.000"], ["5,250%", "5.250", "5250"], ["١٢،٥٠٠ د.ك", "12.500", "12500"],
  ],
  magnitude: [
    ["1億2,345万円", "123450000"], ["1万5千", "15000"], ["5к", "5000", "5 without к"], ["50¢", "0.5", "50"],
    ["7 million people", "7000000 without people", "7 without million people"],
  ],
  badCharacter: [["≈5", "5 without ≈"], ["<0.001", "0.001 without <"], ["$***12.50", "12.50 without ***"]],
  letters: [["500 (DR)", "-500", "500 without DR"], ["10,000円(税込)", "10000 without 円 税込"], ["12 kg", "12 without kg"], ["60 W", "60 without W"], ["20° C", "20 without ° C"], ["9.81 m/s²", "9.81 without m/s²"], ["8,848[3]", "8848 without [3]"], ["2 x 3.50", "7"]],
}))("%s", (cause, cases) => {
  test.each(cases)("%j has no value, and offers its readings", (text, ...offers) => {
    expect([readDraft(text, ENGLISH).reading.fault?.cause, outcomeOf(text)]).toEqual([cause, offers]);
  });
});

// prettier-ignore
test.each([
  ["2.5*100", "250"], ["5*1000", "5000"], ["3*105", "315"], ["2.5×100", "250"], ["5×1000", "5000"], ["1.5*1024", "1536"],
  ["5*10-3", "47"], ["2 × 10 - 5", "15"], ["$3×105", "315"], ["100 + -20", "80"], ["100+-20+5", "85"], ["5+0.2-0.1", "5.1"],
  ["1.10^2", "1.21"], ["1.5*10^3", "1500"], ["1,000*10^3", "1000000"], ["=9.81+-0.02", "9.79"], ["=1-1/2", "0.5"], ["=3×108", "324"],
  ["12×12", "144"], ["1920*1080", "2073600"], ["=1920×1080", "2073600"], ["5×10+3", "53"], ["1´234´567", "1234567"],
  ["$3.499", "3.499"], ["$1,234", "1234"], ["1.250 KWD", "1.250"], ["1.250%", "1.250"], ["250.00-", "-250.00"],
])("the everyday %j is still %s", (text, value) => expect(outcomeOf(text)).toBe(value));

test("10-3 still offers only its difference", () => expect(outcomeOf("10-3")).toEqual(["7"]));

// prettier-ignore
test.each([
  ["4,687E+11", "4.687E+11"], ["4.687E+11", "4.687E+11"], ["50.000 ₫", "50000"], ["Rp 50,000", "50000"],
  ["50.000₫+20.000₫", "70000"],
])("%j is %s for every user", (text, value) => {
  expect([outcomeOf(text), outcomeOf(text, GERMAN)]).toEqual([value, value]);
});

test("the user's language and mark count where the text does not decide", () => {
  expect(outcomeOf("13,4050° O", GERMAN)[0]).toBe("13.4050");
  expect(outcomeOf("$1,234", GERMAN)).toEqual(["1234", "1.234"]);
  expect(outcomeOf("€1,234", GERMAN)).toEqual(["1234", "1.234"]);
  expect(outcomeOf("3.10^8", { ...GERMAN, language: "fr" })[0]).toBe("3e8");
  expect(outcomeOf("1'234.567", { ...GERMAN, language: "es" })).toEqual(["1234567", "1234.567"]);
  expect(outcomeOf("1,2345", { ...ENGLISH, language: "zh-CN" })).toEqual(["12345", "1.2345"]);
  expect(outcomeOf("1,859 €", GERMAN)).toBe("1.859");
  expect(outcomeOf("10,000-", { ...ENGLISH, language: "ja-JP" })).toEqual(["10000", "-10000"]);
  expect(outcomeOf("12/5", { ...ENGLISH, language: "fa" })).toEqual(["12.5", "2.4"]);
});

test("a power of ten is offered in plain digits where the field takes no exponent", () => {
  const plain = constraintsFor({ step: "any" }, { ...ANY_NUMBER, allowScientific: false });
  expect(outcomeOf("3×108", ENGLISH, plain)).toEqual(["300000000", "324"]);
});

test.each(["¥100-", "100 -", "19.98+", "19.98*"])("%j may go on as a sum, so its hint waits for the commit", (text) => {
  expect(assess(readDraft(text, ENGLISH), ANY).due).toBe("commit");
});
