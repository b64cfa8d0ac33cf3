import { Exact, writeOutWhole } from "../exact";
import type { Reading, TextFault } from "../fault";
import type { Separators } from "../options";
import { fold, isNoArithmetic, readFolded, readUnfolded } from "../read";
import { codeFault } from "../read/codes";
import { cellReader } from "./cells";
import { parseSum } from "./parser";

// A text that may be arithmetic, or may be something else, stays an error. Its result is only offered.

const RAISED_END = /(?<![²³¹⁰⁴-⁻])⁻?[²³¹⁰⁴-⁹]+\s*$/;
/** `03/12` and `030-1234567` are a date and a phone number. In `012+5` the zero may be the page's own. */
const PADDED_START = /^ *0\d/;
const SMALL_PAIR = /^\d{1,3}(?:\.\d)?-\d{1,3}(?:\.\d)?$/;
const LONGEST_RANGE = 200;
/** In significant digits. Hundreds of cells such as `1e9999` and `1e-9999` would otherwise slow every key. */
const LONGEST_TOTAL = 1_000;

/** Undefined where the total is too long. */
export function totalOf(values: string[]): string | undefined {
  let total = new Exact(0);
  for (const value of values) {
    total = total.plus(value);
    if (total.precision() > LONGEST_TOTAL) return undefined;
  }
  return total.toFixed();
}

/** The total of folded cells. Undefined where one of them is not a number. */
function totalOfCells(text: string, separators: Separators): string | undefined {
  const cells = text.split("\t");
  const readings = cells.map(cellReader(cells, separators));
  return readings.some(({ fault }) => fault) ? undefined : totalOf(readings.flatMap(({ value }) => value || []));
}

/** `10 | 20` and `3 & 4` are more often lists. */
function bitsResultFor(text: string, separators: Separators): Reading | undefined {
  const at = text.search(/[&|]/);
  const { value, fault } = parseSum(text, separators);
  if (fault?.cause === "sumUnfinished") return { fault: { cause: "unfinished" } };
  return value ? { fault: { cause: "bitOperator", at, candidates: /[&|] /.test(text) ? [] : [value] } } : undefined;
}

function resultFor(text: string, separators: Separators): Reading | undefined {
  if (/\d\)? *[&|]/.test(text)) return bitsResultFor(text, separators);
  const start = text.search(/\d|$/);
  const operatorAt = text.slice(start).search(/[-/²³¹⁰⁴-⁻]/);
  if (operatorAt < 0 || isNoArithmetic(text) || PADDED_START.test(text)) return undefined;
  const { value, fault } = parseSum(text, separators);
  if (fault?.cause === "sumUnfinished") return { fault: { cause: "unfinished" } };
  if (fault?.cause === "ambiguous") return { fault };
  if (fault && fault.cause !== "endlessDivision" && fault.cause !== "divisionByZero") return undefined;
  const candidates = fault ? (fault.candidates ?? []) : [value];
  const at = text.search(RAISED_END);
  const bare = at > 0 && readFolded(text.slice(0, at), separators).value;
  // A power of ten keeps its exponent.
  const powers = bare === "10" && value ? [writeOutWhole(`1e${new Exact(value).e}`)] : candidates;
  if (bare && powers.length > 0) return { fault: { cause: "superscript", at, candidates: [...powers, bare] } };
  return { fault: { cause: text.includes("/") ? "fraction" : "range", at: start + operatorAt, candidates } };
}

/** `£6.95 - £9.95`, `10-20%` and `1,000–2,000`. Small, bare numbers may still be a subtraction, unless the field has a unit. */
function isRisingRange(text: string, separators: Separators): boolean {
  if (text.length > LONGEST_RANGE) return false;
  const ends = fold(text, separators).split(/(?<=\d.*)(?<!\d[.,])-/);
  const [low, high] = ends.map((end) => readFolded(end, separators).value);
  const isRising = ends.length === 2 && !!low && !!high && new Exact(low).lt(high);
  return isRising && (!SMALL_PAIR.test(text) || separators.fieldUnit?.() !== undefined);
}

/** A better fault for a text that is not one number, with its result as the candidate. Undefined where it has none. */
export function withResult(text: string, fault: TextFault, separators: Separators): TextFault | undefined {
  const code = codeFault(text, fault, separators);
  if (code || separators.isCode) return code;
  if (fault.cause === "severalValues") {
    const total = totalOfCells(fold(text, separators), separators);
    return total ? { ...fault, candidates: [total] } : undefined;
  }
  if (fault.cause !== "range" && fault.cause !== "badCharacter" && fault.cause !== "letters") return undefined;
  if (isRisingRange(text, separators)) return { cause: "range", candidates: [] };
  return readUnfolded(text, separators, (folded) => resultFor(folded, separators) ?? { value: "" }).fault;
}
