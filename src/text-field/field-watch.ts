import type { Source } from "../hint/advice";
import { amountAdvice, failedOfferAdvice, type Finding } from "./amount-advice";
import { PAUSE_MS, type Presenter } from "../hint/presenter";
import type { ResolvedRule } from "../settings/rule";
import { compare, isUnfinished } from "./compare";
import { enterText } from "./enter";
import { type Entry, isBlank } from "./entry";
import { digitsNear, factsOf, pageMarkOf } from "./facts";
import { readShown, showsValue, significantDigits } from "./readings";
import { spellingsOf } from "./spellings";

/** Time for a page to answer, by a timer or a later render too. */
const ANSWER_MS = 200;

export interface Host {
  readonly presenter: Presenter;
  ruleFor(input: HTMLInputElement): ResolvedRule;
  onFinding(finding: Finding, input: HTMLInputElement): void;
  onEnd(watch: FieldWatch): void;
  guard(act: () => void): void;
}

/** The watch on one entry: when to compare it with its field, and the warning that may come of it. */
export class FieldWatch implements Source {
  #entry: Entry;
  readonly #host: Host;
  lastBox?: DOMRect;
  /** The user has turned to something else, so a text other than `answer` is not of the entry's making. */
  isFinal = false;
  #finding?: Finding;
  #timer?: ReturnType<typeof setTimeout>;
  /** The text that the page answered with. */
  #answer?: string;
  /** The field was left by a press, which may go on to write in it. */
  #isPressed = false;
  #digitsNear: number;
  #isLeft = false;
  #isEdited = false;
  #hasFailed = false;
  #mayHaveMovedOn = false;
  /** The number may have been sent before the user could read the warning, which then outlasts the field's text. */
  #mayBeSent = false;

  constructor(
    readonly anchor: HTMLInputElement,
    entry: Entry,
    host: Host,
  ) {
    this.#entry = entry;
    this.#host = host;
    // Only a watch listens for the wheel, so that an idle frame pays nothing for a scroll.
    addEventListener("wheel", this.#settle, true);
    this.#digitsNear = entry.isTyped ? 0 : digitsNear(anchor);
    if (entry.isTyped) this.#after(PAUSE_MS, () => this.#check());
    else this.#checkSoon();
  }

  /** The user is about to change the text in a way that we cannot follow. */
  handleEdit(): void {
    // Backspace turns `1,234` into `1,23`, which is not meant as a decimal.
    if (!this.#finding && /[.,]\d{3}\D*$/.test(this.anchor.value)) return this.end();
    this.#isEdited = true;
    this.#after(ANSWER_MS, () => this.#finding && this.anchor.value.trim() !== this.#finding.shown && this.end());
  }

  /** The field is about to be left, or sent with Enter: many pages rewrite it then. */
  handleCommit(isEnter: boolean): void {
    const { value } = this.anchor;
    if (this.#isEdited && this.#finding && value.trim() !== this.#finding.shown) return this.end();
    if (!this.#finding) {
      // A wheel or a stepper has changed it, or a tag box has taken it.
      const isGone = (this.#answer ?? value) !== value || (this.#entry.isTyped && isBlank(value));
      if (this.#isEdited ? readShown(value).values.length !== 1 : isGone) return this.end();
      if (this.#isEdited) this.#entry = { ...this.#entry, text: value, before: "", after: "" };
    }
    if (this.#entry.isTyped) this.#digitsNear = digitsNear(this.anchor);
    // The page gets one moment to rewrite the text, before whatever was pressed can.
    this.#isPressed = this.isFinal;
    if (this.isFinal) setTimeout(this.#settle);
    this.#answer = undefined;
    this.#isEdited = this.isFinal = false;
    this.#isLeft = true;
    if (isEnter) {
      this.#handleAction();
      this.#mayBeSent = this.#finding !== undefined;
    } else this.#checkSoon();
  }

  /** Any event in the document. */
  handle(type: string, target: unknown): void {
    const { anchor } = this;
    const isElsewhere = anchor !== target;
    const isAction = isElsewhere && /^click|^input/.test(type);
    const isPress = type === "pointerdown" || (isElsewhere && type === "keydown");
    // A slider may take the focus and write in one go.
    if (isAction || isPress || (this.#isPressed && /^focus$|pointerup/.test(type))) this.#settle();
    if (isAction) this.#handleAction();
    // A field that is removed may get no `blur`.
    const isRemoved = type === "focus" && !this.#finding && !anchor.isConnected;
    if (isRemoved || (type === "reset" && anchor.form === target && !this.#mayBeSent)) this.end();
  }

  onDismiss(): void {
    this.end();
  }

  end(): void {
    clearTimeout(this.#timer);
    removeEventListener("wheel", this.#settle, true);
    this.#host.presenter.withdraw(this);
    this.#host.onEnd(this);
  }

  /** The user turns to something else. A stepper or a slider may write next, and need not take the focus. */
  readonly #settle = (): void => {
    this.#answer ??= this.anchor.value;
    this.isFinal = true;
    if (this.#finding) this.#mayHaveMovedOn = true;
  };

  /** Enter, or a click or an edit elsewhere: the number may be sent now. */
  #handleAction(): void {
    if (!this.#finding) {
      if (!this.#isLeft) return;
      this.#check();
      this.#mayBeSent = this.#finding !== undefined;
    }
    this.#mayHaveMovedOn = true;
    this.#checkSoon();
  }

  #after(delay: number, act: () => unknown): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#host.guard(act), delay);
  }

  /** The second look is for a slow page. */
  #checkSoon(): void {
    this.#after(ANSWER_MS, () => {
      this.#after(PAUSE_MS, () => {
        this.#check(true);
        if (!this.#finding && !this.anchor.matches(":focus")) this.end();
      });
      this.#check();
    });
  }

  #check(isLate = false): void {
    const { anchor } = this;
    const entry = this.#entry;
    const earlier = this.#finding;
    const host = this.#host;
    const shown = anchor.value;
    if (this.isFinal && !earlier && shown !== this.#answer) return;
    this.#answer = shown;
    if (this.#isEdited || (!this.#isLeft && isUnfinished(entry))) return;
    const rule = host.ruleFor(anchor);
    const isSameAnswer = earlier && significantDigits(shown) === significantDigits(earlier.shown);
    if (this.#hasFailed && isSameAnswer) return;
    const isTakenAsTag = isBlank(shown) && digitsNear(anchor) > this.#digitsNear;
    const mayHaveMovedOn = this.#mayHaveMovedOn || isLate || isTakenAsTag || (entry.isTyped && !this.#isLeft);
    let finding = compare(entry, shown, factsOf(anchor, rule, !isSameAnswer && mayHaveMovedOn));
    if (!finding && this.#mayBeSent && earlier?.kind !== "refused" && isBlank(shown)) finding = earlier;
    this.#finding = finding;
    if (!finding) return earlier && this.end();
    host.onFinding(finding, anchor);
    const isOnShow = anchor.checkVisibility();
    if (isOnShow || !this.lastBox) this.lastBox = anchor.getBoundingClientRect();
    const take = (value: string): void => host.guard(() => this.#take(value, finding));
    host.presenter.show(
      this,
      amountAdvice(finding, rule, isOnShow && anchor.matches(":read-write") ? take : undefined),
    );
  }

  #take(value: string, finding: Finding): void {
    const { anchor } = this;
    const host = this.#host;
    const spellings = spellingsOf(value, finding, pageMarkOf(anchor, host.ruleFor(anchor)));
    // Where none works, the field is left with the likeliest, and not with the last.
    if (spellings.length > 1) spellings.push(...spellings.slice(0, 1));
    const tryNext = (): void => {
      const text = spellings.shift();
      if (text === undefined) return this.#giveUp(value);
      enterText(anchor, text);
      this.#after(ANSWER_MS / 2, () => (showsValue(anchor.value, value) ? this.#watchAgain(text) : tryNext()));
    };
    anchor.focus();
    this.#isLeft = this.#isEdited = this.#mayBeSent = this.#mayHaveMovedOn = false;
    // A widget may rewrite its text when it gets the focus.
    this.#after(ANSWER_MS / 8, tryNext);
  }

  /** A page that reads its field only on leaving has yet to show what it makes of the offer. */
  #watchAgain(text: string): void {
    this.#entry = { text, isTyped: false, previous: "", before: "", after: "" };
    this.#finding = this.#answer = undefined;
    this.isFinal = this.#isPressed = false;
    this.#host.presenter.withdraw(this);
  }

  #giveUp(value: string): void {
    const { anchor } = this;
    const host = this.#host;
    const shown = anchor.value.trim();
    const [held, other] = readShown(shown).values;
    const kind = held ? "changed" : "refused";
    this.#finding = { kind, text: value, shown, meanings: [value], held: other ? undefined : held };
    this.#hasFailed = true;
    host.presenter.show(this, failedOfferAdvice(this.#finding, host.ruleFor(anchor)));
  }
}
