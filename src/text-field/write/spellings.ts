import { Exact, expand, isSameNumber } from "../../engine/exact";
import { digitsOf } from "../../engine/read/groups";
import { writtenPlaces } from "../../engine/value";
import { isBlank } from "../../fields/misreading/entered-text";
import {
  isRoundingOf,
  markIn,
  otherMark,
  readingsOf,
  readShown,
  showsSame,
  unsigned,
} from "../../fields/misreading/readings";
import type { NumberFormat } from "./number-format";

/** A text that may give a field a value. It is pasted, unless the field needs keys. */
export interface Spelling {
  text: string;
  isTyped?: boolean;
}

function spell(value: string, { mark, markIs, places }: NumberFormat): string {
  const [whole = "", decimals = ""] = expand(value).split(".");
  const plain =
    value && (decimals || places) ? `${whole.replace(/^-?$/, "$&0")}.${decimals.padEnd(places, "0")}` : whole;
  // With one more zero, `1.234` cannot be taken for a group, by the field or by us when we read it back.
  return (markIs !== "shown" && readingsOf(plain).length > 1 ? `${plain}0` : plain).replace(".", mark);
}

export function firstSpelling(value: string, format: NumberFormat): Spelling {
  return { text: spell(value, format), isTyped: (format.needsMinusKey && value.startsWith("-")) || undefined };
}

/**
 * The spelling that mends what went wrong with the last one, if there is any. `before` is the field's text
 * before the first one. A field that has met a limit gets no other.
 */
export function nextSpelling(
  value: string,
  format: NumberFormat,
  tried: Spelling[],
  { before, shown }: { before: string; shown: string },
): Spelling | undefined {
  const { text, isTyped } = tried.at(-1)!;
  const { values } = readShown(shown);
  const [held = ""] = values;
  const mark = /[.,]/.exec(text)?.[0];
  const isUnchanged = showsSame(shown, before);
  const isIgnored = isUnchanged || values.length === 0 || isBlank(shown);
  const hasDigits = digitsOf(held)
    .replace(/^0+/, "")
    .startsWith(unsigned(text).replace(/^0+|[.,].*/g, ""));
  // A dropped mark makes a number larger. A smaller one has met a limit or been rounded, unless `parseFloat` stopped at a comma.
  const isLarger =
    held !== "" && value !== "" && new Exact(held).abs().gt(unsigned(value)) && !isRoundingOf(value, held);
  const isUnsure = format.markIs !== "shown";
  const mayBeMark = isIgnored || (isLarger ? isUnsure || hasDigits : mark === "," && hasDigits && isUnsure);
  const isSignWrong = values.some((each) => isSameNumber(unsigned(each), unsigned(value)));
  const spellings: (Spelling | false | undefined)[] = [
    // -30 → 30
    isSignWrong && { text, isTyped: isTyped ? undefined : true },
    // 20 → 0.20
    writtenPlaces(held) > writtenPlaces(text.replace(",", ".")) &&
      isSameNumber(digitsOf(held), digitsOf(text)) && {
        text: spell(value, { ...format, mark: markIn(shown) ?? format.mark, places: writtenPlaces(held) }),
        isTyped,
      },
    // A bank's form may cancel every paste.
    isUnchanged && format.markIs !== "guessed" && { text, isTyped: true },
    mark !== undefined && mayBeMark && { text: text.replace(mark, otherMark(mark)), isTyped },
    isUnchanged && { text: tried[0]!.text, isTyped: true },
  ];
  return (
    spellings.find((each) => each && !tried.some((old) => old.text === each.text && old.isTyped === each.isTyped)) ||
    undefined
  );
}
