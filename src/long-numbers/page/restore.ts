import { isFloatDamage, isSameValue } from "../../engine/float";
import type { FieldsState } from "../protocol";
import { QuoteTracker } from "../quote-tracker";
import { isDistinctive, isInWord, scanNumbers } from "../scan";
import { findFloats, type FoundFloat, replaceSpans } from "./find-floats";
import type { Outcomes } from "./outcomes";
import type { KnownNumbers } from "./table";
import { asSent } from "../as-sent";

/** A whole number of 16 digits or more in groups, as `toLocaleString` prints it. */
const GROUPED = /(?<![\d.,])-?\d{1,3}([,.'’\u00a0\u202f])\d{3}(?:\1\d{3}){4,}(?!\d|\1\d)/g;

/** Puts known digits in place of floats, in JSON, addresses, shown text and fields. It has no DOM. */
export class Restorer {
  readonly #table: KnownNumbers;
  readonly #outcomes: Outcomes;
  readonly #syncFields: () => FieldsState | undefined;

  /** `syncFields` brings the table up to date with the fields. */
  constructor(table: KnownNumbers, outcomes: Outcomes, syncFields: () => FieldsState | undefined) {
    this.#table = table;
    this.#outcomes = outcomes;
    this.#syncFields = syncFields;
  }

  /** Restores what `JSON.stringify` made, outside its strings. */
  inJson(json: string): string {
    const table = this.#table;
    if (table.isEmpty) return json;
    const quotes = new QuoteTracker(json);
    let needsFields = table.hasShortInField;
    const quickly = this.#replace(json, (float, start) => {
      needsFields ||= table.isInField(float);
      const digits = table.receivedDigits(float);
      return digits && !quotes.isQuoted(start) ? digits : undefined;
    });
    if (!needsFields) return quickly;

    this.#syncFields();
    const known = findFloats([json], "body", table).found.filter(isRestorable);
    const changes = known.map(({ spans, meanings: [digits = ""], fieldNumbers }) => {
      const bare = spans.filter((span) => !span.isQuoted);
      // Restoring only the bare float now would keep its quoted copy from being restored when the request is sent.
      const isLeftForLater = bare.length < spans.length && fieldNumbers.length > 0;
      if (!isLeftForLater) this.#outcomes.noteRestored(fieldNumbers);
      return { spans: isLeftForLater ? [] : bare, digits };
    });
    return replaceSpans([json], changes).join();
  }

  /** Restores the address of a link or of the page. */
  inAddress(address: string): string {
    // A fragment that is no route names an element, whose id still has the float.
    const at = address.search(/#(?![/!])[^=]*$/);
    return at < 0 ? this.#inPlainText(address) : this.#inPlainText(address.slice(0, at)) + address.slice(at);
  }

  inText(text: string): string {
    if (text.length < 13) return text;
    const plain = this.#inPlainText(text);
    if (plain.length < 21) return plain;
    return plain.replace(GROUPED, (grouped, separator: string) => {
      const float = grouped.replace(/[^-\d]/g, "");
      const digits = this.#toShow(float);
      return !digits || /[.e]/i.test(digits) ? grouped : digits.replace(/\B(?=(?:\d{3})+$)/g, separator);
    });
  }

  /** The text that a field should show when the page writes `text` into it. */
  inField(text: string, fieldId: number | undefined, isActive: () => boolean): string {
    const float = String(Number(text));
    const holdsIt = (): boolean => this.#table.inFields(float).some((each) => each.fieldId === fieldId);
    if (text === "" || !(holdsIt() || this.#table.received.hasLong(float))) return text;
    const state = this.#table.isInField(float) ? this.#syncFields() : undefined;
    const own = this.#table.inFields(float).find((each) => each.fieldId === fieldId && !each.isPagesOwn);
    if (!own || state?.escapedIn === fieldId) return (text === float && this.#toShow(float, fieldId)) || text;
    if (!own.sendExact || !isFloatDamage(own.digits, text)) return text;

    // The page hands back the float of what the user entered. Once that is sent, it may be the server's answer.
    const history = this.#outcomes.historyOf(own);
    if (!history.sent && isActive()) history.isMirrored = true;
    else {
      const isKnown = this.#table.ask({ float, place: "body", count: 1, isUnder: () => true })?.isInDoubt === false;
      const isConfirmed = this.#table.received.meaningsOf(float).some((each) => isSameValue(each, own.digits));
      const isEcho = history.isMirrored || isConfirmed || (!history.sent && isDistinctive(float));
      if (!isKnown || !isEcho || history.isLossTold) {
        if (!isConfirmed && isDistinctive(float)) this.#outcomes.noteLoss("pageRounded", own, text);
        return text;
      }
      history.isMirrored = true;
    }
    return own.digits;
  }

  /** Only received numbers are shown. A framework would not draw again when an entered one changes within its float. */
  #inPlainText(text: string): string {
    return this.#replace(text, (float, start, end) => (isInWord(text, start, end) ? undefined : this.#toShow(float)));
  }

  /** `fieldId` is a field whose own number does not count, since it is being replaced. */
  #toShow(float: string, fieldId?: number): string | undefined {
    const digits = this.#table.receivedDigits(float);
    if (!digits || !this.#table.isInField(float)) return digits && asSent(digits);
    const others = this.#table.inFields(float).filter((each) => each.fieldId !== fieldId);
    return others.every((each) => isSameValue(each.digits, digits)) ? asSent(digits) : undefined;
  }

  #replace(text: string, digitsFor: (float: string, start: number, end: number) => string | undefined): string {
    let result = "";
    let reached = 0;
    scanNumbers(text, (start, end) => {
      const digits = digitsFor(text.slice(start, end), start, end);
      if (digits === undefined) return;
      result += text.slice(reached, start) + digits;
      reached = end;
    });
    return reached === 0 ? text : result + text.slice(reached);
  }
}

function isRestorable({ isInDoubt, mayRestore }: FoundFloat): boolean {
  return mayRestore && !isInDoubt;
}
