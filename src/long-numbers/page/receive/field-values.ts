import { getComputedStyle, String, WeakMap } from "../../../platform/built-ins";
import { HTMLInputElement, HTMLTextAreaElement } from "../../../platform/dom-classes";
import { isOptedOut } from "../../../platform/opt-out";
import { guarded } from "../../../platform/faults";
import { type Method, type Patch, wrapAccessor } from "../../../platform/patch";
import type { ShownValues } from "../table/shown-values";

/** The value of a checkbox or a hidden field is compared as a string, and must stay the page's own. */
const TEXT_TYPES = /^(?:text|number|search|tel|textarea)$/;
const EDIT_EVENTS = /^(?:input|change|blur|focusout)$/;

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What is around the field does not count: pages fill a field first, and then attach it or open its dialog. */
function isHidden(field: Field): boolean {
  return field.hidden === true || (field.isConnected && getComputedStyle(field).display === "none");
}

/** Gives a field the digits where the page writes their float into it. */
export class FieldValues {
  readonly ids = new WeakMap<object, number>();
  readonly #shown: ShownValues;

  constructor(shown: ShownValues) {
    this.#shown = shown;
  }

  /** The text that a field is given when the page writes `value`. */
  valueFor<Value>(field: Field, value: Value): Value | string {
    if (typeof value !== "string" && typeof value !== "number") return value;
    const digits = guarded("show a number's digits", () =>
      this.#shown.digitsFor(String(value), {
        fieldId: this.ids.get(field),
        isOpen: () => TEXT_TYPES.test(field.type) && !isHidden(field) && !isOptedOut(field),
        hasFocus: () => field.matches(":focus"),
        isInEditEvent: () => EDIT_EVENTS.test(window.event?.type ?? ""),
      }),
    );
    return digits ?? value;
  }

  patches(): Patch[] {
    const valueFor = (field: unknown, value: unknown): unknown => this.valueFor(field as Field, value);
    const restoring = (set: Method<object>): Method<object> =>
      function (value) {
        return set.call(this, valueFor(this, value));
      };
    const prototypes = [HTMLInputElement.prototype, HTMLTextAreaElement.prototype];
    return prototypes.map((prototype) => () => wrapAccessor<object>(prototype, "value", "set", restoring));
  }
}
