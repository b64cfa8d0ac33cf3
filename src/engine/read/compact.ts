/** Powers of ten by phrase. A phrase is the words before the digits, a `#`, and the words after them. */
export type Magnitudes = Map<string, number[]>;

/** Each of these takes another plural form in some language. */
const SAMPLES = [1, 2, 4, 5, 1.5, 2.1, 1.01, 1.15];

const byLanguage = new Map<string, Magnitudes>();

/** It keeps `²` and `³`, which make a unit of `m`. */
export function phraseOf(before: string, after: string): string {
  return `${before}#${after}`.toLowerCase().replace(/[^#\p{L}\p{M}²³]/gu, "");
}

function learn(magnitudes: Magnitudes, language: string, compactDisplay: "short" | "long"): void {
  const formatter = new Intl.NumberFormat(language, {
    notation: "compact",
    compactDisplay,
    numberingSystem: "latn",
    useGrouping: false,
    maximumSignificantDigits: 3,
  });
  for (let exponent = 3; exponent < 20; exponent++) {
    for (const sample of SAMPLES) {
      const [, before = "", whole, after = ""] =
        /(\D*)(\d+)(?:\D\d+)?(.*)/.exec(formatter.format(sample * 10 ** exponent)) ?? [];
      if (!whole) continue;
      const phrase = phraseOf(before, after);
      const powers = magnitudes.get(phrase) ?? [];
      const power = exponent + 1 - whole.length;
      if (power > 0 && !powers.includes(power)) magnitudes.set(phrase, [...powers, power]);
    }
  }
}

/** A language's words for magnitudes, as the browser writes them in compact notation. */
export function magnitudesOf(language: string): Magnitudes {
  let magnitudes = byLanguage.get(language);
  if (magnitudes) return magnitudes;
  byLanguage.set(language, (magnitudes = new Map<string, number[]>()));
  try {
    learn(magnitudes, language, "short");
    learn(magnitudes, language, "long");
  } catch {
    // On Linux the language can be a POSIX name that Intl rejects, such as en-US@posix.
  }
  return magnitudes;
}
