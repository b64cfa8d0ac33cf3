import { expect, test, vi } from "vitest";
import { assess, readDraft } from "../assess";
import { constraintsFor } from "../constraints";
import { conversionOf } from "../offers";
import { ANY_MARKS, ANY_NUMBER } from "../options";
import { namesDifference } from "./kinds";
import { LabelReader } from "./label";

function verdictOn(text, unit, page = { step: "any" }, marks = ANY_MARKS) {
  return assess(readDraft(text, { ...marks, fieldUnit: () => unit }), constraintsFor(page, ANY_NUMBER));
}

// prettier-ignore
test.each([
  ["6 ft 2 in", "cm", "187.96"], [`6'2"`, "cm", "187.96"], ["6’ 2”", "cm", "187.96"], ["5'11", "in", "71"],
  ["6 feet and 2 inches", "m", "1.8796"], ["6 ft. 2 in.", "cm", "187.96"], [`5' 10 1/2"`, "in", "70.5"],
  ['3/4"', "mm", "19.05"], ["1½ in", "mm", "38.1"], ["1-1/2 in", "mm", "38.1"], ["1m80", "cm", "180"],
  ["5 MM", "cm", "0.5"], ["1.50 m", "cm", "150"], ["5 m", "m", "5"], ["1’234 m", "km", "1.234"], ["1 234,5 km", "m", "1234500"],
  ["1.5e3 mm", "m", "1.5"], ["-2 ft", "in", "-24"], ["180 см", "м", "1.8"], ["１８０ｃｍ", "m", "1.8"], ["2公斤", "g", "2000"],
  ["6ft2", "cm", "187.96"], ["6ft2", "m²", "0.55741824"],
  ["10 lb", "kg", "4.5359237"], ["11 st 4", "lbs", "158"], ["2 KG", "g", "2000"], ["500 mcg", "mg", "0.5"],
  ["1 kg", "lb", "2.20462262184878"], ["1/3 h", "min", "20"],
  ["2:45", "Hours", "2.75"], ["7:30", "Hours per week", "7.5"], ["1h 30m", "h", "1.5"], ["1h30", "Stunden", "1.5"], ["1:02:03", "s", "3723"],
  ["2:45", "min", "2.75", "165"], ["2:45 h", "min", "165"], ["-0:30", "h", "-0.5"], ["2 years", "months", "24"],
  ["50 °F", "°C", "10", "27.7777777777778"], ["0 K", "°F", "-459.67", "0"], ["20 degrees Celsius", "F", "68", "36"],
  ["20ºC", "K", "293.15", "20"], ["9 °F", "Δ°C", "5", "-12.7777777777778"], ["-40 C", "℃", "-40"],
  ["4.7 MOhm", "Ω", "4700000"], ["4.7 mOhm", "Ω", "0.0047"], ["4.7 Megaohm", "kΩ", "4700"], ["4,7 МОм", "кОм", "4700"],
  ["320 kb/s", "kbps", "320"], ["1 kB/s", "kbps", "8", "8.192"], ["8 Gb", "MB", "8000", "1000"], ["50 mM", "mol/L", "0.05"],
  ["1500 kg", "Metric tons", "1.5"], ["2 tons", "kg", "2000", "1814.36948"], ["2 tons", "lb", "4000", "4480"], ["1 Gcal", "kcal", "1000000"],
  ["200 cal", "kcal", "200", "0.2"], ["200 cal", "J", "836.8", "836800"], ["250 kcal", "Calories", "250", "250000"], ["250キロカロリー", "kcal", "250"],
  ["5k", "km", "5", "5000"], ["5k", "m", "5000"], ["500M", "m", "500"], ["500M", "GB", "0.5", "0.48828125"], ["320k", "kbps", "320", "320000"],
  ["760 Torr", "kPa", "101.325"], ["1 inHg", "mmHg", "25.4"], ["1 PS", "W", "735.49875"], ["1 lbf", "N", "4.4482216152605"],
  ["90°", "rad", "1.5707963267949"], ["40°30'", "degrees", "40.5"], ["5 Ft", "cm", "152.4"], ["5 KM", "m", "5000"],
  ["2 metros", "cm", "200"], ["2 Stunden", "min", "120"], ["3 часа", "мин", "180"], ["1時間30分", "h", "1.5"], ["2 ساعة", "min", "120"],
  ["3 pouces", "mm", "76.2"], ["2 dias", "h", "48"], ["2メートル", "cm", "200"], [":45", "h", "0.75"], [`5'-11"`, "in", "71"],
  ["1 m + 20 cm", "cm", "120"], ["=2 m - 20 cm", "cm", "180"], ["120+1 in", "cm", "122.54"], ["1/2 in + 3/4 in", "mm", "31.75"],
  ["1 m + 10%", "cm", "110"], ["3m x 4m", "m²", "12"], ["2 x 500 ml", "L", "1"], ["sqrt(2)*1 m", "m", "1.4142135623731"],
  ["7:30+0:45", "h", "8.25"], ["7:30+0:45", "min", "8.25", "495"], ["8:15-0:45", "h", "7.5"], ["7:30*5", "h", "37.5"], ["7:30+0:45-1:00", "h", "7.25"],
  ["9:00-17:30", "h", "8.5"], ["9:00–17:30", "min", "510"], ["9:00-17:30-0:30", "h", "8"], ["9:00-12:00+13:00-17:00", "h", "7"],
  ["9am - 5:30 PM", "h", "8.5"], ["22:00-6:00", "h", "8", "16"], ["17:30-9:00", "h", "8.5", "15.5"], ["9:00-5:30", "h", "8.5", "3.5"],
  ["8:00-1:00", "h", "7", "5"], ["22:00-01:00", "h", "3", "21"], ["9h00-17h30", "h", "8.5"], ["8-0:30", "h", "7.5"], ["80k", "kg", "80", "80000"],
  ["90 Grad", "°", "90"], ["500 Mg", "mg", "500"], ["2 Mg", "kg", "2000"], ["5 mHz", "Hz", "0.005"], ["550 NM", "nm", "550"], ["2 MW", "mW", "2000000000"],
  ["2 T", "kg", "2000"], ["30 S", "min", "0.5"], ["30M", "h", "0.5"], ["500 gr", "kg", "0.5"], ["500 mv", "V", "0.5"], ["36 KM/H", "m/s", "10"],
  ["512 kb", "kbit", "512"], ["±9 °F", "°C", "5", "-12.7777777777778"], ["2k kg", "t", "2"], ["1.5万公里", "m", "15000000"], ["1 g/kg", "mg/kg", "1000"],
  ["2:00 - 4:00 PM", "h", "2"], ["9:00am-5:30", "h", "8.5"], ["9-5pm", "h", "8"], ["10pm-6am", "h", "8"], ["18:00-00:00", "h", "6", "18"], ["16:00-00:30", "h", "8.5", "15.5"],
  ["8:00-12:00+1:00-5:00", "h", "8"], ["9:00-17:00+9:00-17:00", "h", "16"], ["8:00-12:00+12:30-4:30", "h", "8"], ["(9:00-17:30)*5", "h", "42.5"],
  ["3:20-4:10", "s", "50", "3000"], ['1-1/2" + 3/4"', "in", "2.25"], ["3-1/2 in * 2", "in", "7"],
  ["2 GiB", "MiB", "2048"], ["2 GB", "MB", "2000", "2048"], ["1 MB/s", "Mbps", "8", "8.388608"], ["1 Go", "Mo", "1000", "1024"],
  ["1 gal", "L", "3.785411784", "4.54609"], ["1 gal", "pt", "8"], ["1 m³", "l", "1000"], ["2 m3", "L", "2000"],
  ["100 sq ft", "m²", "9.290304"], ["1 ha", "m2", "10000"], ["60 mph", "km/h", "96.56064"], ["10 m/s", "km/h", "36"],
  ["10 µF", "F", "0.00001"], ["100n", "µF", "0.1"], ["4k7", "kΩ", "4.7"], ["5 mSv", "Sv", "0.005"], ["1 g/L", "mg/dL", "100"],
  ["250 Cal", "kcal", "250"], ["4 kb", "bytes", "4000", "4096"], ["10 MBps", "Mbps", "80"],
  ["1.1 ETH", "ETH", "1.1"], ["30 gwei", "ETH", "0.00000003"],
])("%s in a field for %s is offered as %s", (text, unit, ...offers) => {
  expect(verdictOn(text, unit)).toMatchObject({ fault: { cause: "unit" }, offers });
});

test("an ambiguous number is converted both ways", () => {
  const comma = { decimalSeparator: ",", groupSeparator: "." };
  expect(verdictOn("1.500 kg", "g", undefined, comma).offers).toEqual(["1500000", "1500"]);
});

test("a conversion is rounded to the field's steps and says so, but is never moved into its range", () => {
  const { fault, offers } = verdictOn("6 ft 2 in", "cm", {});
  expect([offers, conversionOf(offers[0], fault)]).toEqual([["188", "187"], { unit: "cm", size: "", isRounded: true }]);
  expect(verdictOn("60 ft", "cm", { max: "250" }).offers).toEqual([]);
});

test("an offer names the size that it goes by, and wei", () => {
  const named = ({ fault, offers }) => offers.map((offer) => conversionOf(offer, fault));
  expect(named(verdictOn("1 gal", "L")).map(({ size }) => size)).toEqual(["US gal", "imp gal"]);
  expect(named(verdictOn("1.1 ether", undefined)).map((each) => each?.unit)).toEqual(["wei", undefined]);
});

test("a unit of another kind keeps its usual offer, and the fault has the field's unit", () => {
  expect(verdictOn("3 kg", "cm")).toMatchObject({ fault: { cause: "letters", unit: "cm" }, offers: ["3"] });
});

test.each([
  "2 m 3 m",
  "2 in 6 ft",
  "$5 m",
  "5 ft - 6 ft",
  "2 x 3 m",
  "5-6 ft",
  "1.5k",
  "120 × 80 cm",
  "2 m * 3 m",
  "1 m + 2 kg",
  "1 m / 2 cm",
  "5 m\t6 cm",
])("%j is not converted", (text) => expect(verdictOn(text, "cm").fault.cause).not.toBe("unit"));

test("with no unit known, mm is no million", () => {
  expect(verdictOn("1.5 mm", undefined).offers).toEqual(["1.5"]);
  expect(verdictOn("1.5 mm", undefined, {}).offers).toEqual([]);
});

test("a number or a sum does not have the page's labels read", () => {
  const fieldUnit = vi.fn();
  for (const text of ["12", "-1,234.5", "1.5e-3", "2*3+4"]) readDraft(text, { ...ANY_MARKS, fieldUnit });
  expect(fieldUnit).not.toHaveBeenCalled();
});

test("a temperature that is out of range is not offered as a difference", () => {
  expect(verdictOn("100 °F", "°C", { min: "50", step: "any" }).offers).toEqual([]);
});

test.each([
  ["about 5 kg", "g", ["5000"], "about"],
  ["≈1.5 kg", "g", ["1500"], "≈"],
  ["25 ± 0.1 m", "cm", ["2500"], "± 0.1"],
  ["10+-2 mm", "cm", ["1"], "+-2"],
  ["2 million km", "m", ["2000000000"], undefined],
  ["5 in stock", "cm", ["5"], "in stock"],
  ["about 5 troy oz", "g", ["155.517384"], "about"],
  ["8 per day", "h", ["8"], "per day"],
  ["min 5", "h", ["5"], "min"],
  ["$5 per kg", "lb", ["5"], "per kg"],
  ["5 sq ft", "m", ["5"], "sq ft"],
  ["2 hours and a half", "min", [], undefined],
  ["5 ft lb", "cm", [], undefined],
  ["9-17", "h", [], undefined],
  ["5 kg loss", "lb", [], undefined],
  ["1:00+9:00-17:30", "h", [], undefined],
  ["110/220 V", "V", [], undefined],
  ["90/60 mmHg", "mmHg", [], undefined],
])("%s in a field for %s is offered as %j", (text, unit, offers, leftOut) => {
  const verdict = verdictOn(text, unit);
  expect([verdict.offers, verdict.fault.leftOut?.[0]]).toEqual([offers, leftOut]);
});

test("an entry in the field's own currency is just the number", () => {
  expect(readDraft("1 500 Ft", { ...ANY_MARKS, fieldUnit: () => "Ft" }).reading.value).toBe("1500");
});

test("a sum of measures says what is wrong with it, and waits while it is unfinished", () => {
  const causes = ["2 m * 3 m", "1 m + 2 kg", "1 m +", "1 m / 0"].map((text) => verdictOn(text, "cm").fault.cause);
  expect(causes).toEqual(["sumUnits", "letters", "sumUnfinished", "divisionByZero"]);
  expect(verdictOn("7:30+0:4", "h").due).toBe("commit");
});

test("a label names a difference by a whole word", () => {
  const labels = [
    "Temperature change",
    "Change in temperature",
    "Hysterese",
    "Heat exchanger inlet",
    "Change target to",
    "Range, max",
  ];
  expect(labels.filter(namesDifference)).toEqual(labels.slice(0, 3));
});

test("a name counts in the user's language too", () => {
  const offers = (language) => verdictOn("2 godziny", "min", undefined, { ...ANY_MARKS, language }).offers;
  expect([offers("pl-PL"), offers("en-US@posix")]).toEqual([["120"], ["2"]]);
});

test.each([
  ["0.5%", ["0.005"]],
  ["80 %", ["0.8"]],
  ["12,5 Prozent", ["0.125"]],
  ["≈0.5%", ["0.005"]],
  ["0.5% APR", ["0.005"]],
  ["120%", []],
])("in a field from 0 to 1, %s is offered as %j", (text, offers) => {
  expect(
    verdictOn(text, undefined, { min: "0", max: "1", step: "any" }, { ...ANY_MARKS, isShare: () => true }).offers,
  ).toEqual(offers);
});

test("the text after a field is its unit only where it is nothing else", () => {
  const unitsIn = (texts, label) => texts.map((text) => new LabelReader().inSuffix(text, label));
  expect(unitsIn(["m", "(kg)", "min", "kg (optional)", "A"])).toEqual(["m", "kg", "min", "kg", "A"]);
  expect(unitsIn(["in stock", "/kg", "per kg", "Min", "Days:"]).filter(Boolean)).toEqual([]);
  expect([...unitsIn(["kg"], "Price"), ...unitsIn(["K", "m"], "Budget")].filter(Boolean)).toEqual([]);
});
