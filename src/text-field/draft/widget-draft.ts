import { type Draft, readDraft } from "../../engine/assess";
import type { EnteredText } from "../../fields/misreading/entered-text";
import { showsSame } from "../../fields/misreading/readings";
import { PAUSE_MS } from "../../fields/pause";
import type { UnsavedField } from "../../fields/save-guard";
import { hasNumberMarkup } from "../../fields/widget";
import { alertOf } from "../../hint/advice";
import { announce } from "../../hint/announce";
import { FieldHint } from "../../hint/field-hint";
import { formatGrouped, formatPlain } from "../../hint/wording";
import { translate } from "../../platform/translate";
import type { TextContext } from "../text-context";
import type { Widget } from "../widget";
import type { Timing } from "../write/writer";
import { DraftText } from "./draft-text";
import { isFormula } from "./start";
import { type Phase, widgetAdvice } from "./widget-advice";

/** How the result is entered. `mustBeSure` where the page may save it next. */
export interface Finish extends Timing {
  mustBeSure?: boolean;
  onEnd?: () => void;
}

/** A sum that is being typed in a widget, from its first operator until the widget is given its result. */
export class WidgetDraft {
  readonly input: HTMLInputElement;
  readonly shown: DraftText;
  readonly textAtStart: string;
  readonly #widget: Widget;
  readonly #entered?: EnteredText;
  readonly #context: TextContext;
  readonly #onEnd: (isHandedOver: boolean) => void;
  readonly #hint: FieldHint;
  #draft: Draft;
  #phase: Phase = "typing";
  #hasStoppedSave = false;
  #pauseTimer?: ReturnType<typeof setTimeout>;
  #showTimer?: ReturnType<typeof setTimeout>;

  constructor(
    widget: Widget,
    entered: EnteredText | undefined,
    [before, after]: [string, string],
    context: TextContext,
    onEnd: (isHandedOver: boolean) => void,
  ) {
    this.input = widget.input;
    this.textAtStart = widget.input.value;
    this.#widget = widget;
    this.#entered = entered;
    this.#context = context;
    this.#onEnd = onEnd;
    this.#hint = new FieldHint(context.presenter);
    this.shown = new DraftText(this.input, before + after, before.length);
    this.#draft = readDraft(before + after, widget.style);
    this.shown.show();
  }

  /** True for a text that the widget cannot be given. A lone `=` or `=a` may be the page's own formula. */
  get isUnreadable(): boolean {
    const { text } = this.shown;
    return this.#draft.reading.fault !== undefined && text !== "=" && !isFormula(`${text} `);
  }

  /** Blank while it has no result. */
  get value(): string {
    return this.#draft.reading.value ?? "";
  }

  get unsaved(): UnsavedField | undefined {
    if (!this.isUnreadable || this.#hasStoppedSave) return undefined;
    const reveal = (): void =>
      this.#context.guard(() => {
        this.input.focus();
        this.#hasStoppedSave = true;
        this.showError();
      });
    return { input: this.input, reveal };
  }

  /** The user has edited the text. */
  follow(isComposing = false): void {
    this.shown.followEdit();
    const { text } = this.shown;
    this.#draft = readDraft(text, this.#widget.style);
    if (!isComposing && this.#draft.reading.fault && isFormula(text)) return this.#handOver();
    this.#hasStoppedSave = false;
    this.#advise("typing");
    this.#pauseTimer = setTimeout(() => this.#context.guard(() => this.#advise("paused")), PAUSE_MS);
  }

  showError(): void {
    this.#advise("committed");
  }

  hideHint(): void {
    this.#hint.hide();
  }

  /** Gives the page its own text while it handles an event. */
  hideForEvent(): void {
    this.shown.hide();
    clearTimeout(this.#showTimer);
    this.#showTimer = setTimeout(() => this.#context.guard(() => this.shown.show()));
  }

  /** Ends a draft that has been left, once the page has put another number there. */
  review(): void {
    const { input, shown } = this;
    shown.show();
    const isLeft = !input.matches(":focus") || this.#hasStoppedSave;
    if (!input.isConnected || (isLeft && !showsSame(shown.pageText, this.textAtStart))) this.end();
  }

  /** Gives the widget the result of a readable text. */
  finish(finish: Finish): void {
    const { value } = this.#draft.reading;
    if (value === undefined) {
      this.#handOver();
      return finish.onEnd?.();
    }
    if (value && this.#draft.isSum && this.#phase === "typing") {
      announce(this.input, `= ${formatGrouped(value, this.#widget.style)}`);
    }
    this.#enter(value, finish);
  }

  /** Takes the sum back. What the widget made of its first number has yet to be judged. */
  cancel(): void {
    this.end();
    if (this.#entered) this.#context.watchEntry(this.input, this.#entered);
  }

  /** Puts the page's own text back. */
  end(isHandedOver = false): void {
    clearTimeout(this.#pauseTimer);
    clearTimeout(this.#showTimer);
    this.shown.hide();
    this.#hint.hide();
    this.#onEnd(isHandedOver);
  }

  #enter(value: string, { mustBeSure = false, onEnd, ...timing }: Finish): void {
    const { input } = this;
    this.end();
    const format = this.#context.formats.of(input, this.#widget.rule, this.#entered, this.shown.text);
    const mustLeave = mustBeSure && format.markIs === "guessed" && /[.e]/i.test(value);
    this.#context.write(input, { value, format, mustLeave, earlier: [input.value], tried: [] }, timing, onEnd);
  }

  #handOver(): void {
    this.end(true);
    this.#context.typeAsItIs(this.input, this.shown.text);
  }

  #advise(phase: Phase): void {
    clearTimeout(this.#pauseTimer);
    this.#phase = phase;
    const { input, shown } = this;
    const widget = this.#widget;
    const guarded = (act: () => void) => (): void => this.#context.guard(act);
    const take = (value: string): void =>
      guarded(() => this.#enter(value, { mustBeSure: true, isAtOnce: input.matches(":focus") }))();
    const advice = widgetAdvice(widget, this.#draft, shown.text, phase, take);
    const kept = this.isUnreadable && this.#hasStoppedSave && widget.read(shown.pageText);
    if (kept) advice.note = translate("pageKeeps", formatPlain(kept, widget.style));
    // A field that is only called "Price" may well take `100+`.
    if (this.isUnreadable && alertOf(advice) && !hasNumberMarkup(input)) {
      advice.offers.push({ label: translate("keepAsTyped"), take: guarded(() => this.#handOver()) });
    }
    if (alertOf(advice) || advice.note) this.#hint.show({ anchor: input }, advice);
    else this.#hint.hide();
  }
}
