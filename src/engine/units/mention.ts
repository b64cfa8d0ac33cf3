import { kindsNamedBy } from "./kinds";
import type { Unit } from "./lookup";

// Whether a text in a label that spells a unit means that unit.

/** `apart` is in a bracket or after a comma, and `suffix` is after the field. */
export type Place = "alone" | "apart" | "in" | "slash" | "phrase" | "suffix";

export interface Mention {
  text: string;
  /** What the text may stand for. */
  units: Unit[];
  /** The label without it. */
  rest: string;
  place: Place;
  /** The label also has the unit's name: "Total grams (g)". */
  isNamedInRest: boolean;
}

/** Chinese and Japanese put no space before a symbol. */
export const WORD = /[\u3040-\u9fff]+|[^\s,;:*\-–'’()\u3040-\u9fff]+/g;

/** These are as often initials, words or magnitudes, so the label has to name their kind. */
const NEEDS_KIND = /^(?:[ABCFHJKMNSTАВН]|[mM][ií]ns?|[Мм]ин|pt|st|[sS]td|mo|kt|cd|ac|cc|Ft|PS|CV|HP|[分年日度سدث])\.?$/;
/** Beside a word of these kinds, a symbol is the quantity's own or means something else: "Höhe (h)", "Sales (miles)". */
const OTHER_MEANINGS: [symbol: RegExp, kinds: RegExp][] = [
  [/^[hdslL]$/, /length/],
  [/^[tт]$/, /time|months|length|temperature|number/],
  [/^[mм]$/, /mass|angle|number/],
  [/^[глم]\.?$/, /months/],
  [/^(?:g|nm)$/, /force/],
  [/^(?:V|oz)$/, /volume/],
  [/^L$/, /H/],
  [/^W$/, /length|mass|energy|angle/],
  [/^(?:°$|deg|gra[du]|град|درج)/i, /temperature/],
  [/^(?:pound|libra|livre|miles|milhas|millas)/i, /number/],
];
/** Beside these words they mean something else, whatever other words say: "Range (nm)" is in nautical miles. */
const OTHER_BESIDE: [symbol: string, words: RegExp][] = [
  ["nm", /distance|range|radius/i],
  ["min", /number of|quantity/i],
  ["V", /speed|velocity/i],
  ["miles", /\ben\b/],
  ["mm", /\b(?:month|date|minutes?|monat|mois|m[eê]s)\b/i],
];
/** In "тыс. км" and "kWh, thousands" the field counts in a multiple of the unit. */
const MAGNITUDE =
  /\b(?:thousand|[mb]illion|hundreds|tausend|tsd|mio|mrd|millier|millon|milh[oõa]|mil\b)|тыс|мл[нр]|万|[千百][)）]|ألف|آلاف|مليون|[x×'’]\s?1?,?000/i;
/** Alone, these are more often other words, or the initials of some. */
const OTHER_WORD =
  /^(?:.|meters?|zoll|livres|pies|stones?|grad|yards?|時間|in|mi|ha|bar|cal|gal|sec|ton|cup|bit|amp|rad|atm|pol|seg|pa|um|ps|ms)$/iu;
/** What one pays or counts by. After a slash it means "per", unless the label names its kind. */
const COUNTED_BY = /^(?:length|area|volume|mass|time|months|energy|data|power|current)$/;
/** Beside these, hours, minutes and seconds are no length of time. */
const NO_DURATION = /\b(?:rate|arc|lat|lon|long|light|opening)\b|latitud|longitud|credit|bogen/i;
const CLOCK_UNIT = /^(?:h|min|s|ms)$/;
const ENDS_IN_CLOCK_UNIT = / (?:hour|minute|second)s?$|stunden$/i;

export const isName = ({ form }: Unit): boolean => form === "singular" || form === "plural";

/** True for `h` beside "Height", `hr` beside "Heart rate" and `Mg` beside "Magnesium". */
function abbreviates(symbol: string, label: string): boolean {
  const words: string[] = label.toLowerCase().match(/\p{L}+/gu) ?? [];
  const lower = symbol.toLowerCase();
  const isInWord = (word: string): boolean =>
    word.startsWith(lower) || (/^[A-Z][a-z]$/.test(symbol) && word[0] === lower[0] && word.includes(lower[1]!, 1));
  return words.some(isInWord) || words.map((word) => word[0]).join("") === lower;
}

interface Facts extends Mention {
  unit: Unit;
  /** The label names the unit, or its kind. */
  isOfKind: boolean;
  /** Without that, it may well be no unit. */
  isDoubtful: boolean;
  /** "Year" and "day" are parts of a date, or a period to count over. */
  isPeriod: boolean;
}

const IS_MEANT: Record<Place, (facts: Facts) => boolean> = {
  alone: ({ text, unit, isDoubtful }) =>
    !isDoubtful && !OTHER_WORD.test(text) && (unit.form !== "singular" || text.includes(" ")),
  apart: ({ text, rest, unit, isOfKind, isDoubtful, isPeriod }) =>
    isOfKind || (!isDoubtful && !isPeriod && (isName(unit) || !abbreviates(text, rest))),
  in: ({ unit, isOfKind, isDoubtful, isPeriod }) =>
    isPeriod ? isOfKind && CLOCK_UNIT.test(unit.symbol) : isOfKind || !isDoubtful,
  slash: ({ unit, isOfKind, isDoubtful }) =>
    !isName(unit) &&
    !/^(?:d|wk|mo|yr)$/.test(unit.symbol) &&
    (isOfKind || (!isDoubtful && !COUNTED_BY.test(unit.kind))),
  phrase({ text, rest, unit, isOfKind }) {
    if (OTHER_WORD.test(text) || NEEDS_KIND.test(text)) return false;
    if (!isName(unit)) return isOfKind;
    return (CLOCK_UNIT.test(unit.symbol) || ENDS_IN_CLOCK_UNIT.test(text)) && !NO_DURATION.test(rest);
  },
  suffix: ({ isOfKind, isDoubtful }) => isOfKind || !isDoubtful,
};

export function isMeant(mention: Mention): boolean {
  const { text, units, rest, place, isNamedInRest } = mention;
  const [unit] = units;
  if (!unit || MAGNITUDE.test(rest) || OTHER_BESIDE.some(([symbol, words]) => text === symbol && words.test(rest))) {
    return false;
  }
  const kinds = kindsNamedBy(rest);
  // In "Price (kg)" the unit is what the price is for.
  if (kinds.includes("price") && unit.kind !== "ether") return false;
  const hasOtherMeaning = OTHER_MEANINGS.some(([symbol, other]) => symbol.test(text) && other.test(kinds.join()));
  // "Travel distance (d)" names a time only by the way.
  const isOfKind =
    isNamedInRest || (units.some(({ kind }) => kinds.includes(kind)) && !(hasOtherMeaning && /^[hds]$/.test(text)));
  // After a field, a letter is seldom anything but a unit.
  const isDoubtful = hasOtherMeaning || (NEEDS_KIND.test(text) && (place !== "suffix" || kinds.length > 0));
  const isPeriod = /^(?:time|months)$/.test(unit.kind) && unit.form === "singular";
  return IS_MEANT[place]({ ...mention, unit, isOfKind, isDoubtful, isPeriod });
}
