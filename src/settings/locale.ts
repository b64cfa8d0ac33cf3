import type { NumberStyle } from "../number/options";

/** How a locale writes numbers in Latin digits, which are the ones that a field shows. */
export function styleOfLocale(locale: string): NumberStyle {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(12345678.5);
  const partOf = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return {
    decimalSeparator: partOf("decimal") ?? ".",
    groupSeparator: partOf("group") ?? ",",
    grouping: partOf("integer")?.length === 1 ? "indian" : "three",
  };
}

let cached: NumberStyle | undefined;

export function browserStyle(): NumberStyle {
  try {
    return (cached ??= styleOfLocale(navigator.language));
  } catch {
    // On Linux the language can be a POSIX name that Intl rejects, such as en-US@posix.
    return (cached = styleOfLocale("en"));
  }
}
