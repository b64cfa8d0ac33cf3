import { userActionOf } from "../fields/user-action";
import { FieldHint } from "../hint/field-hint";
import type { Presenter } from "../hint/presenter";
import { suppressEnter } from "../platform/suppress";
import type { ResolvedRule } from "../settings/rule";
import { amountAdvice } from "./amount-advice";
import { isPassive, mayWriteTo } from "./controls";
import { ENTERING } from "./entry";
import { type EnteredText } from "../fields/misreading/entered-text";
import type { FieldEditor } from "./field-editor";
import { viewOf } from "./field-view";
import type { Mismatch } from "../fields/misreading/judge";
import { beginOffer, isAcceptedSoFar, nextOffer, type OfferEntry, type OfferOutcome, visitAfter } from "./offer";
import { beginVisit, type FieldView, nextVisit, type Visit, type VisitAction, type VisitOutcome } from "./visit";

export interface WatchOwner {
  readonly presenter: Presenter;
  readonly editor: FieldEditor;
  ruleFor(input: HTMLInputElement): ResolvedRule;
  onMismatch(mismatch: Mismatch, input: HTMLInputElement): void;
  /** An offer is about to write to its field. */
  beforeWrite(): void;
  onEnd(watch: FieldWatch): void;
  guard(act: () => void): void;
}

/** Connects one field to the two state machines: it turns events into their actions, and runs their timer and hint. */
export class FieldWatch {
  readonly #hint: FieldHint;
  #lastBox?: DOMRect;
  readonly #owner: WatchOwner;
  readonly #view: FieldView;
  #visit?: Visit;
  /** While an offer is being entered, the visit waits. */
  #offer?: OfferEntry;
  #timer?: ReturnType<typeof setTimeout>;
  /** A press on something that may write to the field is under way. */
  #isControlPressed = false;

  constructor(
    readonly anchor: HTMLInputElement,
    owner: WatchOwner,
  ) {
    this.#owner = owner;
    this.#hint = new FieldHint(owner.presenter, () => this.#dismiss());
    this.#view = viewOf(anchor, () => owner.ruleFor(anchor));
    // Only a watched field listens for the wheel, so that no other scroll costs anything.
    anchor.addEventListener("wheel", this.#handleWheel, { capture: true, passive: true });
  }

  begin(entered: EnteredText): void {
    this.#isControlPressed = false;
    this.#applyVisit(beginVisit(entered, this.#view));
  }

  dispatch(action: VisitAction): void {
    if (this.#visit && !this.#offer) this.#applyVisit(nextVisit(this.#visit, action, this.#view));
  }

  /** Any event in the document. */
  handle(event: Event, target: EventTarget | undefined): void {
    const { type, key } = event as KeyboardEvent;
    const action = userActionOf(event);
    // A modifier is still down when Alt+Enter has taken an offer.
    if (type === "keydown" && !action) return;
    if (this.#offer && this.#interruptsOffer(event, target)) {
      // Enter would send the number that is being corrected, or a spelling that the page misreads.
      if (key === "Enter" && !isAcceptedSoFar(this.#offer, this.#view)) return suppressEnter(event as KeyboardEvent);
      // The key is meant for the field, which we may have left for a moment.
      if (type === "keydown") this.#owner.editor.focus(this.anchor);
      this.#endOffer(this.#offer, "interrupted");
      if (type === "keydown") target = this.anchor;
    }
    if (target !== this.anchor) return this.#handleElsewhere(type, target);
    if (type === "change" || type === "blur") this.#commit();
    else if (action === "committed" && key === "Enter") {
      this.dispatch("committed");
      this.dispatch("movedOn");
      // On Escape, widgets put their earlier text back.
    } else if (action === "cancelled") this.#dismiss();
  }

  /** An offer that is being entered goes on to its end, so that no trial is left in the field. */
  #dismiss(): void {
    if (!this.#offer) this.end();
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#visit = this.#offer = undefined;
    this.anchor.removeEventListener("wheel", this.#handleWheel, true);
    this.#hint.hide();
    this.#owner.onEnd(this);
  }

  readonly #handleWheel = (): void => this.#owner.guard(() => this.dispatch("controlUsed"));

  /** Dictation and a drop from another window enter text with no key or press. */
  #interruptsOffer(event: Event, target: EventTarget | undefined): boolean {
    const { type, key } = event as KeyboardEvent;
    if (type === "keydown") return key !== "Escape";
    return type === "pointerdown" || (target === this.anchor && ENTERING.test(type));
  }

  #commit(): void {
    this.dispatch("committed");
    // The page gets one moment to rewrite the text, before the control that was pressed can.
    if (this.#isControlPressed) setTimeout(() => this.#owner.guard(() => this.#endGrace()));
  }

  #endGrace(): void {
    if (this.#isControlPressed) this.dispatch("controlUsed");
    this.#isControlPressed = false;
  }

  #handleElsewhere(type: string, target: EventTarget | undefined): void {
    const { anchor } = this;
    if (!(target instanceof Element)) return;
    if (type === "pointerdown") this.#isControlPressed = mayWriteTo(anchor, target);
    if (type === "keydown" || (type === "pointerdown" && this.#isControlPressed)) this.dispatch("controlUsed");
    // A slider may take the focus and write in one go.
    if (type === "focus" || type === "pointerup" || type === "pointercancel") this.#endGrace();
    // A tap is over before the field is left, and a screen reader may click with no press.
    if (type === "click" && mayWriteTo(anchor, target)) this.dispatch("controlUsed");
    if (type === "input" || type === "submit" || (type === "click" && !isPassive(target, anchor))) {
      this.dispatch("movedOn");
    }
    if (type === "reset" && target === anchor.form) this.dispatch("reset");
    // A field that is removed may get no `blur`.
    if (type === "focus" && !anchor.isConnected && !this.#visit?.warning) this.end();
  }

  #after(delay: number, act: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#owner.guard(act), delay);
  }

  #applyVisit([visit, delay]: VisitOutcome): void {
    if (!visit) return this.end();
    this.#visit = visit;
    if (delay !== undefined) this.#after(delay, () => this.dispatch("timeUp"));
    const { anchor } = this;
    const owner = this.#owner;
    const { warning } = visit;
    if (!warning) return this.#hint.hide();

    owner.onMismatch(warning.mismatch, anchor);
    const isOnShow = anchor.checkVisibility();
    if (isOnShow || !this.#lastBox) this.#lastBox = anchor.getBoundingClientRect();
    const take = (value: string): void => {
      if (!this.#offer) owner.guard(() => this.#applyOffer(beginOffer(value, warning, this.#view)));
    };
    const canEnter = isOnShow && anchor.matches(":read-write");
    this.#hint.show(
      { anchor, lastBox: this.#lastBox },
      amountAdvice(warning, owner.ruleFor(anchor), canEnter ? take : undefined),
    );
  }

  #applyOffer(outcome: OfferOutcome): void {
    const { anchor } = this;
    const { editor } = this.#owner;
    if ("result" in outcome) {
      // The page may have moved the focus on by itself.
      if (document.activeElement === document.body) editor.focus(anchor);
      return this.#offer && this.#endOffer(this.#offer, outcome.result);
    }
    const { entry, delay } = outcome;
    this.#offer = entry;
    this.#after(delay, () => this.#applyOffer(nextOffer(entry, this.#view)));
    if (entry.step !== "enter") return editor[entry.step](anchor);
    this.#owner.beforeWrite();
    editor.enter(anchor, entry.text);
  }

  #endOffer(entry: OfferEntry, result: "accepted" | "failed" | "interrupted"): void {
    this.#offer = undefined;
    this.#applyVisit(visitAfter(entry, result, this.#view));
  }
}
