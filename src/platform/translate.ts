import { browser } from "./browser";
import type messages from "../../_locales/en/messages.json";

export type MessageKey = keyof typeof messages;

/** A sentence from `_locales`, with `$1`, `$2` and so on filled in. */
export function translate(key: MessageKey, ...substitutions: (string | number)[]): string {
  return browser.i18n.getMessage(key, substitutions.map(String));
}

let direction: string | undefined;

/** Keeps a number, host or selector in order in a right-to-left language. A message isolates its own placeholders. */
export function leftToRight(text: string): string {
  return (direction ??= translate("direction")) === "rtl" ? `\u2066${text}\u2069` : text;
}
