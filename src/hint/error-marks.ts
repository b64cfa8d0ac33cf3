import { ErrorMark } from "./error-mark";

/** No event tells when a menu covers a field, or when a script writes to one that is native again. */
const REVIEW_MS = 250;

/** Marks the fields that the user has left with an error, for as long as they have it. */
export class ErrorMarks {
  readonly #hasError: (input: HTMLInputElement) => boolean;
  readonly #marks = new Map<HTMLInputElement, ErrorMark>();
  #timer?: ReturnType<typeof setInterval>;

  constructor(hasError: (input: HTMLInputElement) => boolean) {
    this.#hasError = hasError;
  }

  update(input: HTMLInputElement): void {
    if (!this.#hasError(input)) return this.#remove(input);
    if (!this.#marks.has(input)) this.#marks.set(input, new ErrorMark(input));
    this.#timer ??= setInterval(() => this.#review(), REVIEW_MS);
  }

  stop(): void {
    for (const input of this.#marks.keys()) this.#remove(input);
  }

  #review(): void {
    for (const input of this.#marks.keys()) this.update(input);
    for (const mark of this.#marks.values()) mark.move();
  }

  #remove(input: HTMLInputElement): void {
    this.#marks.get(input)?.remove();
    if (!this.#marks.delete(input) || this.#marks.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
