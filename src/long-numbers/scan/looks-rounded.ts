import { significantDigits } from "./significant-digits";

/** True for a number that is just how JavaScript prints a float, and too long for that to be chance. */
export function looksRounded(number: string): boolean {
  const float = Number(number);
  return Math.abs(float) >= 1e17 && String(float) === number && significantDigits(number) >= 15;
}

/** True for a Windows file time, and for microseconds that are written as nanoseconds. Both often end as a float does. */
export function looksLikeTime(number: string): boolean {
  const value = Number(number);
  return (value >= 1.16e17 && value < 1.6e17) || (value >= 1e18 && value <= 2.2e18 && number.endsWith("000"));
}

/** Given a page's whole numbers of 18 digits or more, the first that looks rounded, if chance cannot explain them all. */
export function firstRoundedId(numbers: string[]): string | undefined {
  const ids = numbers.filter((each) => !looksLikeTime(each));
  // A clock of 100 ns, or any other count of hundreds, is a float's print only now and then.
  if (ids.every((each) => each.endsWith("00")) && ids.some((each) => String(Number(each)) !== each)) return undefined;
  const rounded = ids.filter(looksRounded);
  const isPattern = new Set(rounded).size >= 2 || rounded.length >= 5;
  return isPattern && rounded.length * 2 >= ids.length ? rounded[0] : undefined;
}
