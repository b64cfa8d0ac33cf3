import { autoUpdate } from "@floating-ui/dom";
import { recordFault } from "../platform/faults";
import type { Advice } from "./advice";
import type { Anchor } from "./anchor";
import { contains, isCovered, topLayerOfPage } from "./covering";
import { element, lower, raise } from "./layer";
import { MARK } from "./marks";
import { type HintParts, place } from "./place";
import { SideChooser } from "./side-chooser";

export interface HintContent extends Omit<Advice, "offers" | "isResult"> {
  offers: { label: string; keys: string }[];
  /** The keys that put in the result that the note gives. */
  noteKeys?: string;
}

interface Line {
  part: string;
  text?: string;
  keys?: string;
}

function linesOf({ error, explanation, warning, note, noteKeys, offers }: HintContent): Line[] {
  const buttons = offers.map(({ label, keys }) => ({ part: "fix", text: label, keys }));
  const texts = [
    { part: "error", text: error },
    { part: "warning", text: warning },
    { part: "note", text: [explanation, note].filter(Boolean).join("\n"), keys: noteKeys },
  ];
  // The name tells the hint from the page's own messages.
  const name = { part: "title", text: "EveryDigit" };
  return (explanation ? [...buttons, ...texts, name] : [...texts, ...buttons, name]).filter(({ text }) => text);
}

/** A hint that has nothing to press or scroll lets presses through to the page. The style sheet has the same list. */
const PRESSABLE = ".notice, .has-offers, .scrolls";

const withMarks = (text: string): (string | HTMLElement)[] =>
  text.split(MARK).map((part, at) => (at % 2 ? element("mark", "", part) : part));

function tableOf(numbers: NonNullable<Advice["numbers"]>): HTMLElement {
  const cells = numbers.flatMap(({ label, number }) => [
    element("span", "", label),
    element("span", "number", ...withMarks(number)),
  ]);
  return element("div", "numbers", ...cells);
}

/** The floating hint. It shows what it is given beside an anchor, and never takes focus. */
export class Hint {
  readonly #parts: HintParts;
  #anchor?: Anchor;
  #sides?: SideChooser;
  #stopFollowing?: () => void;
  #placing = Promise.resolve();
  /** The page's dialogs and popovers that were open when the hint was raised, and so lie beneath it. */
  #beneath: Element[] = [];

  constructor(language: string, direction: string) {
    const card = element("div", "card");
    const pointer = element("div", "arrow");
    const box = element("div", "hint", card, pointer);
    box.dataset.part = "hint";
    box.lang = language;
    // The box itself stays left-to-right, or its placement would flip with the language.
    card.dir = direction;
    // Browsers make an element that scrolls a tab stop.
    card.tabIndex = -1;
    this.#parts = { box, card, pointer };
  }

  show(anchor: Anchor, content: HintContent): void {
    const { box } = this.#parts;
    const before = this.#anchor;
    this.#fill(content);
    this.#anchor = anchor;
    box.classList.toggle("notice", anchor.lastBox !== undefined);
    box.classList.toggle("has-offers", content.offers.length > 0);
    if (before?.element === anchor.element && box.isConnected) {
      // `autoUpdate` sees a change of size with no extra layout. It misses a new arrow position, and new text in a
      // hint whose size is limited.
      const hasOwnTarget = [anchor, before].some(({ pointAt, lastBox }) => pointAt ?? lastBox);
      if (hasOwnTarget || box.style.maxHeight) this.#move();
      return;
    }
    this.#stopFollowing?.();
    this.#sides = new SideChooser(anchor.element, box);
    this.#raise();
    this.#stopFollowing = autoUpdate(anchor.element, box, () => this.#move());
    addEventListener("toggle", this.#stayOnTop, true);
  }

  hide(): void {
    if (!this.#anchor) return;
    this.#stopFollowing?.();
    this.#anchor = this.#sides = this.#stopFollowing = undefined;
    removeEventListener("toggle", this.#stayOnTop, true);
    lower(this.#parts.box);
  }

  letPressesThrough(isThrough: boolean): void {
    this.#parts.box.style.pointerEvents = isThrough ? "none" : "";
  }

  /** While a modal dialog is open the hint is inert and gets no events, so presses are found by their position. */
  hitTest(x: number, y: number): { offerIndex: number } | undefined {
    const { box } = this.#parts;
    const takesPresses = this.#anchor && box.style.visibility !== "hidden" && box.matches(PRESSABLE);
    if (!takesPresses || !contains(box, x, y)) return undefined;
    // The user did not see what lay under the pointer. The next press finds the hint on top.
    if (isCovered(box, x, y, this.#beneath)) return void this.#raise([x, y]);
    return { offerIndex: [...box.querySelectorAll("[data-part=fix]")].findIndex((offer) => contains(offer, x, y)) };
  }

  /** A dialog that opens later would cover a hint that still takes presses. */
  readonly #stayOnTop = ({ target }: Event): void => {
    if ((target as Partial<Element>).matches?.(":modal, :popover-open")) this.#raise();
  };

  #raise(pressedAt?: [x: number, y: number]): void {
    raise(this.#parts.box);
    this.#beneath = topLayerOfPage(pressedAt);
  }

  /** Reuses the elements of the lines, because a note changes with each key. */
  #fill(content: HintContent): void {
    const { card } = this.#parts;
    const lines = linesOf(content);
    while (card.children.length > lines.length) card.lastElementChild?.remove();
    lines.forEach(({ part, text = "", keys = "" }, index) => {
      const line = (card.children[index] ?? card.appendChild(element("div"))) as HTMLElement;
      if (line.dataset.part !== part) line.dataset.part = part;
      if (line.dataset.keys !== keys) line.dataset.keys = keys;
      const only = line.childNodes.length === 1 && !text.includes(MARK) ? line.firstChild : null;
      if (!only) line.replaceChildren(...withMarks(text));
      else if (only.textContent !== text) only.textContent = text;
      if (part === "warning" && content.numbers) line.append(tableOf(content.numbers));
    });
  }

  /** Placing is asynchronous and changes the box's styles, so each run waits for the one before it. */
  #move(): void {
    this.#placing = this.#placing
      .then(() => this.#anchor && this.#sides && place(this.#anchor, this.#parts, this.#sides))
      .catch((error: unknown) => (recordFault("place the hint", error), this.hide()));
  }
}
