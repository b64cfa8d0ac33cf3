import { closestAcrossRoots } from "./dom";

const CODES = /(?:^|\s)(?:cc-\S+|tel(?:-\S+)?|postal-code|one-time-code|\S+-password)(?:\s|$)/i;

/** What the markup says, where it says that the field is none of our business, a code or a hidden helper. */
export function exclusionOf(input: HTMLInputElement): "optedOut" | "code" | "hidden" | undefined {
  if (closestAcrossRoots(input, '[data-everydigit="off" i]')) return "optedOut";
  if (CODES.test(input.getAttribute("autocomplete") ?? "")) return "code";
  const isHidden =
    input.getAttribute("aria-hidden") === "true" ||
    (input.tabIndex < 0 && closestAcrossRoots(input, '[aria-hidden="true"]') !== null);
  return isHidden ? "hidden" : undefined;
}
