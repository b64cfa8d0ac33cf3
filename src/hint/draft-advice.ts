import type { Draft, Verdict } from "../engine/assess";
import type { Fault, TextFault } from "../engine/fault";
import { format } from "../engine/format";
import { conversionOf, isConversion, isEndlessSum, leftOutBy } from "../engine/offers";
import type { NumberStyle } from "../engine/options";
import { AS_DIFFERENCE, AS_TEMPERATURE } from "../engine/units/convert";
import { translate } from "../platform/translate";
import type { Advice, Offer } from "./advice";
import { describeFault, formatGrouped, formatPlain, readBack, shorten } from "./wording";

// What the hint says of a text, whichever kind of field it is in.

/** Causes whose offers are worked out, and so are new to the user and easier to check in groups. */
const WORKED_OUT = ["magnitude", "radix", "superscript", "severalValues"];

/** The words on an offer's button. `shown` is the offered value as the user writes it. */
function labelOf(offered: string, shown: string, fault?: Fault): string {
  if (!fault || !("candidates" in fault)) return translate("useOffer", shown);
  const { unit, size, isRounded = isEndlessSum(fault) } = conversionOf(offered, fault) ?? {};
  const reading =
    size === AS_TEMPERATURE ? translate("asTemperature") : size === AS_DIFFERENCE ? translate("asDifference") : size;
  const measure = [shown, unit, reading && `(${reading})`].filter(Boolean).join(" ");
  const leftOut = leftOutBy(offered, fault);
  if (leftOut) return translate("useWithout", measure, shorten(leftOut));
  return translate(isRounded ? "useRounded" : fault.cause === "severalValues" ? "useTotal" : "useOffer", measure);
}

export function valueOffer(offered: string, style: NumberStyle, take: (value: string) => void, fault?: Fault): Offer {
  const inDecimals = (fault && WORKED_OUT.includes(fault.cause) ? formatGrouped : formatPlain)(offered, style);
  const value =
    fault?.cause === "radix" && style.format === "hex" ? shorten(format(offered, "hex", style)) : inDecimals;
  return { label: labelOf(offered, value, fault), value, take: () => take(offered) };
}

const isGoodNews = (fault: TextFault): boolean =>
  isConversion(fault) || isEndlessSum(fault) || fault.cause === "severalValues";

/** The cause, with its offers. Without `take` the field cannot be written to. */
export function verdictAdvice(
  { fault, offers }: Verdict,
  text: string,
  style: NumberStyle,
  take?: (value: string) => void,
): Advice {
  // A number that only does not fit is no draft, so Enter stays the page's.
  const isDefault = "candidates" in fault;
  const cause = describeFault(fault, text, style);
  const buttons = take ? offers.map((offered) => ({ ...valueOffer(offered, style, take, fault), isDefault })) : [];
  if (isDefault && buttons.length > 0 && isGoodNews(fault)) {
    const isConverted = fault.cause === "unit" && fault.word !== fault.unit;
    return { explanation: isConverted ? translate("converted", fault.word!, fault.unit!) : cause, offers: buttons };
  }
  return { error: cause, offers: buttons, at: "at" in fault ? fault.at : undefined };
}

/** Digits that are dialled or copied, as a phone number's are, gain nothing from being repeated. */
const isCode = (value: string, style: NumberStyle): boolean =>
  (style.isCode && !style.isIdentifier ? /^\d+$/ : /^0\d{9,14}$/).test(value);

export const hasResult = (draft: Draft | undefined): boolean => draft?.isSum === true && Boolean(draft.reading.value);

/** How a text was read. Without `text`, a reading that may yet change is not named. */
export function readingNote(
  { reading, isSum }: Draft,
  text: string | undefined,
  style: NumberStyle,
): string | undefined {
  if (!reading.value) return undefined;
  if (!isSum && !reading.dropped && isCode(reading.value, style)) return undefined;
  const readback = readBack(reading.value, style);
  if (isSum) return `= ${readback ?? formatGrouped(reading.value, style)}`;
  if (!reading.interpreted || text === undefined) return readback;
  const plain = formatPlain(reading.value, style);
  const how = reading.dropped
    ? translate("readWithout", shorten(text), plain, reading.dropped)
    : translate("readAs", shorten(text), plain);
  return readback ? `${how}\n${readback}` : how;
}
