import { Function, JSON } from "../../../platform/built-ins";
import { guarded } from "../../../platform/faults";
import { type Patch, wrapMethod } from "../../../platform/patch";
import type { AsText } from "../../../settings/rule";
import type { MeaningTable } from "../table/meaning-table";
import { OwnTexts } from "./own-texts";
import { readJson } from "./read-json";
import { type WriteHooks, writeJson } from "./write-json";

const { parse: nativeParse, stringify: nativeStringify } = JSON;
const { toString: sourceOf } = Function.prototype;

export interface JsonHooks extends WriteHooks {
  /** The page has been given a text from outside that has numbers of many digits, or may have. */
  onReceived(text: string): void;
}

/** The start of a function that has at most two parameters, with no default, rest or pattern among them. */
const PLAIN_PARAMETERS = /^(?:[\w$]+\s*=>|[^(]*\([\w$\s]*(?:,[\w$\s]*)?\))/;

/** A reviver that can reach its third argument may take its digits from the source, and would find quotes there. */
function mayReadSource(reviver: unknown): boolean {
  const code = typeof reviver === "function" ? sourceOf.call(reviver) : "()";
  return !PLAIN_PARAMETERS.test(code) || /\barguments\b|\[native code\]/.test(code);
}

/** The one place where a page's long numbers are taken in, and the one where they are written out. It has no DOM. */
export class ExactJson {
  readonly ownTexts = new OwnTexts();
  asText: AsText = "ids";
  readonly #table: MeaningTable;
  readonly #hooks: JsonHooks;

  constructor(table: MeaningTable, hooks: JsonHooks) {
    this.#table = table;
    this.#hooks = hooks;
  }

  /** As `JSON.parse`, for a text that the page did not make. */
  receive(json: string, parse = (text: string): unknown => nativeParse(text), asText = this.asText): unknown {
    const reading = guarded("read JSON", () => readJson(json, asText, this.#table.received));
    let result: unknown;
    try {
      result = parse(reading?.text ?? json);
    } catch (error) {
      // The error must name a place in the page's own text.
      if (reading) nativeParse(json);
      throw error;
    }
    guarded("note JSON", () => (reading?.note(), this.#hooks.onReceived(json)));
    return result;
  }

  /** As `JSON.stringify`, whatever the page has put in its place. */
  stringify(data: unknown): unknown {
    return this.#write(nativeStringify(data));
  }

  /** The wrappers of `parse` and `stringify`. */
  patches(json: JSON): Patch[] {
    return [
      () =>
        wrapMethod(
          json,
          "parse",
          (parse) =>
            (...args) =>
              this.#parse(args, (...given) => parse.apply(json, given)),
        ),
      () =>
        wrapMethod(
          json,
          "stringify",
          (stringify) =>
            (...args) =>
              this.#write(stringify.apply(json, args)),
        ),
    ];
  }

  #parse(args: unknown[], parse: (...args: unknown[]) => unknown): unknown {
    const [source, reviver] = args;
    // A Buffer is parsed as its text, which must be made only once.
    const json = typeof source === "object" && source !== null ? `${source as unknown as string}` : source;
    if (typeof json !== "string") return parse(...args);
    const parseText = (text: string): unknown => parse(text, ...args.slice(1));
    if (mayReadSource(reviver)) {
      // Polyfills try the browser out on a lone 9007199254740993.
      return /^\s*[[{]/.test(json) ? this.receive(json, parseText, "none") : parseText(json);
    }
    const native = this.ownTexts.nativeOfUnsent(json);
    return native === undefined ? this.receive(json, parseText) : parseText(native);
  }

  #write(native: unknown): unknown {
    if (typeof native !== "string") return native;
    const table = this.#table;
    const text = table.isEmpty
      ? native
      : (guarded("write JSON", () => writeJson(native, table, this.#hooks, this.ownTexts.floats)) ?? native);
    this.ownTexts.add(text, native);
    return text;
  }
}
