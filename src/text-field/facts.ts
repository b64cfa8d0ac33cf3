import type { Separators } from "../engine/options";
import { digitsOf } from "../engine/read/groups";
import type { Facts } from "./compare";
import { declaresAmount } from "./fields";

export function pageMarkOf(input: HTMLInputElement, { decimalSeparator }: Separators): string {
  const language = (input.closest<HTMLElement>("[lang]") ?? document.documentElement).lang;
  try {
    return (1.5).toLocaleString(language).includes(",") ? "," : ".";
  } catch {
    // The page names no language, or none that Intl knows.
    return decimalSeparator === "," ? "," : ".";
  }
}

export function isNumeric(input: HTMLInputElement): boolean {
  return /decimal|numeric/.test(input.inputMode) || input.role === "spinbutton";
}

/** A tag box that has taken a number shows it close by. One that has refused it does not. */
export function digitsNear(input: HTMLInputElement): number {
  const box = input.parentElement?.parentElement ?? input.parentNode;
  return isNumeric(input) ? digitsOf(box?.textContent ?? "").length : 0;
}

export function factsOf(input: HTMLInputElement, user: Separators, mayHaveMovedOn: boolean): Facts {
  return {
    user,
    pageMark: pageMarkOf(input, user),
    isNumeric: isNumeric(input),
    isAmount: declaresAmount(input),
    hasDecimalKeypad: input.inputMode === "decimal",
    valueNow: input.ariaValueNow ?? undefined,
    mayHaveMovedOn,
  };
}
