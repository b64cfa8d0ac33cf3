import type { Separators } from "../options";

/** Stands for a mark that can only be decimal, unlike `.` and `,`. */
export const SURE_DECIMAL = "\u066b";
/** Stands for a visible mark that can only group. Unlike a space, it is not trimmed. */
const SURE_GROUP = "_";

const DIGIT = /\p{Nd}/u;
const FOLDS: [RegExp, string][] = [
  [/[\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/, ""],
  [/[\t-\r\u0085\u2028\u2029]/, "\t"],
  [/\s/, " "],
  [/['‘’ʼ´\u066c]/, SURE_GROUP],
  // A Japanese input method types ー, 。 and 、 for the minus, point and comma keys.
  [/[\u2010-\u2013−﹣ーｰ➖]/, "-"],
  [/。/, "."],
  [/[،、]/, ","],
  [/٪/, "%"],
  // What the `^` key types on a Mac, where it is a dead key.
  [/ˆ/, "^"],
];
/** One test that lets most other characters pass unchanged. */
const FOLDABLE = new RegExp(
  [DIGIT, /[\uff01-\uff5e]/, ...FOLDS.map(([each]) => each)].map((each) => each.source).join("|"),
  "u",
);

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs touch. */
function digitValue(codePoint: number): number {
  let first = codePoint;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (codePoint - first) % 10;
}

function foldCharacter(character: string, separators: Separators): string {
  if (character === "." || character === ",") return character;
  if (character === separators.decimalSeparator) return SURE_DECIMAL;
  if (character === separators.groupSeparator) return /\s/.test(character) ? " " : SURE_GROUP;
  const codePoint = character.codePointAt(0) ?? 0;
  // Not NFKC, which would turn 10² into 102.
  if (codePoint >= 0xff01 && codePoint <= 0xff5e) {
    return foldCharacter(String.fromCharCode(codePoint - 0xfee0), separators);
  }
  if (DIGIT.test(character)) return String(digitValue(codePoint));
  return FOLDS.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}

/** `foldCharacter` for one text, which works each character out once. */
function folderFor(separators: Separators): (character: string) => string {
  const known = new Map<string, string>();
  return (character) => {
    let folded = known.get(character);
    if (folded !== undefined) return folded;
    const isSeparator = character === separators.decimalSeparator || character === separators.groupSeparator;
    if (!isSeparator && !FOLDABLE.test(character)) return character;
    known.set(character, (folded = foldCharacter(character, separators)));
    return folded;
  };
}

/** Normalises a text, so that each digit, sign, space and mark has one form. Line breaks become tabs. */
export function fold(text: string, separators: Separators): string {
  // No rule can make an operator a separator, so a long sum passes quickly. After kana, ー lengthens the vowel.
  return text.replace(/[^\d.,+*/^()%=-](?<![ぁ-ヺｦ-ｯｱ-ﾟ][ーｰ])/gu, folderFor(separators));
}

/** Where the character at `index` of the folded text stands in the text itself. */
export function unfoldIndex(text: string, index: number, separators: Separators): number {
  const foldOne = folderFor(separators);
  let source = 0;
  let folded = 0;
  for (const character of text) {
    folded += foldOne(character).length;
    if (folded > index) break;
    source += character.length;
  }
  return source;
}
