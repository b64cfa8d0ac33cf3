import { isSameNumber } from "../../engine/exact";
import { isFloatDamage } from "../../engine/float";
import { digitsOf } from "../../engine/read/groups";
import { judgeOffer } from "../../fields/misreading/judge";
import { isRoundingOf, readShown, showsSame } from "../../fields/misreading/readings";
import type { NumberFormat } from "./number-format";
import { firstSpelling, nextSpelling, type Spelling } from "./spellings";

// Entering a value, reading it back, and mending a wrong spelling. No DOM, and no timers.

/** Each promise resolves once the page has had its time to answer. */
export interface WritableField {
  readonly text: string;
  /** The value that ARIA states. */
  readonly valueNow?: string;
  enter(spelling: Spelling): Promise<void>;
  leave(): Promise<void>;
}

export interface Write {
  value: string;
  format: NumberFormat;
  /** The field is left to see what the page settles on. Otherwise that waits until the user leaves it. */
  mustLeave: boolean;
  /** The field's text before the write, and then what else may bring that back. */
  earlier: string[];
  /** The user chose the value in place of `earlier`, so even a limit or a cut brings that back. */
  isCorrection?: boolean;
  /** The field is for expenses, and puts a minus before each number. */
  addsMinus?: boolean;
  /** The spellings so far. It grows as the write goes on. */
  tried: Spelling[];
}

/** The value that the field should end up with. */
export function expectedOf({ value, addsMinus }: Write, shown: string): string {
  return addsMinus && readShown(shown).values.some((each) => isSameNumber(each, `-${value}`)) ? `-${value}` : value;
}

/** True where the field shows the value, or as much of it as its decimal places or a float can hold. */
export function hasUnderstood(write: Write, shown: string): boolean {
  const value = expectedOf(write, shown);
  if (!judgeOffer(value, "", shown)) return true;
  const isClose = (each: string): boolean =>
    (each.includes(".") && isRoundingOf(value, each)) || isFloatDamage(value, each);
  return value !== "" && readShown(shown).values.some(isClose);
}

/** The spelling that may mend a field which has misread the last one since. Any other number there is the page's own. */
export function mendFor(write: Write, shown: string): Spelling | undefined {
  const { value, format, tried, earlier } = write;
  const [meant, held] = [value, shown].map((each) => digitsOf(each).replace(/^0+|0+$/g, "")) as [string, string];
  const isMisread = meant.startsWith(held) || held.startsWith(meant) || showsSame(shown, earlier[0]!);
  return isMisread && !hasUnderstood(write, shown)
    ? nextSpelling(value, format, tried, { before: earlier[0]!, shown })
    : undefined;
}

async function restore(field: WritableField, { earlier, mustLeave }: Write): Promise<void> {
  const isBack = (): boolean => showsSame(field.text, earlier[0]!);
  for (const text of earlier) {
    await field.enter({ text });
    if (mustLeave && (isBack() || text === earlier.at(-1))) await field.leave();
    if (isBack()) return;
  }
}

/** Resolves to true where the field has understood the value. The first spelling is entered before it returns. */
export async function writeValue(field: WritableField, write: Write): Promise<boolean> {
  const { value, format, tried, earlier } = write;
  const valueBefore = readShown(field.text).values.find((each) => isSameNumber(each, field.valueNow ?? ""));
  let spelling = tried.length > 0 ? mendFor(write, field.text) : firstSpelling(value, format);
  while (spelling) {
    tried.push(spelling);
    await field.enter(spelling);
    // A page may save on blur, so a field that shows a wrong number is not left.
    if (hasUnderstood(write, field.text) && !write.mustLeave) return true;
    if (hasUnderstood(write, field.text)) await field.leave();
    // A field may leave a text on show that it has not taken.
    const isStale = isSameNumber(field.valueNow ?? "", valueBefore ?? "") && !hasUnderstood(write, valueBefore!);
    if (hasUnderstood(write, field.text) && !isStale) return true;
    spelling = nextSpelling(value, format, tried, { before: earlier[0]!, shown: isStale ? earlier[0]! : field.text });
  }
  const isCut =
    value !== "" &&
    !hasUnderstood(write, field.text) &&
    readShown(field.text).values.some((each) => isRoundingOf(value, each));
  if (write.isCorrection || (tried.length > 1 && !isCut && !showsSame(field.text, earlier[0]!))) {
    await restore(field, write);
  }
  return false;
}
