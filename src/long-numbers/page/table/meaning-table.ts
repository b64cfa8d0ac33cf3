import { floatMisprint, isSameValue } from "../../../engine/float";
import { Map, Number, Set } from "../../../platform/built-ins";
import { groupBy } from "../../group-by";
import type { DescribedNumber } from "../../protocol";
import { asSent } from "../../scan/as-sent";
import { isInWord, scanNumbers } from "../../scan/scanner";
import { isDistinctive } from "../../scan/significant-digits";
import { type ReceivedNumber, ReceivedNumbers } from "./received";

/** With this many, a float is in doubt whatever the others are. */
const MOST_MEANINGS = 8;

/** A number that a float may stand for, and where it is known from. */
export interface Meaning {
  digits: string;
  received?: ReceivedNumber;
  fieldNumbers: DescribedNumber[];
  isInAddress?: boolean;
}

/** What each float may stand for: the numbers of fields, and with `sendExact` those that the page has received. */
export class MeaningTable {
  readonly received = new ReceivedNumbers();
  /** The page has had `sendExact` on since it began to load. Otherwise it may hold unseen ids with a known float. */
  loadedWithSendExact = false;
  /** The latest press, as the content script counts them. */
  press = 0;
  #fieldNumbers: readonly DescribedNumber[] = [];
  #byFloat = new Map<string, DescribedNumber[]>();
  #byDigits = new Map<string, DescribedNumber[]>();
  #shortInFields: DescribedNumber[] = [];
  #hasLongInField = false;
  #address?: string;
  #inAddress: string[] = [];
  /** The press at which each number of a field first went, and the keys that it has had. */
  readonly #sent = new Map<number, { press: number; keys: Set<string> }>();
  #quoted = new Map<string, [digits: string, key: string][]>();

  get fieldNumbers(): readonly DescribedNumber[] {
    return this.#fieldNumbers;
  }

  get hasLongInField(): boolean {
    return this.#hasLongInField;
  }

  get hasShortInField(): boolean {
    return this.#shortInFields.length > 0;
  }

  get isEmpty(): boolean {
    return this.received.isEmpty && !this.#hasLongInField;
  }

  /** The floats that count only under one JSON key or parameter, with its name. */
  get shortFloats(): { float: string; name: string }[] {
    return [...this.#shortInFields, ...this.received.shortFloats];
  }

  setFieldNumbers(numbers: DescribedNumber[]): void {
    this.#fieldNumbers = numbers;
    this.#byFloat = groupBy(numbers, ({ float }) => float);
    this.#byDigits = groupBy(numbers, ({ digits }) => digits);
    this.#shortInFields = numbers.filter(({ float, name }) => name && !isDistinctive(float));
    this.#hasLongInField = numbers.some(({ digits, float }) => digits !== float);
  }

  /** A float in a later address is the page's own making, so only one in the first stands for itself. */
  setAddress(address: string): void {
    if (address === this.#address) return;
    const isFirst = this.#address === undefined;
    this.#address = address;
    this.#inAddress = [];
    this.received.beginText();
    scanNumbers(address, (start, end) => {
      const digits = asSent(address.slice(start, end));
      if (isInWord(address, start, end) || !Number.isFinite(Number(digits))) return;
      if (floatMisprint(digits)) {
        this.#inAddress.push(digits);
        this.received.add(digits);
      } else if (isFirst) this.received.addFloat(Number(digits));
    });
  }

  setQuoted(pairs: [digits: string, key: string][]): void {
    this.#quoted = groupBy(pairs, ([digits]) => digits);
  }

  /** The keys under which the user has these digits in quotes. */
  quotedKeysOf(digits: string): string[] {
    return this.#quoted.get(digits)?.map(([, key]) => key) ?? [];
  }

  noteSent(digits: string, places: { key: string }[]): void {
    for (const { id } of this.fieldNumbersWithDigits(digits)) {
      const sent = this.#sent.get(id) ?? { press: this.press, keys: new Set() };
      this.#sent.set(id, sent);
      for (const { key } of places) sent.keys.add(key);
    }
  }

  /** The keys that a number has gone under, if it first went at an earlier press. */
  earlierKeysOf({ id }: DescribedNumber): string[] | undefined {
    const sent = this.#sent.get(id);
    return sent && sent.press !== this.press ? [...sent.keys] : undefined;
  }

  fieldNumbersWithFloat(float: string): DescribedNumber[] {
    return this.#byFloat.get(float) ?? [];
  }

  fieldNumbersWithDigits(digits: string): DescribedNumber[] {
    return this.#byDigits.get(digits) ?? [];
  }

  /** True while a field holds the number, or held it at the latest press. */
  isInView({ state, heldAtPress }: DescribedNumber): boolean {
    return state !== "gone" || heldAtPress === this.press;
  }

  /** True where the text is a known number's float, just as JavaScript prints it. */
  isKnownFloat(text: string): boolean {
    return this.#byFloat.has(text) || this.received.withFloat(text).length > 0;
  }

  /** The float's meanings, itself included where it has come as such. Those in view are never left out. */
  meaningsOf(float: string, fieldNumbers = this.fieldNumbersWithFloat(float)): Meaning[] {
    const value = Number(float);
    const meanings: Meaning[] = [];
    const meaningFor = (digits: string): Meaning | undefined => {
      const known = meanings.find((each) => isSameValue(each.digits, digits));
      if (known || meanings.length === MOST_MEANINGS) return known;
      meanings.push({ digits, received: this.received.get(digits), fieldNumbers: [] });
      return meanings.at(-1);
    };
    if (this.received.hasFloatAsSuch(value) || this.received.get(float)) meaningFor(float);
    for (const digits of this.#inAddress) {
      const meaning = Number(digits) === value ? meaningFor(digits) : undefined;
      if (meaning) meaning.isInAddress = true;
    }
    for (const isInView of [true, false]) {
      for (const number of fieldNumbers) {
        if (this.isInView(number) === isInView) meaningFor(number.digits)?.fieldNumbers.push(number);
      }
    }
    for (const received of this.received.withFloat(float)) {
      const meaning = meaningFor(received.digits);
      if (meaning) meaning.received ??= received;
    }
    return meanings;
  }
}
