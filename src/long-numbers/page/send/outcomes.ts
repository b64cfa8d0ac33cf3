import { isFloatDamage, printedFloat } from "../../../engine/float";
import { Map, Number, Set } from "../../../platform/built-ins";
import type { DescribedNumber, Doubt, Report } from "../../protocol";
import { scanJson } from "../../scan/json-numbers";
import type { ContentLink } from "../content-link";
import type { MeaningTable } from "../table/meaning-table";
import { doubtOf, type Suspect } from "../table/verdict";
import { type Contents, isDelete, isWrite, type Outgoing, type RequestFloat } from "./outgoing";

/** A few numbers of each press are enough to find out a server that rounds. */
const MOST_SAVED = 200;

/** Tells the content script what became of each request, and of the numbers that it saved. */
export class Outcomes {
  readonly #table: MeaningTable;
  readonly #link: ContentLink;
  /** The entries that `JSON.stringify` has restored. The user is told as one is first sent. */
  #restoredIds = new Set<number>();
  /** The numbers whose digits the page's own site has got, each with the last press at which it did. */
  readonly #delivered = new Map<string, number>();
  /** The numbers that were saved whole at the latest press that saved any, by their floats. */
  #saved = { press: 0, byFloat: new Map<number, string>() };

  /** The last press at which a request had a known number, whole or not. */
  #numberSentAt?: number;
  #lostAt?: number;

  constructor(table: MeaningTable, link: ContentLink) {
    this.#table = table;
    this.#link = link;
  }

  noteRestored(suspects: Suspect[]): void {
    const ids = suspects.flatMap(({ fieldNumbers }) => fieldNumbers.map(({ id }) => id));
    if (ids.length > 0) this.#restoredIds = new Set(ids);
  }

  /** Once the site has the digits, a float that goes to another site is only for statistics. */
  isExcused({ hasOneMeaning, meaning = "" }: RequestFloat, { isToOwnSite }: Outgoing): boolean {
    const press = isToOwnSite || !hasOneMeaning ? undefined : this.#delivered.get(meaning);
    // A record may be saved anew at each press, and with another site too.
    return this.#table.received.get(meaning) ? press === this.#table.press : press !== undefined;
  }

  /** A request that we did not see may have had this float, unless one that we saw had a number at this press. */
  noteUnseen(suspect: Suspect): void {
    if (this.#numberSentAt !== this.#table.press) this.#report("unseen", suspect);
  }

  noteSent(outgoing: Outgoing, { floats, whole }: Contents): void {
    const table = this.#table;
    const restored = floats.filter(({ decision }) => decision === "digits");
    // Digits in the address of a request that only reads look the number up, or check it.
    const saved = [...(isWrite(outgoing) ? whole.address.keys() : []), ...whole.body.keys()];
    const exact = [...restored.flatMap(({ meaning }) => meaning ?? []), ...saved];
    const entries = exact.flatMap((digits) => table.fieldNumbersWithDigits(digits));
    if (isWrite(outgoing) && !isDelete(outgoing)) this.#noteSaved(exact);
    if (outgoing.isToOwnSite) for (const digits of exact) this.#delivered.set(digits, table.press);
    if (floats.length + exact.length > 0) this.#numberSentAt = table.press;
    for (const [digits, spans] of [...whole.address, ...whole.body]) table.noteSent(digits, spans);
    for (const { offersDigits, meaning, spans } of floats.filter((each) => !each.spans[0]?.isAmongWords)) {
      // Where the float may be another number, its key is not this one's.
      if (meaning) table.noteSent(meaning, offersDigits ? spans : []);
    }
    const ids = [...entries, ...floats.flatMap(({ fieldNumbers }) => fieldNumbers)].map(({ id }) => id);
    if (ids.length > 0) this.#link.tell({ name: "sent", ids });

    const lost = floats.find((each) => !each.decision && !this.isExcused(each, outgoing));
    const agreed = floats.find(({ decision, wasAsked }) => wasAsked && decision === "rounded");
    const news = floats.length === restored.length ? this.#newsOf(restored, entries) : undefined;
    if (lost) {
      this.#lostAt = table.press;
      this.#report(lost.canChange || lost.reason === "inText" ? "sentRounded" : "couldNotChange", lost);
    }
    // A note would take the place of the warning about another request of this press.
    if (this.#lostAt === table.press) return;
    if (agreed) this.#report("sentAsAgreed", agreed);
    else if (news) this.#report("sentExact", news);
  }

  /** A server rounds where it answers a save with the float of a number, and without that number. */
  checkResponse(json: string): void {
    const { byFloat, press } = this.#saved;
    if (byFloat.size === 0 || press !== this.#table.press) return;
    scanJson(json, (start, end) => {
      const float = json.slice(start, end);
      const meaning = byFloat.get(Number(float));
      if (meaning === undefined || !isFloatDamage(meaning, float)) return;
      byFloat.delete(Number(float));
      // After another press, the text may be about a neighbouring record.
      if (json.includes(meaning) || this.#link.syncFields()?.press !== press) return;
      const fieldId = this.#table.fieldNumbersWithDigits(meaning)[0]?.fieldId;
      this.#report("serverRounded", { reason: "received", float, meaning, fieldId });
    });
  }

  #report(outcome: Report["outcome"], doubt: Doubt): void {
    this.#link.tell({ name: "report", report: { ...doubtOf(doubt), outcome } });
  }

  /** Where `sendExact` restores digits, the user is told only as an entry is first sent. */
  #newsOf(restored: RequestFloat[], entries: DescribedNumber[]): Doubt | undefined {
    const isRestored = ({ id }: DescribedNumber): boolean => restored.length > 0 || this.#restoredIds.has(id);
    const entry = entries.find((each) => each.isEntered && each.state === "inField" && isRestored(each));
    if (entry) return { reason: "inView", float: entry.float, meaning: entry.digits, fieldId: entry.fieldId };
    return restored.find(({ wasAsked }) => wasAsked);
  }

  #noteSaved(numbers: string[]): void {
    const { press, received } = this.#table;
    if (this.#saved.press !== press) this.#saved = { press, byFloat: new Map() };
    for (const digits of numbers.slice(0, MOST_SAVED - this.#saved.byFloat.size)) {
      const isEntered = this.#table.fieldNumbersWithDigits(digits).some((each) => each.isEntered);
      // Among consecutive ids, the float is most likely another record's.
      const isAlone = received.withFloat(printedFloat(digits)).length === 1;
      if (isEntered || isAlone) this.#saved.byFloat.set(Number(digits), digits);
    }
  }
}
