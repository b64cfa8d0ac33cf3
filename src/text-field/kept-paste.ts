import { readDraft } from "../engine/assess";
import { isConversion } from "../engine/offers";
import { pastedIn } from "../fields/clipboard/pasted";
import { plainTextOf } from "../fields/clipboard/plain-text";
import { isTextField } from "../fields/kind";
import { isBlank } from "../fields/misreading/entered-text";
import { isEdit, userActionOf } from "../fields/user-action";
import { hasNumberMarkup } from "../fields/widget";
import { FieldHint } from "../hint/field-hint";
import { suppress } from "../platform/suppress";
import { translate } from "../platform/translate";
import { widgetAdvice } from "./draft/widget-advice";
import type { TextContext } from "./text-context";
import { Widget } from "./widget";

/** Keeps a pasted measure, time or percentage from a widget, and offers it in the widget's unit. */
export class KeptPaste {
  readonly #context: TextContext;
  readonly #hint: FieldHint;

  constructor(context: TextContext) {
    this.#context = context;
    this.#hint = new FieldHint(context.presenter);
  }

  /** Returns true where the event was kept from the page. */
  take(event: Event, target: EventTarget | undefined): boolean {
    if (this.#hint.anchor && isEdit(userActionOf(event))) this.stop();
    return (
      event.type === "paste" && isTextField(target) && this.#context.isWidget(target) && this.#offer(event, target)
    );
  }

  stop(): void {
    this.#hint.hide();
  }

  #offer(event: Event, input: HTMLInputElement): boolean {
    const { value: shown, selectionStart: start, selectionEnd: end } = input;
    // An offer replaces the whole text, which in a field that takes words may be more than a number.
    if (!hasNumberMarkup(input) && !isBlank(shown.slice(0, start!) + shown.slice(end!)) && /\p{L}/u.test(shown)) {
      return false;
    }
    const { text } = pastedIn(event);
    if (/^[-\d.,\s]*$/.test(text)) return false;
    const widget = new Widget(input, this.#context);
    const draft = readDraft(text, widget.style);
    const { fault } = draft.reading;
    if (!fault || !isConversion(fault) || (fault.unit && fault.word === fault.unit)) return false;
    const ending = (act: () => void): void => this.#context.guard(() => (this.stop(), act()));
    const advice = widgetAdvice(widget, draft, text, "committed", (value) => ending(() => widget.takeOffer(value)));
    // Two offers for one reading are its two roundings.
    const offers = advice.offers.slice(0, fault.candidates?.length);
    if (offers.length === 0) return false;
    const plain = plainTextOf(event);
    offers.push({
      label: translate("pasteAsItIs"),
      take: () => ending(() => this.#context.pasteAsItIs(input, plain, [start, end])),
    });
    suppress(event);
    this.#hint.show({ anchor: input, holdsPaste: true }, { ...advice, offers });
    return true;
  }
}
