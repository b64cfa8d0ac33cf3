import { magnitudesOf, phraseOf } from "./compact";

/** The words that every user may meet, by their power of ten. */
const COMMON = Object.entries({
  1: /^十$/,
  2: /^(?:hundreds?|百|백)$/,
  3: /^(?:k|thousands?|grand|tsd|tys|тыс|千|천)$/,
  4: /^[万萬만]$/,
  5: /^(?:lakhs?|lacs?)$/,
  6: /^(?:m[mn]?|mi[lo]|mill|mln|millions?|млн)$/,
  7: /^(?:cr|crores?)$/,
  8: /^[億亿억]$/,
  9: /^(?:bn?|bil|bln|billions?|mr?ds?|mia|mld|млрд|gwei)$/,
  12: /^(?:t|tr?n|trillions?|трлн|兆|조)$/,
  15: /^quadrillions?$/,
  18: /^(?:eth|ethers?)$/,
});
/** How other languages' words for magnitudes start. What they multiply by is not known. */
const FOREIGN = /^(?:[mb]il(?!es?$|li[glms]e?[tre])|tril|tausend|dozen|[мб][иі]л|т[ыи]с)/i;

function commonPower(word: string): number {
  const lower = word.toLowerCase();
  return Number(COMMON.find(([, pattern]) => pattern.test(lower))?.[0] ?? 0);
}

/** Words multiply for as long as they are magnitudes: `2 lakh crore`, `3千万`, `5 million people`. */
function leadingPower(words: string[]): number {
  let total = 0;
  for (const word of words) {
    const power = commonPower(word);
    if (!power) break;
    total += power;
  }
  return total;
}

/** The powers of ten that the words may stand for: none for an unknown magnitude, and undefined for no magnitude. */
export function powersOf(before: string[], after: string[], language?: string): number[] | undefined {
  // The longest phrase wins, since Spanish has both `mil` and `mil millones`.
  for (let count = Math.min(after.length, 4); language && count >= 0; count--) {
    const rest = after.slice(0, count).join("");
    const own = magnitudesOf(language);
    const powers = own.get(phraseOf(before.join(""), rest)) ?? own.get(phraseOf("", rest));
    if (powers) return powers;
  }
  const power = leadingPower(after) || commonPower(before.at(-1) ?? "");
  if (power) return [power];
  return [...before, ...after].some((word) => FOREIGN.test(word) || commonPower(word)) ? [] : undefined;
}
