import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";
import { fold, SURE_DECIMAL } from "../read/fold";
import type { Effort } from "../sum/effort";
import { add, type Fraction, fromValue, invert, multiply, negate } from "../sum/fraction";
import { readingOf } from "../sum/real";
import { amountsOf, sizingsOf, totalOf } from "./amounts";
import { fieldUnitsSpelled, longestUnitIn, type Unit } from "./lookup";
import { endsInUnit, measuresIn, withFieldUnit } from "./measures";
import { type Result, sumOfMeasures } from "./sums";
import { ZERO_POINTS } from "./table";

/** The names of a temperature's two readings. */
export const [AS_TEMPERATURE, AS_DIFFERENCE] = ["T", "ΔT"];

const LONGEST_MEASURE = 200;
/** Plain numbers and sums have none of these, so the page's labels are not read for them. */
const MAY_HAVE_UNIT = /(?![eE][-+\d])[\p{L}°℃℉\u3380-\u33df"″”′'’:：]/u;
/** On a drawing, the dash of `5'-11"` only parts the feet from the inches. */
const FEET_DASH = /(?<=^[^=]*\d[_′]) ?- ?(?=\d)|(?<=^[^=]*\d ?ft)-(?=\d)/g;
const MAY_BE_SUM = /^=|\d.*(?:[-+*×/÷xх~〜—]|to|bis|à|до)/;
/** The bare number of "2 hours and a half" is not the amount. */
const AND_A_HALF = /\b(?:half|quarter|halbe?|medi[ao]|mei[ao]|demie?)\b|половин|نصف|半/i;
/** What a sum of measures says better than the reader of plain numbers would. */
const OWN_CAUSE = /^(?:sumUnfinished|sumUnits|letters|divisionByZero)$/;

type Reader = (text: string, separators: Separators) => Reading;

interface Field {
  unit: Unit;
  isDifference: boolean;
  separators: Separators;
  read: (text: string) => Reading;
}

/** The results of a text that is one measure. */
function converted(
  text: string,
  { unit: to, isDifference, separators, read }: Field,
): { results: Result[]; name: string } {
  const measures = measuresIn(text.replace(/^[-+] ?/, ""), to, separators.language);
  const temperatures = isDifference ? [AS_DIFFERENCE, AS_TEMPERATURE] : [AS_TEMPERATURE, AS_DIFFERENCE];
  const results: Result[] = [];
  for (const measure of measures) {
    const units = measure.parts.map(({ unit }) => unit);
    const [first = [], ...others] = measure.parts.map(({ number }) => amountsOf(number, read));
    if (others.some((each) => each.length !== 1)) continue;
    for (const sizing of sizingsOf([...units, to])) {
      for (const name of to.kind === "temperature" ? temperatures : [measures[1] ? measure.name : sizing.name]) {
        const zeroOf = (effort: Effort, unit: Unit): Fraction => {
          const degrees = (name === AS_TEMPERATURE && ZERO_POINTS[unit.symbol]) || "0";
          return multiply(effort, fromValue(effort, degrees), sizing.sizeOf(effort, unit));
        };
        for (const amount of first) {
          const reading = readingOf((effort) => {
            const size = totalOf(effort, measure, [amount, ...others.flat()], sizing);
            const shift = add(effort, zeroOf(effort, units[0]!), negate(zeroOf(effort, to)));
            const total = add(effort, text.startsWith("-") ? negate(size) : size, shift);
            return multiply(effort, total, invert(sizing.sizeOf(effort, to), 0));
          });
          results.push([reading, name]);
        }
      }
    }
  }
  return { results, name: measures[0]?.name ?? "" };
}

/** `50k` in a field for kilometres may also be 50,000 of them. */
function asMagnitude(text: string, { unit, read }: Field): Result[] {
  const mayMultiply = /[kKM]$/.test(text) && unit.kind !== "resistance" && withFieldUnit(text, unit);
  const value = mayMultiply && read(text).fault?.candidates?.[0];
  return value ? [[{ value }, ""]] : [];
}

function faultFor(text: string, field: Field): TextFault | undefined {
  const { unit, separators, read } = field;
  const single = converted(text, field);
  // Two temperatures have no sum, and the second may be a difference.
  const mayBeSum = single.results.length === 0 && unit.kind !== "temperature" && MAY_BE_SUM.test(text);
  const { results, name } = mayBeSum ? sumOfMeasures(text, unit, separators, read) : single;
  const names = new Map<string, string>();
  for (const [{ value, fault }, each] of [...results, ...asMagnitude(text, field)]) {
    const result = value ?? fault.candidates?.[0];
    if (result) names.set(result, names.has(result) ? "" : each);
  }
  if (names.size > 0) {
    const isRounded = results.some(([{ fault }]) => fault?.cause === "endlessResult") || undefined;
    const [candidates, sizes] = [[...names.keys()], [...names.values()]];
    return { cause: "unit", word: name, unit: unit.symbol, candidates, sizes, isRounded };
  }
  const { cause, word } = results[0]?.[0].fault ?? {};
  if (!cause || !OWN_CAUSE.test(cause) || !/[=+*×÷]|\/ ?\d/.test(text)) return undefined;
  return { cause, word, unit: cause === "sumUnits" || cause === "letters" ? unit.symbol : undefined };
}

/** The units that the field may be in, and the text as they need it. Undefined where either has none. */
function prepare(
  text: string,
  separators: Separators,
  read: Reader,
): { folded: string; written: string; fields: Field[] } | undefined {
  if (!separators.fieldUnit || text.length > LONGEST_MEASURE || !MAY_HAVE_UNIT.test(text)) return undefined;
  const written = separators.fieldUnit() ?? "";
  const folded = fold(text, separators).trim().replace(FEET_DASH, " ");
  // Folding has replaced any separators of the user's own, other than a point or a comma.
  const decimalSeparator = separators.decimalSeparator.replace(/[^.,]+/, SURE_DECIMAL);
  const forNumbers = { ...separators, decimalSeparator, groupSeparator: "", fieldUnit: undefined };
  const fields = fieldUnitsSpelled(written, separators.language).map((unit) => ({
    unit,
    isDifference: written.startsWith("Δ"),
    separators: forNumbers,
    read: (each: string) => read(each, forNumbers),
  }));
  return fields.length > 0 && !folded.includes("\t") ? { folded, written, fields } : undefined;
}

/**
 * The fault for a measure among other words or signs, such as `about 5 kg`. The reader of plain numbers has offered
 * the 5, which in another unit is a wrong number.
 */
function withUnitLeftOut(text: string, plain: TextFault, field: Field): TextFault | undefined {
  const { cause, candidates: [number] = [], leftOut: [leftOut = ""] = [] } = plain;
  // In a price, the unit is what it is for.
  if (!number || /\p{Sc}/u.test(text)) return undefined;
  for (const [, after = ""] of text.matchAll(/\d ?([\p{L}°"″][^\d±]*)/gu)) {
    // A magnitude is part of the number, and so is not left out.
    const all = after
      .replace(/^[万亿億]/, "")
      .split(/[ ,;()]+|-$/)
      .filter(Boolean);
    const words = all.slice(
      Math.max(
        0,
        all.findIndex((word) => leftOut.split(" ").includes(word)),
      ),
    );
    const name = longestUnitIn(words, field.separators.language);
    // The `in` of "5 in stock" is a word.
    if (!name || (name === "in" && words.length > 1)) continue;
    const fault = faultFor(`${number.replace(".", SURE_DECIMAL)} ${name}`, {
      ...field,
      isDifference: field.isDifference || text.startsWith("±"),
    });
    if (fault?.cause !== "unit" || fault.word === fault.unit) continue;
    // The number has two readings itself, or the unit goes on, as in `5 ft lb`.
    const goesOn = longestUnitIn(words.slice(name.split(" ").length), field.separators.language) !== undefined;
    if (goesOn || /^(?:ambiguous|signWord|closingDash)$/.test(cause)) return { ...fault, candidates: [], sizes: [] };
    const rest = ` ${leftOut} `
      .replace(` ${name} `, " ")
      .replace([...name].join(" "), "")
      .trim();
    return { ...fault, leftOut: rest ? fault.candidates?.map(() => rest) : undefined };
  }
  return undefined;
}

/**
 * Reads a text by the field's unit. A measure of its kind, or a sum of them, gets a fault whose candidates are in that
 * unit. Undefined where the unit has no bearing on it. It is given the reading without the unit, and `read` reads a part so.
 */
export function findMeasure(
  text: string,
  { fault: plain, dropped }: Reading,
  separators: Separators,
  read: Reader,
): TextFault | undefined {
  const prepared = prepare(text, separators, read);
  if (!prepared) return undefined;
  const { folded, written, fields } = prepared;
  const { unit } = fields[0]!;
  if (unit.kind === "time" && /(?:^|[-+=] ?)\d*(?::\d\d)?:\d?$/.test(folded)) return { cause: "unfinished" };
  // `Ft` is feet, and forints. As the field's own word, it changes nothing either way.
  if (dropped === written) return undefined;
  if (plain && AND_A_HALF.test(folded)) return { ...plain, candidates: [], leftOut: undefined };
  for (const field of fields) {
    const fault = faultFor(folded, field) ?? (plain && withUnitLeftOut(folded, plain, field));
    if (fault) return fault;
  }
  // The hint names the field's unit beside one of another kind.
  return plain && endsInUnit(folded, separators.language)
    ? { ...plain, unit: fields[1] ? written : unit.symbol }
    : undefined;
}
