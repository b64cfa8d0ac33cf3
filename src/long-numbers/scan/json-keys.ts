import { JSON } from "../../platform/built-ins";

const { parse } = JSON;

/** The key of a value that is the whole text, and of the items of a list that is. */
export const NO_KEY = "";
export const TOP_LIST = "[]";

const [QUOTE, COLON, BACKSLASH] = [34, 58, 92];

/** The position of the last character before `at` that is no white space. */
export function lastBefore(text: string, at: number): number {
  let before = at - 1;
  while (before >= 0 && text.charCodeAt(before) <= 32) before--;
  return before;
}

function isEscaped(text: string, quote: number): boolean {
  let before = quote - 1;
  while (text.charCodeAt(before) === BACKSLASH) before--;
  return (quote - before) % 2 === 0;
}

function openingQuote(text: string, closing: number): number {
  let quote = closing - 1;
  while (quote > 0 && (text.charCodeAt(quote) !== QUOTE || isEscaped(text, quote))) quote--;
  return quote;
}

function unescaped(key: string): string {
  try {
    // Parsing also makes a copy. A slice would keep the whole text in memory.
    return parse(key) as string;
  } catch {
    return NO_KEY;
  }
}

/** Tells under which key a value of a JSON text stands. A list's items have the list's key. Ask in rising order. */
export class JsonKeys {
  readonly #text: string;
  /** In a list of records, most numbers have the key of the one before. */
  #last = { spelling: '""', key: NO_KEY };
  /** Where each list or object that is open at `#reached` begins, or the outermost of lists in lists. */
  readonly #open: number[] = [];
  #reached = 0;
  #list = { start: -1, key: NO_KEY };

  constructor(text: string) {
    this.#text = text;
  }

  /** `start` is where the value begins, with its quote if it has one. */
  at(start: number): string {
    const own = this.#keyBefore(start);
    if (own !== undefined) return own;
    const list = this.#enclosing(start);
    if (list === undefined) return NO_KEY;
    if (list !== this.#list.start) this.#list = { start: list, key: this.#keyBefore(list) ?? TOP_LIST };
    return this.#list.key;
  }

  #keyBefore(value: number): string | undefined {
    const text = this.#text;
    const colon = lastBefore(text, value);
    if (text.charCodeAt(colon) !== COLON) return undefined;
    const end = lastBefore(text, colon);
    if (text.charCodeAt(end) !== QUOTE) return NO_KEY;
    const start = openingQuote(text, end);
    if (!text.startsWith(this.#last.spelling, start)) {
      const spelling = text.slice(start, end + 1);
      this.#last = { spelling, key: unescaped(spelling) };
    }
    return this.#last.key;
  }

  /** Only an item of a list needs the text's structure, so that is followed no further than asked. */
  #enclosing(start: number): number | undefined {
    const text = this.#text;
    const open = this.#open;
    let at = this.#reached;
    for (; at < start; at++) {
      const character = text[at];
      if (character === '"') {
        do at = text.indexOf('"', at + 1);
        while (at > 0 && isEscaped(text, at));
        if (at < 0) at = text.length;
      } else if (character === "[" || character === "{") {
        const outer = open.at(-1) ?? -1;
        open.push(character === "[" && text[outer] === "[" ? outer : at);
      } else if (character === "]" || character === "}") open.pop();
    }
    this.#reached = at;
    return open.at(-1);
  }
}
