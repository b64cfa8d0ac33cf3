import { type Unit, unitsSpelled } from "./lookup";
import { NEXT_SMALLER } from "./table";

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
  /((?![eE][-+]?\d)(?:[\p{L}°˚℃℉\u3380-\u33df"″”′]|_(?!\d{3}))(?:[\p{L}\p{M}\u3380-\u33df°²³/ _′·⋅]|\.(?!\d)|(?<=[mмtn])\^?[23]$(?<=m\^?.|м.|ft\^?.|in\^?.))*),? ?/u;
const CLOCK = /^(\d*):([0-5]\d)(?::([0-5]\d))?([.,\u066b]\d+)?(?: ?(h|hrs?|min))?$/;
/** A prefix with no unit: `5k`, `500M`, and on electronic parts `100n` and `4k7`. */
const BARE_PREFIX = /^([\d.,\u066b]+) ?([pnuµμmkKMGT])(\d*)$/;

/** A longer word is a name, whose case does not matter. */
const LONGEST_SYMBOL = 6;

const ofKind = (spelling: string, kind: string, language?: string): Unit | undefined =>
  unitsSpelled(spelling.replaceAll("_", "′"), language).find((unit) => unit.kind === kind);

/** Each way to write a symbol in capitals and small letters. Those that keep its first letter come first. */
function casesOf([first = "", ...rest]: string): string[] {
  const heads = new Set([first, first.toLowerCase(), first.toUpperCase()]);
  return rest.length === 0
    ? [...heads]
    : [...heads].flatMap((head) => casesOf(rest.join("")).map((tail) => head + tail));
}

/** The unit of the field's kind that an entry spells. Letter case decides, unless it gives none that is in use. */
function unitFor(written: string, field: Unit, language?: string): Unit | undefined {
  // In a field for bits, a small b is one.
  const spelling = field.base === "bit" ? written.trim().replace(/(?<=^[kKMGT])b$/, "bit") : written.trim();
  const exact = ofKind(spelling, field.kind, language);
  if ((exact?.base && !exact.isRare) || spelling.length > LONGEST_SYMBOL) return exact;
  // A phone puts a capital first, and a label may be all in capitals: `500 Mg`, `20 MA`.
  const isOwn = spelling.toLowerCase() === field.symbol.toLowerCase() && !/^\p{Ll}/u.test(spelling);
  if (isOwn || exact) return isOwn ? field : exact;
  return casesOf(spelling)
    .map((each) => ofKind(each, field.kind, language))
    .find((unit) => unit && !unit.isRare);
}

/** `2:45` is hours and minutes. In a field for minutes or less, it is more likely minutes and seconds. */
function clockMeasures(text: string, field: Unit): Measure[] | undefined {
  const [, first, second = "", third, decimals = "", written] = CLOCK.exec(text) ?? [];
  if (first === undefined || field.kind !== "time") return undefined;
  const numbers = third ? [first || "0", second, third + decimals] : [first || "0", second + decimals];
  const isShortField = /(?:min|s)$/.test(field.symbol);
  const inHours = third ? "h:min:s" : "h:min";
  const likely = isShortField && !third && !written ? ["min:s", inHours] : [inHours];
  return (written === "min" && !third ? ["min:s"] : likely).map((name) => ({
    name,
    parts: name.split(":").map((symbol, index) => ({ number: numbers[index]!, unit: ofKind(symbol, "time")! })),
  }));
}

/** The text with the field's unit after a prefix that stands alone. Undefined where it has none, or the letter is a unit. */
export function withFieldUnit(text: string, field: Unit): string | undefined {
  const { symbol: own, kind, base } = field;
  const [, whole, prefix = "", decimals] = BARE_PREFIX.exec(text) ?? [];
  const isPart = /^(?:resistance|F|H)$/.test(kind);
  if (!whole || !base || unitFor(prefix, field) || (decimals && !isPart)) return undefined;
  // `5k` in a field for milligrams is 5,000 of them.
  if (!isPart && /[kKMGT]/.test(prefix) && own !== base && /^[fpnμmcd]/.test(own)) return undefined;
  const symbol = (kind.startsWith("data") ? prefix.toUpperCase() : prefix) + base;
  const unit = ofKind(symbol, kind);
  // `2M` in a field for grams is two million of them.
  return unit && (isPart || !unit.isRare) ? `${whole}${decimals && `\u066b${decimals}`} ${symbol}` : undefined;
}

/** The ways to take a folded text without its sign as a measure of the field's kind. */
export function measuresIn(text: string, field: Unit, language?: string): Measure[] {
  const clock = clockMeasures(text, field);
  if (clock) return clock;
  // In a field for a length, `6ft2` is no area.
  const spaced = field.kind === "length" ? text.replace(/(?<=^\dft)(?=\d$)/, " ") : text;
  const pieces = (withFieldUnit(text, field) ?? spaced).split(UNIT_TEXT);
  const parts: Part[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const number = pieces[index]!.trim();
    const previous = parts.at(-1)?.unit.symbol ?? "";
    const isLast = index === pieces.length - 1;
    if (isLast && number === "") break;
    const implied = previous === "m" && /^\d\d$/.test(number) ? "cm" : NEXT_SMALLER[previous];
    const spelling = pieces[index + 1]?.replace(/ (?:and|und|et|y|e|и) $/, "") ?? implied ?? "";
    const unit = unitFor(spelling, field, language);
    if (!unit || !/^[\d.,\u066b¼-¾⅐-⅞]/.test(number)) return [];
    parts.push({ number, unit });
  }
  return parts.length > 0 ? [{ parts, name: parts.map(({ unit }) => unit.symbol).join(" + ") }] : [];
}

/** True for a folded text that ends in a unit of any kind. */
export function endsInUnit(text: string, language?: string): boolean {
  return unitsSpelled(text.split(UNIT_TEXT).at(-2) ?? "", language).length > 0;
}
