import { type Advice, alertOf } from "../../hint/advice";
import { FieldHint } from "../../hint/field-hint";
import { type Advisee, adviceFor, type OfferCallbacks } from "./edit-advice";
import { type Presenter } from "../../hint/presenter";

/** The field that has focus, or had it last. */
interface Visit<Field> {
  field: Field;
  /** The alert that the user saw before starting to leave. */
  seen: string;
  isDismissed: boolean;
}

export interface AdviserHooks<Field> extends OfferCallbacks<Field> {
  onHide(field: Field): void;
}

/** Decides when the hint is shown for an edit. */
export class EditAdviser<Field extends Advisee> {
  readonly #hint: FieldHint;
  readonly #hooks: AdviserHooks<Field>;
  #advised?: Field;
  #visit?: Visit<Field>;
  #isLeaving = false;

  constructor(presenter: Presenter, hooks: AdviserHooks<Field>) {
    this.#hint = new FieldHint(presenter, () => this.#dismiss());
    this.#hooks = hooks;
  }

  isAdvising(field: Field): boolean {
    return this.#advised === field;
  }

  /** Shows a warning about a field that has been left already. */
  warnOf(field: Field): void {
    this.#show(field, adviceFor(field, this.#hooks));
  }

  /** Runs a commit that the user's leaving causes. An error that it causes stays visible after the field is left. */
  whileLeaving(act: () => void): void {
    const wasLeaving = this.#isLeaving;
    this.#isLeaving = true;
    try {
      act();
    } finally {
      this.#isLeaving = wasLeaving;
    }
  }

  /** Focus has come to a field, which may be the one that had it last. */
  startVisit(): void {
    this.#visit = undefined;
  }

  /** Lets a dismissed hint show again. */
  recall(): void {
    if (this.#visit) this.#visit.isDismissed = false;
  }

  /** The next edit, in any control, ends a hint that outlived its field's focus. */
  noteEdit(): void {
    if (this.#advised && !this.#advised.isFocused) this.#dismiss();
    else this.recall();
  }

  forget(field: Field): void {
    if (this.#visit?.field === field) this.#visit = undefined;
    if (this.isAdvising(field)) this.#hide();
  }

  update(field: Field): void {
    const { isFocused, edit } = field;
    if (isFocused && this.#visit?.field !== field) this.#visit = { field, seen: "", isDismissed: false };
    const visit = this.#visit?.field === field ? this.#visit : undefined;
    if (!visit && !this.isAdvising(field)) return;

    const advice = adviceFor(field, this.#hooks);
    const alert = alertOf(advice);
    const isNewAlert = alert !== "" && alert !== visit?.seen;
    if (visit && isNewAlert) visit.isDismissed = false;
    if (visit && isFocused && !this.#isLeaving) visit.seen = alert;

    // A wrong number that looks right gets no mark, so its warning outlasts the focus.
    const hasMessage = isFocused
      ? !visit?.isDismissed && (alert || advice.note)
      : isNewAlert || (this.isAdvising(field) && field.changedEntry());
    if (hasMessage) this.#show(field, isFocused ? advice : { ...advice, note: edit.loss && advice.note });
    else if (this.isAdvising(field)) this.#hide();
  }

  #dismiss(): void {
    if (this.#visit) this.#visit.isDismissed = true;
    if (!this.#advised?.isFocused && this.#visit?.field === this.#advised) this.#visit = undefined;
    this.#hide();
  }

  #show(field: Field, advice: Advice): void {
    if (!this.isAdvising(field)) this.#hide();
    this.#advised = field;
    this.#hint.show({ anchor: field.input }, advice);
  }

  #hide(): void {
    const field = this.#advised;
    this.#advised = undefined;
    this.#hint.hide();
    if (field) this.#hooks.onHide(field);
  }
}
