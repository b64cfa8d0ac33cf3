import { isSameNumber } from "../../engine/exact";
import { digitsOf } from "../../engine/read/groups";
import { writtenPlaces } from "../../engine/value";
import type { EnteredText } from "../../fields/misreading/entered-text";
import { lastMark, markIn, otherMark, readShown } from "../../fields/misreading/readings";

// How a field writes numbers, from the signs that its page gives. It is never probed.

export interface NumberFormat {
  /** The decimal mark. */
  mark: string;
  /** "shown" by the field or its like, "typed" by the user as the page's language would, or else "guessed". */
  markIs: "shown" | "typed" | "guessed";
  /** The places to which the field pads. One that fills from the right needs them all. */
  places: number;
  /** It takes a minus only from its key. */
  needsMinusKey?: boolean;
}

export interface Signs {
  /** The field's text, and the entry that it answers. */
  shown: string;
  entered?: Pick<EnteredText, "text" | "original">;
  valueNow?: string;
  placeholder: string;
  /** The mark of the page's like fields, and of its other widgets. They are slow to find. */
  markOfLikeFields(): string | undefined;
  markOfOtherWidgets(): string | undefined;
  /** A sum as the user typed it. */
  typed?: string;
  pageMark: string;
}

/** A field that drops a mark, stops at it, or refuses a plain number with it, has the other one. */
function markAgainst(text: string, held: string): string | undefined {
  const [, whole = "", mark, decimals = ""] = /^-?(\d*)([.,])(\d{1,2}|\d{4,})$/.exec(text) ?? [];
  const isLost =
    held === "" || [whole + decimals, whole || "0"].some((each) => isSameNumber(each, held.replace("-", "")));
  return mark && isLost && /[1-9]/.test(decimals) ? otherMark(mark) : undefined;
}

function markInAnswer({ shown, entered, valueNow }: Signs): string | undefined {
  const text = entered?.text ?? "";
  const { values } = readShown(shown);
  // A field that still shows the user's text may not have read it yet.
  if (shown === text && !values.some((each) => isSameNumber(each, valueNow ?? ""))) return undefined;
  const against = shown === "" || values.length === 1 ? markAgainst(text, values[0] ?? "") : undefined;
  return markIn(shown, [valueNow, /^-?\d+$/.test(text) ? text : undefined]) ?? against;
}

/** The places of a text that ends in a zero, or whose digits were typed with no mark. */
function paddedPlacesIn(text: string, typed = ""): number {
  const [value = "", other] = readShown(text).values;
  const isPadded = /\.\d*0$/.test(value) || (/^\d+$/.test(typed) && isSameNumber(digitsOf(value), typed));
  return isPadded && !other && text !== typed ? writtenPlaces(value) : 0;
}

export function numberFormatFrom(signs: Signs): NumberFormat {
  const { shown, entered, placeholder, typed = "", pageMark } = signs;
  const original = entered?.original ?? "";
  const places = paddedPlacesIn(shown, entered?.text) || paddedPlacesIn(original);
  const own =
    markInAnswer(signs) ?? markIn(original) ?? signs.markOfLikeFields() ?? markIn(placeholder.replace(/^\D+/, ""));
  if (own) return { mark: own, markIs: "shown", places };
  const typedMark = lastMark(typed.replace(/[.,]\d{3}(?!\d)/g, "").replace(/(?<!\d)[.,]/g, "0$&"));
  const mark = signs.markOfOtherWidgets() ?? typedMark ?? pageMark;
  return { mark, markIs: mark === typedMark && mark === pageMark ? "typed" : "guessed", places };
}
