import { hasResult, readingNote, valueOffer, verdictAdvice } from "../../hint/draft-advice";
import type { ChangedEntry } from "../edit/judge-entry";
import { draftOf, type Edit, hasStoppedSave, hasUnreadableText, isPending, isShortened, isTyping } from "../edit/state";
import { type Draft, draftOfValue, type Verdict } from "../../engine/assess";
import { floatMisprint } from "../../engine/float";
import type { NumberStyle } from "../../engine/options";
import { translate } from "../../platform/translate";
import type { Advice } from "../../hint/advice";
import { type Remedy, remedyAdvice } from "../../hint/send-exact-offer";
import { describeFault, shorten, formatDiffering, formatPlain } from "../../hint/wording";

/** The parts of a field that its hint depends on. */
export interface Advisee {
  readonly input: HTMLInputElement;
  readonly edit: Edit;
  readonly rule: NumberStyle & { sendExact: boolean };
  readonly isFocused: boolean;
  readonly isMutable: boolean;
  verdict(draft?: Draft): Verdict | undefined;
  changedEntry(): ChangedEntry | undefined;
}

function isDue({ due }: Verdict, edit: Edit): boolean {
  return !isTyping(edit) || due === "now" || (due === "pause" && edit.isPaused === true);
}

function warningFor(edit: Edit, style: NumberStyle): string | undefined {
  const { loss, refusal } = edit;
  if (loss) return translate("pageLosesDigits", ...formatDiffering(loss.entered, loss.float, style));
  if (isShortened(edit)) return translate("shortened");
  return refusal?.letters ? translate("letterRefused", shorten(refusal.letters)) : undefined;
}

/** Adds that the page may still round a number this long. */
function withCaution(note: string | undefined, { edit, rule }: Advisee): string | undefined {
  // A code has no note, but may be rounded all the same.
  const isEntered = note ?? (rule.isCode && edit.isTouched && !isShortened(edit));
  if (!isEntered || edit.loss || rule.sendExact || !floatMisprint(draftOf(edit)?.reading.value ?? "")) return note;
  return note ? `${note}\n${translate("mayBeRounded")}` : translate("mayBeRounded");
}

function noteFor(edit: Edit, style: NumberStyle): string | undefined {
  const { phase, value, text } = edit;
  const draft = draftOf(edit);
  if (hasUnreadableText(edit) && hasStoppedSave(edit) && value) {
    return translate("pageKeeps", formatPlain(value, style));
  }
  // The zeros of a shortened number are not its own, so it is not read back.
  if (!edit.isTouched || !draft || isShortened(edit)) return undefined;
  return readingNote(draft, isPending(edit) ? undefined : (phase.name === "settled" && phase.readFrom) || text, style);
}

/** What the offers about a field do. */
export interface OfferCallbacks<Field> {
  takeOffer(field: Field, value: string): void;
  remedyFor(field: Field): Remedy | undefined;
}

function changedEntryAdvice(
  { text, meanings, held, isOffer }: ChangedEntry,
  field: Advisee,
  take: (value: string) => void,
): Advice {
  const valid = meanings.filter((meant) => field.isMutable && !field.verdict(draftOfValue(meant)));
  return {
    warning: translate(
      isOffer ? "fieldStillWrong" : "fieldChangedNumber",
      shorten(text),
      formatPlain(held, field.rule),
    ),
    offers: valid.map((meant) => valueOffer(meant, field.rule, take)),
  };
}

export function adviceFor<Field extends Advisee>(field: Field, callbacks: OfferCallbacks<Field>): Advice {
  const { edit, rule } = field;
  if (edit.refusal?.limit) return { error: describeFault(edit.refusal.limit, edit.text, rule), offers: [] };
  const take = (value: string): void => callbacks.takeOffer(field, value);
  const changed = field.changedEntry();
  // An error about a number that the user never entered would only mislead.
  if (changed?.isDue) return changedEntryAdvice(changed, field, take);
  const verdict = field.verdict();
  const warning = warningFor(edit, rule);
  // A warning quotes the number already.
  const { note, offers } = edit.loss
    ? remedyAdvice(callbacks.remedyFor(field))
    : { note: noteFor(edit, rule), offers: [] };
  const isResult = !edit.loss && isTyping(edit) && hasResult(draftOf(edit));
  if (!verdict) return { warning, note: withCaution(note, field), isResult, offers };
  if (!isDue(verdict, edit)) return { warning, note, isResult, offers };
  const advice = verdictAdvice(verdict, edit.text, rule, field.isMutable ? take : undefined);
  // Only two offers have a keyboard shortcut.
  return { ...advice, warning, note, offers: [...advice.offers, ...offers].slice(0, 2) };
}
