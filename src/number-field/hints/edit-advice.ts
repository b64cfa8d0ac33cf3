import { draftOf, type Edit, isPending, isTyping } from "../edit/state";
import type { Verdict } from "../../engine/assess";
import type { Fault } from "../../engine/fault";
import { floatMisprint } from "../../engine/float";
import { conversionOf, leftOutBy } from "../../engine/offers";
import type { NumberStyle } from "../../engine/options";
import { translate } from "../../platform/translate";
import type { Advice, Offer } from "../../hint/advice";
import { type Remedy, remedyAdvice } from "../../hint/keep-digits-offer";
import { describeFault, readBack, shorten, formatGrouped, formatDiffering, formatPlain } from "../../hint/wording";

/** The parts of a field that its hint depends on. */
export interface Advisee {
  readonly input: HTMLInputElement;
  readonly edit: Edit;
  readonly rule: NumberStyle & { sendExact: boolean };
  readonly isFocused: boolean;
  readonly isMutable: boolean;
  verdict(): Verdict | undefined;
}

function isDue({ due }: Verdict, edit: Edit, hasPaused: boolean): boolean {
  return !isTyping(edit) || due === "now" || (due === "pause" && hasPaused);
}

function warningFor({ loss, refusal }: Edit, style: NumberStyle): string | undefined {
  if (loss) return translate("pageLosesDigits", ...formatDiffering(loss.entered, loss.float, style));
  return refusal?.letter ? translate("letterRefused", refusal.letter) : undefined;
}

/** The note shows what the field holds. It adds that the page may still round a number this long. */
function withCaution(note: string | undefined, { edit, rule }: Advisee): string | undefined {
  const isAtRisk = note && !edit.loss && !rule.sendExact && floatMisprint(draftOf(edit)?.reading.value ?? "");
  return isAtRisk ? `${note}\n${translate("mayBeRounded")}` : note;
}

function noteFor(edit: Edit, style: NumberStyle): string | undefined {
  const draft = draftOf(edit);
  const reading = draft?.reading;
  if (!edit.isTouched || !reading?.value) return undefined;
  const readback = readBack(reading.value, style);
  if (draft?.isSum) return `= ${readback ?? formatGrouped(reading.value, style)}`;
  // A pending text such as `1,2` may still become another number, so its reading is not shown yet.
  if (!reading.interpreted || isPending(edit)) return readback;
  const text = shorten((edit.phase.name === "settled" && edit.phase.readFrom) || edit.text);
  const plain = formatPlain(reading.value, style);
  const how = reading.dropped
    ? translate("readWithout", text, plain, reading.dropped)
    : translate("readAs", text, plain);
  return readback ? `${how}\n${readback}` : how;
}

/** What the offers about a field do. */
export interface OfferCallbacks<Field> {
  takeOffer(field: Field, value: string): void;
  remedyFor(field: Field): Remedy | undefined;
}

/** Causes whose offers are worked out, and so are new to the user and easier to check in groups. */
const WORKED_OUT = ["magnitude", "radix", "superscript", "severalValues"];

/** The words on an offer's button. `shown` is the offered value as the user writes it. */
function labelOf(offered: string, shown: string, fault: Fault): string {
  if (!("candidates" in fault)) return translate("useOffer", shown);
  const { unit, size, isRounded } = conversionOf(offered, fault) ?? {};
  const measure = [shown, unit, size && `(${size})`].filter(Boolean).join(" ");
  const leftOut = leftOutBy(offered, fault);
  if (leftOut) return translate("useWithout", measure, shorten(leftOut));
  return translate(isRounded ? "useRounded" : fault.cause === "severalValues" ? "useTotal" : "useOffer", measure);
}

export function adviceFor<Field extends Advisee>(
  field: Field,
  hasPaused: boolean,
  callbacks: OfferCallbacks<Field>,
): Advice {
  const { edit, rule } = field;
  if (edit.refusal?.limit) return { error: describeFault(edit.refusal.limit, edit.text, rule), offers: [] };
  const verdict = field.verdict();
  const warning = warningFor(edit, rule);
  // A warning quotes the number already.
  const { note, offers } = edit.loss
    ? remedyAdvice(callbacks.remedyFor(field))
    : { note: noteFor(edit, rule), offers: [] };
  if (!verdict) return { warning, note: withCaution(note, field), offers };
  if (!isDue(verdict, edit, hasPaused)) return { warning, note, offers };
  const { fault } = verdict;
  const offerOf = (offered: string): Offer => {
    const value = (WORKED_OUT.includes(fault.cause) ? formatGrouped : formatPlain)(offered, rule);
    return { label: labelOf(offered, value, fault), value, take: () => callbacks.takeOffer(field, offered) };
  };
  return {
    error: describeFault(fault, edit.text, rule),
    warning,
    note,
    // Only two offers have a keyboard shortcut.
    offers: [...(field.isMutable ? verdict.offers.map(offerOf) : []), ...offers].slice(0, 2),
    at: "at" in fault ? fault.at : undefined,
  };
}
