import { Set } from "../../../platform/built-ins";
import { type Answer, MOST_SHOWN, type Question } from "../../protocol";
import { doubtOf } from "../table/verdict";
import { isDelete, type Outgoing, type RequestFloat } from "./outgoing";

/** So much of a request tells it from another. */
const COMPARED_LENGTH = 10_000;
const MOST_POLLS = 100;

interface Answered {
  press: number;
  identity: string;
  isCancelled: boolean;
  floats: RequestFloat[];
  /** How often the page has made the request again, long after the press. */
  repeats: number;
}

/** It changes when the user edits the number. */
const keyOf = ({ float, meaning, fieldNumbers }: RequestFloat): string => `${float} ${meaning} ${fieldNumbers[0]?.id}`;

/** The same for a retry or a poll, whose other digits may be a counter or the time. */
function identityOf({ method, address, body }: Outgoing, floats: RequestFloat[]): string {
  const text = [method, address, ...body].join().slice(0, COMPARED_LENGTH);
  return `${text.replace(/\d+/g, "")} ${floats.map(({ float, meaning }) => `${float} ${meaning}`).join()}`;
}

/** Such a float may get its digits without being shown. */
const isPlain = (float: RequestFloat): boolean =>
  float.offersDigits && float.hasOneMeaning && float.reason !== "inText";

/** Puts the question about a request, and remembers what the user has answered. It has no DOM. */
export class Answers {
  readonly #ask: (question: Question) => Answer | undefined;
  #answered: Answered[] = [];
  #lastCancelled: RequestFloat[] = [];
  /** The requests that have gone unasked. A poll would otherwise ask after each click. */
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
  decide(outgoing: Outgoing, all: RequestFloat[], press: number, mayAsk: boolean): boolean {
    for (const float of all.filter((each) => this.#leftRounded.has(keyOf(each)))) {
      // The next delete may be of a neighbour.
      if (float.hasOneMeaning || !isDelete(outgoing)) float.decision = "rounded";
      else float.offersDigits = false;
    }
    const floats = all.filter(({ decision }) => !decision);
    if (floats.length === 0) return true;

    const identity = identityOf(outgoing, floats);
    const isFromPress = mayAsk && !this.#polls.has(identity);
    // A poll that began at a press keeps its OK.
    this.#answered = this.#answered.filter((each) => each.press === press || (each.repeats > 1 && !each.isCancelled));
    const retried = this.#answered.find((each) => each.identity === identity);
    if (retried && !mayAsk) retried.repeats++;
    const others = this.#answered.filter((each) => each.press === press && (isFromPress || !each.isCancelled));
    let open = floats;
    for (const { isCancelled, floats: answered } of retried ? [retried] : isDelete(outgoing) ? [] : others) {
      const keysWith = (decision: RequestFloat["decision"]): Set<string> =>
        new Set(answered.filter((each) => each.decision === decision).map(keyOf));
      const [whole, rounded] = [keysWith("digits"), keysWith("rounded")];
      if (isCancelled && open.some((float) => whole.has(keyOf(float)) || rounded.has(keyOf(float)))) return false;
      open = open.filter((float) => {
        if (whole.has(keyOf(float)) && float.offersDigits) {
          // In another request, a float with several meanings may well be another of them.
          if (retried || isPlain(float)) float.decision = "digits";
          return !float.decision;
        }
        if (rounded.has(keyOf(float))) float.decision = "rounded";
        return !float.decision && !whole.has(keyOf(float));
      });
    }
    if (open.length === 0) return true;

    const answer = isFromPress ? this.#askAbout(open, outgoing) : undefined;
    if (answer) this.#answered.push({ press, identity, floats, isCancelled: answer === "cancel", repeats: 0 });
    else if (this.#polls.add(identity).size > MOST_POLLS) this.#polls.delete([...this.#polls][0]!);
    if (answer === "cancel") this.#lastCancelled = open;
    return answer !== "cancel";
  }

  #askAbout(floats: RequestFloat[], outgoing: Outgoing): Answer | undefined {
    const shown = floats.toSorted((a, b) => +isPlain(a) - +isPlain(b)).slice(0, MOST_SHOWN);
    const rest = floats.filter((each) => !shown.includes(each));
    const moreWhole = rest.filter(isPlain).length;
    const answer = this.#ask({
      shown: shown.map((each) => ({ ...doubtOf(each), offersDigits: each.offersDigits })),
      moreWhole,
      moreRounded: rest.length - moreWhole,
      isDelete: isDelete(outgoing),
    });
    for (const float of answer ? floats : []) {
      float.decision = (shown.includes(float) ? float.offersDigits : isPlain(float)) ? "digits" : "rounded";
      float.wasAsked = true;
    }
    return answer;
  }
}
