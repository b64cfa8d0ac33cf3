import { magnitudesOf, phraseOf } from "./compact";

/** The words that every user may meet, by their power of ten. */
const COMMON = Object.entries({
  1: /^十$/,
  2: /^(?:hundreds?|百|백)$/,
  3: /^(?:k|thousands?|grand|tsd|tys|к|тыс|هزار|[أا]لف|آلاف|千|천)$/,
  4: /^[万萬만]$/,
  5: /^(?:lakhs?|lacs?)$/,
  6: /^(?:m[mn]?|mi[lo]|mill|mln|millions?|млн|م[يی]ل[يی]ون|ملايين)$/,
  7: /^(?:cr|crores?)$/,
  8: /^[億亿억]$/,
  9: /^(?:bn?|bil|bln|billions?|mr?ds?|mia|mld|млрд|م[يی]ل[يی]ارد?|gwei)$/,
  12: /^(?:t|tr?n|trillions?|трлн|兆|조)$/,
  15: /^quadrillions?$/,
  18: /^(?:eth|ethers?)$/,
});
/** How other languages' words for magnitudes start. What they multiply by is not known. */
const FOREIGN = /^(?:[mb]il(?!es?$|li[glms]e?[tre])|tril|tausend|dozen|[мб][иі]л|т[ыи]с)/i;

function commonPower(word: string): number {
  // A small m before a capital is a prefix: `mM` and `mN`.
  if (/^m[A-Z]/.test(word)) return 0;
  const lower = word.toLowerCase();
  return Number(COMMON.find(([, pattern]) => pattern.test(lower))?.[0] ?? 0);
}

export interface Magnitude {
  /** The powers of ten that the words may stand for. There are none where the magnitude is unknown. */
  powers: number[];
  /** The words that are no part of it. */
  otherWords: string[];
}

/** The magnitude among the words before and after a number, if there is one. */
export function findMagnitude(before: string[], after: string[], language?: string): Magnitude | undefined {
  // The longest phrase wins, since Spanish has both `mil` and `mil millones`.
  for (let count = Math.min(after.length, 4); language && count >= 0; count--) {
    const phrase = after.slice(0, count).join("");
    const own = magnitudesOf(language);
    const onBothSides = own.get(phraseOf(before.join(""), phrase));
    const powers = onBothSides ?? own.get(phraseOf("", phrase));
    if (powers) return { powers, otherWords: [...(onBothSides ? [] : before), ...after.slice(count)] };
  }
  // Words multiply for as long as they are magnitudes: `2 lakh crore`, `3千万`, `5 million people`.
  let power = 0;
  let count = 0;
  for (let next; (next = commonPower(after[count] ?? "")); count++) power += next;
  if (power) return { powers: [power], otherWords: [...before, ...after.slice(count)] };
  power = commonPower(before.at(-1) ?? "");
  if (power) return { powers: [power], otherWords: [...before.slice(0, -1), ...after] };
  const isUnknown = [...before, ...after].some((word) => FOREIGN.test(word) || commonPower(word));
  return isUnknown ? { powers: [], otherWords: [] } : undefined;
}
