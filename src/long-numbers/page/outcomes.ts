import { floatMisprint, isFloatDamage } from "../../engine/float";
import type { FieldNumber, Outcome, ToContent } from "../protocol";
import { detached } from "./detached";
import { type FoundFloat, subjectOf } from "./find-floats";
import type { RequestFloat } from "./outgoing";
import type { NumberListener } from "./received";
import type { KnownNumbers } from "./table";
import { groupBy } from "../group-by";

const MOST_SENT = 200;

/** What has happened to one number of a field. */
interface History {
  isDismissed?: boolean;
  /** Set once its digits have been restored. It says whether the user was told. */
  restored?: "untold" | "told";
  sent?: "rounded" | "exact";
  /** The page wrote its float into the field before it was sent, as a framework does at each render. */
  isMirrored?: boolean;
  isLossTold?: boolean;
}

/** Remembers what became of each number, and tells the content script what to show. */
export class Outcomes {
  readonly #table: KnownNumbers;
  readonly #tell: (message: ToContent) => void;
  readonly #histories = new Map<number, History>();
  /** The dismissed floats that are in no field. */
  readonly #dismissed = new Set<string>();

  /** The numbers that were last sent with all their digits, from a field or not. */
  #sentWhole: string[] = [];

  constructor(table: KnownNumbers, tell: (message: ToContent) => void) {
    this.#table = table;
    this.#tell = tell;
  }

  historyOf({ id }: FieldNumber): History {
    const history = this.#histories.get(id) ?? {};
    this.#histories.set(id, history);
    return history;
  }

  forget(ids: Set<number>): void {
    for (const id of ids) this.#histories.delete(id);
  }

  dismiss(float: string): void {
    this.#dismissed.add(float);
    for (const number of this.#table.inFields(float)) this.historyOf(number).isDismissed = true;
  }

  /** A new edit makes a new number, which has not been dismissed. */
  isDismissed({ float, fieldNumbers }: FoundFloat): boolean {
    const isOver = (number: FieldNumber): boolean =>
      this.#table.inFields(float).every(({ id }) => id !== number.id) || this.historyOf(number).isDismissed === true;
    return this.#dismissed.has(float) && fieldNumbers.every(isOver);
  }

  noteRestored(numbers: FieldNumber[]): void {
    for (const number of numbers) this.historyOf(number).restored ??= "untold";
  }

  /** A request goes, with these floats and with the `exact` digits that the page put in. */
  noteSent(floats: RequestFloat[], exact: Set<string>): void {
    const rounded = floats.filter(({ digits }) => !digits);
    const restored = floats.flatMap(({ digits, fieldNumbers }) =>
      fieldNumbers.filter((each) => each.digits === digits),
    );
    this.noteRestored(restored);
    const sentWhole = [...exact, ...floats.flatMap(({ digits }) => digits ?? [])];
    if (sentWhole.length > 0) {
      this.#sentWhole = [...this.#sentWhole, ...detached(sentWhole.slice(-MOST_SENT))].slice(-MOST_SENT);
    }
    const whole = [...restored, ...this.#table.fieldNumbers.filter(({ digits }) => exact.has(digits))];
    const lost = rounded.flatMap(({ fieldNumbers }) => fieldNumbers);
    for (const number of whole) this.historyOf(number).sent = "exact";
    for (const number of lost) this.historyOf(number).sent = "rounded";

    const warned = rounded.find((each) => !this.isDismissed(each));
    const untold = whole.filter((each) => !each.isPagesOwn && this.historyOf(each).restored === "untold");
    for (const number of untold) this.historyOf(number).restored = "told";
    if (warned) {
      const outcome = !warned.canChange ? "outOfReach" : warned.isInDoubt ? "inDoubt" : "rounded";
      this.#tell({ name: "report", report: { ...subjectOf(warned), outcome } });
    } else if (untold[0] && rounded.length === 0) this.#report("restored", untold[0], untold[0].float);
    if (whole.length + lost.length > 0) this.#tell({ name: "sent", ids: [...whole, ...lost].map(({ id }) => id) });
  }

  /** Makes the listener for the numbers of a response. Where one is the float of a number that was sent with all its digits, the server rounds. */
  roundingCheck(response: string): NumberListener | undefined {
    const fromFields = this.#table.fieldNumbers.filter((number) => this.historyOf(number).sent === "exact");
    if (fromFields.length + this.#sentWhole.length === 0) return undefined;
    const sentByFloat = groupBy([...fromFields.map(({ digits }) => digits), ...this.#sentWhole], Number);
    const onFound = (digits: string): void => {
      const candidates = sentByFloat.get(Number(digits));
      const lost = candidates?.find((each) => each !== digits && isFloatDamage(each, digits) && floatMisprint(each));
      if (!lost) return;
      sentByFloat.delete(Number(digits));
      if (response.includes(lost)) return;
      this.#sentWhole = this.#sentWhole.filter((each) => each !== lost);
      const number = fromFields.find((each) => each.digits === lost);
      if (number) this.noteLoss("serverRounded", number, digits);
      else if (this.#table.received.meaningsOf(digits).includes(lost)) {
        this.#report("serverRounded", { digits: lost }, digits);
      }
    };
    return { floats: sentByFloat, onFound };
  }

  noteLoss(outcome: Outcome, number: FieldNumber, float: string): void {
    const history = this.historyOf(number);
    if (history.sent !== "exact" || history.isLossTold) return;
    history.isLossTold = true;
    this.#report(outcome, number, float);
  }

  #report(outcome: Outcome, { digits, fieldId }: { digits: string; fieldId?: number }, float: string): void {
    this.#tell({ name: "report", report: { outcome, float, meanings: [digits], fieldId } });
  }
}
