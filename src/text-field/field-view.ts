import type { Separators } from "../engine/options";
import { digitsOf } from "../engine/read/groups";
import { isValue } from "../engine/value";
import { declaresAmount } from "../fields/kind";
import type { Facts } from "../fields/misreading/facts";
import type { FieldView } from "./visit";

/** Component libraries name the wrapper, and may leave the field bare. `number-input` would match a phone's too. */
const NUMBER_INPUT = '[class*="input-number" i],[class*="inputnumber" i]';

function pageMarkOf(input: HTMLInputElement, { decimalSeparator }: Separators): string {
  const language = (input.closest<HTMLElement>("[lang]") ?? document.documentElement).lang;
  try {
    return (1.5).toLocaleString(language).includes(",") ? "," : ".";
  } catch {
    // The page names no language, or none that Intl knows.
    return decimalSeparator === "," ? "," : ".";
  }
}

const numberIn = (attribute: string | null): string | undefined =>
  attribute && isValue(attribute) ? attribute : undefined;

function factsOf(input: HTMLInputElement, user: Separators): Facts {
  return {
    user,
    pageMark: pageMarkOf(input, user),
    isNumeric: input.inputMode === "numeric" || input.closest(NUMBER_INPUT) !== null,
    isAmount: declaresAmount(input),
    declaresDecimals: input.inputMode === "decimal" || /any|\.\d*[1-9]/.test(input.step),
    placeholder: input.placeholder,
    valueNow: numberIn(input.ariaValueNow),
    min: numberIn(input.ariaValueMin),
    max: numberIn(input.ariaValueMax),
  };
}

/** What the state machines see of a field. Each part is read only when it is asked for, so that a key stays cheap. */
export function viewOf(input: HTMLInputElement, userStyle: () => Separators): FieldView {
  return {
    get text() {
      return input.value;
    },
    get isFocused() {
      return input.matches(":focus");
    },
    get facts() {
      return factsOf(input, userStyle());
    },
    get digitsNearby() {
      return digitsOf((input.parentElement?.parentElement ?? input.parentNode)?.textContent ?? "").length;
    },
  };
}
