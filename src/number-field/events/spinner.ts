import { SpinOverlay } from "../../hint/spin-overlay";
import { Drag } from "../drag/drag";
import { afterPage } from "./after-page";
import type { Field } from "../element/field";
import { override } from "../styles/overrides";
import { stepAndReport, commitAndStep } from "./steps";

const FIRST_REPEAT_MS = 250;
const REPEAT_MS = 50;
const TALLEST_BUTTONS = 24;

/** The spin buttons of a field that has the pointer or the focus, and its wheel. */
export class Spinner {
  readonly #field: Field;
  readonly #overlay?: SpinOverlay;
  readonly #removed = new AbortController();
  #cursor?: Animation;
  #drag?: Drag;
  #pointed = 0;
  #isDown = false;
  #repeater?: ReturnType<typeof setTimeout>;

  readonly #spinWidth: number;
  readonly #hasWheel: boolean;

  constructor(field: Field) {
    this.#field = field;
    const { input, overrides, rule } = field;
    this.#spinWidth = overrides.spinWidth;
    this.#hasWheel = rule.wheel;
    const { signal } = this.#removed;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void =>
      input.addEventListener(type, (event) => event.isTrusted && field.guard(() => handle(event)), {
        signal,
        capture: true,
        passive: false,
      });
    if (rule.wheel) on("wheel", (event) => this.#turnWheel(event));
    if (overrides.spinWidth === 0) return;
    this.#overlay = new SpinOverlay(input, () => this.#area(TALLEST_BUTTONS));
    on("pointermove", (event) => {
      // The button may have been released with no event, as over another frame.
      if (event.buttons === 0) this.endPress();
      if (!this.#drag?.hasBegun) this.#point(this.#directionAt(event));
    });
    on("pointerleave", () => this.#point(0));
  }

  /** True once the field has been measured again, or its rule has changed. */
  get isStale(): boolean {
    return this.#spinWidth !== this.#field.overrides.spinWidth || this.#hasWheel !== this.#field.rule.wheel;
  }

  /** Returns true where the press is on a button. */
  press(event: MouseEvent): boolean {
    const direction = event.button === 0 ? this.#directionAt(event) : 0;
    if (direction === 0) return false;
    this.#isDown = true;
    afterPage(this.#field, event, () => {
      // The press must neither move the caret nor select.
      event.preventDefault();
      this.#field.input.focus();
      this.#point(direction);
      this.#field.apply({ name: "committed" });
      this.#drag?.end();
      this.#drag = new Drag(this.#field, event, () => this.endPress());
      this.#repeat(direction, event, FIRST_REPEAT_MS);
      // If the page stopped the event, we run late, and the button may be up already.
      if (!this.#isDown) this.endPress();
    });
    return true;
  }

  /** As in the browser, a button that is kept down fires `input` for each step and one `change` at the end. */
  endPress(): void {
    this.#isDown = false;
    this.#drag?.end();
    this.#drag = undefined;
    if (this.#repeater === undefined) return;
    clearTimeout(this.#repeater);
    this.#repeater = undefined;
    this.#field.apply({ name: "changeDue" });
  }

  /** Returns true where there was a drag to take back. */
  cancelDrag(): boolean {
    return this.#drag?.cancel() ?? false;
  }

  remove(): void {
    this.#drag?.remove();
    clearTimeout(this.#repeater);
    this.#removed.abort();
    this.#cursor?.cancel();
    this.#overlay?.remove();
  }

  #repeat(direction: number, press: MouseEvent, delay: number): void {
    if (this.#removed.signal.aborted || this.#drag?.hasBegun) return;
    if (delay === REPEAT_MS) this.#drag?.noteRepeat();
    clearTimeout(this.#repeater);
    this.#repeater = setTimeout(() => this.#field.guard(() => this.#repeat(direction, press, REPEAT_MS)), delay);
    if (this.#pointed === direction && this.#field.isMutable) commitAndStep(this.#field, direction, press);
  }

  #turnWheel(event: WheelEvent): void {
    // Ctrl with the wheel zooms.
    if (!this.#field.isFocused || event.deltaY === 0 || event.ctrlKey) return;
    afterPage(this.#field, event, () => {
      event.preventDefault();
      stepAndReport(this.#field, -Math.sign(event.deltaY), event);
    });
  }

  #point(direction: number): void {
    if (direction === this.#pointed) return;
    this.#pointed = direction;
    this.#overlay?.point(direction);
    this.#cursor?.cancel();
    this.#cursor = direction === 0 ? undefined : override(this.#field.input, { cursor: "default" });
  }

  /** The inline end of the content box, where the browser has its buttons. */
  #area(tallest = Infinity): DOMRect {
    const { input, overrides } = this.#field;
    const box = input.getBoundingClientRect();
    const style = getComputedStyle(input);
    const scale = box.width / input.offsetWidth || 1;
    // Firefox computes no styles in a hidden frame.
    const length = (property: string): number => parseFloat(style.getPropertyValue(property)) || 0;
    const edge = (side: string): number => length(`border-${side}-width`) + length(`padding-${side}`);
    const width = overrides.spinWidth * scale;
    const inset = (edge("inline-end") - overrides.addedPadding) * scale;
    const contentHeight = box.height - (edge("top") + edge("bottom")) * scale;
    const height = Math.min(contentHeight, tallest * scale);
    const x = style.direction === "rtl" ? box.left + inset : box.right - inset - width;
    return new DOMRect(x, box.top + edge("top") * scale + (contentHeight - height) / 2, width, height);
  }

  /** 1 on the upper button, -1 on the lower, and 0 off both. */
  #directionAt({ clientX, clientY }: MouseEvent): number {
    if (!this.#overlay) return 0;
    const { left, right, top, bottom } = this.#area();
    if (clientX < Math.floor(left) || clientX > right || clientY < Math.floor(top) || clientY > bottom) return 0;
    return clientY < (top + bottom) / 2 ? 1 : -1;
  }
}
