import { request } from "../../platform/channel";
import { descriptorOf, type Undo } from "../../platform/patch";
import { OVERRIDE_ID, type Question, type RestoreState, SWAPPED_TYPE } from "../protocol";
import { TO_CONTENT } from "../../platform/protocol";

/** These mean nothing on a number field, but would act on a text input. Each keeps its place, with a value that does nothing. */
const IDLE_VALUES: Record<string, string> = { maxlength: "", minlength: "", pattern: ".*", dirname: "" };
export const PARKED_ATTRIBUTES = Object.keys(IDLE_VALUES);

/** Every field that is masked, by its element. */
export const patchedFields = new Map<unknown, PatchedField>();

let realValue: PropertyDescriptor | undefined;

/** The first call comes before the prototype is patched. */
export function realText(input: HTMLInputElement): string {
  return (realValue ??= descriptorOf(HTMLInputElement.prototype, "value"))?.get?.call(input) as string;
}

export function setRealText(input: HTMLInputElement, text: string): void {
  if (realText(input) !== text) realValue?.set?.call(input, text);
}

function copyParkedAttributes(from: Element | undefined, to: Element): void {
  for (const name of PARKED_ATTRIBUTES) {
    const value = from?.getAttribute(name);
    if (typeof value === "string") to.setAttribute(name, value);
  }
}

/** The facade's side of one swapped field. */
export class PatchedField {
  readonly #onUnpatch: (field: PatchedField) => void;
  readonly undos: Undo[] = [];
  restoreState: RestoreState = { customMessage: "", attributes: "" };
  isPatched = true;
  #madeTwin?: HTMLInputElement;

  constructor(
    readonly id: number,
    readonly input: HTMLInputElement,
    onUnpatch: (field: PatchedField) => void,
  ) {
    this.#onUnpatch = onUnpatch;
    realText(input);
    if (!PARKED_ATTRIBUTES.some((name) => input.hasAttribute(name))) return;
    copyParkedAttributes(input, this.twin);
    this.park();
  }

  /** A real number field outside the document. It holds the parked attributes, and throws the browser's own errors. */
  get twin(): HTMLInputElement {
    const create = (): Element => document.createElementNS("http://www.w3.org/1999/xhtml", "input");
    return (this.#madeTwin ??= Object.assign(create() as HTMLInputElement, { type: "number" }));
  }

  /** Gives the element those of the parked attributes that the twin has. */
  park(): void {
    const { getAttribute, setAttribute, removeAttribute } = Element.prototype;
    for (const [name, idle] of this.isPatched ? Object.entries(IDLE_VALUES) : []) {
      if (!this.twin.hasAttribute(name)) removeAttribute.call(this.input, name);
      else if (getAttribute.call(this.input, name) !== idle) setAttribute.call(this.input, name, idle);
    }
  }

  /** Undefined means that the field is native again, and the caller should ask the browser. */
  ask(question: Question): unknown {
    const reply = this.isPatched ? request(TO_CONTENT, { ...question, id: this.id }) : undefined;
    if (reply === undefined) this.restore();
    return this.isPatched ? reply : undefined;
  }

  unpatch(): void {
    if (!this.isPatched) return;
    this.isPatched = false;
    for (const undo of this.undos) undo();
    copyParkedAttributes(this.#madeTwin, this.input);
    this.#onUnpatch(this);
  }

  /** Does the content script's release for it: Firefox destroys that script when the extension is disabled or updated. */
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
    copyParkedAttributes(this.#madeTwin, input);
    if (input.getAttribute("type") === SWAPPED_TYPE) input.setAttribute("type", "number");
    setRealText(input, value);
  }
}
