import { isNumberField } from "../fields/kind";

/** A field is formatted this far ahead of the viewport, so that scrolling never shows it unformatted. */
const AHEAD = "25%";

function hasSheetsLoading(): boolean {
  if (document.readyState === "complete") return false;
  return [...document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet" i][href]')].some(
    (link) => !link.sheet && !link.disabled,
  );
}

/** Finds the number fields near the viewport, so that a display format can be shown in them. */
export class NearbyFields {
  readonly #onNear: (inputs: HTMLInputElement[]) => void;
  readonly #onNewSheet: () => void;
  readonly #stopped = new AbortController();
  readonly #near = new Set<HTMLInputElement>();
  readonly #additions = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === "attributes") this.#watchIfNative(target);
      for (const node of addedNodes) if (node instanceof Element && node.isConnected) this.#search(node);
    }
  });
  readonly #arrivals = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) this.#near.add(target as HTMLInputElement);
      this.#flush();
    },
    { root: document, rootMargin: AHEAD, scrollMargin: AHEAD },
  );

  constructor(onNear: (inputs: HTMLInputElement[]) => void, onNewSheet: () => void) {
    this.#onNear = onNear;
    this.#onNewSheet = onNewSheet;
    const options = { capture: true, signal: this.#stopped.signal };
    // A sheet's `load` does not reach the window.
    for (const type of ["load", "error"]) document.addEventListener(type, (event) => this.#handleLoad(event), options);
    // Components that were upgraded meanwhile have attached shadow roots, which no observer reports.
    document.addEventListener("readystatechange", () => this.#enter(document), options);
    this.#enter(document);
  }

  stop(): void {
    this.#stopped.abort();
    this.#additions.disconnect();
    this.#arrivals.disconnect();
  }

  #handleLoad({ target }: Event): void {
    if (!(target as Partial<LinkStyle>).sheet && this.#near.size === 0) return;
    this.#onNewSheet();
    this.#flush();
  }

  #enter(root: Document | ShadowRoot): void {
    this.#additions.observe(root, { childList: true, subtree: true, attributeFilter: ["type"] });
    this.#search(root);
    if (root === document) this.#flush();
  }

  #search(node: ParentNode): void {
    if (node instanceof Element) this.#visit(node);
    if (node.firstElementChild) for (const element of node.querySelectorAll("*")) this.#visit(element);
  }

  #visit(element: Element): void {
    const name = element.localName;
    if (name === "input") {
      if (isNumberField(element)) this.#watch(element);
    } else if (element.shadowRoot) {
      this.#enter(element.shadowRoot);
    } else if (name.includes("-") && !element.matches(":defined")) {
      this.#awaitUpgrade(element);
    }
  }

  /** A content script cannot reach `customElements`, but an upgrade nearly always changes the element's size. */
  #awaitUpgrade(element: Element): void {
    const resizes = new ResizeObserver(() => {
      if (!element.matches(":defined")) return;
      resizes.disconnect();
      if (element.shadowRoot && !this.#stopped.signal.aborted) this.#enter(element.shadowRoot);
    });
    resizes.observe(element);
  }

  #watchIfNative(node: Node): void {
    if (node instanceof HTMLInputElement && node.type === "number") this.#arrivals.observe(node);
  }

  /** Observing again reports a field again, which a field that was moved needs. */
  #watch(input: HTMLInputElement): void {
    this.#arrivals.unobserve(input);
    this.#arrivals.observe(input);
  }

  #flush(): void {
    if (this.#near.size === 0 || hasSheetsLoading()) return;
    const inputs = [...this.#near];
    this.#near.clear();
    this.#onNear(inputs);
  }
}
