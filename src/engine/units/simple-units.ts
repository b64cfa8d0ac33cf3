import { findName, keyOf, type Name } from "./names";
import { ANY_CASE, LONE_UNITS, PREFIXES, UNITS, USUAL_PREFIXES } from "./table";

// One unit, by its symbol or its name, with any prefix.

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
export const orElse = (units: Unit[], others: () => Unit[]): Unit[] => (units.length > 0 ? units : others());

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

export function simpleUnits(spelling: string, language?: string): Unit[] {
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
