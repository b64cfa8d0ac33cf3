import { LIMITING_ATTRIBUTES } from "../protocol";

/** The attributes that decide whether the field is swapped, and what is valid in it. */
const GOVERNING = [...LIMITING_ATTRIBUTES, "type", "autocomplete", "aria-hidden", "data-everydigit"];
const STYLING = ["style", "class"];

/** What has changed: the form was reset, or an attribute of one of these kinds was set. */
export type Changes = Record<"reset" | "value" | "style" | "rules", boolean>;

/** Collects what the page does to a swapped element without going through the facade. */
export class PageChanges {
  readonly #input: HTMLInputElement;
  readonly #onChange: () => void;
  readonly #observer: MutationObserver;
  #records: MutationRecord[] = [];
  #pendingReset?: Event;

  constructor(input: HTMLInputElement, onChange: () => void) {
    this.#input = input;
    this.#onChange = onChange;
    this.#observer = new MutationObserver((records) => {
      this.#records = records;
      onChange();
    });
  }

  start(): void {
    this.#observer.observe(this.#input, { attributeFilter: [...GOVERNING, ...STYLING] });
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** A form is reset after its event: when the calling script ends, or after a click, in this task. */
  expectReset(event: Event): void {
    this.#pendingReset = event;
    queueMicrotask(this.#onChange);
  }

  take(): Changes | undefined {
    const pendingReset = this.#pendingReset;
    const isResetOver = pendingReset?.eventPhase === Event.NONE;
    if (isResetOver) this.#pendingReset = undefined;
    const reset = isResetOver && !pendingReset.defaultPrevented;
    const records = this.#records.splice(0).concat(this.#observer.takeRecords());
    if (records.length === 0 && !reset) return undefined;
    const has = (names: string[]): boolean => records.some(({ attributeName }) => names.includes(attributeName ?? ""));
    return { reset, value: has(["value"]), style: has(STYLING), rules: has(GOVERNING) };
  }
}
