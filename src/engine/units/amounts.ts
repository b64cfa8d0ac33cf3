import { Exact } from "../exact";
import type { Reading } from "../fault";
import { MAX_DECIMAL_PLACES } from "../limits";
import type { Effort } from "../sum/effort";
import { add, type Fraction, fromValue, invert, multiply, ONE, SumError } from "../sum/fraction";
import { sizeAt, type Unit } from "./lookup";
import type { Measure } from "./measures";
import { LIKELY_BESIDE } from "./table";

// How much a measure is, in the first unit of its kind.

const FRACTION = /^(?:(\d+)[ -]+)?(\d+)[/⁄]([1-9]\d*)$/;
/** More digits than a rule can keep. decimal.js has 1,025. */
const PI_DIGITS = MAX_DECIMAL_PLACES + 24;

/** A whole number, and a fraction to add to it. */
export type Amount = [whole: string, top: string, bottom: string];

/** Which of their sizes the units of an entry are taken in. */
export interface Sizing {
  name: string;
  sizeOf(effort: Effort, unit: Unit): Fraction;
}

/** What a part's number may be, the likeliest first. */
export function amountsOf(number: string, read: (text: string) => Reading): Amount[] {
  const spaced = number.replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize("NFKC")}`).trim();
  const [, whole = "0", top, bottom = "1"] = FRACTION.exec(spaced) ?? [];
  // `120/80` is a blood pressure, and `110/220` two voltages.
  if (top) return /^(?:\d|1[026]|32|64|100|128)$/.test(bottom) ? [[whole, top, bottom]] : [];
  const { value, fault, dropped } = read(number);
  const count = fault?.cause === "ambiguous" ? 2 : fault?.cause === "powerOfTen" ? 1 : 0;
  // `10 + 20 cm` is a sum of measures, and `10 * 20 cm` may be a size.
  const isNumber =
    value && !dropped && (!/[-+*×÷^]/.test(number) || /^[^-+*×÷^]+(?:[eE][-+]\d+|[*×] ?10\D.*)$/.test(number));
  const values = isNumber ? [value] : (fault?.candidates?.slice(0, count) ?? []);
  return values.map((each) => [each, "0", "1"]);
}

let pi: string | undefined;

function productOf(effort: Effort, factors: string[]): Fraction {
  const values = factors.map((each) =>
    each === "π" ? (pi ??= Exact.clone({ precision: PI_DIGITS }).acos(-1).toFixed()) : each,
  );
  return values.reduce((all, each) => multiply(effort, all, fromValue(effort, each)), ONE);
}

/** The ways to size the units, the likeliest first. Only the first unit that has several varies, with those of its system. */
export function sizingsOf(units: Unit[]): Sizing[] {
  const { sizes, system } = units.find((unit) => unit.sizes.length > 1) ?? units[0]!;
  const isLikely = (index: number): boolean =>
    units.some(({ symbol }) => LIKELY_BESIDE[sizes[index]!.name ?? ""]?.test(symbol));
  return [...sizes.keys()]
    .sort((a, b) => Number(isLikely(b)) - Number(isLikely(a)))
    .map((index) => ({
      name: [...new Set(units.flatMap((unit) => (unit.system === system && sizeAt(unit, index).name) || []))].join(
        ", ",
      ),
      sizeOf(effort, unit) {
        const { top, bottom } = sizeAt(unit, unit.system === system ? index : 0);
        return multiply(effort, productOf(effort, top), invert(productOf(effort, bottom), 0));
      },
    }));
}

/** `amounts` has one for each part. */
export function totalOf(effort: Effort, { parts }: Measure, amounts: Amount[], sizing: Sizing): Fraction {
  let total: Fraction = [0n, 1n];
  let previous: Fraction | undefined;
  for (const [at, { unit }] of parts.entries()) {
    const size = sizing.sizeOf(effort, unit);
    // A compound goes from large to small. `2 m 3 m` is two numbers.
    if (previous && (unit.kind === "temperature" || size[0] * previous[1] >= previous[0] * size[1])) {
      throw new SumError({ cause: "twoNumbers" });
    }
    previous = size;
    const [whole, top, bottom] = amounts[at]!;
    const amount = add(effort, fromValue(effort, whole), [BigInt(top), BigInt(bottom)]);
    total = add(effort, total, multiply(effort, amount, size));
  }
  return total;
}
