import { PIN_ID } from "../page/protocol";

export type Styles = Record<string, string>;

const WIDEST_DIGIT_EM = 0.62;

/** A filling animation sets styles and leaves the `style` attribute alone. */
export function pin(input: HTMLInputElement, styles: Styles): Animation {
  const animation = input.animate([styles, styles], { id: PIN_ID, fill: "both" });
  animation.persist();
  return animation;
}

/** The room that text must leave for the spin buttons. */
export interface Room {
  styles: Styles;
  /** How many characters fit before they reach the buttons; -1 where the text is set against them. */
  capacity: number;
}

/** True where even a short text would move without the buttons. So would Chromium's arrow for a list of suggestions. */
export function isTextAgainstButtons(input: HTMLInputElement): boolean {
  const { textAlign, direction } = getComputedStyle(input);
  return input.list !== null || (textAlign !== "start" && textAlign !== (direction === "rtl" ? "right" : "left"));
}

export function measureRoom(input: HTMLInputElement, spinWidth: number): Room {
  const style = getComputedStyle(input);
  const isRtl = style.direction === "rtl";
  const side = isRtl ? "paddingLeft" : "paddingRight";
  const size: Styles =
    style.boxSizing === "border-box"
      ? { maxWidth: style.width }
      : { width: `${parseFloat(style.width) - spinWidth}px` };
  const textWidth = input.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - spinWidth;
  return {
    styles: { [side]: `${parseFloat(style[side]) + spinWidth}px`, ...size },
    capacity: isTextAgainstButtons(input)
      ? -1
      : Math.max(0, textWidth / (parseFloat(style.fontSize) * WIDEST_DIGIT_EM)),
  };
}

/** The styles that keep a swapped field looking as the number field did. */
export class Look {
  /** How wide the browser's spin buttons were; 0 where the page had hidden them. */
  spinWidth = 0;
  isSpinMeasured = false;
  /** A sheet that cannot be read styles this field by its type, so the pins go stale as focus comes and goes. */
  isThemed = false;
  room?: Room;
  private pins?: Animation;
  private roomPin?: Animation;

  constructor(readonly input: HTMLInputElement) {}

  get isPinned(): boolean {
    return this.pins !== undefined || this.roomPin !== undefined;
  }

  /** How much of the field's padding is room made for the buttons. */
  get addedPadding(): number {
    return this.roomPin ? this.spinWidth : 0;
  }

  hold(styles: Styles): void {
    if (Object.keys(styles).length > 0) this.pins = pin(this.input, styles);
  }

  /** Keeps text of this length out from under the spin buttons. With no buttons on show, pass 0. */
  fitText(length: number): void {
    if (!this.room || length <= this.room.capacity) {
      this.roomPin?.cancel();
      this.roomPin = undefined;
    } else if (!this.roomPin) {
      this.roomPin = pin(this.input, this.room.styles);
      // The caret at the end of a long text would be left out of sight.
      if (length > 0 && this.input.scrollLeft > 0) this.input.scrollLeft += this.spinWidth;
    }
  }

  release(): void {
    this.pins?.cancel();
    this.pins = this.room = undefined;
    this.fitText(0);
  }
}
