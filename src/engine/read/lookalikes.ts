const DAY = "(?:[0-2]?\\d|3[01])";
const DATE = new RegExp(`^(?:\\d{4}([-./])${DAY}\\1${DAY}|${DAY}([-./])${DAY}\\2(?:\\d\\d){1,2})(?!\\d|[.,]\\d)`);
const RANGE = /^[.,]?\d+(?:[.,]\d+)*[.,]? ?(?:-|—|~|\.\.|to) ?\d[\d.,]*$/;
const NOT_ARITHMETIC = new RegExp(
  [
    // A time, and a date with its whole year anywhere in the text.
    /\d:\d|\b(?:19|20)\d\d([-/])\d\d?\1\d|\b\d\d?([-/])\d\d?\2(?:19|20)\d\d\b/,
    // Phone numbers.
    /^\+\d+(?:[- /]\d+){2}|\b\d{3}-\d{3}-\d{4}\b/,
    // A number with a leading zero after an operator (`03/04`, `1200+0100`), and a Unix time with its zone.
    /[-+*×/÷^(](?<![\d.,][eE].) *0\d|\d{9} [-+]1\d{3}$/,
    // A list: `1.5, -2, +3`.
    /[,;] +[-+]|\.\d+,[-+]\d/,
    // A version.
    /^v?\d+\.\d+\.\d\d?\b/,
  ]
    .map((each) => each.source)
    .join("|"),
);

/** What folded digits look like, where it is not a number. */
export function lookalikeOf(digits: string): "date" | "range" | undefined {
  return DATE.test(digits) ? "date" : RANGE.test(digits) ? "range" : undefined;
}

/** True for folded text that has operators, and yet is a date, a time, a phone number, a version or several cells. */
export function isNoArithmetic(text: string): boolean {
  const trimmed = text.trim();
  return trimmed.includes("\t") || DATE.test(trimmed.replace(/^\D+/, "")) || NOT_ARITHMETIC.test(trimmed);
}
