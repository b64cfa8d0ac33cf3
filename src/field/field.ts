import { assess, type Draft, type Verdict } from "../number/assess";
import { type Constraints, constraintsFor } from "../number/constraints";
import type { TextFault } from "../number/fault";
import { format } from "../number/format";
import type { NumberRule } from "../number/options";
import type { ResolvedRule } from "../settings/rule";
import { Look } from "./look";
import { isDirty } from "./native";

/** Digits that the page lost to a float. */
export interface Loss {
  entered: string;
  held: string;
}

/** An edit that was turned away: a letter, or text past one of the limits. */
export type Refusal = { letter: string; limit?: undefined } | { limit: TextFault; letter?: undefined };

/** A right-to-left page would put groups set apart by these marks in reverse order. */
const REORDERING_MARK = /\d[^\d.,e\u00a0\u202f]\d/;

/** The state of one swapped field. */
export class Field {
  readonly look: Look;
  constraints: Constraints;
  /** What the page reads. */
  value: string;
  /** The element's text as we know it. Any other got there behind our back. */
  text: string;
  /** The reading of the user's text. Undefined while the value is the page's own. */
  draft?: Draft;
  /** The last draft that the page was given. It lags while a sum or a group is open. */
  given?: Draft;
  /** The value at the last `change` event. */
  reportedValue: string;
  /** HTML's dirty value flag as the page would have it; showing a format sets the real one. */
  isDirty: boolean;
  customMessage: string;

  /** The text is plain, ready to be edited. */
  isEditing = false;
  /** The user has edited since the last commit. */
  isTyping = false;
  isComposing = false;
  /** The user has edited since focus came. */
  isTouched = false;
  refusal?: Refusal;
  loss?: Loss;
  /** The text before the last commit rewrote it, and how it was read. */
  interpretation?: { text: string; draft: Draft };
  /** Typed text that the page wrote over while it handled the `input`. */
  displaced?: { text: string; draft: Draft; caret: number };

  // The last of these events that the page was given. They tell what a write from the page is an answer to.
  lastInput?: Event;
  lastChange?: Event;
  lastLeave?: Event;
  lastEscape?: Event;
  /** When a handler of `input` last read the value of unreadable text. */
  blankReadAt = -Infinity;

  private assessed?: { draft: Draft; constraints: Constraints; verdict: Verdict | undefined };

  constructor(
    readonly input: HTMLInputElement,
    public rule: ResolvedRule,
    /** Brings validity, ARIA, the facade and the hint into line with this state. */
    readonly publish: () => void,
    /** Runs code for this field unless it has been released, and releases it if the code throws. */
    readonly guard: (act: () => void) => void,
  ) {
    this.look = new Look(input);
    this.constraints = this.constraintsUnder(rule);
    this.value = this.text = this.reportedValue = input.value;
    this.isDirty = isDirty(input);
    this.customMessage = input.validity.customError ? input.validationMessage : "";
  }

  get isFocused(): boolean {
    return (this.input.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === this.input;
  }

  get isMutable(): boolean {
    return !this.input.readOnly && !this.input.matches(":disabled");
  }

  /** The text has a reading that the page has not been given. */
  get isHeld(): boolean {
    return this.draft !== this.given;
  }

  constraintsUnder(rule: NumberRule): Constraints {
    const { min, max, step, defaultValue } = this.input;
    return constraintsFor({ min, max, step, value: defaultValue }, rule);
  }

  verdictOn(draft: Draft | undefined): Verdict | undefined {
    if (!draft) return undefined;
    const { constraints } = this;
    if (this.assessed?.draft !== draft || this.assessed.constraints !== constraints) {
      this.assessed = { draft, constraints, verdict: assess(draft, constraints) };
    }
    return this.assessed.verdict;
  }

  /** Lets the page read a draft. */
  give(draft: Draft): void {
    this.draft = this.given = draft;
    this.value = draft.reading.value ?? "";
    this.isDirty = true;
  }

  /** Takes a value from the page, which ends whatever the user was doing. */
  takeFromPage(value: string): void {
    // A browser owes a `change` only for what the user did.
    if (this.reportedValue === this.value) this.reportedValue = value;
    this.value = value;
    this.draft = this.given = this.refusal = this.loss = this.interpretation = undefined;
    this.isTyping = false;
  }

  plainText(value: string = this.value): string {
    return format(value, "standard", this.rule);
  }

  /** Shows the value: plain while it is edited or wrong, and else in the rule's format. Unreadable text stays. */
  showValue(): void {
    if (this.isTyping || this.draft?.reading.fault) return;
    let text =
      this.isEditing || this.verdictOn(this.given) ? this.plainText() : format(this.value, this.rule.format, this.rule);
    if (!this.isEditing && REORDERING_MARK.test(text) && getComputedStyle(this.input).direction === "rtl") {
      text = `\u2066${text}\u2069`;
    }
    this.text = text;
    if (this.input.value !== text) this.input.value = text;
  }
}
