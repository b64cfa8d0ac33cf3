import { type Method, type Undo, wrapMethod } from "../../platform/patch";

/** What the wrappers of JSON do with its texts. Neither may throw. */
export interface JsonHooks {
  /** Called with a text that was parsed, before any code of the page's sees the result. */
  note(text: string): void;
  restore(text: string): string;
}

/** The wrappers of `JSON.parse` and `JSON.stringify`. */
export function wrapParseAndStringify(json: JSON, hooks: JsonHooks): (() => Undo)[] {
  // A page copies its state by parsing what it has just stringified. The floats in that came from no server.
  let lastMade: string | undefined;
  const parsing = (original: Method<JSON>): Method<JSON> =>
    function (...args) {
      const result = original.apply(this, args);
      const [text] = args;
      if (typeof text === "string" && text !== lastMade) hooks.note(text);
      return result;
    };
  const stringifying = (original: Method<JSON>): Method<JSON> =>
    function (...args) {
      const text = original.apply(this, args);
      return typeof text === "string" ? (lastMade = hooks.restore(text)) : text;
    };
  return [() => wrapMethod(json, "parse", parsing), () => wrapMethod(json, "stringify", stringifying)];
}
