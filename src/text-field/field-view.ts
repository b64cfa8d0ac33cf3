import { type Constraints, constraintsFor } from "../engine/constraints";
import { isSameNumber } from "../engine/exact";
import type { Separators } from "../engine/options";
import { digitsOf } from "../engine/read/groups";
import { isValue } from "../engine/value";
import { declaresAmount, isNumberField, isTextField } from "../fields/kind";
import type { Facts } from "../fields/misreading/facts";
import { readShown, showsSame } from "../fields/misreading/readings";
import { mayBeWatched } from "../fields/purpose";
import { withUnitOf } from "../fields/unit";
import { hasNumberMarkup } from "../fields/widget";
import { closestAcrossRoots } from "../platform/dom";
import type { ResolvedRule } from "../settings/rule";
import type { TextContext } from "./text-context";
import type { FieldView } from "./watch/visit";

const MOST_FIELDS_IN_ROW = 40;

/** The decimal mark of the field's language. */
export function pageMarkOf(input: HTMLInputElement, { decimalSeparator }: Separators): string {
  const language = closestAcrossRoots(input, "[lang]")?.getAttribute("lang") ?? "";
  try {
    return (1.5).toLocaleString(language).includes(",") ? "," : ".";
  } catch {
    // The page names no language, or none that Intl knows.
    return decimalSeparator === "," ? "," : ".";
  }
}

const numberIn = (attribute: string | null): string | undefined =>
  attribute && isValue(attribute) ? attribute : undefined;

export const valueNowOf = (input: HTMLInputElement): string | undefined => numberIn(input.ariaValueNow);

/** The limits that ARIA states. Those of a field that shows 0.5 as 50% are on another scale. */
function limitsOf(input: HTMLInputElement, shown: string): { min?: string; max?: string } {
  const isToScale = readShown(shown).values.some(
    (each) => Number(each) !== 0 && isSameNumber(each, valueNowOf(input) ?? ""),
  );
  const isRatio = shown.includes("%") ? !isToScale : shown === "" && input.ariaValueMax === "1";
  const [min, max] = [input.ariaValueMin, input.ariaValueMax].map(numberIn);
  return isRatio ? {} : { min, max };
}

/** A widget keeps its own steps, so only its range and the rule count. */
export function constraintsOf(input: HTMLInputElement, rule: ResolvedRule, shown: string): Constraints {
  return constraintsFor({ ...limitsOf(input, shown), step: "any" }, rule);
}

function hasSharedOut(input: HTMLInputElement, cells: string[], context: TextContext): boolean {
  const [first = "", second = ""] = cells.filter((cell) => /\d/.test(cell));
  const inputs = [...(input.getRootNode() as ParentNode).querySelectorAll("input")];
  const following = inputs.slice(inputs.indexOf(input) + 1).filter((each) => isTextField(each) || isNumberField(each));
  const showsSecond = (each: HTMLInputElement): boolean =>
    context.isOn(each) && mayBeWatched(each) && each.value !== "" && showsSame(each.value, second);
  return showsSame(input.value, first) && following.slice(0, MOST_FIELDS_IN_ROW).some(showsSecond);
}

function factsOf(input: HTMLInputElement, context: TextContext): Facts {
  const [rule, isWidget] = [context.ruleFor(input), context.isWidget(input)];
  return {
    user: isWidget ? withUnitOf(input, rule, () => constraintsOf(input, rule, input.value)) : rule,
    pageMark: pageMarkOf(input, rule),
    isNumeric: isWidget || input.inputMode === "numeric" || hasNumberMarkup(input),
    isAmount: isWidget || declaresAmount(input),
    declaresDecimals: input.inputMode === "decimal" || /any|\.\d*[1-9]/.test(input.step),
    placeholder: input.placeholder,
    valueNow: valueNowOf(input),
    ...limitsOf(input, input.value),
    hasSharedOut: (cells) => hasSharedOut(input, cells, context),
    widget: isWidget ? constraintsOf(input, rule, input.value) : undefined,
  };
}

/** What a visit sees of a field. Each part is read only when it is asked for, so that a key stays cheap. */
export function viewOf(input: HTMLInputElement, context: TextContext): FieldView {
  return {
    get text() {
      return input.value;
    },
    get isFocused() {
      return input.matches(":focus");
    },
    get facts() {
      return factsOf(input, context);
    },
    get digitsNearby() {
      return digitsOf((input.parentElement?.parentElement ?? input.parentNode)?.textContent ?? "").length;
    },
  };
}
