import { ANY_CASE, LONE_UNITS, PREFIXES, TAKES_PREFIX, UNITS } from "./table";

/** A product of exact numbers over another. */
export interface Size {
  top: string[];
  bottom: string[];
  /** What tells it from the unit's other size. */
  name?: string;
}

export interface Unit {
  symbol: string;
  kind: string;
  sizes: Size[];
  takesPrefix?: boolean;
  /** It was spelled as a plural word, such as "hours". */
  isPlural?: boolean;
  /** The spelling counts only in an entry, where the field's unit says what it means. */
  isVague?: boolean;
}

const LONGEST_SPELLING = 30;
const POWERS = { 2: ["area", "²"], 3: ["volume", "³"] } as const;

let bySpelling: Map<string, Unit[]> | undefined;

function sizeOf(text: string, name?: string): Size {
  const [top = "", ...bottom] = text.split("/");
  return { top: [top], bottom, name };
}

function indexUnits(): Map<string, Unit[]> {
  const index = new Map<string, Unit[]>();
  const add = (spelling: string, unit: Unit): unknown => index.set(spelling, [...(index.get(spelling) ?? []), unit]);
  for (const [kind, rows] of Object.entries(UNITS)) {
    for (const [symbol, size, others] of rows) {
      const sizes =
        typeof size === "string" ? [sizeOf(size)] : Object.entries(size).map(([name, each]) => sizeOf(each, name));
      const unit = { symbol, kind, sizes, takesPrefix: TAKES_PREFIX.test(symbol) };
      add(symbol, unit);
      for (const each of others?.split(" ") ?? []) {
        const spelling = each.replace(/^[*?]/, "").replace("+", " ");
        add(spelling, { ...unit, isPlural: each.startsWith("*"), isVague: each.startsWith("?") });
      }
    }
  }
  for (const symbol of LONE_UNITS.split(" ")) {
    add(symbol, { symbol, kind: symbol, sizes: [sizeOf("1")], takesPrefix: true });
  }
  return index;
}

const spelled = (spelling: string): Unit[] => (bySpelling ??= indexUnits()).get(spelling) ?? [];

function scaled(unit: Unit, prefix: string, factors: [factor: string, name?: string][]): Unit {
  const { top, bottom } = unit.sizes[0]!;
  const sizes = factors.map(([factor, name]) => ({ top: [...top, factor], bottom, name }));
  return { ...unit, symbol: prefix + unit.symbol, sizes, isVague: false };
}

const powerOf1024 = (power: number): string => String(1024n ** BigInt(power));

function withPrefix(spelling: string): Unit[] {
  const [, letter = "", rest = ""] = /^([KMGTPE])i(B|o|bit)$/.exec(spelling) ?? [];
  if (letter) return [scaled(spelled(rest)[0]!, `${letter}i`, [[powerOf1024("KMGTPE".indexOf(letter) + 1)]])];
  return PREFIXES.flatMap(([power, symbol, others]) =>
    [symbol, ...others.split(" ")]
      .flatMap((prefix) => (spelling.startsWith(prefix) ? spelled(spelling.slice(prefix.length)) : []))
      // There is no millibyte, megalitre or megamolar.
      .filter(
        ({ takesPrefix, kind, isVague }) => takesPrefix && (/^data/.test(kind) ? power > 2 : power < 15 && !isVague),
      )
      .filter(({ symbol: base }) => !/^[LM]$/.test(base) || power < (base === "L" ? 6 : -2))
      .map((unit) =>
        unit.symbol === "B"
          ? scaled(unit, symbol, [
              [`1e${power}`, "1 kB = 1000 B"],
              [powerOf1024(power / 3), "1 kB = 1024 B"],
            ])
          : scaled(unit, symbol, [[`1e${power}`]]),
      ),
  );
}

function simpleUnits(spelling: string): Unit[] {
  const find = (text: string): Unit[] => (spelled(text).length > 0 ? spelled(text) : withPrefix(text));
  // People write a file's size as "kb", and mean bytes.
  const found = find(spelling.replace(/^[kK]b$/, "kB"));
  if (found.length > 0) return found;
  const lower = spelling.toLowerCase();
  const symbol = ANY_CASE.split(" ").find((each) => each.toLowerCase() === lower);
  // The case of a name does not matter, but that of a symbol does.
  return symbol ? find(symbol) : lower.length > 2 ? find(lower) : [];
}

/** `m2`, `sq ft` and `cubic metres`. */
function areasAndVolumes(spelling: string): Unit[] {
  const [, word, length = "", digit] = /^(?:(sq(?:uare)?|cu(?:bic)?) ?)?(.+?)\^?([23])?$/i.exec(spelling) ?? [];
  if (!word === !digit) return [];
  const power = digit === "2" || /^s/i.test(word ?? "") ? 2 : 3;
  const [kind, raised] = POWERS[power];
  return simpleUnits(length)
    .filter((unit) => unit.kind === "length")
    .map(({ symbol, sizes, isPlural }) => ({
      symbol: symbol + raised,
      kind,
      isPlural,
      sizes: [{ top: Array.from({ length: power }, () => sizes[0]!.top).flat(), bottom: [] }],
    }));
}

function quotient(upper: Unit, lower: Unit): Unit {
  const sizes = Array.from({ length: Math.max(upper.sizes.length, lower.sizes.length) }, (_, index): Size => {
    const [a, b] = [sizeAt(upper, index), sizeAt(lower, index)];
    return { top: [...a.top, ...b.bottom], bottom: [...a.bottom, ...b.top], name: a.name ?? b.name };
  });
  const { isPlural, isVague } = upper;
  return { symbol: `${upper.symbol}/${lower.symbol}`, kind: `${upper.kind}/${lower.kind}`, sizes, isPlural, isVague };
}

function unitsWithoutSlash(spelling: string): Unit[] {
  const simple = simpleUnits(spelling);
  return simple.length > 0 ? simple : areasAndVolumes(spelling);
}

export function sizeAt({ sizes }: Unit, index: number): Size {
  return sizes[index] ?? sizes[0]!;
}

/** The units that a symbol or a name may stand for: `F` is degrees Fahrenheit, or farads. */
export function unitsSpelled(text: string): Unit[] {
  if (text.length > LONGEST_SPELLING) return [];
  const spelling = text
    .replace(/[º˚]/, "°")
    .normalize("NFKC")
    .replace(/[.\s]+/g, " ")
    .trim()
    .replace(/^(?:°|deg(?:rees)?) ?(?=\p{L})/u, (degrees: string, _, all: string) =>
      all.length > degrees.length + 1 ? "" : "°",
    )
    .replace(/['’]/g, "′")
    .replace("”", '"');
  const [upper = "", lower, ...rest] = spelling.split(/ ?\/ ?| per /);
  if (lower === undefined) return unitsWithoutSlash(upper);
  const lowers = rest.length > 0 ? [] : unitsWithoutSlash(lower).filter(({ isVague }) => !isVague);
  return unitsWithoutSlash(upper).flatMap((each) => lowers.map((other) => quotient(each, other)));
}

/** The units that a field may be in, where a rule or a label spells them so. */
export function fieldUnitsSpelled(text: string): Unit[] {
  // "Hours per week" takes `2:45` too.
  const [, amount] = /^(.+?)(?: per | ?\/ ?)(?:d|day|wk|week|mo|month|yr|year)$/i.exec(text) ?? [];
  return [...unitsSpelled(amount ?? ""), ...unitsSpelled(text)].filter(({ isVague }) => !isVague);
}

export function isUnit(text: string): boolean {
  return fieldUnitsSpelled(text).length > 0;
}
