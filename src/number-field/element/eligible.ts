import { exclusionOf } from "../../fields/exclusion";
import { SWAPPED_TYPE } from "../protocol";
import { removeCopiedAria } from "./aria";
import { isTextHidden } from "../../platform/dom";

/** True where the user can see the field's digits. It reads layout. */
export function isLegible(input: HTMLInputElement): boolean {
  const style = getComputedStyle(input);
  const isTransparent = style.opacity === "0" && input.getAnimations().length === 0;
  return (
    !isTextHidden(input) &&
    !isTransparent &&
    style.visibility === "visible" &&
    input.offsetWidth > 1 &&
    input.offsetHeight > 1
  );
}

/** A native field hides text that it cannot read, and a disabled or read-only one hides its custom message. A swap would lose either. */
function hidesState({ validity, willValidate }: HTMLInputElement): boolean {
  return validity.badInput || (validity.customError && !willValidate);
}

/** Why a field must stay native, if it must. */
export function obstacleToSwap(input: HTMLInputElement): string | undefined {
  if (input.type !== "number") return "notNumber";
  return exclusionOf(input) ?? (hidesState(input) ? "hidesState" : isLegible(input) ? undefined : "illegible");
}

/** Markup that the page copied in a way that bypasses the facade still has our type. */
export function repairCopiedMarkup(input: HTMLInputElement): void {
  if (input.getAttribute("type") !== SWAPPED_TYPE) return;
  removeCopiedAria(input);
  input.type = "number";
}
