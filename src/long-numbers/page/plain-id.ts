// A response may have thousands of 64-bit ids. These functions read and keep one without making a string of it.

/** An id's ending is its last five digits, which are never all zeros. Rounding moves an id by less than half of this. */
export const ENDINGS = 100_000;

/** True for an integer of 18 to 20 digits with more than the 17 significant ones that a float prints. Its float is distinctive. */
export function isPlainId(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  return end - first <= 20 && text.charCodeAt(first) !== 48 && readDigits(text, first + 17, end) > 0;
}

function readDigits(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) number = number * 10 + (text.charCodeAt(at) - 48);
  return number;
}

export const endingOfId = (text: string, end: number): number => readDigits(text, end - 5, end);

/** What `Number` makes of the id. Both terms of the sum are exact, so it is rounded only once. */
export function floatOfId(text: string, start: number, end: number, ending: number): number {
  const isNegative = text.charCodeAt(start) === 45;
  const low = readDigits(text, end - 15, end - 10) * 1e10 + readDigits(text, end - 10, end - 5) * 1e5 + ending;
  const size = readDigits(text, isNegative ? start + 1 : start, end - 15) * 1e15 + low;
  return isNegative ? -size : size;
}

export function digitsOfId(float: number, ending: number): string {
  const printed = String(float);
  const head = printed.slice(0, -5);
  // Rounding may have carried into the other digits, as from …199989 to …200000.
  const carry = Math.round((readDigits(printed, head.length, printed.length) - ending) / ENDINGS) * Math.sign(float);
  return (carry === 0 ? head : Number(head) + carry) + String(ending).padStart(5, "0");
}
