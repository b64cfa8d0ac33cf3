import { guarded } from "../../platform/faults";
import { isOptedOut } from "../../platform/opt-out";
import { firstRoundedId } from "../scan/looks-rounded";

const LOOK_SLICE_MS = 2;
const NODES_PER_STEP = 100;
/** The browser gives the text of this many elements within a slice, and much sooner than a script can walk them. */
const MOST_AT_ONCE = 15_000;
/** A page that is built of web components has few elements in each tree. In a larger one, finding the hosts is slow. */
const MOST_WITH_HOSTS = 2000;
/** So many numbers tell what a page is like. */
const ENOUGH_NUMBERS = 200;

const HAS_MANY_DIGITS = /\d{18}/;
/** Only Latin letters make digits part of a code. Chinese and Japanese put no space around a number. */
const WHOLE_NUMBER = /(?<!\w|\d[.,])\d{18,}(?!\w|[.,]\d)/g;
/** A number with one of these after it is a measure, and no id. */
const UNIT =
  /^\s?(?:[%°µ‰]|(?:[kcmnKMGTPE]i?)?(?:[mgsBJWKN]|Hz|Wh|eV|Pa)\b|(?:g?wei|bytes?|bits?|ticks?|ly|mi|ft|lbs?|\w*(?:met(?:er|re)|second|gram)s?|miles?|years?|tons?)\b)/;

interface Sighted {
  id: string;
  element: HTMLElement;
}

function noteNumbers({ data, parentNode, nextSibling }: Text, found: Sighted[]): void {
  const element = parentNode instanceof ShadowRoot ? parentNode.host : parentNode;
  if (!(element instanceof HTMLElement) || element.localName === "textarea") return;
  if (!element.checkVisibility({ visibilityProperty: true }) || isOptedOut(element)) return;
  // A unit is often a node of its own.
  const next = nextSibling ?? (element.matches("span, b, strong") ? element.nextSibling : null);
  const text = data + (next?.textContent?.slice(0, 20) ?? "");
  for (const { 0: id, index } of data.matchAll(WHOLE_NUMBER)) {
    const end = index + id.length;
    if (!UNIT.test(text.slice(end, end + 20)) && found.push({ id, element }) >= ENOUGH_NUMBERS) return;
  }
}

/** It yields between its steps, so that its caller can pause. */
function* search(root: Element | ShadowRoot, found: Sighted[]): Generator<void> {
  const elements = root instanceof Element ? root.getElementsByTagName("*") : root.querySelectorAll("*");
  if (elements.item(MOST_AT_ONCE) || HAS_MANY_DIGITS.test(root.textContent)) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let count = 0, node; found.length < ENOUGH_NUMBERS && (node = walker.nextNode() as Text | null); count++) {
      const isOfInterest = node.length >= 18 && HAS_MANY_DIGITS.test(node.data);
      if (isOfInterest) noteNumbers(node, found);
      if (isOfInterest || count % NODES_PER_STEP === 0) yield;
    }
  }
  yield;
  if (elements.item(MOST_WITH_HOSTS)) return;
  for (const { shadowRoot } of root.querySelectorAll(":not(span, a, td, p, li)")) {
    if (shadowRoot) yield* search(shadowRoot, found);
  }
}

/** Looks through the page's visible text for ids that it has rounded. It works while the page is idle, and changes nothing. */
export class RoundedIdSpotter {
  readonly #isWanted: () => boolean;
  readonly #onFound: (element: HTMLElement, id: string) => void;
  #timers: ReturnType<typeof setTimeout>[] = [];
  #isLooking = false;
  #hasFound = false;

  constructor(isWanted: () => boolean, onFound: (element: HTMLElement, id: string) => void) {
    this.#isWanted = isWanted;
    this.#onFound = onFound;
  }

  /** Looks after each of these times, in ms, since a page draws its data late. A later call replaces the earlier. */
  lookAfter(...delays: number[]): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers = this.#hasFound ? [] : delays.map((delay) => setTimeout(() => this.#look(), delay));
  }

  #look(): void {
    if (this.#isLooking || this.#hasFound || !document.body || !this.#isWanted()) return;
    const found: Sighted[] = [];
    const steps = search(document.body, found);
    const slice = (): void => {
      this.#isLooking = !document.hidden;
      for (const end = performance.now() + LOOK_SLICE_MS; this.#isLooking;) {
        this.#isLooking = !steps.next().done;
        if (!this.#isLooking) this.#judge(found);
        else if (performance.now() > end) return schedule();
      }
    };
    // A page that animates, or a busy machine, may never be idle.
    const schedule = (): void =>
      void requestIdleCallback(() => guarded("look for rounded ids", slice), { timeout: 250 });
    this.#isLooking = true;
    schedule();
  }

  #judge(found: Sighted[]): void {
    const id = firstRoundedId(found.map((each) => each.id));
    const first = found.find((each) => each.id === id);
    this.#hasFound = first !== undefined;
    if (first) this.#onFound(first.element, first.id);
  }
}
