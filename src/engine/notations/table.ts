import type { TextFault } from "../fault";

/** A way of writing numbers that is only ever offered, because the same text can be a sum, a sign or something else. */
export interface Notation {
  /** The key of the message that explains it. */
  cause: TextFault["cause"];
  /**
   * It is matched against folded text. The group `leftOut` is text that the offers ignore, and they name it.
   * A message that quotes something quotes the group `word`, or else the match.
   */
  pattern: RegExp;
  /**
   * What may replace the match, the likeliest first. The result is then read with the rows below this one.
   * `$1` is a group, `{…}` is worked out as a sum, and `٫` is a decimal mark for every user.
   */
  readings: string[];
  /** The row counts only where the text matches this before it is folded. */
  onlyWith?: RegExp;
  /** For a user with this language, it counts without `onlyWith`. */
  orLanguage?: RegExp;
}

/** The reading that leaves the text as it is. */
export const UNCHANGED = "$&";

const { raw } = String;
const regex = (...parts: Parameters<typeof raw>): RegExp => new RegExp(raw(...parts), "u");

const NUMBER = raw`\d+(?:[.,٫_ ]\d+)*`;
const MEASURE = raw`${NUMBER}(?:[eE][-+]?\d+)?`;
const RAISED = "[²³¹⁰⁴-⁹]";
/** Holds at the first digit of the text. */
const FIRST = raw`(?<=^[^\d.,٫]*)`;
const LIST_ITEM = raw`([-+]?\p{Sc}?\d[\d.,٫]*(?:[°º][\d_′″"., ]*)?(?: ?[NSEWO€])?)`;
const TOLERANCE = raw`(?:±|\+ ?/ ?-|\+-|\+ - |[-+]${NUMBER} ?/ ?[-+]|(?<= )\+0[.,]\d+ -) ?\p{Sc}?${MEASURE}%?`;
/** Two groups: the digits on each side of the mark. After a currency, or as `12,500`, it is not a mantissa. */
const MANTISSA = raw`(?<=^[^\d.,٫(\p{Sc}]*)(?!0[xX]|\d\d+[.,]\d{3}\D|\d[.,]\d00 ?\*)(\d{1,3})(?:[.,٫](\d+(?: \d+)*))?`;
const TIMES = "[×✕xXх·⋅∙]";
/** An exponent that was raised until it was copied as plain text. */
const FLAT_EXPONENT = raw` ?((?:-0?)?(?:[1-3]\d\d|[1-9]\d?))`;
const UNIT = raw`(?<leftOut> ?(?![eE][-+\d])/?[\p{L}°].*)?$`;

/** A function, so that the patterns are not built until a text needs them. */
export const listNotations = (): Notation[] => [
  // 33.123, -112.123
  {
    cause: "twoNumbers",
    pattern: /^[([]?([-+]?\d+)\.(\d+) ?, ?([-+]?\d+)\.(\d+)[)\]]?$/,
    readings: ["$1٫$2", "$3٫$4"],
  },
  // 48,85; 2,35 and 40.7128° N 74.0060° W, but not 1, 234
  {
    cause: "twoNumbers",
    pattern: regex`^(?!\d{1,3}, \d{3}\b)[(\[]?${LIST_ITEM}(?:, |; ?|,(?=[-+]\d)|(?<=[.,]\d{4,}°?|[NS]),? ?(?<!\d)(?=[-+]?\d+[.,°º]))${LIST_ITEM}[)\]]?$`,
    readings: ["$1", "$2"],
  },
  // ISO 6709: +40.7484-073.9857
  { cause: "twoNumbers", pattern: /^([-+]\d\d\.\d{4,})([-+])0?(\d{2,3}\.\d{4,})\/?$/, readings: ["$1", "$2$3"] },

  // Footnotes: 8,848[3], 0.45**, 12†
  { cause: "letters", pattern: /(?<=\d)(?<leftOut>(?: ?\[\w[-\w,]*\])+|\*{2,3}$|[†‡]$)/, readings: [""] },
  // A remark in brackets: 45 (12%) and 1.5 [1.2, 1.9]. Words are read as any others, since they may be a sign: 500 (DR)
  { cause: "letters", pattern: /(?<=\d[\p{L}\p{Sc}% ]*)\(([\p{L}. ]+)\)$/u, readings: [" $1"] },
  { cause: "twoNumbers", pattern: /(?<=\d%?) (?<leftOut>[([][-+]?[\d.][-\d.,;% ]*[)\]])$/, readings: [""] },
  // A share's price and its change: 182.52 +1.23
  { cause: "twoNumbers", pattern: /(?<=^\p{Sc}?[\d.,]+[.,]\d+) [-+]\d+[.,]\d+%?$/u, readings: [UNCHANGED, ""] },
  // A credit on a statement: 12,50+
  { cause: "sumUnfinished", pattern: /(?<=^[^+*×^]*[.,]\d\d+) ?\+$/, readings: [""] },
  // The star after a shop's price: 12.50*, 34,50 € * and 34 €* inkl. MwSt.
  {
    cause: "footnote",
    pattern: regex`(?<=^[^+*×^]*(?:[.,]\d\d+|\d[.,]-|\d(?:[.,]-)? ?[\p{L}\p{Sc}%]+\.?|\p{Sc} ?${NUMBER})) ?(?<word>\*+)(?<leftOut> [\p{L}/][\p{L}./, ]{3,})?$`,
    readings: [""],
  },

  // 9.81+-0.02, 10 +0.2/-0.1, 10 +0.2/+0.1 and (1.2 ± 0.3)×10⁵. Here a single letter is a unit, and not a magnitude.
  {
    cause: "tolerance",
    pattern: regex`^([^\d(]*)\(?(-?${MEASURE}) ?(?<leftOut>${TOLERANCE}\)?(?: (?:mm|[a-wA-Z])(?!\p{L}).*)?)(?=$| ?(?:[\p{L}\p{Sc}°]|[×·⋅*] ?10))`,
    readings: ["$1$2", UNCHANGED],
  },
  // 5 V ± 5%, 6.674(15)
  {
    cause: "tolerance",
    pattern: regex`(?<leftOut>(?<=\d ?[\p{L}°%]+) ?${TOLERANCE}\D*$|(?<=[.,][\d ]+\d|[.,]\d)\(\d+\))`,
    readings: ["", UNCHANGED],
  },
  // 67.4+0.5−0.4, which was printed with one bound above the other
  {
    cause: "tolerance",
    pattern: regex`(?<=^-?${NUMBER})(?<leftOut>\+${NUMBER} ?-${NUMBER})(?=\D*$)`,
    readings: ["", UNCHANGED],
    onlyWith: /\d ?−\d/,
  },

  // One of the next rows in brackets, which a sum would accept: (1.6×10−19)
  { cause: "powerOfTen", pattern: /^\(([\d.,]+ ?× ?10-?\d+)\)$/, readings: ["$1"] },
  // 6,022·10²³, 3 x 10^8 m/s, LaTeX's 10^{8}, and a laboratory's 4.5×10E3
  {
    cause: "powerOfTen",
    pattern: regex`${MANTISSA} ?(?:${TIMES}|\*) ?10(?:(?:[\^eE]|\*\*)[({]?([-+]?\d+)[)}]?|([⁺⁻]?${RAISED}+))${UNIT}`,
    readings: ["$1٫$2e$3$4", UNCHANGED],
  },
  // 6.022×1023, 1.6×10−19 and 250×109/L. With `*` it is a sum, unless it is as odd a sum as 1.6*10-19.
  {
    cause: "powerOfTen",
    pattern: regex`(?!\d\d[\d.,]* ?. ?10\d+$)${MANTISSA} ?(?:${TIMES}|(?<=^-?\d[.,]\d+ ?)\*(?= ?10-)) ?10${FLAT_EXPONENT}${UNIT}`,
    readings: ["$1٫$2e$3", UNCHANGED],
  },
  // With a signed exponent, any number may be the mantissa: 1234×10−6 and 1.5×10+3
  {
    cause: "powerOfTen",
    pattern: regex`(?<=^-?[\d.,٫ ]+)${TIMES} ?10((?:-|(?<=[.,].*)\+)\d{1,3})${UNIT}`,
    readings: ["e$1", UNCHANGED],
  },
  // 12×105 is more often a product.
  {
    cause: "powerOfTen",
    pattern: regex`(?=\d\d)${MANTISSA} ?${TIMES} ?10([1-9]\d?)$`,
    readings: [UNCHANGED, "$1٫$2e$3"],
  },
  // A point for times, where the comma is decimal: 1,6.10-19 and 3.10^8
  {
    cause: "powerOfTen",
    pattern: regex`(?<=^-?)(\d)(?:,(\d+))?\.10(?:\^|(?=[-⁻]|${RAISED}))(-?\d+|⁻?${RAISED}+)${UNIT}`,
    readings: ["$1٫$2e$3", UNCHANGED],
    onlyWith: /,/,
    orLanguage: /^(?:de|es|fr|pt|ru)/,
  },
  // With a typographic minus, which no keyboard types: 3.5 × 10 − 4 copied from a formula, 2*10−3 and 10−6
  {
    cause: "powerOfTen",
    pattern: regex`${MANTISSA} ?(?:${TIMES}|\*) ?10 ?- ?(\d\d?)${UNIT}`,
    readings: ["$1٫$2e-$3", UNCHANGED],
    onlyWith: /−/,
  },
  { cause: "powerOfTen", pattern: /^10-([1-9]\d?)$/, readings: ["1e-$1", UNCHANGED], onlyWith: /−/ },
  // 1.5 E+03, Fortran's 1.5D+03, and the same with a Cyrillic Е
  { cause: "powerOfTen", pattern: /(?<=\d)(?: [eE] ?|[dDеЕ])([-+]\d+)$/, readings: ["e$1"] },

  // A size, such as 1920×1080. Smaller numbers are more often a product.
  { cause: "twoNumbers", pattern: /(?<=^\d{3,4}) ?[×xXх] ?\d{3,4}$/, readings: [UNCHANGED, ""] },

  // 40°26′46″ N
  {
    cause: "angle",
    pattern: /(\d+)[°º] ?([0-5]?\d(?:[.,]\d+)?)[_′](?: ?([\d.,]+)(?:["″”]|__|′′))?/,
    readings: ["{$1+$2/60+0$3/3600}°"],
  },

  // Persian groups with a slash, and marks decimals with it: ۱/۲۵۰/۰۰۰ and ۱۲/۵
  { cause: "badGroups", pattern: /(?<=^\D*(?=\d{1,3}(?:\/\d{3}){2,}\D*$).*)\//g, readings: [""], onlyWith: /[۰-۹]/ },
  {
    cause: "otherDecimalMark",
    pattern: /(?<=\d)\/(?=\d)/g,
    readings: ["٫", UNCHANGED],
    onlyWith: /[۰-۹]/,
    orLanguage: /^fa/,
  },

  // 2½, 8³⁄₄ and ¾
  {
    cause: "mixedNumber",
    pattern: regex`${FIRST}(?:(\d+)[- ]?)?([¼-¾⅐-⅞]|${RAISED}+[/⁄][₀-₉]+|(?<!\d)\d+⁄\d+)`,
    readings: ["{0$1+$2}"],
  },
  // 8 3/4, and a cheque's 125 and 50/100
  {
    cause: "mixedNumber",
    pattern: regex`${FIRST}(\d[\d,]*)(?: | and )(\d\d?/[1-9]\d{0,2})(?![\d/.,])`,
    readings: ["{$1+$2}"],
  },
  // 3/4" and 1/2 cup
  { cause: "mixedNumber", pattern: /^\d\d?\/(?:[1-9]|1[026]|32|64)(?= ?(?:["″]|\p{L}+$))/u, readings: ["{$0}"] },
  // 1-1/2, with the fractions that are on a ruler
  {
    cause: "mixedNumber",
    pattern: regex`${FIRST}(\d+)-(1/[2348]|2/3|3/4|[15]/6|[357]/8|\d?[13579]/(?:16|32|64))(?![\d/.,])`,
    readings: ["{$1+$2}", UNCHANGED],
  },

  // Cents: 12€50, $12 99, 100 руб. 50 коп. and 1250-50 руб.
  {
    cause: "otherDecimalMark",
    pattern: regex`(?<=^-?${NUMBER})(?: ?(?:\p{Sc}|р(?:уб)?\.?) ?|=|-(?=\d\d ?(?:руб|₽)))(\d\d)(?: ?к(?:оп)?\.?)?(?=\D*$)`,
    readings: ["٫$1", UNCHANGED],
  },
  {
    cause: "otherDecimalMark",
    pattern: regex`(?<=^\D*\d[\d.,]*) (\d\d)(?=\D*$)`,
    readings: ["٫$1", UNCHANGED],
    onlyWith: /\p{Sc}/u,
  },
  // A price has no power, but it may have a footnote: $12⁹⁹
  {
    cause: "otherDecimalMark",
    pattern: regex`(?<=^\D*\d[\d.,]*)[.,]?(${RAISED}{2})(?=\D*$)`,
    readings: ["٫$1", ""],
    onlyWith: /\p{Sc}/u,
  },
  // A price of fuel: 1,79⁹
  { cause: "otherDecimalMark", pattern: /(?<=^\D*\d)[.,](\d\d)⁹(?=\D*$)/, readings: ["٫$19", UNCHANGED] },
  // A number in groups more often has a footnote than a power: 8,848³
  {
    cause: "superscript",
    pattern: regex`(?<=^\D*[1-9]\d{0,2}(?:[.,]\d{3})+)[.,]?${RAISED}+$`,
    readings: ["", UNCHANGED],
  },
  // Raised cents with no currency sign: 24⁹⁹ and 24.⁹⁹, but not 10²³ or 2⁶⁴
  {
    cause: "otherDecimalMark",
    pattern: regex`(?<=^\D*(?!10\D|\d[^\d.,])\d[\d.,]*)(?<![.,]\d\d?|[.,])[.,]?(${RAISED}{2})(?!${RAISED})(?=\D*$)`,
    readings: ["٫$1", UNCHANGED],
  },
  // The price of a token, with its zeros counted: 0.0₅731
  { cause: "zeroCount", pattern: /(?<=^\D*)0[.,٫]0([₁-₉][₀-₉]?)(\d+)/, readings: ["{0٫$2e-$1}"] },
  // 50¢, 99c and 50p
  { cause: "magnitude", pattern: /(?<=^-?)([\d.,]+)(?<word> ?¢|[cp])$/, readings: ["{$1/100}", UNCHANGED] },
  // On electronic parts a prefix stands for the decimal mark: 4k7, 2M2, 4n7 and 4R7
  ...Object.entries({ kK: 3, M: 6, uµμ: -6, n: -9, R: 0 }).map(([letters, power]): Notation => ({
    cause: power ? "magnitude" : "otherDecimalMark",
    pattern: regex`^(\d{1,3})(?<word>[${letters}])(\d{1,3})(?<leftOut> ?[\u03a9\u2126FH])?$`,
    readings: [`{$1٫$3e${power}}`],
  })),
  // In Spanish an apostrophe may mark the decimals or the millions: 12'50 and 1'234.567
  {
    cause: "otherDecimalMark",
    pattern: /(?<=^\D*\d+)_(?=\d\d?[^\d"]*$)/,
    readings: ["٫", UNCHANGED],
    onlyWith: /€/,
    orLanguage: /^es/,
  },
  {
    cause: "ambiguous",
    pattern: /(?<=^\D*\d+_\d{3})[.,](?=\d{3}\D*$)/,
    readings: ["_", UNCHANGED],
    onlyWith: /\$/,
    orLanguage: /^es/,
  },
  // The raised point of British journals: 23·4
  { cause: "otherDecimalMark", pattern: /(?<=^\D*[\d ]+)·(?=\d+\D*$)/, readings: ["٫", "*"] },
  // 2 x 3.50 on a receipt
  { cause: "letters", pattern: /(?<=^[1-9][\d.,]*) ?[xXх@] ?(?=\p{Sc}?\d)/u, readings: ["*"] },
  // 1億2,345万 and 1万5000
  {
    cause: "magnitude",
    pattern: regex`${FIRST}(?=\d[\d,]*(?<word>[兆億亿万])\d)(?:([\d,]+)兆)?(?:([\d,]+)[億亿])?(?:([\d,]+)万)?(?:(\d,?\d{3})|(\d)千)?(?![\d千百万])`,
    readings: ["{0$2*1e12+0$3*1e8+0$4*1e4+0$5+0$6*1e3}"],
  },

  // A dash that stops digits being added to a receipt: ¥10,000- and Rs. 500/-
  {
    cause: "closingDash",
    pattern: regex`^([^-\d(]*${NUMBER}(?<!\.\d\d)[円元]?) ?[-—―]$`,
    readings: ["$1", "-$1"],
    onlyWith: /[¥￥円元₩₹฿]|Rs|NT/,
    orLanguage: /^ja/,
  },
  { cause: "closingDash", pattern: /(?<=\d) ?[/:][-=](?= ?\p{L}*$)/u, readings: [""] },
  // $1.500.-, whose first point can only group
  { cause: "closingDash", pattern: /(?<=\.\d{3})\.(?=--?\D*$)/, readings: [","] },
  // A statement's minus, apart from the digits: 12,50 € -
  {
    cause: "closingDash",
    pattern: regex`^([^-\d(]*${NUMBER}(?![eE]-)(?: ?[\p{L}\p{Sc}%]+ ?| ))(?:-|\(-\))$`,
    readings: ["-$1", "$1"],
  },
  // Other minus signs: Japan's ▲1,234, a ticker's ▼1.2, and the accountants' (-) 150, ./. 250 and <1,234.56>
  {
    cause: "signWord",
    pattern: /(?<=^\p{Sc}?)(?:[▲△▼▽↓—―]|\(-\)|\.\/\.)(?= ?[A-Z]{0,3}\p{Sc}? ?\d)/u,
    readings: ["-", ""],
  },
  { cause: "signWord", pattern: /^<(.+)>$/, readings: ["-$1", "$1"] },
  // A sign before the number that is no part of it: ≈5, <0.001, and a cheque's $***12.50
  { cause: "badCharacter", pattern: /(?<=^\p{Sc}?)(?<leftOut>[~≈<>≤≥±#•\\]|\*{2,})/u, readings: [""] },
];
