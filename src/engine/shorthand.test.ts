import { describe, expect, test } from "vitest";
import { assess, readDraft } from "./assess";
import { constraintsFor } from "./constraints";
import { ANY_NUMBER } from "./options";

const constraints = constraintsFor({ step: "any" }, ANY_NUMBER);

function verdictOn(text: string, language = "en"): [string | undefined, string[] | undefined] {
  const verdict = assess(readDraft(text, { decimalSeparator: ".", groupSeparator: ",", language }), constraints);
  return [verdict?.fault.cause, verdict?.offers];
}

// prettier-ignore
describe.each(Object.entries({
  magnitude: [
    ["1.5k", "1500", "1.5"], ["-2.5 million", "-2500000", "-2.5"], ["5 m", "5", "5000000"], ["$76M", "76000000", "76"],
    ["K€ 76", "76000", "76"], ["76 $MM", "76000000", "76"], ["76 TEUR", "76000", "76"], ["7 Mio. €", "7000000", "7"],
    ["7 bn USD", "7000000000", "7"], ["7 million people", "7000000", "7"], ["3 Cr", "30000000", "3"],
    ["2 lakh crore", "2000000000000", "2"], ["1.2万", "12000", "1.2"], ["3千万円", "30000000", "3"], ["2亿", "200000000", "2"],
    ["1.1 ether", "1100000000000000000", "1.1"], ["30 gwei", "30000000000", "30"], ["7 Milliarden"], ["7 US million"],
    ["2 T€", "2000", "2"], ["T€ 2", "2000", "2"], ["$2T", "2000000000000", "2"], ["2 Mds€", "2000000000", "2"],
  ],
  signWord: [["5k DR", "-5000", "5000"], ["5 CR", "5", "-5"]],
  letters: [["5 m²", "5"], ["5 m³", "5"]],
  radix: [["0x1F", "31"], ["-0b1_01", "-5"], ["0x1e5", "485"], ["0o17", "15"]],
  range: [["100-15", "85"], ["200-10%", "180"], ["50-10-20", "20"], ["7 to 9"], ["030-12345"]],
  fraction: [["3/4", "0.75"], ["(100-20)/4", "20"], ["2/3", "0.666666666666667"], ["3/0"]],
  superscript: [["10²", "100", "10"], ["2⁻³", "0.125", "2"]],
  severalValues: [["0.1\t0.2", "0.3"], ["$1,200\t\t($35.50)\t+5", "1169.5"], ["5\tTotal"], ["1e999\t1e-999"], ["$5\t€3"], ["5\t2031-04-09"]],
}))("%s", (cause, cases) => {
  test.each(cases)("%j is an error with its offers", (text, ...offers) => {
    expect(verdictOn(text)).toEqual([cause, offers]);
  });
});

// prettier-ignore
test.each([
  "2026-12-21", "12/21/2026", "2026-12-21+1", "30+2026-12-21", "03/04", "10:30", "10:30+02:00", "9:00-17:00",
  "2026-12-21T10:00:00+02:00", "20261221T1030+0200", "+49-30-1234567", "1-800-555-0199",
  "555-123-4567", "(555) 123-4567", "+1 (555) 123-4567", "1.2.3+4", "v1.2+4", "1.2.3-4", "1万5", `5'11"`, "1.5, -2.5, +3",
  "1700000000 +0100", "1700000000 +1000", "1700000000 -1000", "1200+0100", "1200 + 0100", "12*05",
])("%j is not worked out, and no result is offered", (text) => {
  expect(verdictOn(text)).toEqual([expect.any(String), []]);
});

test.each([
  ["de", "2 Billionen", "2000000000000"],
  ["de", "2 T€", "2000"],
  ["de-CH", "2 T CHF", "2000"],
  ["fr", "2 Mds", "2000000000"],
  ["es", "2 mil", "2000"],
  ["es", "2 mil millones de euros", "2000000000"],
  ["tr", "2 B", "2000"],
  ["sw", "elfu 2", "2000"],
  ["pl", "2k", "2000"],
  ["en-US@posix", "2k", "2000"],
])("in %s, %j is %s", (language, text, value) => {
  expect(verdictOn(text, language)).toEqual(["magnitude", [value, "2"]]);
});

test.each([
  ["1+0.5", "1.5"],
  ["10+0,25", "10.25"],
  ["2*1e+05", "200000"],
  ["012+5", "17"],
  ["1700000000+1000", "1700001000"],
])("%j is a sum from its operator on, key by key", (text, value) => {
  const draftOf = (end?: number) => readDraft(text.slice(0, end), { decimalSeparator: ".", groupSeparator: "," });
  for (let end = text.search(/[+*]/) + 1; end <= text.length; end++) expect(draftOf(end).isSum).toBe(true);
  expect(draftOf().reading.value).toBe(value);
});

test("a phone number in groups is offered as its digits, like any uneven groups", () => {
  expect(verdictOn("+1 555 123 4567")).toEqual(["badGroups", ["15551234567"]]);
});

test("an ambiguous number in a sum is pointed at", () => {
  for (const text of ["5+1.234", "5-1.234"]) {
    const { reading } = readDraft(text, { decimalSeparator: ",", groupSeparator: "." });
    expect(reading.fault).toEqual({ cause: "ambiguous", at: 3 });
  }
});
