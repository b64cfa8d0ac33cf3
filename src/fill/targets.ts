import { inputsIn } from "../platform/dom";
import { isNumberField } from "../fields/kind";
import { isOnSameLine } from "./choose-targets";
import { ancestorsOf, type Control } from "./controls";

/** A field to fill, with what it takes to know it again after the page has redrawn. */
export interface Target {
  input: HTMLInputElement;
  /** Its place among the document's number fields. */
  index: number;
  /** How many levels up its row is. */
  rowLevel: number;
  /** The texts at the start of its row, such as a name. */
  rowTexts: string[];
}

/** What follows the first number field is left out, since totals stand there. */
function rowTextsOf(input: Element, rowLevel: number): string[] {
  const row = ancestorsOf(input)[rowLevel - 1];
  if (!row) return [];
  const texts: string[] = [];
  const walker = document.createTreeWalker(row, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  const hosts = ancestorsOf(input).filter(({ shadowRoot }) => shadowRoot);
  for (let node; (node = walker.nextNode());) {
    const { localName, value, nodeValue } = node as HTMLInputElement;
    if (isNumberField(node) || hosts.includes(node as Element)) break;
    texts.push((localName === "select" || localName === "input" ? value : (nodeValue ?? "")).trim());
  }
  return texts.filter(Boolean);
}

/** A row may gain a text, such as "Saved". One that has lost a text shows another record. */
function isInItsRow(input: Element, { rowLevel, rowTexts }: Target): boolean {
  const texts = rowTextsOf(input, rowLevel);
  return rowTexts.every((text) => texts.includes(text));
}

/** The fields of one fill. */
export class Targets {
  readonly all: Target[];
  readonly #hasShadowRoots: boolean;

  constructor(controls: Control[]) {
    this.#hasShadowRoots = controls.some(({ element }) => element.getRootNode() !== document);
    const indexes = new Map(Array.from(this.#numberFields(), (input, index) => [input, index]));
    this.all = controls.map((control, at) => {
      const input = control.element as HTMLInputElement;
      const isOnOtherLine = (other: Control): boolean => !isOnSameLine(control, other);
      const neighbours = [controls.slice(0, at).findLast(isOnOtherLine), controls.slice(at).find(isOnOtherLine)];
      const shared = neighbours.flatMap((other) => (other ? ancestorsOf(other.element) : []));
      const rowLevel = ancestorsOf(input).findIndex((each) => shared.includes(each));
      return { input, index: indexes.get(input) ?? -1, rowLevel, rowTexts: rowTextsOf(input, rowLevel) };
    });
  }

  /** The field that is in the target's place now. Undefined where the target has moved, or is gone. */
  inPlace(target: Target): HTMLInputElement | undefined {
    const input = this.#numberFields()[target.index];
    return target.input.isConnected && input !== target.input ? undefined : input;
  }

  /** As `inPlace`, but the row must also show the same record. A list may keep its elements, and move only its data. */
  find(target: Target): HTMLInputElement | undefined {
    const input = this.inPlace(target);
    return input && isInItsRow(input, target) ? input : undefined;
  }

  /** The target wherever its row has gone, if `isIt` leaves no doubt. */
  findMoved(target: Target, isIt: (input: HTMLInputElement) => boolean): HTMLInputElement | undefined {
    const matches = (input: HTMLInputElement): boolean => isIt(input) && isInItsRow(input, target);
    const expected = target.input.isConnected ? target.input : this.inPlace(target);
    if (expected && matches(expected)) return expected;
    // In a row with no text, the value alone could belong to any field.
    const [only, other] = target.rowTexts.length > 0 ? Array.from(this.#numberFields()).filter(matches) : [];
    return other ? undefined : only;
  }

  #numberFields(): ArrayLike<HTMLInputElement> {
    if (this.#hasShadowRoots) return inputsIn(document).filter(isNumberField);
    return document.querySelectorAll<HTMLInputElement>("input[type^=number i]");
  }
}
