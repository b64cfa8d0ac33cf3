import type { browser } from "../platform/browser";
import type { NumberStyle } from "../engine/options";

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

const styles = new Map<string, NumberStyle | undefined>();

/** Undefined for a name that Intl does not know, such as a page's `lang="en_US"` or Linux's en-US@posix. */
function knownStyleOf(locale: string): NumberStyle | undefined {
  if (styles.has(locale)) return styles.get(locale);
  try {
    styles.set(locale, Intl.NumberFormat.supportedLocalesOf(locale).length > 0 ? styleOfLocale(locale) : undefined);
  } catch {
    styles.set(locale, undefined);
  }
  return styles.get(locale);
}

/**
 * How numbers are written in a field that the browser would show in the first known one of `fieldLocales`.
 * Its decimal mark is the native field's. If the user's language has another one, `1,234` is ambiguous.
 */
export function styleForField(fieldLocales: string[], language: string): NumberStyle {
  const native = fieldLocales.map(knownStyleOf).find(Boolean);
  const own = knownStyleOf(language) ?? native ?? styleOfLocale("en");
  if (!knownStyleOf(language)) return own;
  const isMarkInDoubt = native !== undefined && native.decimalSeparator !== own.decimalSeparator;
  return isMarkInDoubt ? { ...native, language, isMarkInDoubt } : { ...own, language };
}

let interfaceLanguage: string | undefined;

/** The style of a native number field. Firefox goes by the field's `lang`; Chromium ignores it. */
export function browserStyle(fieldLanguage = ""): NumberStyle {
  // Through `globalThis`, since the unit tests load this file outside a browser.
  const api = globalThis as { chrome?: typeof browser; navigator?: Navigator };
  interfaceLanguage ??= api.chrome?.i18n.getUILanguage() ?? "en";
  return styleForField([fieldLanguage, interfaceLanguage].filter(Boolean), api.navigator?.language ?? "en");
}
