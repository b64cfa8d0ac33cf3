import type { EnteredText } from "../../fields/misreading/entered-text";
import type { Mismatch } from "../../fields/misreading/judge";
import { showsSame } from "../../fields/misreading/readings";
import { userActionOf } from "../../fields/user-action";
import { FieldHint } from "../../hint/field-hint";
import { focusedElement } from "../../platform/dom";
import { isPassive, mayWriteTo } from "../controls";
import { viewOf } from "../field-view";
import type { TextContext } from "../text-context";
import { expectedOf, mendFor, type Write } from "../write/write-value";
import type { Ending } from "../write/writer";
import { amountAdvice } from "./amount-advice";
import {
  ANSWER_MS,
  beginVisit,
  type FieldView,
  nextVisit,
  SLOW_ANSWER_MS,
  type Visit,
  type VisitAction,
  visitAfterWrite,
  type VisitOutcome,
  type Warning,
} from "./visit";

/** A note that the field has rounded a result needs no answer. */
const NOTE_MS = 4000;

export interface WatchOwner {
  onMismatch(mismatch: Mismatch, input: HTMLInputElement): void;
  onEnd(watch: FieldWatch): void;
}

/** Connects one field to its visit: it turns events into actions, and runs the timer and the hint. */
export class FieldWatch {
  readonly #context: TextContext;
  readonly #owner: WatchOwner;
  readonly #hint: FieldHint;
  readonly #view: FieldView;
  #lastBox?: DOMRect;
  #visit?: Visit;
  #isWriting = false;
  /** Our write, while the field has yet to be left with it. */
  #unconfirmed?: Write;
  #timer?: ReturnType<typeof setTimeout>;
  /** A press on something that may write to the field is under way. */
  #isControlPressed = false;

  constructor(
    readonly anchor: HTMLInputElement,
    context: TextContext,
    owner: WatchOwner,
  ) {
    this.#context = context;
    this.#owner = owner;
    this.#hint = new FieldHint(context.presenter, () => this.#dismiss());
    this.#view = viewOf(anchor, context);
    // Only a watched field listens for the wheel, so that no other scroll costs anything.
    anchor.addEventListener("wheel", this.#handleWheel, { capture: true, passive: true });
  }

  get hasWarning(): boolean {
    return this.#visit?.warning !== undefined && this.#visit.warning.mismatch.cause !== "offerRounded";
  }

  begin(entered: EnteredText): void {
    this.#isControlPressed = false;
    this.#unconfirmed = undefined;
    this.#apply(beginVisit(entered, this.#view));
  }

  dispatch(action: VisitAction): void {
    if (!this.#visit || this.#isWriting) return;
    const outcome = nextVisit(this.#visit, action, this.#view);
    if (action !== "timeUp" || !this.#confirm(this.#visit, outcome[0])) this.#apply(outcome);
  }

  /** The visit waits, and its hint stays, until the write has ended. */
  beforeWrite(): void {
    this.#isWriting = true;
    clearTimeout(this.#timer);
  }

  afterWrite(write: Write, ending: Ending): void {
    this.#isWriting = this.#isControlPressed = false;
    // What a widget makes of a draft that was erased is its own business.
    if (write.value === "") return this.end();
    const { anchor } = this;
    const value = expectedOf(write, anchor.value);
    const outcome = visitAfterWrite(value, write.tried.at(-1)?.text ?? "", ending !== "interrupted", this.#view);
    this.#unconfirmed = ending === "understood" && !write.mustLeave ? write : undefined;
    if (ending === "understood" && write.mustLeave) this.#context.formats.learnFrom(anchor, value);
    this.#apply(outcome);
  }

  /** Any event in the document. */
  handle(event: Event, target: EventTarget | undefined): void {
    const { type, key } = event as KeyboardEvent;
    const action = userActionOf(event);
    if (type === "keydown" && !action) return;
    if (target !== this.anchor) return this.#handleElsewhere(type, target);
    // A shortcut that ends a draft may send the result, and empty the field.
    const isSaveKey = key === "Enter" ? action === "committed" : key && action === "pressed" && this.#unconfirmed;
    if (type === "change" || type === "blur") this.#commit();
    else if (isSaveKey) {
      this.dispatch("committed");
      this.dispatch("movedOn");
      // On Escape, widgets put their earlier text back.
    } else if (action === "cancelled") this.#dismiss();
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#visit = undefined;
    this.anchor.removeEventListener("wheel", this.#handleWheel, true);
    this.#hint.hide();
    this.#owner.onEnd(this);
  }

  #dismiss(): void {
    if (!this.#isWriting) this.end();
  }

  readonly #handleWheel = (): void => this.#context.guard(() => this.dispatch("controlUsed"));

  #commit(): void {
    this.dispatch("committed");
    // The page gets one moment to rewrite the text, before the control that was pressed can.
    if (this.#isControlPressed) setTimeout(() => this.#context.guard(() => this.#endGrace()));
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

  /** Learns from a write that has held, or mends one that has not. Returns true where it is being mended. */
  #confirm(before: Visit, after: Visit | undefined): boolean {
    const { anchor } = this;
    const write = this.#unconfirmed;
    if (!write || !before.offered) return false;
    const isLeft = !this.#view.isFocused;
    if (!after?.warning) {
      if (isLeft) this.#context.formats.learnFrom(anchor, write.value);
      return false;
    }
    this.#unconfirmed = undefined;
    // The user must hear of a number that may have been sent, and must not lose the focus while typing on.
    if (after.hasUserMovedOn || !anchor.checkVisibility() || !mendFor(write, anchor.value)) return false;
    const returnTo = isLeft ? (focusedElement() as HTMLElement) : undefined;
    this.#context.write(anchor, { ...write, mustLeave: true }, { returnTo });
    return true;
  }

  #take(value: string, { mismatch, isSlow }: Warning): void {
    const { anchor } = this;
    const entered = this.#visit?.entered;
    const earlier = anchor.value.trim();
    const isNegative = (text = ""): boolean => /^\D*[-−(]/.test(text);
    const write: Write = {
      value,
      format: this.#context.formats.of(anchor, this.#context.ruleFor(anchor), entered),
      mustLeave: true,
      // A field may misread its own format. Then what the user entered brings the earlier number back.
      earlier: showsSame(earlier, mismatch.shown) ? [earlier, mismatch.text] : [earlier],
      isCorrection: true,
      addsMinus:
        isNegative(mismatch.shown) &&
        !/[-−(]/.test(value + mismatch.text) &&
        !isNegative(entered?.original) &&
        !this.#visit?.offered,
      tried: [],
    };
    this.#context.write(anchor, write, { settleMs: ANSWER_MS + (isSlow ? SLOW_ANSWER_MS : 0) });
  }

  #after(delay: number, act: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#context.guard(act), delay);
  }

  #apply([visit, delay]: VisitOutcome): void {
    if (!visit) return this.end();
    this.#visit = visit;
    if (delay !== undefined) this.#after(delay, () => this.dispatch("timeUp"));
    const { anchor } = this;
    const context = this.#context;
    const { warning } = visit;
    if (!warning) return this.#hint.hide();

    this.#owner.onMismatch(warning.mismatch, anchor);
    const isOnShow = anchor.checkVisibility();
    if (isOnShow || !this.#lastBox) this.#lastBox = anchor.getBoundingClientRect();
    const take = (value: string): void => {
      if (!this.#isWriting) context.guard(() => this.#take(value, warning));
    };
    const canEnter = isOnShow && anchor.matches(":read-write");
    this.#hint.show(
      { anchor, lastBox: this.#lastBox },
      amountAdvice(warning, context.ruleFor(anchor), canEnter ? take : undefined),
    );
    if (!this.hasWarning && delay === undefined) this.#after(NOTE_MS, () => this.end());
  }
}
