import type { FieldsState, Question } from "../protocol";
import { subjectOf } from "./find-floats";
import type { Outcomes } from "./outcomes";
import { inspect, type Outgoing, type RequestFloat, type Texts, withDigits } from "./outgoing";
import type { KnownNumbers } from "./table";

/** Browsers let a closing page send 64 KB in all. The rest is left for the page's own last requests. */
const KEEPALIVE_BYTES = 60_000;
/** With more floats in doubt than this, one question for each would be a burden, and no digits are offered. */
const MOST_DOUBTS = 5;

/** A request that can go later. `send` gets the new texts if there are any, and whether the page is closing. */
export interface Deferred {
  bytes: number;
  send(texts: Texts | undefined, isClosing: boolean): void;
}

/** Either the request waits, and `cancel` drops it, or it goes now, with `texts` if they have changed. */
export type Decision = { cancel: () => void; texts?: undefined } | { cancel?: undefined; texts?: Texts };

interface Waiting extends Deferred {
  outgoing: Outgoing;
  floats: RequestFloat[];
  exact: Set<string>;
  /** The floats that the user has yet to decide on. */
  open: RequestFloat[];
}

/** The content script, as requests need it. */
export interface User {
  /** Brings the table up to date with the fields. */
  syncFields(): FieldsState | undefined;
  /** Shows the question, or takes it away. Returns false where it cannot be shown. */
  ask(question: Question | undefined): boolean;
}

/** With two meanings and two places, the float may well stand for both, so neither is offered. */
function choicesFor({ float, meanings, spans }: RequestFloat): string[] {
  const isOneChoice = meanings.length === 1 || (meanings.length === 2 && spans.length === 1);
  return isOneChoice ? meanings.filter((each) => each !== float) : [];
}

function isSameRequest(a: Outgoing, b: Outgoing): boolean {
  return (
    a.address === b.address &&
    a.fixed === b.fixed &&
    a.body.length === b.body.length &&
    a.body.every((text, index) => text === b.body[index])
  );
}

/** Decides for each request whether it goes, goes with restored digits, or waits for the user's answer. It has no DOM. */
export class Requests {
  readonly #table: KnownNumbers;
  readonly #outcomes: Outcomes;
  readonly #user: User;
  #waiting: Waiting[] = [];
  #asked?: { id: number; float: RequestFloat; choices: string[] };
  #nextId = 0;
  #actedAt?: number;
  /** The last body that was changed. A page may send it again, as after a 401, when its number has left the table. */
  #lastChanged?: { outgoing: Outgoing; texts: Texts; actedAt?: number };

  constructor(table: KnownNumbers, outcomes: Outcomes, user: User) {
    this.#table = table;
    this.#outcomes = outcomes;
    this.#user = user;
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  get mayBeRetried(): boolean {
    return this.#lastChanged !== undefined;
  }

  /** `defer` is given where the request can wait, and takes a copy of it. */
  review(outgoing: Outgoing, defer?: () => Deferred | undefined): Decision {
    const state = this.#user.syncFields();
    this.#actedAt = state?.actedAt;
    if (this.#lastChanged?.actedAt !== this.#actedAt) this.#lastChanged = undefined;
    if (this.#lastChanged && isSameRequest(this.#lastChanged.outgoing, outgoing)) {
      return { texts: this.#lastChanged.texts };
    }

    const { floats, exact } = inspect(outgoing, this.#table);
    for (const each of floats) {
      if (each.canChange && each.mayRestore && !each.isInDoubt) each.digits = each.meanings[0];
    }
    const open = floats.filter((each) => each.canChange && !each.digits && !this.#outcomes.isDismissed(each));
    const isTyping = open.some(({ fieldNumbers }) => fieldNumbers.some(({ fieldId }) => fieldId === state?.typingIn));
    const mayFit = outgoing.body.every(({ length }) => length <= KEEPALIVE_BYTES);
    const deferred = open.length > 0 && state?.canAsk && !isTyping && mayFit ? defer?.() : undefined;
    const bytes = this.#waiting.reduce((sum, each) => sum + each.bytes, deferred?.bytes ?? 0);
    if (!deferred || bytes > KEEPALIVE_BYTES) return { texts: this.#settle({ outgoing, floats, exact }) };
    const waiting = { ...deferred, outgoing, floats, exact, open };
    this.#waiting.push(waiting);
    this.#advance();
    return {
      cancel: (): void => {
        this.#waiting = this.#waiting.filter((each) => each !== waiting);
        this.#advance();
      },
    };
  }

  /** Without `digits`, all that wait go with their floats, and those are not asked about again. */
  answer(id: number, digits: string | undefined): void {
    const asked = this.#asked;
    if (asked?.id !== id || (digits !== undefined && !asked.choices.includes(digits))) return;
    if (digits === undefined) {
      for (const { open } of this.#waiting) for (const each of open.splice(0)) this.#outcomes.dismiss(each.float);
    } else {
      for (const each of this.#settledWith(asked.float)) each.digits = each.meanings[1] ? digits : each.meanings[0];
      for (const waiting of this.#waiting) waiting.open = waiting.open.filter((each) => !each.digits);
    }
    this.#advance();
  }

  /** Sends all that wait with their floats. */
  release(isClosing = false): void {
    for (const waiting of this.#waiting) waiting.open = [];
    this.#advance(isClosing);
  }

  /** The user has edited a field. A request with its old number must not arrive after one with the new number. */
  releaseOutdated(ids: Set<number>): void {
    const isOutdated = ({ fieldNumbers }: RequestFloat): boolean => fieldNumbers.some(({ id }) => ids.has(id));
    if (this.#waiting.some(({ open }) => open.some(isOutdated))) this.release();
  }

  /** Notes that a request goes, and returns its texts if they have changed. */
  #settle({ outgoing, floats, exact }: Pick<Waiting, "outgoing" | "floats" | "exact">): Texts | undefined {
    const texts = withDigits(outgoing, floats);
    const isSure = floats.every(({ meanings }) => meanings.length === 1);
    if (texts && isSure && floats.some(({ place }) => place === "body")) {
      this.#lastChanged = { outgoing, texts, actedAt: this.#actedAt };
    }
    this.#outcomes.noteSent(floats, exact);
    return texts;
  }

  /** The undecided floats that an answer about `asked` covers. */
  #settledWith(asked: RequestFloat): RequestFloat[] {
    // In the next request, a float with two meanings may stand for the other one.
    const requests =
      asked.meanings.length > 1 ? this.#waiting.filter(({ open }) => open.includes(asked)) : this.#waiting;
    const isAlike = (each: RequestFloat): boolean =>
      each.meanings.join() === asked.meanings.join()
        ? choicesFor(each).length > 0
        : !asked.isInDoubt && !each.isInDoubt;
    return requests.flatMap(({ open }) => open.filter(isAlike));
  }

  /** Sends the requests that are decided, in their order, and asks about the next one. */
  #advance(isClosing = false): void {
    for (let first; (first = this.#waiting[0]) && first.open.length === 0;) {
      this.#waiting.shift();
      first.send(this.#settle(first), isClosing);
    }
    const open = this.#waiting[0]?.open ?? [];
    const float = open.find(({ isInDoubt }) => !isInDoubt) ?? open[0];
    if (float === this.#asked?.float) return;
    if (!float) {
      this.#asked = undefined;
      return void this.#user.ask(undefined);
    }
    const choices = float.isInDoubt && open.length > MOST_DOUBTS ? [] : choicesFor(float);
    const { id } = (this.#asked = { id: this.#nextId++, float, choices });
    const others = Math.max(0, new Set(this.#settledWith(float).map((each) => each.float)).size - 1);
    const question = { ...subjectOf(float), id, isInDoubt: float.isInDoubt, choices, others };
    if (!this.#user.ask(question)) this.release();
  }
}
