import { JsonKeys } from "../scan/json-keys";
import { scanJson } from "../scan/json-numbers";
import { MOST_NUMBERS } from "../scan/numbers-in-text";
import { rawTextOf } from "./read-field";

/** The long digits that stand in quotes in the JSON of the boxes that the user has edited, each with its key. */
export class QuotedDigits {
  readonly #boxes = new Set<HTMLElement>();
  #told = "";

  noteEdit(box: HTMLElement): void {
    this.#boxes.add(box);
  }

  /** Undefined where nothing has changed since the last call. */
  takeNews(mayRead: (box: HTMLElement) => boolean): [digits: string, key: string][] | undefined {
    const pairs: [string, string][] = [];
    for (const box of this.#boxes) if (!box.isConnected || !mayRead(box)) this.#boxes.delete(box);
    for (const box of this.#boxes) {
      // Code editors draw a space as a no-break space.
      const text = rawTextOf(box).replaceAll("\u00a0", " ");
      const keys = new JsonKeys(text);
      scanJson(text, (start, end, isQuoted) => {
        if (isQuoted && pairs.length < MOST_NUMBERS) pairs.push([text.slice(start, end), keys.at(start - 1)]);
      });
    }
    return this.#told === (this.#told = pairs.join()) ? undefined : pairs;
  }
}
