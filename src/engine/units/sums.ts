import type { Reading } from "../fault";
import type { Separators } from "../options";
import { SumError } from "../sum/fraction";
import { parseSum } from "../sum/parser";
import { amountsOf, sizingsOf, totalOf } from "./amounts";
import { type Unit, unitsSpelled } from "./lookup";
import { type Measure, measuresIn } from "./measures";
import { withSpans } from "./spans";

/** Everything up to the next operator. A measure may have a slash, as `1/2 in` and `km/h` do, and an exponent's sign. */
const OPERAND =
  /(?:[^-+*×/÷^()%=]|(?<=\p{L})\/(?=\p{L})|(?<=(?<![\d.,/])\d+)\/(?=\d+ ?[\p{L}"″”′_])|(?<=\d[eE])[-+](?=\d))+/gu;
const X_FOR_TIMES = /(?<=[\d\s"″′_]|\d ?\p{L}{1,2})[xх](?= ?\d)/gu;
/** `1-1/2"` is an inch and a half. */
const DASH_IN_MIXED_NUMBER = /(?<=\d)-(?=\d\d?\/\d\d? ?[\p{L}"″”′_])/gu;
const DIMENSIONS: Record<string, number> = { area: 2, volume: 3 };

/** One result of a text, and the name of the reading that it goes by. */
export type Result = [reading: Reading, name: string];

interface Operand {
  length: number;
  /** A clock has two in a field for minutes. */
  measures: Measure[];
}

const dimensionOf = ({ kind }: Unit): number => DIMENSIONS[kind] ?? 1;

/** The measures of a sum by where they start. Lengths make an area or a volume. */
function operandsIn(text: string, field: Unit, language?: string): Map<number, Operand> {
  const kinds = dimensionOf(field) > 1 ? [field, { ...unitsSpelled("m")[0]!, base: undefined }] : [field];
  const operands = new Map<number, Operand>();
  for (const { 0: operand, index } of text.matchAll(OPERAND)) {
    const measures = kinds.map((kind) => measuresIn(operand.trim(), kind, language)).find((each) => each.length > 0);
    if (measures) operands.set(index + operand.search(/\S/), { length: operand.trim().length, measures });
  }
  return operands;
}

/** True where a text with no `=` is more likely a size, a range or a tolerance: `120 × 80 cm`, `5-6 ft`, `10+-2 mm`. */
function isNoSum(text: string, operands: Map<number, Operand>, field: Unit): boolean {
  if (text.startsWith("=")) return false;
  if ((field.kind === "length" && text.includes("×")) || /\+ ?-|\/ ?[-+]/.test(text)) return true;
  const isInFieldUnit = [...operands.values()].every(({ measures }) => measures[0]!.name === field.symbol);
  return !/[+*×/÷:]/.test(text) && !operands.has(0) && !isInFieldUnit;
}

/** The results of a folded text as a sum of measures in the field's unit, and the units that it has. */
export function sumOfMeasures(
  folded: string,
  field: Unit,
  separators: Separators,
  read: (text: string) => Reading,
): { results: Result[]; name: string } {
  const results: Result[] = [];
  const names = new Set<string>();
  const tidied = folded.replace(X_FOR_TIMES, "×").replace(DASH_IN_MIXED_NUMBER, " ");
  for (const [text, spanName] of field.kind === "time"
    ? withSpans(tidied, field.base === "s")
    : [[tidied, ""] as const]) {
    const operands = operandsIn(text, field, separators.language);
    if (operands.size === 0 || isNoSum(text, operands, field)) continue;
    const all = [...operands.values()].map(({ measures }) => measures);
    const clocks = all.find((measures) => measures.length > 1) ?? [undefined];
    for (const [at, clock] of clocks.entries()) {
      const chosen = (measures: Measure[]): Measure => measures[at] ?? measures[0]!;
      const units = all.flatMap((measures) => chosen(measures).parts.map(({ unit }) => unit));
      if (results.length === 0) for (const measures of all) names.add(chosen(measures).name);
      for (const sizing of sizingsOf([...units, field])) {
        const reading = parseSum(text, separators, (effort) => ({
          unit: { value: sizing.sizeOf(effort, field), dimension: dimensionOf(field) },
          startingAt(index) {
            const operand = operands.get(index);
            if (!operand) return undefined;
            const measure = chosen(operand.measures);
            const amounts = measure.parts.map(({ number }) => amountsOf(number, read));
            if (amounts.some((each) => each.length !== 1)) {
              throw new SumError({
                cause: amounts.flat().length > amounts.length ? "ambiguous" : "sumSyntax",
                at: index,
              });
            }
            const value = totalOf(effort, measure, amounts.flat(), sizing);
            return { length: operand.length, quantity: { value, dimension: dimensionOf(measure.parts[0]!.unit) } };
          },
        }));
        // `500 g - 1 kg` is a range, and so is a later time after any dash.
        const mayBeRange = !folded.startsWith("=") && (!/[+*×/÷]/.test(text) || /:\d\d ?- ?\d+:/.test(text));
        const isRange = mayBeRange && (reading.value ?? reading.fault.candidates?.[0])?.startsWith("-");
        if (!isRange) results.push([reading, [spanName, clock?.name, sizing.name].filter(Boolean).join(", ")]);
      }
    }
  }
  return { results, name: [...names].join(" + ") };
}
