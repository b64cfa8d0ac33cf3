import { isFloatDamage, isSameValue, printedFloat } from "../../../engine/float";
import { Number, Set } from "../../../platform/built-ins";
import type { DescribedNumber } from "../../protocol";
import { asSent } from "../../scan/as-sent";
import { isDistinctive } from "../../scan/significant-digits";
import type { ContentLink } from "../content-link";
import type { MeaningTable } from "./meaning-table";

/** A field that the page is writing to. The questions are slow, and most writes need none. */
export interface WrittenField {
  fieldId?: number;
  /** It shows its value as text, and has not opted out. */
  isOpen(): boolean;
  hasFocus(): boolean;
  isInEditEvent(): boolean;
}

/** Decides what a field shows when the page writes a float into it. */
export class ShownValues {
  readonly #table: MeaningTable;
  readonly #link: ContentLink;
  /** The fields whose entries the page writes back as floats, as a framework does at each render. */
  readonly #echoing = new Set<number>();

  constructor(table: MeaningTable, link: ContentLink) {
    this.#table = table;
    this.#link = link;
  }

  /** The digits to show in place of `text`, if any. */
  digitsFor(text: string, field: WrittenField): string | undefined {
    const table = this.#table;
    const float = printedFloat(text);
    if (text === "" || !table.isKnownFloat(float) || !field.isOpen()) return undefined;
    const state = table.fieldNumbersWithFloat(float).length > 0 ? this.#link.syncFields() : undefined;
    // On Escape a page puts its old value back, and an unsent entry ends there.
    const isCancelled = (each: DescribedNumber): boolean =>
      each.fieldId === state?.escapedIn && each.state === "inField";
    const inFields = table.fieldNumbersWithFloat(float).filter((each) => !isCancelled(each));
    const entry = inFields.find((each) => each.fieldId === field.fieldId && each.isEntered && each.state !== "gone");
    if (entry) {
      const isEdited = field.isInEditEvent() || state?.typingIn === entry.fieldId;
      return entry.sendExact && isFloatDamage(entry.digits, text)
        ? this.#echoOf(entry, text, isEdited, field)
        : undefined;
    }
    const [only, other] = table.meaningsOf(float, inFields);
    const isSure =
      table.loadedWithSendExact && table.received.isComplete(Number(float)) && !other && isDistinctive(float);
    return isSure && text === float && only?.received && !isSameValue(only.digits, float)
      ? asSent(only.digits)
      : undefined;
  }

  /** Once an entry has been sent, its float may be the server's answer, which must not be covered up. */
  #echoOf(entry: DescribedNumber, text: string, isEdited: boolean, field: WrittenField): string | undefined {
    const { digits, float, fieldId } = entry;
    const [only, other] = this.#table.meaningsOf(float);
    const isUnsent = entry.state === "inField";
    if (isUnsent && (isEdited || (!other && field.hasFocus()))) {
      this.#echoing.add(fieldId);
      return digits;
    }
    if (other) return undefined;
    if (this.#echoing.has(fieldId) || only?.received || (isUnsent && isDistinctive(float))) return digits;
    if (entry.state === "sent" && isDistinctive(float)) {
      const report = { outcome: "pageRounded", reason: "inView", float: text, meaning: digits, fieldId } as const;
      this.#link.tell({ name: "report", report });
    }
    return undefined;
  }
}
