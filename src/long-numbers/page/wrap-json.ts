import { type Method, type Undo, wrapMethod } from "../../platform/patch";
import type { Origin } from "./received";

/** So many of the texts that the page made are remembered. */
const MOST_MADE = 16;
const LONGEST_MADE = 50_000;

/** What the wrappers of JSON do with its texts. Neither may throw. */
export interface JsonHooks {
  /** Called with a text that was parsed, before the caller gets the result. */
  note(text: string, origin: Origin): void;
  restore(text: string): string;
  /** False while there is nothing to restore. */
  isNeeded(): boolean;
}

/** The wrappers of `JSON.parse` and `JSON.stringify`, and one that tells which texts came from `storage`. */
export function wrapParseAndStringify(json: JSON, storage: Pick<Storage, "getItem">, hooks: JsonHooks): (() => Undo)[] {
  const made: string[] = [];
  /** A page copies its state by parsing what it has just stringified, and that brings it no new number. */
  let lastMade: string | undefined;
  let lastStored: unknown;

  const parsing = (original: Method<JSON>): Method<JSON> =>
    function (...args) {
      // A Buffer is parsed as its text, which must be made only once.
      if (typeof args[0] === "object" && args[0] !== null) args[0] = `${args[0] as unknown as string}`;
      const result = original.apply(this, args);
      const [text] = args;
      if (typeof text === "string" && text !== lastMade) {
        hooks.note(text, made.includes(text) ? "page" : text === lastStored ? "storage" : "server");
      }
      return result;
    };
  const stringifying = (original: Method<JSON>): Method<JSON> =>
    function (...args) {
      const text = original.apply(this, args);
      if (typeof text !== "string" || !hooks.isNeeded()) return text;
      if (lastMade === undefined) queueMicrotask(() => (lastMade = undefined));
      lastMade = hooks.restore(text);
      if (lastMade.length <= LONGEST_MADE && made.push(lastMade) > MOST_MADE) made.shift();
      return lastMade;
    };
  const reading = (original: Method<object>): Method<object> =>
    function (...args) {
      return (lastStored = original.apply(this, args));
    };
  return [
    () => wrapMethod(json, "parse", parsing),
    () => wrapMethod(json, "stringify", stringifying),
    () => wrapMethod<object>(storage, "getItem", reading),
  ];
}
