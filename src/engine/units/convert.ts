import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";
import { fold, SURE_DECIMAL } from "../read/fold";
import type { Effort } from "../sum/effort";
import { add, type Fraction, fromValue, invert, multiply, negate, readingOf, SumError } from "../sum/fraction";
import { fieldUnitsSpelled, type Size, sizeAt, type Unit } from "./lookup";
import { endsInUnit, type Measure, measuresIn } from "./measures";
import { ZERO_POINTS } from "./table";

const LONGEST_MEASURE = 200;
/** Plain numbers and sums have none of these, so the page's labels are not read for them. */
const MAY_HAVE_UNIT = /(?![eE][-+\d])[\p{L}°℃℉\u3380-\u33df"″”′'’:：]/u;
const FRACTION = /^(?:(\d+)[ -]+)?(\d+)[/⁄]([1-9]\d*)$/;

type Reader = (text: string, separators: Separators) => Reading;
/** A whole number, and a fraction to add to it. */
type Amount = [whole: string, top: string, bottom: string];

/** What a part's number may be, the likeliest first. */
function amountsOf(number: string, separators: Separators, read: Reader): Amount[] {
  const spaced = number.replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize("NFKC")}`).trim();
  const [, whole = "0", top, bottom = "1"] = FRACTION.exec(spaced) ?? [];
  if (top) return [[whole, top, bottom]];
  const { value, fault, dropped } = read(number, separators) as Reading & { dropped?: string };
  const count = fault?.cause === "ambiguous" ? 2 : fault?.cause === "powerOfTen" ? 1 : 0;
  const values = value && !dropped ? [value] : (fault?.candidates?.slice(0, count) ?? []);
  return values.map((each) => [each, "0", "1"]);
}

function fractionOf(effort: Effort, { top, bottom }: Size): Fraction {
  const product = (values: string[]): Fraction =>
    values.reduce<Fraction>((all, each) => multiply(effort, all, fromValue(effort, each)), [1n, 1n]);
  return multiply(effort, product(top), invert(product(bottom), 0));
}

const zeroOf = (effort: Effort, { symbol }: Unit): Fraction => fromValue(effort, ZERO_POINTS[symbol] ?? "0");

/** The measure in the field's unit, with the size at `index` of each unit that has two. */
function convert({ parts }: Measure, amounts: Amount[], isNegative: boolean, to: Unit, index: number): Reading {
  return readingOf((effort) => {
    let total: Fraction = [0n, 1n];
    let previous: Fraction | undefined;
    for (const [at, { unit }] of parts.entries()) {
      const size = fractionOf(effort, sizeAt(unit, index));
      // A compound goes from large to small. `2 m 3 m` is two numbers.
      if (previous && (to.kind === "temperature" || size[0] * previous[1] >= previous[0] * size[1])) {
        throw new SumError({ cause: "twoNumbers" });
      }
      previous = size;
      const [whole, top, bottom] = amounts[at]!;
      const amount = add(effort, fromValue(effort, whole), [BigInt(top), BigInt(bottom)]);
      const fromZero = add(effort, isNegative ? negate(amount) : amount, zeroOf(effort, unit));
      total = add(effort, total, multiply(effort, fromZero, size));
    }
    const inUnit = multiply(effort, total, invert(fractionOf(effort, sizeAt(to, index)), 0));
    return add(effort, inUnit, negate(zeroOf(effort, to)));
  });
}

function faultFor(text: string, to: Unit, separators: Separators, read: Reader): TextFault | undefined {
  const sign = text.startsWith("-") ? "-" : "";
  const measures = measuresIn(text.replace(/^[-+] ?/, ""), to);
  const results = new Map<string, string>();
  for (const measure of measures) {
    const units = [...measure.parts.map(({ unit }) => unit), to];
    const choices = measure.parts.map(({ number }) => amountsOf(number, separators, read));
    const [first = [], ...others] = choices;
    if (others.some((each) => each.length !== 1)) continue;
    for (let index = 0; units.some(({ sizes }) => index < sizes.length); index++) {
      const names = new Set(units.flatMap((unit) => sizeAt(unit, index).name ?? []));
      for (const amount of first) {
        const { value, fault } = convert(measure, [amount, ...others.flat()], sign !== "", to, index);
        const result = value ?? fault.candidates?.[0];
        const name = measures.length > 1 ? measure.name : [...names].join(", ");
        if (result) results.set(result, results.has(result) ? "" : name);
      }
    }
  }
  if (results.size === 0) return undefined;
  const { name } = measures[0]!;
  return { cause: "unit", word: name, unit: to.symbol, candidates: [...results.keys()], sizes: [...results.values()] };
}

/**
 * What the field's unit says of a text. A measure of its kind gets a fault whose candidates are in that unit. For a
 * measure of another kind there is only the unit's symbol. `read` reads a number that has no unit.
 */
export function findMeasure(text: string, separators: Separators, read: Reader): TextFault | string | undefined {
  if (!separators.fieldUnit || text.length > LONGEST_MEASURE || !MAY_HAVE_UNIT.test(text)) return undefined;
  const units = fieldUnitsSpelled(separators.fieldUnit() ?? "");
  const folded = fold(text, separators).trim();
  if (!units[0] || folded.includes("\t")) return undefined;
  if (units[0].kind === "time" && /^\d+(?::\d\d)?:\d?$/.test(folded)) return { cause: "unfinished" };
  // Folding has replaced any separators of the user's own, other than a point or a comma.
  const decimalSeparator = separators.decimalSeparator.replace(/[^.,]+/, SURE_DECIMAL);
  const forNumbers = { ...separators, decimalSeparator, groupSeparator: "", fieldUnit: undefined };
  for (const unit of units) {
    const fault = faultFor(folded, unit, forNumbers, read);
    if (fault) return fault;
  }
  return endsInUnit(folded) ? (units.length > 1 ? separators.fieldUnit() : units[0].symbol) : undefined;
}
