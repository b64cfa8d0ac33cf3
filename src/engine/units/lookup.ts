import { orElse, simpleUnits, type Size, type Unit } from "./simple-units";

export type { Unit };

// Any unit as people write it: simple, squared, cubed or over another.

const LONGEST_SPELLING = 30;
const POWERS = { 2: ["area", "²"], 3: ["volume", "³"] } as const;
const PER = / ?\/ ?| (?:per|pro|par|por|в) /i;
/** "Square" and "cubic", before a length or after it. */
const POWER =
  /^(?:(?<before>sq(?:uare)?|cu(?:bic)?|quadrat|kubik|кв|куб) ?)?(?<length>.+?)(?<after>\^?[23]| (?:carrés?|cubes?|[cq]uadrados?|cúbicos?|مربع|مكعب))?$/i;

/** `m2`, `sq ft` and `cubic metres`. */
function areasAndVolumes(spelling: string, language?: string): Unit[] {
  const { before, length = "", after } = POWER.exec(spelling)?.groups ?? {};
  if (!before === !after) return [];
  const power = /3|cu$|[ck][uú]b|куб|مكعب/i.test(before ?? after!) ? 3 : 2;
  const [kind, raised] = POWERS[power];
  return simpleUnits(length, language)
    .filter((unit) => unit.kind === "length")
    .map(({ symbol, sizes, form, isRare }) => ({
      symbol: symbol + raised,
      kind,
      form,
      isRare,
      sizes: [{ top: Array.from({ length: power }, () => sizes[0]!.top).flat(), bottom: [] }],
    }));
}

export function sizeAt({ sizes }: Unit, index: number): Size {
  return sizes[index] ?? sizes[0]!;
}

function quotient(upper: Unit, lower: Unit): Unit {
  const { sizes: varying, system } = upper.sizes.length > 1 ? upper : lower;
  const sizes = varying.map((_, index): Size => {
    const [a, b] = [upper, lower].map((unit) => sizeAt(unit, unit.system === system ? index : 0)) as [Size, Size];
    return { top: [...a.top, ...b.bottom], bottom: [...a.bottom, ...b.top], name: a.name ?? b.name };
  });
  // "kg/lb" and "°C/°F" are a choice, where "mg/kg" is a share.
  const isChoice = upper.kind === lower.kind && (!upper.base || upper.base !== lower.base);
  const [symbol, kind] = [`${upper.symbol}/${lower.symbol}`, `${upper.kind}/${lower.kind}`];
  const isRare = upper.isRare || lower.isRare || isChoice;
  return { symbol, kind, sizes, system, form: upper.form, isVague: upper.isVague, isRare };
}

/** The units on each side of a slash or "per". */
function sidesOf(text: string, language?: string): Unit[][] {
  if (text.length > LONGEST_SPELLING) return [];
  const spelling = text
    .replace(/[º˚]/, "°")
    .normalize("NFKC")
    .replace(/[.\s]+/g, " ")
    .replace(/(?<=\p{L})[-·⋅](?=\p{L})/u, (joiner) => (joiner === "-" ? " " : ""))
    .trim()
    .replace(/^(?:°|deg(?:rees?)?) ?(?=[CFKС]$)/i, "°")
    .replace(/^(?:°|deg(?:rees?)? )\s?(?=[cfk]\p{L}{5})/iu, "")
    .replace(/['’]/g, "′")
    .replace("”", '"')
    // In a rate, a small b is always a bit.
    .replace(/^([kmgt])b(?= ?\/)/i, (all, prefix: string) => (all.endsWith("b") ? `${prefix.toUpperCase()}bit` : all));
  return spelling.split(PER).map((side) => orElse(simpleUnits(side, language), () => areasAndVolumes(side, language)));
}

/** The units that a symbol or a name may stand for: `F` is degrees Fahrenheit, or farads. */
export function unitsSpelled(text: string, language?: string): Unit[] {
  const [uppers = [], lowers, ...rest] = sidesOf(text, language);
  if (!lowers) return uppers;
  const sure = rest.length > 0 ? [] : lowers.filter(({ isVague }) => !isVague);
  return uppers.flatMap((upper) => sure.map((lower) => quotient(upper, lower)));
}

/** The longest name of a unit that the words start with: "kilowatt hours", and not "kilowatt". */
export function longestUnitIn(words: string[], language?: string): string | undefined {
  const names = [4, 3, 2, 1].map((count) => words.slice(0, count).join(" "));
  return names.find((name) => unitsSpelled(name, language).length > 0);
}

/** The units that a field may be in, where a rule or a label spells them so. A `Δ` in front is left out. */
export function fieldUnitsSpelled(text: string, language?: string): Unit[] {
  const bare = text.replace(/^Δ/, "");
  // "Hours per week" takes `2:45` too.
  const [uppers = [], lowers = [], more] = sidesOf(bare, language);
  const isPerPeriod = !more && lowers.some(({ symbol }) => /^(?:d|wk|mo|yr)$/.test(symbol));
  return [...(isPerPeriod ? uppers : []), ...unitsSpelled(bare, language)].filter(({ isVague }) => !isVague);
}

export function isUnit(text: string, language?: string): boolean {
  return fieldUnitsSpelled(text, language).length > 0;
}
