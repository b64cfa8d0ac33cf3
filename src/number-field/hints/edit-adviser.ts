import { type Advice, alertOf, type Source } from "../../hint/advice";
import { type Advisee, adviceFor, type OfferCallbacks } from "./edit-advice";
import { PAUSE_MS, type Presenter } from "../../hint/presenter";

/** The field that has focus, or had it last. */
interface Visit<Field> {
  field: Field;
  text: string;
  /** The alert that the user saw before starting to leave. */
  seen: string;
  isDismissed: boolean;
  hasPaused: boolean;
}

export interface AdviserHooks<Field> extends OfferCallbacks<Field> {
  /** Adds what other parts have to say about the edit. */
  extend(advice: Advice, field: Field): Advice;
  onShow(field: Field): void;
  onHide(field: Field): void;
}

/** Decides when the hint is shown for an edit. */
export class EditAdviser<Field extends Advisee> {
  readonly #presenter: Presenter;
  readonly #hooks: AdviserHooks<Field>;
  #shown?: Source & { field: Field };
  #visit?: Visit<Field>;
  #isLeaving = false;
  #pauseTimer?: ReturnType<typeof setTimeout>;

  constructor(presenter: Presenter, hooks: AdviserHooks<Field>) {
    this.#presenter = presenter;
    this.#hooks = hooks;
  }

  isAdvising(field: Field): boolean {
    return this.#shown?.field === field;
  }

  /** Shows a warning about a field that has been left already. */
  warnOf(field: Field): void {
    this.#show(field, adviceFor(field, true, this.#hooks));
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
    if (this.#shown && !this.#shown.field.isFocused) this.#dismiss();
    else this.recall();
  }

  forget(field: Field): void {
    if (this.#visit?.field === field) this.#visit = undefined;
    if (this.isAdvising(field)) this.#hide();
  }

  update(field: Field): void {
    const { isFocused, edit } = field;
    if (isFocused && this.#visit?.field !== field) {
      this.#visit = { field, text: edit.text, seen: "", isDismissed: false, hasPaused: false };
    }
    const visit = this.#visit?.field === field ? this.#visit : undefined;
    if (!visit && !this.isAdvising(field)) return;
    if (visit && visit.text !== edit.text) this.#awaitPause(visit);

    const advice = this.#hooks.extend(adviceFor(field, visit?.hasPaused ?? false, this.#hooks), field);
    const alert = alertOf(advice);
    const isNewAlert = alert !== "" && alert !== visit?.seen;
    if (visit && isNewAlert) visit.isDismissed = false;
    if (visit && isFocused && !this.#isLeaving) visit.seen = alert;

    const hasMessage = isFocused ? !visit?.isDismissed && (alert || advice.note) : isNewAlert;
    if (hasMessage) this.#show(field, isFocused ? advice : { ...advice, note: edit.loss && advice.note });
    else if (this.isAdvising(field)) this.#hide();
  }

  #dismiss(): void {
    if (this.#visit) this.#visit.isDismissed = true;
    if (!this.#shown?.field.isFocused && this.#visit?.field === this.#shown?.field) this.#visit = undefined;
    this.#hide();
  }

  #awaitPause(visit: Visit<Field>): void {
    visit.text = visit.field.edit.text;
    visit.hasPaused = false;
    clearTimeout(this.#pauseTimer);
    if (visit.field.verdict()?.due !== "pause") return;
    this.#pauseTimer = setTimeout(() => {
      visit.hasPaused = true;
      if (this.#visit === visit) this.update(visit.field);
    }, PAUSE_MS);
  }

  #show(field: Field, advice: Advice): void {
    if (!this.isAdvising(field)) this.#hide();
    this.#shown ??= { field, anchor: field.input, onDismiss: () => this.#dismiss() };
    this.#hooks.onShow(field);
    this.#presenter.show(this.#shown, advice);
  }

  #hide(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    if (!shown) return;
    this.#presenter.withdraw(shown);
    this.#hooks.onHide(shown.field);
  }
}
