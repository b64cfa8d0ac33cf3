/** Words that may give a number its sign, in the languages that EveryDigit is translated into. */
interface SignWords {
  isNegative: boolean;
  pattern: RegExp;
  /** The words count only in a text that matches this. */
  onlyIn?: RegExp;
}

/** Matches one of `words` as a whole word, or one of `anywhere`, which are in scripts that attach other words. */
function anyOf(words: string, flags = "", anywhere = "$^"): RegExp {
  return new RegExp(`(?<![\\p{L}/](?<!º))(?:${words})(?![\\p{L}/])|${anywhere}`, `u${flags}`);
}

/** A letter that is not one of several initials, as in `U.S.` */
const lone = (letters: string): string => `(?<!(?<!\\p{L})\\p{Lu}\\. ?)(?:${letters})(?!\\. ?\\p{Lu}(?!\\p{L}))`;

/** `60 W` is a lamp's power. A coordinate has a degree sign or many decimals. */
const COORDINATE = /[°º]|[.,\u066b]\d{4}/;

let signWords: SignWords[] | undefined;

/** The first row that matches counts. The patterns are not built until a text needs them. */
const listSignWords = (): SignWords[] => [
  // A minus, a temperature below zero, and the Chinese and Japanese for west longitude and south latitude.
  {
    isNegative: true,
    pattern: anyOf(
      "minus|moins|menos|минус|n[eé]g(?:ati(?:f|v[eoa]?))?|(?<!or )less(?! than)|below(?: zero)?$|abzgl|abzüglich|unter null|bajo cero|sous zéro|abaixo de zero|ниже нуля|мороза",
      "i",
      "西[经経]|南[纬緯]|マイナス|[负負]|零下|氷点下|سالب|ناقص|تحت الصفر",
    ),
  },
  // A debit. Single letters count only as capitals, since `5 s` and `5 h` are times.
  {
    isNegative: true,
    pattern: anyOf(
      "d[rb]|d[eé]bit(?:o|eur)?|debe|de(?:u|ve)dor|soll|lastschrift|overdrawn|дебет|дт|списание",
      "i",
      "借方?|出金|支出|مدين",
    ),
  },
  // A loss.
  { isNegative: true, pattern: anyOf("loss|verlust|perte|pérdida|prejuízo|убыток", "i", "亏损|損失|خسارة") },
  { isNegative: true, pattern: anyOf(`${lone("[DS]")}|OD`) },
  // South and west. `O` is west in French, Spanish and Portuguese.
  {
    isNegative: true,
    pattern: anyOf("south|west|süd|su[drl]|ouest|oeste|ю\\. ?ш|з\\. ?д", "i", "[南西]|جنوب|غرب"),
    onlyIn: COORDINATE,
  },
  { isNegative: true, pattern: anyOf(lone("[WO]")), onlyIn: COORDINATE },
  // A credit. `° C` is a temperature.
  { isNegative: false, pattern: anyOf(lone("(?<![°º] ?)C|H")) },
  { isNegative: false, pattern: anyOf("cr|cr[eé]dito?|habe[nr]|кредит|кт", "i", "[贷貸]方?|دائن") },
];

/** The word among `words` that may be the sign of the number in `text`. */
export function findSignWord(
  words: string,
  text: string,
  language = "",
): { word: string; isNegative: boolean } | undefined {
  for (const { pattern, isNegative, onlyIn } of (signWords ??= listSignWords())) {
    const word = onlyIn?.test(text) !== false && pattern.exec(words)?.[0];
    // In German, `O` is east.
    if (word) return { word, isNegative: isNegative && !(word === "O" && language.startsWith("de")) };
  }
  return undefined;
}
