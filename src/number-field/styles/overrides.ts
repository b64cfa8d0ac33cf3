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
  /** The page styles this field in a way that the swap defeats, so the pins go stale as focus comes and goes. */
  isThemed = false;
  /** How many characters fit before they reach the buttons; -1 where the text is set against them. */
  #capacity = Infinity;
  #animation?: Animation;
  /** The field's width with no pin. Any other is the page's doing. */
  #bareWidth = "";
  /** The padding that keeps text out from under the buttons, and what it takes to keep the field's width. */
  #room: Animation[] = [];

  constructor(readonly input: HTMLInputElement) {}

  get hasPixelOverrides(): boolean {
    return this.#animation !== undefined || this.#room.length > 1;
  }

  /** How much of the field's padding is room made for the buttons. */
  get addedPadding(): number {
    return this.#room.length > 0 ? this.spinWidth : 0;
  }

  /** Pads fields for their buttons, with all reads before all writes. */
  static #makeRoom(allOverrides: StyleOverrides[]): void {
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
    for (const { overrides, padding } of fields) overrides.#room = [override(overrides.input, padding)];
    // A width in pixels stops following the page, so only a field that the padding widened gets one.
    const widened = fields.filter(
      ({ overrides, outer }) => overrides.input.offsetWidth > outer && !growsWithText(overrides.input),
    );
    for (const { overrides, width } of widened) {
      overrides.#room.push(override(overrides.input, { width: `${width}px` }));
    }
  }

  /** Works out how much text each field holds beside its buttons, and makes room where any text needs it. */
  static planRoom(allOverrides: StyleOverrides[]): void {
    for (const overrides of allOverrides.filter(({ spinWidth }) => spinWidth > 0)) {
      const { paddingLeft, paddingRight, fontSize } = getComputedStyle(overrides.input);
      const width =
        overrides.input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - overrides.spinWidth;
      overrides.#capacity = isTextAgainstButtons(overrides.input)
        ? -1
        : Math.max(0, width / (parseFloat(fontSize) * WIDEST_DIGIT_EM));
    }
    StyleOverrides.#makeRoom(allOverrides.filter((overrides) => overrides.#capacity < 0));
  }

  hold(styles: Styles, bareWidth: string): void {
    this.#bareWidth = bareWidth;
    if (Object.keys(styles).length > 0) this.#animation = override(this.input, styles);
  }

  /** Keeps text of this length out from under the spin buttons. With no buttons on show, pass 0. */
  fitText(length: number): void {
    if (length <= this.#capacity) return this.#dropRoom();
    if (this.#room.length > 0) return;
    StyleOverrides.#makeRoom([this]);
    // The caret at the end of a long text would be left out of sight.
    if (this.input.scrollLeft > 0) this.input.scrollLeft += this.spinWidth;
  }

  /** Gives way to a page that has changed the field's `style` or `class`, as one that sizes it to its text does. */
  followPage(): void {
    if (!this.hasPixelOverrides || this.isThemed) return;
    this.#dropRoom();
    this.#animation?.cancel();
    if (getComputedStyle(this.input).width === this.#bareWidth) this.#animation?.finish();
    else this.#animation = undefined;
    StyleOverrides.planRoom([this]);
  }

  release(): void {
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#capacity = Infinity;
    this.#dropRoom();
  }

  #dropRoom(): void {
    for (const each of this.#room.splice(0)) each.cancel();
  }
}
