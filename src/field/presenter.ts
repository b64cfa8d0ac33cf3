import { announce } from "../hint/announce";
import { Hint } from "../hint/hint";
import { say } from "../say";
import { type Advice, adviceFor } from "./advice";
import { characterX } from "./caret";
import type { Field } from "./field";
import { spellPlain } from "./wording";

const PAUSE_MS = 900;

const alertOf = ({ error, warning }: Advice): string =>
  error && warning ? `${error} ${warning}` : (error ?? warning ?? "");

function keysOfOffer(index: number): string {
  return say(
    index === 0 ? "keysFirstOffer" : "keysSecondOffer",
    say(navigator.platform.startsWith("Mac") ? "keyOption" : "keyAlt"),
  );
}

/** Decides when the document's one hint speaks, and about which field. */
export class Presenter {
  private hint?: Hint;
  private shown?: { field: Field; advice: Advice; key: string };
  /** The field that has focus, or had it last, and the alert that the user saw before starting to leave it. */
  private visit?: { field: Field; text: string; seen: string; isDismissed: boolean; hasPaused: boolean };
  private spokenAlert = "";
  private isLeaving = false;
  private arePressesThrough = false;
  private pauseTimer?: ReturnType<typeof setTimeout>;
  private noteTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onHide: (field: Field) => void) {}

  get field(): Field | undefined {
    return this.shown?.field;
  }

  offersFor(field: Field): string[] {
    return this.shown?.field === field ? this.shown.advice.offers : [];
  }

  hitTest(x: number, y: number): { offer?: string } | undefined {
    const hit = this.hint?.hitTest(x, y);
    return hit && { offer: this.shown?.advice.offers[hit.offerIndex] };
  }

  letPressesThrough(isThrough: boolean): void {
    this.arePressesThrough = isThrough;
    this.hint?.letPressesThrough(isThrough);
  }

  /** Shows a warning about a field that has been left already. */
  warnOf(field: Field): void {
    this.show(field, adviceFor(field, true));
  }

  /** Runs a commit that the user's leaving causes. What it raises stays on show once the field is left. */
  whileLeaving(act: () => void): void {
    const wasLeaving = this.isLeaving;
    this.isLeaving = true;
    try {
      act();
    } finally {
      this.isLeaving = wasLeaving;
    }
  }

  dismiss(): void {
    if (this.visit) this.visit.isDismissed = true;
    if (!this.shown?.field.isFocused && this.visit?.field === this.shown?.field) this.visit = undefined;
    this.hide();
  }

  /** Focus has come to a field, which may be the one that had it last. */
  startVisit(): void {
    this.visit = undefined;
  }

  /** Lets a dismissed hint speak again. */
  recall(): void {
    if (this.visit) this.visit.isDismissed = false;
  }

  /** The next edit, in any control, ends a hint that outlived its field's focus. */
  hearEdit(): void {
    if (this.shown && !this.shown.field.isFocused) this.dismiss();
    else this.recall();
  }

  forget(field: Field): void {
    if (this.visit?.field === field) this.visit = undefined;
    if (this.shown?.field === field) this.hide();
  }

  update(field: Field): void {
    const { isFocused } = field;
    if (isFocused && this.visit?.field !== field) {
      this.visit = { field, text: field.text, seen: "", isDismissed: false, hasPaused: false };
    }
    const visit = this.visit?.field === field ? this.visit : undefined;
    if (!visit && this.shown?.field !== field) return;
    if (visit && visit.text !== field.text) this.awaitPause(visit);

    const advice = adviceFor(field, visit?.hasPaused ?? false);
    const alert = alertOf(advice);
    const isNews = alert !== "" && alert !== visit?.seen;
    if (visit && isNews) visit.isDismissed = false;
    if (visit && isFocused && !this.isLeaving) visit.seen = alert;

    const hasSomethingToSay = isFocused ? !visit?.isDismissed && (alert || advice.note) : isNews;
    if (hasSomethingToSay) this.show(field, isFocused ? advice : { ...advice, note: undefined });
    else if (this.shown?.field === field) this.hide();
  }

  private awaitPause(visit: NonNullable<Presenter["visit"]>): void {
    visit.text = visit.field.text;
    visit.hasPaused = false;
    clearTimeout(this.pauseTimer);
    if (visit.field.verdictOn(visit.field.draft)?.due !== "pause") return;
    this.pauseTimer = setTimeout(() => {
      visit.hasPaused = true;
      visit.field.publish();
    }, PAUSE_MS);
  }

  private show(field: Field, advice: Advice): void {
    const key = JSON.stringify(advice);
    const before = this.shown;
    if (before?.field === field && before.key === key) return;
    this.shown = { field, advice, key };
    if (before && before.field !== field) this.onHide(before.field);

    const { input } = field;
    const { at } = advice;
    const values = advice.offers.map((offer) => spellPlain(offer, field.rule));
    const offers = values.map((value, index) => ({ label: say("useOffer", value), keys: keysOfOffer(index) }));
    const pointAt = at === undefined ? undefined : (): number => characterX(input, at);
    this.hint ??= new Hint(say("language"));
    this.hint.letPressesThrough(this.arePressesThrough);
    this.hint.show({ element: input, pointAt }, { ...advice, offers });

    const spokenOffers = values.map((value, index) => say("announceOffer", value, keysOfOffer(index)));
    this.speak(input, [alertOf(advice), ...spokenOffers].join(" "), advice.note);
  }

  private speak(input: HTMLInputElement, alert: string, note: string | undefined): void {
    clearTimeout(this.noteTimer);
    if (alert && alert !== this.spokenAlert) announce(input, alert);
    // A note changes with each key, so it is read out only once the keys stop.
    if (!alert && note) this.noteTimer = setTimeout(() => announce(input, note), PAUSE_MS);
    this.spokenAlert = alert;
  }

  private hide(): void {
    const { shown } = this;
    clearTimeout(this.noteTimer);
    this.shown = undefined;
    this.spokenAlert = "";
    this.hint?.hide();
    if (shown) this.onHide(shown.field);
  }
}
