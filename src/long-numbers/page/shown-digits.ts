import { type Method, type Undo, wrapAccessor, wrapMethod } from "../../platform/patch";
import type { Restorer } from "./restore";

const ADDRESSES = ["href", "action"];
const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [...ADDRESSES, "value"],
};
/** The value of a checkbox or an option is compared as a string, and must stay the page's own. */
const TEXT_TYPES = /^(?:text|number|search|tel|hidden|textarea)$/;
/** An editor would take a change of its text for the user's. */
const NOT_SHOWN = "script, style, textarea, option:not([value]), .monaco-editor, .ace_editor, .CodeMirror, .cm-editor";
const OPTED_OUT = '[data-everydigit="off" i]';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Shows known floats as their digits: in text nodes, in links, and in the fields that the page writes to. */
export class ShownDigits {
  readonly #restorer: Restorer;
  readonly #idOf: (field: Element) => number | undefined;
  readonly #observer = new MutationObserver((records) => this.#restoreAll(records));
  /** What the page wrote and what is shown for it, so that a float which comes into doubt can be put back. */
  readonly #changes = new WeakMap<Node, { written: string; shown: string }>();
  #roots: WeakRef<Document | ShadowRoot>[] = [new WeakRef(document)];
  #isObserving = false;

  constructor(restorer: Restorer, idOf: (field: Element) => number | undefined) {
    this.#restorer = restorer;
    this.#idOf = idOf;
  }

  /** The text that a field is given when the page writes `value`. */
  valueFor<Value>(field: Field, value: Value): Value | string {
    if ((typeof value !== "string" && typeof value !== "number") || !TEXT_TYPES.test(field.type)) return value;
    const written = String(value);
    const isActive = (): boolean =>
      field.matches(":focus") || /^(?:change|blur|focusout)$/.test(window.event?.type ?? "");
    const shown = this.#restorer.inField(written, this.#idOf(field), isActive);
    if (shown === written || field.closest(OPTED_OUT)) return value;
    this.#changes.set(field, { written, shown });
    return shown;
  }

  wrapFields(): (() => Undo)[] {
    const valueFor = (field: unknown, value: unknown): unknown => this.valueFor(field as Field, value);
    const restoring = (set: Method<object>): Method<object> =>
      function (value) {
        return set.call(this, valueFor(this, value));
      };
    const prototypes = [HTMLInputElement.prototype, HTMLTextAreaElement.prototype];
    return prototypes.map((prototype) => () => wrapAccessor<object>(prototype, "value", "set", restoring));
  }

  /** An observer of the document does not see into shadow roots. */
  wrapShadowRoots(): Undo {
    const add = (root: ShadowRoot): ShadowRoot => {
      if (this.#roots.push(new WeakRef(root)) % 1024 === 0) this.#roots = this.#roots.filter((each) => each.deref());
      if (this.#isObserving) this.#observer.observe(root, OBSERVED);
      return root;
    };
    const undo = wrapMethod(
      Element.prototype,
      "attachShadow",
      (attachShadow) =>
        function (...args) {
          return add(attachShadow.apply(this, args) as ShadowRoot);
        },
    );
    return () => {
      undo();
      this.#observer.disconnect();
    };
  }

  /** Call it once there is a known number. Until then the page's changes cost nothing. */
  observe(): void {
    if (this.#isObserving) return;
    this.#isObserving = true;
    for (const root of this.#roots.flatMap((each) => each.deref() ?? [])) this.#observer.observe(root, OBSERVED);
  }

  /** A float has come into doubt. A framework may reuse its node for the other number, and would see no change to make. */
  revise(): void {
    const records = this.#observer.takeRecords();
    for (const root of this.#roots.flatMap((each) => each.deref() ?? [])) {
      walk(root, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT, (node) => {
        for (const each of [
          node,
          ...ADDRESSES.flatMap((name) => (node as Partial<Element>).getAttributeNode?.(name) ?? []),
        ]) {
          this.#putBack(each);
        }
      });
    }
    this.#restoreAll([...records, ...this.#observer.takeRecords()]);
  }

  #putBack(node: Node): void {
    const change = this.#changes.get(node);
    if (!change) return;
    if (node.nodeValue === change.shown) node.nodeValue = change.written;
    // The setter restores the digits again where they are still known, or are the user's own.
    else if ((node as Field).value === change.shown && !(node as Field).matches(":focus")) {
      (node as Field).value = change.written;
    }
  }

  #restoreAll(records: MutationRecord[]): void {
    for (const { type, target, addedNodes, attributeName } of records) {
      if (type === "characterData") this.#restoreText(target);
      else if (attributeName) this.#restoreAttributes(target as Element);
      else for (const node of addedNodes) if (node.isConnected) this.#restoreTree(node);
    }
    // These changes were ours.
    this.#observer.takeRecords();
  }

  #restoreTree(root: Node): void {
    if (root.nodeType === Node.TEXT_NODE) return this.#restoreText(root);
    if (root.nodeType !== Node.ELEMENT_NODE) return;
    walk(root, NodeFilter.SHOW_TEXT, (node) => this.#restoreText(node));
    this.#restoreAttributes(root as Element);
    for (const element of (root as Element).querySelectorAll("a, form, input")) this.#restoreAttributes(element);
  }

  #restoreText(node: Node): void {
    const written = node.nodeValue ?? "";
    const shown = this.#restorer.inText(written);
    if (shown === written || node.nodeType !== Node.TEXT_NODE) return;
    const parent = node.parentElement;
    if (!parent?.isContentEditable && !parent?.closest(`${NOT_SHOWN}, ${OPTED_OUT}`)) {
      this.#change(node, written, shown);
    }
  }

  #restoreAttributes(element: Element): void {
    const { localName } = element;
    if (localName === "input") {
      const input = element as HTMLInputElement;
      const written = input.defaultValue;
      if (written.length >= 13 && input.value === written && this.valueFor(input, written) !== written) {
        input.value = written;
      }
    } else if (localName === "a" || localName === "form") {
      const address = element.getAttributeNode(localName === "a" ? "href" : "action");
      const shown = address && this.#restorer.inAddress(address.value);
      if (!shown || shown === address.value || element.closest(`[contenteditable], ${OPTED_OUT}`)) return;
      this.#change(address, address.value, shown);
    }
  }

  #change(node: Node, written: string, shown: string): void {
    this.#changes.set(node, { written, shown });
    node.nodeValue = shown;
  }
}

function walk(root: Node, whatToShow: number, visit: (node: Node) => void): void {
  const walker = document.createTreeWalker(root, whatToShow);
  for (let node; (node = walker.nextNode());) visit(node);
}
