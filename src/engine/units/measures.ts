import { NEXT_SMALLER } from "./table";
import { type Unit, unitsSpelled } from "./lookup";

/** A number as it is written, and its unit. */
export interface Part {
  number: string;
  unit: Unit;
}

/** One way to take an entry. `6 ft 2 in` has two parts. */
export interface Measure {
  parts: Part[];
  /** The entry's units, for a message. */
  name: string;
}

/** A unit as it stands in folded text, where an apostrophe has become `_`. */
const UNIT_TEXT =
  /((?![eE][-+]?\d)(?:[\p{L}°˚℃℉\u3380-\u33df"″”′]|_(?!\d{3}))(?:[\p{L}\u3380-\u33df°²³/ _′]|\.(?!\d)|(?<=[mмtn])\^?[23]$(?<=m\^?.|м.|ft\^?.|in\^?.))*),? ?/u;
const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?([.,\u066b]\d+)?(?: ?(h|hrs?|min))?$/;
/** Parts are marked `4k7` and `100n`, with no unit. */
const PART_MARKING = /^([\d.,\u066b]+) ?([pnuµμmkKMG])(\d*)$/;

const unitOfKind = (spelling: string, kind: string): Unit | undefined =>
  unitsSpelled(spelling.replaceAll("_", "′")).find((unit) => unit.kind === kind);

/** `2:45` is hours and minutes. In a field for minutes or less, it is more likely minutes and seconds. */
function clockMeasures(text: string, field: Unit): Measure[] | undefined {
  const [, first, second = "", third, decimals = "", written] = CLOCK.exec(text) ?? [];
  if (!first || field.kind !== "time") return undefined;
  const numbers = third ? [first, second, third + decimals] : [first, second + decimals];
  const isShortField = /(?:min|s)$/.test(field.symbol);
  const inHours = third ? "h:min:s" : "h:min";
  const likely = isShortField && !third && !written ? ["min:s", inHours] : [inHours];
  return (written === "min" && !third ? ["min:s"] : likely).map((name) => ({
    name,
    parts: name.split(":").map((symbol, index) => ({ number: numbers[index]!, unit: unitOfKind(symbol, "time")! })),
  }));
}

/** Spells out what is only clear from the field's kind: `6ft2` is no area there, and `4k7` has a unit. */
function spelledOut(text: string, { kind, symbol }: Unit): string {
  if (kind === "length") return text.replace(/(?<=^\dft)(?=\d$)/, " ");
  const base = /^(?:resistance|F|H)$/.test(kind) && symbol.slice(-1);
  const [, whole, prefix, decimals] = (base && PART_MARKING.exec(text)) || [];
  return whole ? `${whole}${decimals && `\u066b${decimals}`} ${prefix}${base}` : text;
}

/** The ways to take a folded text without its sign as a measure of the field's kind. */
export function measuresIn(text: string, field: Unit): Measure[] {
  const clock = clockMeasures(text, field);
  if (clock) return clock;
  const pieces = spelledOut(text, field).split(UNIT_TEXT);
  const parts: Part[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const number = pieces[index]!.trim();
    const previous = parts.at(-1)?.unit.symbol ?? "";
    const isLast = index === pieces.length - 1;
    if (isLast && number === "") break;
    const implied = previous === "m" && /^\d\d$/.test(number) ? "cm" : NEXT_SMALLER[previous];
    const unit = unitOfKind(pieces[index + 1]?.replace(/ and $/, "") ?? implied ?? "", field.kind);
    if (!unit || !/^[\d.,\u066b¼-¾⅐-⅞]/.test(number)) return [];
    parts.push({ number, unit });
  }
  return parts.length > 0 ? [{ parts, name: parts.map(({ unit }) => unit.symbol).join(" + ") }] : [];
}

/** True for a folded text that ends in a unit of any kind. */
export function endsInUnit(text: string): boolean {
  return unitsSpelled(text.split(UNIT_TEXT).at(-2) ?? "").length > 0;
}
