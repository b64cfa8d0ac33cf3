import { Set } from "../../../platform/built-ins";
import { scanJson } from "../../scan/json-numbers";

const MOST_TEXTS = 16;
const LONGEST_KEPT = 50_000;

/** The last few texts that `JSON.stringify` gave the page, each with what the browser made. That still tells ids from floats. */
export class OwnTexts {
  /** The known floats that the page has written. One that it stores and parses again would pass for an id. */
  readonly floats = new Set<string>();
  #texts: { given: string; native: string; isSent?: boolean }[] = [];

  add(given: string, native: string): void {
    if ((this.#texts.at(-1)?.given.length ?? 0) > LONGEST_KEPT) this.#texts.pop();
    if (this.#texts.push({ given, native }) > MOST_TEXTS) this.#texts.shift();
  }

  /** A page copies its state by parsing what it has just written, and must get the same values. A server may echo a body. */
  nativeOfUnsent(text: string): string | undefined {
    const own = this.#texts.findLast(({ given }) => given === text);
    return own?.isSent ? undefined : own?.native;
  }

  noteSent(body: string): void {
    for (const own of this.#texts) if (own.given === body) own.isSent = true;
  }

  /** The numbers of a body that were ids in quotes, and never floats. An id may be just how its neighbours' float prints. */
  textIdsIn(body: string): Set<string> {
    const ids = new Set<string>();
    for (const { native } of this.#texts.filter(({ given }) => body.includes(given))) {
      scanJson(native, (start, end, isQuoted) => void (isQuoted && ids.add(native.slice(start, end))));
    }
    return new Set([...ids].filter((each) => !this.floats.has(each)));
  }
}
