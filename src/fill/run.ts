import { isSameNumber } from "../engine/exact";
import type { NumberTargets } from "../fields/target";
import { focusedElement } from "../platform/dom";
import { Pace } from "./pace";
import { isEditable } from "../fields/kind";
import type { Target, Targets } from "./targets";

/** How long a page may keep a field disabled, or away, while it saves the one before. */
const BUSY_MS = 2000;
/** How long a page with state of its own may take to show a value that it was given. */
const SHOW_VALUE_MS = 400;
/** How long after the last field a page's late correction is still caught. */
const LAST_CORRECTION_MS = 150;
const SWAP_AHEAD = 100;

export interface Entry {
  target: Target;
  value: string;
  /** The value to go back to. */
  oldValue?: string;
  /** The field with the pasted text only gets its old value back. */
  isCellEmpty?: boolean;
}

/** Why a run ended early, and at which entry. */
export interface Stop {
  cause: "stopped" | "notKept" | "moved" | "locked";
  entry: Entry;
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Enters values into fields one by one, as a user would, and lets the page answer each. */
export class Run {
  /** The entries that have been made. */
  readonly made: Entry[] = [];
  readonly #targets: Targets;
  readonly #fields: NumberTargets;
  readonly #onProgress: () => void;
  readonly #pace = new Pace();
  #isStopped = false;

  constructor(targets: Targets, fields: NumberTargets, onProgress: () => void) {
    this.#targets = targets;
    this.#fields = fields;
    this.#onProgress = onProgress;
  }

  stop(): void {
    this.#isStopped = true;
    this.#pace.stop();
  }

  async fill(entries: Entry[]): Promise<Stop | undefined> {
    for (const [at, entry] of entries.entries()) {
      this.#swapAhead(entries, at);
      const input = await this.#focus(() => this.#targets.find(entry.target));
      if (typeof input === "string") return { cause: input, entry };
      // The field before has been left now, and many pages correct a value only then.
      const stop = await this.#check(this.made.slice(-1));
      if (stop) return stop;
      const oldValue = this.#read(input);
      if (this.#isStopped) return { cause: "stopped", entry };
      if (!(await this.#enter(input, { ...entry, oldValue }))) return { cause: "locked", entry };
    }
    await this.#focus(() => this.#targets.inPlace(entries[0]!.target), 0);
    await sleep(LAST_CORRECTION_MS);
    return this.#check(this.made);
  }

  /** Puts the old values back, the last first, so that rows that were sorted go back the way they came. */
  async undo(filled: Entry[], notKept: Entry | undefined): Promise<Stop | undefined> {
    const entries = filled.toReversed();
    for (const [at, entry] of entries.entries()) {
      this.#swapAhead(entries, at);
      const { target, value, oldValue = "" } = entry;
      const isIt = (input: HTMLInputElement): boolean => entry === notKept || this.#holds(input, value);
      const input = await this.#focus(() => this.#targets.findMoved(target, isIt) ?? this.#targets.find(target));
      if (typeof input === "string") return { cause: input, entry };
      // A field that shows neither value may be another record's, or the page has changed it since.
      if (!isIt(input) && !this.#holds(input, oldValue)) return { cause: "moved", entry };
      if (!(await this.#enter(input, { target, value: oldValue }))) return { cause: "locked", entry };
    }
    // The last field has yet to be left, and some pages save only then.
    const last = focusedElement() as HTMLElement | null;
    last?.blur();
    last?.focus({ preventScroll: true });
    return undefined;
  }

  #swapAhead(entries: Entry[], at: number): void {
    if (at % SWAP_AHEAD === 0) {
      this.#fields.beginWrites(entries.slice(at, at + SWAP_AHEAD).map(({ target }) => target.input));
    }
  }

  #read(input: HTMLInputElement): string {
    return this.#fields.targetFor(input)?.read() ?? input.value;
  }

  #holds(input: HTMLInputElement, value: string): boolean {
    const held = this.#read(input);
    return held === value || isSameNumber(held, value);
  }

  async #enter(input: HTMLInputElement, entry: Entry): Promise<boolean> {
    const field = focusedElement() === input ? this.#fields.targetFor(input) : undefined;
    // A page may show the value only later, so one that it has changed is looked at again.
    if (!field || (await field.write(entry.value)) === "refused") return false;
    entry.target.input = input;
    this.made.push(entry);
    this.#onProgress();
    await this.#pace.letPageAnswer(this.made.length);
    return true;
  }

  /** The page may draw the field anew as the one before it is left, so it is looked up until it has the focus. */
  async #focus(
    find: () => HTMLInputElement | undefined,
    patience = BUSY_MS,
  ): Promise<HTMLInputElement | Stop["cause"]> {
    const started = performance.now();
    for (let tries = 0; !this.#isStopped && !document.hidden; tries++) {
      const input = find();
      if (input && input === focusedElement() && isEditable(input)) return input;
      if (tries > 1 && performance.now() - started > (input ? patience : Math.min(patience, SHOW_VALUE_MS))) {
        return input ? "locked" : "moved";
      }
      input?.focus({ preventScroll: true });
      await (tries > 1 ? sleep(20) : this.#pace.letPageAnswer(this.made.length));
    }
    return "stopped";
  }

  /** The first of the entries that is no longer in its field. */
  async #check(entries: Entry[]): Promise<Stop | undefined> {
    for (const entry of entries) {
      for (const started = performance.now(); ; await sleep(20)) {
        const input = this.#targets.inPlace(entry.target);
        if (this.#isStopped || (input && this.#holds(input, entry.value))) break;
        if (performance.now() - started > SHOW_VALUE_MS) {
          return { cause: input && !this.#isElsewhere(entry) ? "notKept" : "moved", entry };
        }
      }
    }
    return undefined;
  }

  /** True where a field that was not given the entry's value shows it, as after the page has sorted its data. */
  #isElsewhere({ value }: Entry): boolean {
    const given = this.made.filter((each) => isSameNumber(each.value, value)).map(({ target }) => target);
    return this.#targets.all.some((target) => {
      const input = !given.includes(target) && this.#targets.inPlace(target);
      return input && this.#holds(input, value);
    });
  }
}
