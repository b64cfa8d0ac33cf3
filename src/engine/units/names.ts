// The names of units, as the browser has them.

/** A unit's name in one language. */
export interface Name {
  symbol: string;
  /** A short form is a symbol, as `км` is. */
  form: "singular" | "plural" | "short";
}

// prettier-ignore
const SYMBOLS = Object.entries({
  meter: "m", kilometer: "km", centimeter: "cm", millimeter: "mm", inch: "in", foot: "ft", yard: "yd", mile: "mi",
  hectare: "ha", acre: "ac", liter: "L", milliliter: "mL", gallon: "gal", "fluid-ounce": "fl oz",
  gram: "g", kilogram: "kg", pound: "lb", ounce: "oz", stone: "st", celsius: "°C", fahrenheit: "°F", degree: "°",
  millisecond: "ms", second: "s", minute: "min", hour: "h", day: "d", week: "wk", month: "mo", year: "yr",
  bit: "bit", byte: "B", kilobyte: "kB", megabyte: "MB", gigabyte: "GB", terabyte: "TB", "kilometer-per-hour": "km/h",
});

/** Making a formatter is slow, so a word is looked up only in those of EveryDigit's languages that have its script. */
const LANGUAGES: [script: RegExp, languages: string[]][] = [
  [/[a-z]/, ["en", "de", "es", "fr", "pt"]],
  [/[а-я]/, ["ru"]],
  [/[\u3040-\u9fff]/, ["ja", "zh"]],
  [/[\u0600-\u06ff]/, ["ar"]],
];

/** The plural comes first, since a language may have one form for all. 2 and 11 have forms of their own in some. */
const COUNTS = [5, 1, 2, 11];

/** The endings that a label adds: "in Tagen", "в метрах", "часы". */
const INFLECTIONS: [RegExp, string][] = [
  [/(?<=er|e)n$/, ""],
  [/(?<=[ая])х(?= |$)/, ""],
  [/ы$/, "а"],
  [/и$/, "я"],
];

const byLanguage = new Map<string, Map<string, Name>>();

/** A name without its capitals, accents and points, which people leave out. */
export function keyOf(name: string): string {
  const bare = name
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, "");
  return bare
    .normalize("NFC")
    .replace(/[.\s]+/g, " ")
    .trim();
}

function learn(names: Map<string, Name>, language: string, unitDisplay: "long" | "short"): void {
  const isShort = unitDisplay === "short";
  for (const [unit, symbol] of SYMBOLS) {
    const formatter = new Intl.NumberFormat(language, { style: "unit", unit, unitDisplay });
    for (const count of COUNTS) {
      const [part, other] = formatter.formatToParts(count).filter(({ type }) => type === "unit");
      const key = keyOf(part?.value ?? "");
      // A year is `J`, `a` or `г.`, which are other units. The table has the Latin symbols, whose case matters.
      const isUseless = isShort && (/^[a-z]?b?$|^[a-z]o$/.test(key) || (unit === "year" && key.length < 2));
      if (!key || other || isUseless || names.has(key)) continue;
      names.set(key, { symbol, form: isShort ? "short" : count === COUNTS[0] ? "plural" : "singular" });
    }
  }
}

function namesIn(language: string): Map<string, Name> {
  let names = byLanguage.get(language);
  if (names) return names;
  byLanguage.set(language, (names = new Map<string, Name>()));
  try {
    learn(names, language, "long");
    if (!LANGUAGES[0]![1].includes(language)) learn(names, language, "short");
  } catch {
    // On Linux the language can be a POSIX name that Intl rejects, such as en-US@posix.
  }
  return names;
}

/** The unit that a word names in one of EveryDigit's languages, or in the user's. */
export function findName(word: string, userLanguage = "en"): Name | undefined {
  // Arabic joins its article to the word.
  const key = keyOf(word).replace(/(?<=^| )ال(?=\S{2})/, "");
  const ours = LANGUAGES.find(([script]) => script.test(key))?.[1] ?? [];
  const languages = /^[a-z]?$|\d/.test(key) ? [] : [...ours, userLanguage.replace(/-(?!TW|HK|Hant).*/, "")];
  const find = (each: string): Name | undefined => {
    for (const language of languages) if (namesIn(language).has(each)) return namesIn(language).get(each);
    return undefined;
  };
  const exact = find(key);
  if (exact) return exact;
  const stem = INFLECTIONS.map(([ending, kept]) => find(key.replace(ending, kept))).find(Boolean);
  return stem && stem.form !== "short" ? { ...stem, form: "plural" } : undefined;
}
