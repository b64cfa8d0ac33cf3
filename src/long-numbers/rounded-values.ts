/** True for a value that was most likely a longer id before the page parsed it: it is just how JavaScript prints a float. */
export function looksRounded(value: string): boolean {
  const float = Number(value);
  const significant = value.replace(/^-|\.|e.*/g, "").replace(/0+$/, "");
  return Math.abs(float) >= 1e17 && String(float) === value && significant.length >= 15;
}
