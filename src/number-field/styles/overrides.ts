import { OVERRIDE_ID } from "../protocol";

export type Styles = Record<string, string>;

const WIDEST_DIGIT_EM = 0.62;

/** A filling animation sets styles and leaves the `style` attribute alone. */
export function override(input: HTMLInputElement, styles: Styles): Animation {
  const animation = input.animate([styles, styles], { id: OVERRIDE_ID, fill: "both" });
  animation.persist();
  return animation;
}

export function growsWithText(input: HTMLInputElement): boolean {
  return getComputedStyle(input).getPropertyValue("field-sizing") === "content";
}

/** True where even a short text would move without the buttons. So would Chromium's arrow for a list of suggestions. */
export function isTextAgainstButtons(input: HTMLInputElement): boolean {
  const { textAlign, direction } = getComputedStyle(input);
  const startsAway = textAlign === "start" || textAlign === (direction === "rtl" ? "right" : "left");
  return !startsAway || input.list !== null || growsWithText(input);
}

/** The styles that keep a swapped field looking as the number field did. */
export class StyleOverrides {
  /** How wide the browser's spin buttons were; 0 where the page had hidden them. */
  spinWidth = 0;
  isSpinMeasured = false;
  /** Some of the page's rules stop matching this field when it is swapped, so the overrides get out of date as focus comes and goes. */
  hasLostStyles = false;
  /** How many characters fit before they reach the buttons; -1 where the text is set against them. */
  #capacity = Infinity;
  #animation?: Animation;
  /** The field's width with no override. Any other is the page's doing. */
  #naturalWidth = "";
  /** The padding that keeps text out from under the buttons, and what it takes to keep the field's width. */
  #padding: Animation[] = [];

  constructor(readonly input: HTMLInputElement) {}

  get hasPixelOverrides(): boolean {
    return this.#animation !== undefined || this.#padding.length > 1;
  }

  /** How much of the field's padding was added for the buttons. */
  get addedPadding(): number {
    return this.#padding.length > 0 ? this.spinWidth : 0;
  }

  /** Pads fields for their buttons, with all reads before all writes. */
  static #addPadding(allOverrides: StyleOverrides[]): void {
    const fields = allOverrides.map((overrides) => {
      const style = getComputedStyle(overrides.input);
      const side = style.direction === "rtl" ? "paddingLeft" : "paddingRight";
      const width = parseFloat(style.width) - (style.boxSizing === "border-box" ? 0 : overrides.spinWidth);
      return {
        overrides,
        padding: { [side]: `${parseFloat(style[side]) + overrides.spinWidth}px` },
        width,
        outer: overrides.input.offsetWidth,
      };
    });
    for (const { overrides, padding } of fields) overrides.#padding = [override(overrides.input, padding)];
    // A width in pixels stops following the page, so only a field that the padding widened gets one.
    const widened = fields.filter(
      ({ overrides, outer }) => overrides.input.offsetWidth > outer && !growsWithText(overrides.input),
    );
    for (const { overrides, width } of widened) {
      overrides.#padding.push(override(overrides.input, { width: `${width}px` }));
    }
  }

  /** Works out how much text each field holds beside its buttons, and adds padding where any text needs it. */
  static planPadding(allOverrides: StyleOverrides[]): void {
    for (const overrides of allOverrides.filter(({ spinWidth }) => spinWidth > 0)) {
      const { paddingLeft, paddingRight, fontSize } = getComputedStyle(overrides.input);
      const width =
        overrides.input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - overrides.spinWidth;
      overrides.#capacity = isTextAgainstButtons(overrides.input)
        ? -1
        : Math.max(0, width / (parseFloat(fontSize) * WIDEST_DIGIT_EM));
    }
    StyleOverrides.#addPadding(allOverrides.filter((overrides) => overrides.#capacity < 0));
  }

  apply(styles: Styles, naturalWidth: string): void {
    this.#naturalWidth = naturalWidth;
    if (Object.keys(styles).length > 0) this.#animation = override(this.input, styles);
  }

  /** Keeps text of this length out from under the spin buttons. With no buttons on show, pass 0. */
  fitText(length: number): void {
    if (length <= this.#capacity) return this.#removePadding();
    if (this.#padding.length > 0) return;
    StyleOverrides.#addPadding([this]);
    // The caret at the end of a long text would be left out of sight.
    if (this.input.scrollLeft > 0) this.input.scrollLeft += this.spinWidth;
  }

  /** Gives way to a page that has changed the field's `style` or `class`, as one that sizes it to its text does. */
  followPage(): void {
    if (!this.hasPixelOverrides || this.hasLostStyles) return;
    this.#removePadding();
    this.#animation?.cancel();
    if (getComputedStyle(this.input).width === this.#naturalWidth) this.#animation?.finish();
    else this.#animation = undefined;
    StyleOverrides.planPadding([this]);
  }

  release(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#capacity = Infinity;
    this.#removePadding();
  }

  #removePadding(): void {
    for (const each of this.#padding.splice(0)) each.cancel();
  }
}
