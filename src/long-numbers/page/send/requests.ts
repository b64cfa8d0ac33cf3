import { Map, Math, Object, Set } from "../../../platform/built-ins";
import { debug } from "../../../platform/debug";
import type { Answer, FieldsState, Question } from "../../protocol";
import type { OwnTexts } from "../receive/own-texts";
import type { MeaningTable } from "../table/meaning-table";
import { doubtOf, type Outcomes } from "./outcomes";
import {
  type Contents,
  inspect,
  isDelete,
  isWrite,
  type Outgoing,
  type RequestFloat,
  type Texts,
  withDigits,
} from "./outgoing";
import { type Caller, Queue, type Queued } from "./queue";

/** Browsers let a closing page send 64 KB in all. The rest is left for the page's own last requests. */
const KEEPALIVE_BYTES = 60_000;
/** With more questions than this for one request, no digits are offered, and one answer does for all. */
const MOST_QUESTIONS = 5;

/** A call that can be made later. `send` gets the new texts, if there are any. */
export interface Deferred extends Caller<Texts | undefined> {
  bytes: number;
  /** Calls of one kind can share an answer. It is left out where a part of the body cannot be compared. */
  kind?: string;
  /** It is made to go at once, so it waits only behind another. */
  isUrgent?: boolean;
}

/** Either the call waits, and `cancel` drops it, or it goes now, with `texts` if they have changed. */
export type Decision = { cancel: () => void; texts?: undefined } | { cancel?: undefined; texts?: Texts };

interface Judged extends Contents {
  outgoing: Outgoing;
  press?: number;
}

interface Waiting extends Judged, Queued {
  bytes: number;
  /** False once it goes with whatever has been decided. */
  needsAnswer: boolean;
}

interface Hooks {
  /** Brings the table up to date with the fields. */
  syncFields(): FieldsState | undefined;
  /** Shows the question, or takes it away. Returns false where it cannot be shown. */
  ask(question: Question | undefined): boolean;
  /** Requests have begun to wait, or none waits any more. */
  onQueueChange(): void;
  ownTexts: OwnTexts;
}

const textOf = ({ method, address, body }: Outgoing): string => [method, address, ...body].join("\n");

/** An answer about such a float does for the others in its request. */
const isPlain = (float: RequestFloat): boolean =>
  float.offersDigits && float.hasOneMeaning && float.reason !== "inText";

/** Decides for each request whether it goes, goes with restored digits, or waits for the user's answer. It has no DOM. */
export class Requests {
  readonly #table: MeaningTable;
  readonly #outcomes: Outcomes;
  readonly #hooks: Hooks;
  readonly #queue = new Queue<Waiting, Texts | undefined>({
    isUndecided: (request) => request.needsAnswer && this.#undecidedIn(request).length > 0,
    contentOf: (request) => this.#settle(request),
  });
  #asked?: { id: number; request: Waiting; float: RequestFloat; covered: RequestFloat[] };
  #nextId = 0;
  /** The requests that the user has answered since the last press. The page may send one again, as after a 401. */
  #answered: Judged[] = [];

  constructor(table: MeaningTable, outcomes: Outcomes, hooks: Hooks) {
    this.#table = table;
    this.#outcomes = outcomes;
    this.#hooks = hooks;
  }

  get isWaiting(): boolean {
    return this.#queue.requests.length > 0;
  }

  /** `defer` is given where the call can wait, and takes a copy of it. */
  review(outgoing: Outgoing, defer?: () => Deferred | undefined): Decision {
    const state = this.#hooks.syncFields();
    const request = {
      outgoing,
      press: state?.press,
      ...inspect(outgoing, this.#table, this.#hooks.ownTexts),
    };
    this.#answered = this.#answered.filter(({ press }) => press === request.press);
    this.#applyAnswers(request);

    const undecided = this.#undecidedIn(request);
    const isBehind = isWrite(outgoing) && this.#queue.hasFor(outgoing.origin);
    const mayNameOther = undecided.some(({ isReceived }) => isReceived);
    // A search or an autosave must not wait, and a hidden tab may be closing.
    const isTyping = undecided.some(({ fieldNumbers }) =>
      fieldNumbers.some(({ fieldId }) => fieldId === state?.typingIn),
    );
    const wouldAsk = state !== undefined && undecided.length > 0 && (mayNameOther || (state.isTabVisible && !isTyping));
    const caller = wouldAsk || isBehind ? defer?.() : undefined;
    const bytes = this.#queue.requests.reduce((sum, each) => sum + each.bytes, caller?.bytes ?? 0);
    const needsAnswer = wouldAsk && (mayNameOther || (!caller?.isUrgent && bytes <= KEEPALIVE_BYTES));
    if (import.meta.env.MODE === "development" && undecided.length > 0) {
      const facts = {
        canWait: caller !== undefined,
        isTyping,
        isTabVisible: state?.isTabVisible,
        isUrgent: caller?.isUrgent,
        bytes,
      };
      debug(caller && needsAnswer ? "asks about the request" : "cannot hold the request up, and warns", facts);
    }
    if (!caller || !(needsAnswer || isBehind)) {
      const texts = this.#settle(request);
      // Its digits may have excused a request that waits.
      if (this.isWaiting) this.#advance();
      return { texts };
    }

    const identity = caller.kind && `${caller.kind} ${request.press} ${textOf(outgoing)}`;
    this.#queue.add({ ...request, origin: outgoing.origin, identity, bytes: caller.bytes, needsAnswer }, caller);
    this.#advance();
    return { cancel: () => this.#giveUp(caller) };
  }

  answer(id: number, answer: Answer): void {
    if (this.#asked?.id !== id) return;
    const { request, float, covered } = this.#asked;
    if (answer === "nothing") {
      const hasFloat = (other: Waiting): boolean => this.#undecidedIn(other).some((each) => each.float === float.float);
      return this.#drop("declined", (other) => other.press === request.press && hasFloat(other));
    }
    const floats = answer === "digits" ? covered : this.#undecidedIn(request);
    for (const each of floats) Object.assign(each, { decision: answer, isChosen: true });
    if (answer === "rounded") this.#outcomes.noteLeftRounded(floats);
    this.#answered = [...this.#answered.filter(({ press }) => press === request.press), request];
    for (const other of this.#queue.requests) if (other.press === request.press) this.#applyAnswers(other);
    this.#advance();
  }

  /** The user has edited these numbers, so nobody wants a request with the old ones. */
  dropOutdated(ids: Set<number>): void {
    const isOutdated = ({ fieldNumbers }: RequestFloat): boolean => fieldNumbers.some(({ id }) => ids.has(id));
    if (this.isWaiting) this.#drop("declined", (request) => this.#undecidedIn(request).some(isOutdated));
  }

  /** No answer will come. A save of an entered number goes as it is, but a float that may name another record must not. */
  stopWaiting(isClosing = false): void {
    const mayNameOther = (request: Waiting): boolean => this.#undecidedIn(request).some(({ isReceived }) => isReceived);
    for (const request of this.#queue.requests) request.needsAnswer &&= mayNameOther(request);
    this.#drop("unanswered", mayNameOther, isClosing);
  }

  #undecidedIn({ floats, outgoing }: Judged): RequestFloat[] {
    return floats.filter((each) => each.canChange && !each.decision && !this.#outcomes.isExcused(each, outgoing));
  }

  /** An answer serves the other requests of its press, unless their float may well be another number. */
  #applyAnswers(request: Judged): void {
    for (const answered of this.#answered) {
      const isRepeat = textOf(answered.outgoing) === textOf(request.outgoing);
      if (!isRepeat && isDelete(request.outgoing)) continue;
      const decided = new Map(answered.floats.flatMap((each) => (each.decision ? [[each.float, each]] : [])));
      for (const float of this.#undecidedIn(request)) {
        const like = decided.get(float.float);
        if (like && like.meaning === float.meaning && (isRepeat || (isPlain(like) && isPlain(float)))) {
          float.decision = like.decision;
        }
      }
    }
  }

  /** Notes that a request goes, and returns its texts if they have changed. */
  #settle(request: Judged): Texts | undefined {
    this.#hooks.ownTexts.noteSent(request.outgoing.body.join());
    this.#outcomes.noteSent(request.outgoing, request);
    return withDigits(request.outgoing, request.floats);
  }

  #drop(outcome: "declined" | "unanswered", isOver: (request: Waiting) => boolean, isClosing = false): void {
    for (const request of this.#queue.requests.filter((each) => each.needsAnswer && isOver(each))) {
      this.#outcomes.noteUnsent(outcome, this.#undecidedIn(request)[0]);
      this.#queue.abort(request);
    }
    this.#advance(isClosing);
  }

  #giveUp(caller: Deferred): void {
    const request = this.#queue.remove(caller);
    if (request) this.#outcomes.noteUnsent("gaveUp", this.#undecidedIn(request)[0]);
    this.#advance();
  }

  /** Sends the requests whose turn it is, and asks about the first that is undecided. */
  #advance(isClosing = false): void {
    this.#queue.advance(() => this.#advance(), isClosing);
    this.#hooks.onQueueChange();
    const request = this.#queue.requests.find((each) => each.needsAnswer && this.#undecidedIn(each).length > 0);
    const undecided = request ? this.#undecidedIn(request) : [];
    const float = undecided.find(isPlain) ?? undecided.find(({ offersDigits }) => offersDigits) ?? undecided[0];
    if (float === this.#asked?.float) return;
    this.#asked = undefined;
    if (!request || !float) return void this.#hooks.ask(undefined);

    const offersDigits = float.offersDigits && (isPlain(float) || undecided.length <= MOST_QUESTIONS);
    const isCovered = (each: RequestFloat): boolean =>
      offersDigits && ((isPlain(float) && isPlain(each)) || (each.offersDigits && each.meaning === float.meaning));
    const covered = undecided.filter(isCovered);
    const { id } = (this.#asked = { id: this.#nextId++, request, float, covered });
    const others = Math.max(0, new Set(covered.map((each) => each.float)).size - 1);
    const facts = { id, offersDigits, others, mayBeItself: float.mayBeItself, isDelete: isDelete(request.outgoing) };
    if (!this.#hooks.ask({ ...doubtOf(float), ...facts })) this.stopWaiting();
  }
}
