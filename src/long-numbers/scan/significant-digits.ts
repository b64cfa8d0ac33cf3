/** A whole number's trailing zeros do not count. */
export function significantDigits(number: string): number {
  let end = number.search(/e|$/i);
  while (number[end - 1] === "0" || number[end - 1] === ".") end--;
  const first = number.search(/[1-9]/);
  if (first < 0 || first >= end) return 0;
  const point = number.indexOf(".");
  return end - first - (point > first && point < end ? 1 : 0);
}

/** True for a float that a text does not have by chance, as it may have `1`, `1e18` or a time in milliseconds. */
export function isDistinctive(float: string): boolean {
  return (float.length >= 16 || float.includes(".")) && significantDigits(float) >= 12;
}
