import { isAutofilled } from "../../platform/autofill";
import { Map, Object } from "../../platform/built-ins";
import { Element, HTMLInputElement } from "../../platform/dom-classes";
import { request } from "../../platform/channel";
import { descriptorOf, type Undo } from "../../platform/patch";
import { OVERRIDE_ID, type Question, type RestoreState, SWAPPED_TYPE } from "../protocol";
import { TO_CONTENT } from "../../platform/protocol";

/** These act on a text input as they do not on a number field. While it is swapped they get these values, which do nothing. */
const NO_OP_VALUES: Record<string, string> = {
  maxlength: "",
  minlength: "",
  pattern: ".*",
  dirname: "",
  autocomplete: "off",
};
export const TEXT_ONLY_ATTRIBUTES = Object.keys(NO_OP_VALUES);

/** Every field that is patched, by its element. */
export const patchedFields = new Map<unknown, PatchedField>();

let realValue: PropertyDescriptor | undefined;

/** The first call comes before the prototype is patched. */
export function realText(input: HTMLInputElement): string {
  return (realValue ??= descriptorOf(HTMLInputElement.prototype, "value"))?.get?.call(input) as string;
}

export function setRealText(input: HTMLInputElement, text: string): void {
  if (realText(input) !== text) realValue?.set?.call(input, text);
}

function copyTextAttributes(from: Element | undefined, to: Element): void {
  for (const name of TEXT_ONLY_ATTRIBUTES) {
    const value = from?.getAttribute(name);
    if (typeof value === "string") to.setAttribute(name, value);
  }
}

/** The text that a field is given when the page writes `text`. It has the digits where that is a known float. */
export type ValueFor = (input: HTMLInputElement, text: string) => string;

/** The facade's side of one swapped field. */
export class PatchedField {
  readonly #onUnpatch: (field: PatchedField) => void;
  /** Takes the patches off the element. */
  undo?: Undo;
  restoreState: RestoreState = { customMessage: "", attributes: "" };
  isPatched = true;
  /** The page's own `value` setter is running for us, so its write through the prototype is not a new one. */
  isInPageSetter = false;
  /** What the page gets for these two, made at its first read. */
  validity?: ValidityState;
  attributes?: NamedNodeMap;
  #madeTwin?: HTMLInputElement;

  constructor(
    readonly id: number,
    readonly input: HTMLInputElement,
    readonly valueFor: ValueFor,
    onUnpatch: (field: PatchedField) => void,
  ) {
    this.#onUnpatch = onUnpatch;
    realText(input);
    if (!TEXT_ONLY_ATTRIBUTES.some((name) => input.hasAttribute(name))) return;
    copyTextAttributes(input, this.twin);
    this.disableTextAttributes();
  }

  /** A real number field outside the document. It has the real values of the text-only attributes, and throws the browser's own errors. */
  get twin(): HTMLInputElement {
    const create = (): Element => document.createElementNS("http://www.w3.org/1999/xhtml", "input");
    return (this.#madeTwin ??= Object.assign(create() as HTMLInputElement, { type: "number" }));
  }

  /** Gives the element the text-only attributes that the twin has, with values that do nothing. */
  disableTextAttributes(): void {
    const { getAttribute, setAttribute, removeAttribute } = Element.prototype;
    for (const [name, noOp] of this.isPatched ? Object.entries(NO_OP_VALUES) : []) {
      const own = this.twin.getAttribute(name);
      // The content script must see that the field is now for a code, which ends the swap.
      const value = name === "autocomplete" && own && isAutofilled(own) ? own : noOp;
      if (own === null && !this.isOurs(name)) removeAttribute.call(this.input, name);
      else if (getAttribute.call(this.input, name) !== value) setAttribute.call(this.input, name, value);
    }
  }

  /** True for an attribute that the content script has added, and the page has not set since. */
  isOurs(name: string): boolean {
    return this.restoreState.attributes.split(" ").includes(name) && !this.#madeTwin?.hasAttribute(name);
  }

  /** Undefined means that the field is native again, and the caller should ask the browser. */
  ask(question: Question): unknown {
    const reply = this.isPatched ? request(TO_CONTENT, { ...question, id: this.id }) : undefined;
    if (reply === undefined) this.restore();
    return this.isPatched ? reply : undefined;
  }

  /** Passes a write on to the content script. Returns false where the field is native again. */
  write(text: string): boolean {
    return this.isPatched && this.ask({ name: "write", text: this.valueFor(this.input, text) }) !== undefined;
  }

  unpatch(): void {
    if (!this.isPatched) return;
    this.isPatched = false;
    this.undo?.();
    copyTextAttributes(this.#madeTwin, this.input);
    this.#onUnpatch(this);
  }

  /** Makes the field native without the content script: Firefox destroys that script when the extension is disabled or updated. */
  restore(): void {
    if (!this.isPatched) return;
    this.unpatch();
    this.makeNative(this.input);
    this.input.setCustomValidity(this.restoreState.customMessage);
    for (const animation of this.input.getAnimations()) if (animation.id === OVERRIDE_ID) animation.cancel();
  }

  /** Turns the field, or a clone of it, into a number field with its value. */
  makeNative(input: HTMLInputElement): void {
    const value = this.restoreState.value ?? realText(input);
    for (const name of this.restoreState.attributes.split(" ")) input.removeAttribute(name);
    copyTextAttributes(this.#madeTwin, input);
    if (input.getAttribute("type") === SWAPPED_TYPE) input.setAttribute("type", "number");
    setRealText(input, value);
  }
}
