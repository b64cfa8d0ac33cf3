/** Tells whether a place is between double quotes on its line. Ask about the places in rising order. */
export class QuoteTracker {
  readonly #text: string;
  #knownAt = 0;
  #wasInside = false;

  constructor(text: string) {
    this.#text = text;
  }

  isQuoted(at: number): boolean {
    const text = this.#text;
    let isFlipped = false;
    for (let index = at - 1; index >= this.#knownAt; index--) {
      const code = text.charCodeAt(index);
      if (code === 10) this.#wasInside = false;
      else if (code !== 34) continue;
      else {
        let before = index - 1;
        while (text[before] === "\\") before--;
        const isEscaped = (index - before) % 2 === 0;
        // Only a quote at the start of a value or a key can open a string. Any other settles the matter.
        if (!isEscaped && (index === 0 || "{[(,:= \t\r\n\u00a0".includes(text.charAt(index - 1)))) {
          isFlipped = !isFlipped;
          continue;
        }
        this.#wasInside = isEscaped;
      }
      break;
    }
    this.#knownAt = at;
    return (this.#wasInside = this.#wasInside !== isFlipped);
  }
}
