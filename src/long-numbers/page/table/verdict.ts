import { isSameValue } from "../../../engine/float";
import { Math, Number } from "../../../platform/built-ins";
import { groupBy } from "../../group-by";
import type { DescribedNumber, Doubt, Reason } from "../../protocol";
import { isDistinctive } from "../../scan/significant-digits";
import type { Meaning, MeaningTable } from "./meaning-table";
import { hasKey, isLargestSafe } from "./received";

/** Where a number stands: in which text, between which places, and under which key or parameter. */
export interface Span {
  part: number;
  start: number;
  end: number;
  key: string;
  isQuoted: boolean;
  /** It is a part of a longer string, such as a sentence. */
  isInText: boolean;
  /** That string is a JSON string or a form's value, and has words. */
  isAmongWords: boolean;
}

/** Where a text goes. `json` is a result of `JSON.stringify`. */
export interface Context {
  within: "json" | "body" | "address";
  isDelete?: boolean;
  /** For an address, the keys that a number has in the body of its request. */
  keysInBody?(number: string): string[];
}

/** A number with all its places in one address, one body or one result of `JSON.stringify`. */
export interface Sighting extends Context {
  float: string;
  spans: Span[];
  /** Whether these digits stand there too, as a string. */
  hasAsString(digits: string): boolean;
}

/** A number that may be wrong. Where `offersDigits` is set, its meaning may go in its place. */
export interface Suspect extends Doubt {
  spans: Span[];
  offersDigits: boolean;
  hasOneMeaning: boolean;
  fieldNumbers: DescribedNumber[];
}

export type Verdict = { action: "leave" } | { action: "restore" | "ask" | "warn"; suspect: Suspect };

export const doubtOf = ({ reason, float, meaning, fieldId }: Doubt): Doubt => ({ reason, float, meaning, fieldId });

const lettersOf = (name: string): string => name.replace(/[^\p{L}\d]/gu, "").toLowerCase();

/** Takes `unit_price` and `unitPrice` for one name. */
const isUnder = ({ key }: Span, name: string): boolean => key !== "" && lettersOf(key) === lettersOf(name);

const cameUnder = ({ received }: Meaning, key: string): boolean =>
  hasKey(received?.numberKeys, key) || hasKey(received?.stringKeys, key);

function fieldsInView(table: MeaningTable, { fieldNumbers }: Meaning): DescribedNumber[] {
  return fieldNumbers.filter((each) => table.isInView(each));
}

/** True for a number that is worth a verdict. */
export function isOfInterest(table: MeaningTable, number: string): boolean {
  return table.isKnownFloat(number) || isLargestSafe(number) || joinedIdIn(table, number) !== undefined;
}

function joinedIdIn(table: MeaningTable, number: string): string | undefined {
  const id = table.received.textIdIn(number);
  return id && !table.received.get(number) && table.fieldNumbersWithDigits(number).length === 0 ? id : undefined;
}

function suspectOf(table: MeaningTable, { float, spans }: Sighting, meanings: Meaning[]): Suspect {
  const inView = meanings.filter((each) => each.isInAddress || fieldsInView(table, each).length > 0);
  const long = meanings.filter(({ digits }) => !isSameValue(digits, float));
  // A full table may have left the true meaning out.
  const candidates = meanings.length === 1 && !table.received.isFull ? meanings : inView;
  const likely = candidates.length === 1 ? long.find((each) => each === candidates[0]) : undefined;
  const timesMet = Math.max(likely?.fieldNumbers.length ?? 0, likely?.received?.mostInText ?? 0);
  const isReceived = meanings.some(({ received }) => received !== undefined);
  const fieldNumbers = (likely ? [likely] : long).flatMap((each) => each.fieldNumbers);

  let reason: Reason = isReceived ? "received" : "enteredEarlier";
  if (spans.some(({ isAmongWords }) => isAmongWords)) reason = "inText";
  else if (meanings.length > 1) reason = long.length < meanings.length ? "itself" : "severalMeanings";
  else if (spans.length > timesMet) reason = "tooOften";
  else if (spans.some(({ isInText }) => isInText)) reason = "inText";
  else if (fieldNumbers.some(({ isUnread }) => isUnread)) reason = "unreadField";
  else if (fieldNumbers.some((each) => table.isInView(each))) reason = "inView";
  return {
    reason,
    float,
    spans,
    meaning: (likely ?? long[0])?.digits,
    fieldId: fieldNumbers[0]?.fieldId,
    offersDigits:
      spans.length <= (meanings.length > 1 && likely ? Math.max(1, fieldsInView(table, likely).length) : timesMet),
    hasOneMeaning: meanings.length === 1,
    fieldNumbers,
  };
}

/** A number that the body has under another key than `id` points to another record than the one in the address. */
function isReferenceInBody(sighting: Sighting, digits: string): boolean {
  const keys = [sighting.float, digits].flatMap((number) => sighting.keysInBody?.(number) ?? []);
  return keys.some((key) => !/^(?:id)?$/.test(lettersOf(key)));
}

/** OK is the dialog's default, so digits are not offered where the float may well name a neighbouring record. */
function ask(table: MeaningTable, sighting: Sighting, suspect: Suspect): Verdict {
  if (suspect.spans.some(({ isAmongWords }) => isAmongWords)) return { action: "warn", suspect };
  // A top list has a key with no letters, and a path has none at all.
  const nameOf = (key: string): string => lettersOf(key) || key;
  function fits(number: DescribedNumber): boolean {
    const keys = table.earlierKeysOf(number)?.map(nameOf);
    if (sighting.within !== "address") return !keys || suspect.spans.every(({ key }) => keys.includes(nameOf(key)));
    return !keys && table.isInView(number) && !isReferenceInBody(sighting, number.digits);
  }
  const { fieldNumbers } = suspect;
  if (fieldNumbers.length === 0 ? sighting.within !== "address" : fieldNumbers.some(fits)) {
    return { action: "ask", suspect };
  }
  const reason = suspect.reason === "inView" ? "otherRecord" : suspect.reason;
  return { action: "ask", suspect: { ...suspect, reason, offersDigits: false } };
}

function mayRestoreInView(table: MeaningTable, only: Meaning, sighting: Sighting, suspect: Suspect): boolean {
  const { spans, within, isDelete } = sighting;
  const inFields = fieldsInView(table, only);
  const mayNameOther = (number: DescribedNumber): boolean =>
    within === "address" && (isReferenceInBody(sighting, only.digits) || (!!isDelete && !!table.earlierKeysOf(number)));
  // JSON may yet become the body of a delete, so a number of the page's address is restored only in the request.
  const isInAddress = only.isInAddress && within !== "json" && !isDelete;
  const timesInView = inFields.filter((each) => !mayNameOther(each)).length + (isInAddress ? 1 : 0);
  const isAllowed = inFields.every(
    ({ sendExact, hasOwnRule }) => sendExact && (table.loadedWithSendExact || hasOwnRule),
  );
  const isSure =
    (suspect.reason === "inView" || suspect.reason === "received") && table.received.isComplete(Number(suspect.float));
  return isAllowed && isSure && spans.length <= timesInView;
}

function judgeFloat(table: MeaningTable, seen: Sighting): Verdict {
  const { float } = seen;
  const isShort = !isDistinctive(float);
  const names = isShort ? table.shortFloats.filter((each) => each.float === float) : [];
  const spans = isShort ? seen.spans.filter((span) => names.some(({ name }) => isUnder(span, name))) : seen.spans;
  if (isShort && spans.length === 0) return { action: "leave" };

  const sighting = { ...seen, spans };
  const isNamed = ({ name }: DescribedNumber): boolean => spans.some((span) => isUnder(span, name));
  const inFields = table.fieldNumbersWithFloat(float).filter((each) => !isShort || isNamed(each));
  const asSuch = inFields.filter((each) => each.digits === float && table.isInView(each));
  // Under the name of a field with a long number, the float is that number's.
  if (asSuch.length >= Math.max(1, spans.length) && !inFields.some((each) => each.digits !== float && isNamed(each))) {
    return { action: "leave" };
  }

  const meanings = table.meaningsOf(float, inFields);
  if (meanings.every(({ digits }) => isSameValue(digits, float))) return { action: "leave" };
  const suspect = suspectOf(table, sighting, meanings);
  const only = meanings.length === 1 ? meanings[0] : undefined;
  if (!only) return ask(table, sighting, suspect);
  if (sighting.hasAsString(only.digits)) return { action: "leave" };

  const isKeyEnough = sighting.within === "json" && !isShort && table.received.isComplete(Number(float));
  const underKey = isKeyEnough ? spans.filter(({ key, isQuoted }) => !isQuoted && cameUnder(only, key)) : [];
  if (underKey.length > 0) return { action: "restore", suspect: { ...suspect, spans: underKey } };
  if (mayRestoreInView(table, only, sighting, suspect)) return { action: "restore", suspect };
  return ask(table, sighting, suspect);
}

/** Widgets cut a long number down to the largest whole number that a float is sure to hold. */
function judgeLargestSafe(table: MeaningTable, sighting: Sighting): Verdict {
  const { float } = sighting;
  const itself = { digits: float, received: table.received.get(float), fieldNumbers: [] };
  const tooLarge = table.fieldNumbers.filter(
    (each) => each.name && Math.abs(Number(each.float)) > Number.MAX_SAFE_INTEGER,
  );
  const byName = groupBy(tooLarge, ({ name }) => lettersOf(name));
  const inFieldsNamed = ({ key }: Span): DescribedNumber[] => byName.get(lettersOf(key)) ?? [];
  const spans = sighting.spans.filter(
    (span) =>
      !cameUnder(itself, span.key) &&
      (table.received.longNumberUnder(span.key) !== undefined || inFieldsNamed(span).length > 0),
  );
  const [first] = spans;
  if (!first || table.fieldNumbersWithDigits(float).length > 0) return judgeFloat(table, sighting);

  const fieldNumbers = inFieldsNamed(first).filter((each) => table.isInView(each));
  const received = table.received.longNumberUnder(first.key);
  const candidates = fieldNumbers.length > 0 ? fieldNumbers : received ? [received] : [];
  const meaning = candidates.length === 1 ? candidates[0]?.digits : undefined;
  const offersDigits = meaning !== undefined && spans.length === 1;
  const facts = { offersDigits, hasOneMeaning: false, fieldNumbers, fieldId: fieldNumbers[0]?.fieldId };
  return ask(table, sighting, { reason: "clamped", float, spans, meaning, ...facts });
}

/** Says what to do with a number that the page is writing out. No digit is put into JSON or a request in any other way. */
export function judge(table: MeaningTable, sighting: Sighting): Verdict {
  const { float, spans } = sighting;
  if (isLargestSafe(float)) return judgeLargestSafe(table, sighting);
  const meaning = table.isKnownFloat(float) ? undefined : joinedIdIn(table, float);
  if (meaning === undefined) return judgeFloat(table, sighting);
  const facts = { offersDigits: false, hasOneMeaning: false, fieldNumbers: [] };
  return ask(table, sighting, { reason: "joined", float, spans, meaning, ...facts });
}
