import { isNumberField } from "../fields/kind";

/** True for an event on which a field is swapped. `keydown` and `paste` catch a field that was hidden when it got focus. */
export function triggersSwap({ type }: Event, target: unknown): target is HTMLInputElement {
  return /^(?:pointerover|dragenter|focus|keydown|paste)$/.test(type) && isNumberField(target);
}
