import { isSameValue, normalise } from "../../engine/float";
import type { Counts, FieldNumber } from "../protocol";
import { isDistinctive } from "../scan";
import { MANY_MEANINGS } from "./meanings";
import { ReceivedNumbers } from "./received";
import { groupBy } from "../group-by";

/** Where and how a float was met. */
export interface Sighting {
  float: string;
  place: "address" | "body";
  /** How often it stands there. */
  count: number;
  /** It is part of a longer string at least once. */
  isInText?: boolean;
  /** Whether it stands under this key or parameter. */
  isUnder?(name: string): boolean;
  /** Whether these digits stand there too. */
  hasDigits?(digits: string): boolean;
}

/** What a float stands for. The table answers `undefined` where it stands for nothing but itself. */
export interface Verdict {
  /** One number where the float is known. In doubt there may be several, and the float itself may be one of them. */
  meanings: string[];
  isInDoubt: boolean;
  /** The user's settings let the digits be restored with no question. */
  mayRestore: boolean;
  /** The numbers in fields that are among the meanings. */
  fieldNumbers: FieldNumber[];
}

const distinct = (numbers: string[]): string[] =>
  numbers.length < 2 ? numbers : [...new Map(numbers.map((each) => [normalise(each), each])).values()];

/** The table of known numbers. Every warning and every restored digit comes from one question to it. */
export class KnownNumbers {
  readonly received = new ReceivedNumbers();
  /** `sendExact` has been on since the page began to load. Otherwise the page may hold unseen ids that round to a known float. */
  isFromStart = false;
  hasLongInField = false;
  hasShortInField = false;
  #fieldNumbers: FieldNumber[] = [];
  #byFloat = new Map<string, FieldNumber[]>();

  get fieldNumbers(): readonly FieldNumber[] {
    return this.#fieldNumbers;
  }

  get isEmpty(): boolean {
    return this.received.isEmpty && this.received.named.length === 0 && !this.hasLongInField;
  }

  /** The floats that are matched only under one JSON key or parameter, with its name. */
  get shortFloats(): { float: string; name: string }[] {
    return [...this.#fieldNumbers.filter(({ float, name }) => name && !isDistinctive(float)), ...this.received.named];
  }

  get #trustsReceived(): boolean {
    return this.isFromStart && !this.received.isFull;
  }

  setFieldNumbers(numbers: FieldNumber[]): void {
    this.#fieldNumbers = numbers;
    this.hasLongInField = numbers.some(({ digits, float }) => digits !== float);
    this.hasShortInField = numbers.some(({ float }) => !isDistinctive(float));
    this.#byFloat = groupBy(numbers, ({ float }) => float);
  }

  inFields(float: string): FieldNumber[] {
    return this.#byFloat.get(float) ?? [];
  }

  isInField(float: string): boolean {
    return this.#byFloat.size > 0 && this.#byFloat.has(float);
  }

  has(float: string): boolean {
    return this.isInField(float) || this.received.hasLong(float);
  }

  /** The quick answer for a float that is in no field: its digits, if it is known. */
  receivedDigits(float: string): string | undefined {
    return this.#trustsReceived ? this.received.onlyMeaningOf(float) : undefined;
  }

  ask(sighting: Sighting): Verdict | undefined {
    const { float, place, count } = sighting;
    const isNamed = ({ name }: { name: string }): boolean => name !== "" && sighting.isUnder?.(name) === true;
    const isShort = !isDistinctive(float);
    const inFields = isShort ? this.inFields(float).filter(isNamed) : this.inFields(float);
    const fieldNumbers = inFields.filter(({ digits }) => digits !== float);
    // A float that the user entered as such stands for itself, unless it is under the name of a long number's field.
    if (inFields.length - fieldNumbers.length >= count && !fieldNumbers.some(isNamed)) return undefined;

    const received = isShort
      ? this.received.named.filter((each) => each.float === float && isNamed(each)).map(({ digits }) => digits)
      : this.received.meaningsOf(float);
    const [edited, ...others] = fieldNumbers;
    const standsIn = place === "body" && count === 1 && others.length === 0 && received.length < MANY_MEANINGS;
    const replaced = standsIn && edited ? edited.replaces.map(normalise) : [];
    const meanings = distinct([
      ...received.filter((each) => replaced.length === 0 || !replaced.includes(normalise(each))),
      ...inFields.map(({ digits }) => digits),
    ]);
    const [only = float] = meanings;
    if (meanings.length > 1) return { meanings, isInDoubt: true, mayRestore: false, fieldNumbers };
    if (only === float) return undefined;

    // The page may hold any short float of its own, so a received one is never certain.
    const isReceived =
      this.#trustsReceived && this.received.hasLong(float) && received.some((each) => isSameValue(each, only));
    const isEntered = count <= fieldNumbers.length && !fieldNumbers.some((each) => each.isUnsure);
    const isInDoubt = sighting.isInText === true || !(isReceived || isEntered);
    if ((isInDoubt || !isReceived) && sighting.hasDigits?.(only)) return undefined;
    return { meanings, isInDoubt, mayRestore: fieldNumbers.every(({ sendExact }) => sendExact), fieldNumbers };
  }

  count(): Counts {
    const { sure, inDoubt } = this.received.count();
    const entered = [...this.#byFloat].flatMap(([float, numbers]) => {
      const meanings = this.received.hasLong(float) ? [] : distinct(numbers.map(({ digits }) => digits));
      return meanings.filter((each) => each !== float).map(() => meanings.length === 1);
    });
    const kept = (this.#trustsReceived ? sure : 0) + entered.filter(Boolean).length;
    return { kept, inDoubt: sure + inDoubt + entered.length - kept };
  }
}
