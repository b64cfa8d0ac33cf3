import { isEditable } from "../../fields/kind";
import type { Targets } from "../../fields/target";
import { focusedElement } from "../../platform/dom";
import type { FilledField } from "./filled-field";
import { Pace } from "./pace";

/** How long a page may keep a field disabled, or away, while it saves the one before. */
const BUSY_MS = 2000;
/** How long a page with state of its own may take to show a value that it was given. */
const SHOW_VALUE_MS = 400;
/** How long after the last field a page's late correction is still caught. */
const LAST_CORRECTION_MS = 150;
const SWAP_AHEAD = 100;

/** Why a run ended early, and at which field. */
export interface Stop {
  cause: "stopped" | "notKept" | "moved" | "locked";
  field: FilledField;
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Enters values into fields one by one, as a user would, and lets the page answer each. */
export class Run {
  /** The fields that have been written to. */
  readonly made: FilledField[] = [];
  readonly #targets: Targets;
  readonly #onProgress: () => void;
  readonly #pace = new Pace();
  #isStopped = false;

  constructor(targets: Targets, onProgress: () => void) {
    this.#targets = targets;
    this.#onProgress = onProgress;
  }

  stop(): void {
    this.#isStopped = true;
    this.#pace.stop();
  }

  async fill(fields: FilledField[]): Promise<Stop | undefined> {
    for (const [at, field] of fields.entries()) {
      this.#swapAhead(fields, at);
      const cause = await this.#focus(field);
      if (cause) return { cause, field };
      // The field before has been left now, and many pages correct a value only then.
      const stop = await this.#check(this.made.slice(-1));
      if (stop) return stop;
      if (this.#isStopped) return { cause: "stopped", field };
      if (field.find() !== focusedElement() || !(await field.fill())) return { cause: "locked", field };
      await this.#noteMade(field);
    }
    await this.#leaveFor(fields[0]!);
    await sleep(LAST_CORRECTION_MS);
    return this.#check(this.made);
  }

  /**
   * Puts the old values back, the last first, so that rows that were sorted go back the way they came. A field that has
   * changed since the fill is left as it is.
   */
  async undo(filled: FilledField[]): Promise<Stop | undefined> {
    const fields = filled.filter((field) => field.isAsFilled()).reverse();
    const stop = await this.#restore(fields);
    // The page may have copied an old value into other fields, as it did with a new one.
    return stop ?? this.#restore(fields.filter((field) => field.find() && !field.isAsBefore()).reverse());
  }

  async #restore(fields: FilledField[]): Promise<Stop | undefined> {
    for (const [at, field] of fields.entries()) {
      this.#swapAhead(fields, at);
      const cause = await this.#focus(field);
      if (cause) return { cause, field };
      await field.restore();
      await this.#noteMade(field);
    }
    if (fields[0]) await this.#leaveFor(fields.at(-1)!);
    return undefined;
  }

  #swapAhead(fields: FilledField[], at: number): void {
    if (at % SWAP_AHEAD > 0) return;
    this.#targets.beginWrites(fields.slice(at, at + SWAP_AHEAD).map(({ element }) => element));
  }

  async #noteMade(field: FilledField): Promise<void> {
    this.made.push(field);
    this.#onProgress();
    await this.#pace.letPageAnswer(this.made.length);
  }

  /** The last field has yet to be left, and some pages save only then. */
  async #leaveFor(field: FilledField): Promise<void> {
    if (!this.#isStopped && field.find() === focusedElement()) field.element.blur();
    await this.#focus(field, 0);
  }

  /** The page may draw the field anew as the one before it is left, so it is looked up until it has the focus. */
  async #focus(field: FilledField, patience = BUSY_MS): Promise<Stop["cause"] | undefined> {
    const started = performance.now();
    for (let tries = 0; !this.#isStopped && !document.hidden; tries++) {
      const input = field.find();
      if (input && input === focusedElement() && isEditable(input)) return undefined;
      if (tries > 1 && performance.now() - started > (input ? patience : Math.min(patience, SHOW_VALUE_MS))) {
        return input ? "locked" : "moved";
      }
      input?.focus({ preventScroll: true });
      await (tries > 1 ? sleep(20) : this.#pace.letPageAnswer(this.made.length));
    }
    return "stopped";
  }

  /** The first of the fields that has lost its value. A page may remove a row for its value, as a cart does for 0. */
  async #check(fields: FilledField[]): Promise<Stop | undefined> {
    for (const field of fields) {
      for (const started = performance.now(); !this.#isStopped && field.state() === "changed"; await sleep(20)) {
        if (performance.now() - started > SHOW_VALUE_MS) return { cause: "notKept", field };
      }
    }
    return undefined;
  }
}
