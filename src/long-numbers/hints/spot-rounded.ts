import { isOptedOut } from "../../platform/opt-out";
import { firstRoundedId } from "../scan/looks-rounded";

const SLICE_MS = 3;
/** The browser gives the text of this many elements well within a slice. */
const MOST_AT_ONCE = 5000;
/** So many numbers tell what a page is like. */
const ENOUGH_NUMBERS = 200;

const HAS_MANY_DIGITS = /\d{18}/;
const WHOLE_NUMBER = /(?<![\p{L}\d_]|\d[.,])\d{18,}(?![\p{L}\d_]|[.,]\d)/gu;
const HAS_NO_SHOWN_TEXT = /^(?:script|style|noscript|textarea)$/;
/** A custom element is none of these. A selector cannot name them all, but it spares the script a visit to most others. */
const MAY_BE_CUSTOM =
  ":not(div,span,p,a,b,i,em,strong,br,li,ul,tr,td,th,img,svg,path,g,button,input,label,option,code,h1,h2,h3,h4)";

interface Sighted {
  id: string;
  element: HTMLElement;
}

/** Skips each part whose text has no long run of digits. It yields between the steps, so that its caller can pause. */
function* search(parent: Element | ShadowRoot, found: Sighted[], isParentLarge = true): Generator<void> {
  const element = parent instanceof ShadowRoot ? parent.host : parent;
  const isLarge = isParentLarge && parent === element && parent.getElementsByTagName("*").item(MOST_AT_ONCE) !== null;
  if (HAS_NO_SHOWN_TEXT.test(element.localName) || (!isLarge && !HAS_MANY_DIGITS.test(parent.textContent))) return;
  for (let child = parent.firstChild; child && found.length < ENOUGH_NUMBERS; child = child.nextSibling) {
    yield;
    if (child instanceof Element) yield* search(child, found, isLarge);
    const ids = child instanceof Text ? child.data.match(WHOLE_NUMBER) : null;
    if (
      ids &&
      element instanceof HTMLElement &&
      element.checkVisibility({ visibilityProperty: true }) &&
      !isOptedOut(element)
    ) {
      found.push(...ids.slice(0, ENOUGH_NUMBERS).map((id) => ({ id, element })));
    }
  }
}

function* searchWithShadowRoots(root: Element | ShadowRoot, found: Sighted[]): Generator<void> {
  yield* search(root, found);
  yield;
  for (const { shadowRoot } of root.querySelectorAll(MAY_BE_CUSTOM)) {
    yield;
    if (shadowRoot) yield* searchWithShadowRoots(shadowRoot, found);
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
    if (this.#isLooking || this.#hasFound || !document.body) return;
    const found: Sighted[] = [];
    const steps = searchWithShadowRoots(document.body, found);
    const slice = (): void => {
      this.#isLooking = !document.hidden && this.#isWanted();
      for (const end = performance.now() + SLICE_MS; this.#isLooking;) {
        this.#isLooking = !steps.next().done;
        if (!this.#isLooking) this.#judge(found);
        else if (performance.now() > end) return void requestIdleCallback(slice);
      }
    };
    this.#isLooking = true;
    requestIdleCallback(slice);
  }

  #judge(found: Sighted[]): void {
    const id = firstRoundedId(found.map((each) => each.id));
    const first = found.find((each) => each.id === id);
    this.#hasFound = first !== undefined;
    if (first) this.#onFound(first.element, first.id);
  }
}
