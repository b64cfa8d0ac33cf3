import { findName, keyOf, type Name } from "./names";
import { ANY_CASE, LONE_UNITS, PREFIXES, UNITS, USUAL_PREFIXES } from "./table";

/** A product of exact numbers over another. */
export interface Size {
  top: string[];
  bottom: string[];
  /** What tells it from the unit's other sizes. */
  name?: string;
}

export interface Unit {
  symbol: string;
  kind: string;
  sizes: Size[];
  /** Units with the same one take their sizes together: the pint beside an imperial gallon is imperial too. */
  system?: string;
  /** The symbol without its prefix, where it has or may take one. */
  base?: string;
  /** How it was spelled, if that was by a name. */
  form?: Name["form"];
  /** The spelling counts only in an entry, where the field's unit says what it means. */
  isVague?: boolean;
  /** The prefix is hardly ever used with this unit. */
  isRare?: boolean;
}

const LONGEST_SPELLING = 30;
const POWERS = { 2: ["area", "²"], 3: ["volume", "³"] } as const;
const PER = / ?\/ ?| (?:per|pro|par|por|в) /i;
/** "Square" and "cubic", before a length or after it. */
const POWER =
  /^(?:(?<before>sq(?:uare)?|cu(?:bic)?|quadrat|kubik|кв|куб) ?)?(?<length>.+?)(?<after>\^?[23]| (?:carrés?|cubes?|[cq]uadrados?|cúbicos?|مربع|مكعب))?$/i;

let bySpelling: Map<string, Unit[]> | undefined;

function sizeOf(text: string, name?: string): Size {
  const [top = "", ...bottom] = text.split("/");
  return { top: [top], bottom, name };
}

function indexUnits(): Map<string, Unit[]> {
  const index = new Map<string, Unit[]>();
  const add = (spelling: string, unit: Unit): unknown => index.set(spelling, [...(index.get(spelling) ?? []), unit]);
  const lone = LONE_UNITS.split(" ").map((symbol) => [symbol, [[symbol, "1", ""]]] as const);
  for (const [kind, rows] of [...Object.entries(UNITS), ...lone]) {
    for (const [symbol, size, others] of rows) {
      const sizes =
        typeof size === "string" ? [sizeOf(size)] : Object.entries(size).map(([name, each]) => sizeOf(each, name));
      const system = sizes[1]?.name?.startsWith("imp") ? "imp" : symbol;
      const unit = {
        symbol,
        kind,
        sizes,
        system,
        base: [symbol, symbol.replace(/^[kcμ]/, "")].find((each) => each in USUAL_PREFIXES),
      };
      add(symbol, unit);
      for (const each of others ? others.split(" ") : []) {
        const form = each.startsWith("*") ? "plural" : /^[a-z+]{5}/.test(each) ? "singular" : undefined;
        add(each.replace(/^[*?]/, "").replaceAll("+", " "), { ...unit, form, isVague: each.startsWith("?") });
      }
    }
  }
  return index;
}

const inTable = (spelling: string): Unit[] => (bySpelling ??= indexUnits()).get(spelling) ?? [];
const orElse = (units: Unit[], others: () => Unit[]): Unit[] => (units.length > 0 ? units : others());

/** The case of a name does not matter, but that of a symbol does. */
function named(word: string, language?: string): Unit[] {
  return orElse(word.length > 2 ? inTable(keyOf(word)) : [], () => {
    const { symbol, form } = findName(word, language) ?? {};
    return symbol ? bySymbol(symbol).map((unit) => ({ ...unit, form })) : [];
  });
}

const powerOf1024 = (power: number): string => String(1024n ** BigInt(power));

function scaled(unit: Unit, prefix: string, factors: [factor: string, name?: string][]): Unit {
  // After a prefix, a calorie is the small one.
  const { top, bottom } = unit.sizes.at(-1)!;
  const sizes = factors.map(([factor, name]) => ({ top: [...top, factor], bottom, name }));
  return { ...unit, symbol: prefix + unit.symbol, sizes, isVague: false };
}

/** Undefined where there is no such unit: a millibyte, a megalitre or a megamolar. */
function prefixed(unit: Unit, power: number, prefix: string): Unit | undefined {
  const { base, symbol, kind, isVague } = unit;
  const isPossible = /^data/.test(kind) ? power > 2 : !isVague && power < (base === "L" ? 6 : base === "M" ? -2 : 15);
  if (base !== symbol || !isPossible) return undefined;
  const factors: [string, string?][] =
    base === "B"
      ? [
          [`1e${power}`, "1 kB = 1000 B"],
          [powerOf1024(power / 3), "1 kB = 1024 B"],
        ]
      : [[`1e${power}`]];
  return { ...scaled(unit, prefix, factors), isRare: !USUAL_PREFIXES[base]!.includes(prefix) };
}

/** `rest` finds what follows the prefix. The case of a prefix's symbol counts even before a name, as in `MOhm`. */
function withPrefix(spelling: string, rest: (text: string) => Unit[]): Unit[] {
  const [, letter = "", binary = ""] = /^([KMGTPE])i(B|o|bit)$/.exec(spelling) ?? [];
  if (letter) return [scaled(inTable(binary)[0]!, `${letter}i`, [[powerOf1024("KMGTPE".indexOf(letter) + 1)]])];
  const key = keyOf(spelling);
  return PREFIXES.flatMap(([power, symbols, names]) =>
    [
      ...symbols.split(" ").filter((each) => spelling.startsWith(each)),
      ...names.split(" ").filter((each) => key.startsWith(each)),
    ].flatMap((prefix) =>
      rest(spelling.slice(prefix.length)).flatMap((unit) => prefixed(unit, power, symbols[0]!) ?? []),
    ),
  );
}

const bySymbol = (symbol: string): Unit[] => orElse(inTable(symbol), () => withPrefix(symbol, inTable));

/** People write a file's size as `8 Gb`, and mean bytes. */
function bytesOrBits(spelling: string): Unit[] {
  const [bytes, bits] = ["B", "bit"].map((base) => bySymbol(spelling[0] + base)[0]!);
  const sizes = [bytes!, bits!].map(({ symbol, sizes: [size] }) => ({ ...size!, name: `${spelling} = ${symbol}` }));
  return [{ ...bytes!, symbol: spelling, sizes, system: "b" }];
}

function simpleUnits(spelling: string, language?: string): Unit[] {
  if (/^[MGT]b$/.test(spelling)) return bytesOrBits(spelling);
  const word = (text: string): Unit[] => orElse(inTable(text), () => named(text, language));
  const inAnyCase = ANY_CASE.split(" ").find((each) => each.toLowerCase() === spelling.toLowerCase());
  const exact = bySymbol(spelling.replace(/^[kK]b$/, "kB"));
  const ways = [
    () => exact.filter(({ isRare }) => !isRare),
    // The German `Grad` is no gigaradian.
    () => (exact.length > 0 ? orElse(named(spelling, language), () => exact) : []),
    () => (inAnyCase ? bySymbol(inAnyCase) : []),
    () => named(spelling, language),
    () => withPrefix(spelling, word),
    // No prefix is a capital U, so `USEC` is in capitals only by habit.
    () => (spelling.length > 2 ? withPrefix(spelling.toLowerCase(), word) : []),
  ];
  return ways.reduce(orElse, []);
}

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
