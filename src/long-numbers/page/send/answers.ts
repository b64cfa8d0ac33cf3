import { Set } from "../../../platform/built-ins";
import { type Answer, MOST_SHOWN, type Question } from "../../protocol";
import { doubtOf } from "../table/verdict";
import { isDelete, type Outgoing, type RequestFloat } from "./outgoing";

/** So much of a request tells it from another. */
const COMPARED_LENGTH = 10_000;
const MOST_POLLS = 100;

/** A request with the floats that need an answer. */
interface Asking {
  text: string;
  /** The same for each round of a poll, whose other digits may be a counter or the time. */
  shape: string;
  floats: RequestFloat[];
  isDelete: boolean;
}

interface Answered extends Asking {
  press: number;
  answer: Answer;
  /** How often the page has made the request again, long after the press. */
  repeats: number;
}

/** It changes when the user edits the number. */
const keyOf = ({ float, meaning, fieldNumbers }: RequestFloat): string => `${float} ${meaning} ${fieldNumbers[0]?.id}`;

/** Such a float may get its digits without being shown. */
const isPlain = (float: RequestFloat): boolean =>
  float.offersDigits && float.hasOneMeaning && float.reason !== "inText";

function askingOf(outgoing: Outgoing, floats: RequestFloat[]): Asking {
  const text = [outgoing.method, outgoing.address, ...outgoing.body].join().slice(0, COMPARED_LENGTH);
  return { text, shape: text.replace(/\d+/g, "") + floats.map(keyOf).join(), floats, isDelete: isDelete(outgoing) };
}

/** Passes an earlier OK on to these floats, and returns those that it does not settle. */
function applyOk(ok: Answered, floats: RequestFloat[], isRetry: boolean): RequestFloat[] {
  const keysWith = (decision: RequestFloat["decision"]): Set<string> =>
    new Set(ok.floats.filter((each) => each.decision === decision).map(keyOf));
  const [whole, rounded] = [keysWith("digits"), keysWith("rounded")];
  return floats.filter((float) => {
    const key = keyOf(float);
    // In another request, a float with several meanings may well be another of them.
    if (whole.has(key) && (isRetry ? float.offersDigits : isPlain(float))) float.decision = "digits";
    else if (rounded.has(key) && (isRetry || !float.offersDigits)) float.decision = "rounded";
    // Where the digits cannot follow, the float goes with a warning.
    return !float.decision && (float.offersDigits || !whole.has(key));
  });
}

/** Puts the question about a request, and remembers what the user has answered at this press. It has no DOM. */
export class Answers {
  readonly #ask: (question: Question) => Answer | undefined;
  #answered: Answered[] = [];
  #lastCancelled: RequestFloat[] = [];
  /** The shapes of the requests that have gone unasked. A poll would otherwise ask after each click. */
  readonly #polls = new Set<string>();
  readonly #leftRounded = new Set<string>();

  constructor(ask: (question: Question) => Answer | undefined) {
    this.#ask = ask;
  }

  /** The user lets the numbers of the last cancelled request go as the page has them, until they are edited. */
  leaveRounded(): void {
    for (const float of this.#lastCancelled) this.#leftRounded.add(keyOf(float));
  }

  /** Gives a decision to each float that the user has answered for. Returns false where the request must not go. */
  decide(outgoing: Outgoing, floats: RequestFloat[], press: number, mayAsk: boolean): boolean {
    for (const float of floats.filter((each) => this.#leftRounded.has(keyOf(each)))) {
      // The next delete may be of a neighbour.
      if (float.hasOneMeaning || !isDelete(outgoing)) float.decision = "rounded";
      else float.offersDigits = false;
    }
    let open = floats.filter(({ decision }) => !decision);
    if (open.length === 0) return true;

    const request = askingOf(outgoing, open);
    const isFromPress = mayAsk && !this.#polls.has(request.shape);
    this.#answered = this.#answered.filter((each) => each.press === press);
    for (const earlier of this.#answered) {
      const isAlike = earlier.shape === request.shape;
      const isRetry = isAlike && earlier.text === request.text;
      if (request.isDelete && !isRetry) continue;
      if (earlier.answer === "ok") {
        open = applyOk(earlier, open, isRetry);
        if (isAlike && !mayAsk && ++earlier.repeats > 1) this.#notePoll(request);
      } else if (isAlike || isFromPress) {
        const cancelled = new Set(earlier.floats.map(keyOf));
        if (open.some((float) => cancelled.has(keyOf(float)))) return false;
      }
    }
    if (open.length === 0) return true;

    const answer = isFromPress ? this.#askAbout(open, request.isDelete) : undefined;
    if (answer) this.#answered.push({ ...request, press, answer, repeats: 0 });
    else this.#notePoll(request);
    if (answer === "cancel") this.#lastCancelled = open;
    return answer !== "cancel";
  }

  #notePoll({ shape }: Asking): void {
    if (this.#polls.add(shape).size > MOST_POLLS) this.#polls.delete([...this.#polls][0]!);
  }

  #askAbout(floats: RequestFloat[], isDelete: boolean): Answer | undefined {
    const shown = floats.toSorted((a, b) => +isPlain(a) - +isPlain(b)).slice(0, MOST_SHOWN);
    const rest = floats.filter((each) => !shown.includes(each));
    const moreWhole = rest.filter(isPlain).length;
    const answer = this.#ask({
      shown: shown.map((each) => ({ ...doubtOf(each), offersDigits: each.offersDigits })),
      moreWhole,
      moreRounded: rest.length - moreWhole,
      isDelete,
    });
    for (const float of answer === "ok" ? floats : []) {
      float.decision = (shown.includes(float) ? float.offersDigits : isPlain(float)) ? "digits" : "rounded";
      float.wasAsked = true;
    }
    return answer;
  }
}
