import { isAutofilled } from "../platform/autofill";
import { closestAcrossRoots } from "../platform/dom";
import { isOptedOut } from "../platform/opt-out";

/** Why the markup rules a field out: the page has opted out, or the field is for a code, or it is hidden. */
export function exclusionOf(input: HTMLElement): "optedOut" | "code" | "hidden" | undefined {
  if (isOptedOut(input)) return "optedOut";
  if (isAutofilled(input.getAttribute("autocomplete"))) return "code";
  const isHidden =
    input.getAttribute("aria-hidden") === "true" ||
    (input.tabIndex < 0 && closestAcrossRoots(input, '[aria-hidden="true"]') !== null);
  return isHidden ? "hidden" : undefined;
}
