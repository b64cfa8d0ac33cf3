import { isTextField } from "../../fields/kind";
import type { EnteredText } from "../../fields/misreading/entered-text";
import { showsSame } from "../../fields/misreading/readings";
import type { UnsavedField } from "../../fields/save-guard";
import { hasNumberMarkup } from "../../fields/widget";
import { listen } from "../../platform/channel";
import { focusedElement } from "../../platform/dom";
import type { TextContext } from "../text-context";
import { Widget } from "../widget";
import { type DraftHooks, handleDraftEvent } from "./draft-events";
import { draftKeyOf } from "./draft-key";
import { draftAround } from "./start";
import { WidgetDraft } from "./widget-draft";

/** Only a draft needs these, so no other key pays for them. */
const FURTHER_EVENTS = "keyup keypress textInput compositionstart compositionupdate cut dblclick focusin formdata";
/** No event tells when a script writes to a field. */
const REVIEW_MS = 250;

export interface DraftsOwner extends DraftHooks {
  entryBefore(event: Event, input: HTMLInputElement): EnteredText | undefined;
  /** A draft has begun or ended in the field. */
  onChange(input: HTMLInputElement): void;
}

/** The drafts in the widgets of one document. Only an unreadable one outlasts its focus. */
export class Drafts {
  readonly #context: TextContext;
  readonly #owner: DraftsOwner;
  readonly #all = new Map<unknown, WidgetDraft>();
  /** The field that was given the page's own formula. The rest of its keys are the page's too. */
  #formulaField?: HTMLInputElement;
  /** Chromium fires `blur` as the page removes a field, and that ends its draft. */
  #justLeft?: WidgetDraft;
  #stopFollowing: (() => void)[] = [];

  constructor(context: TextContext, owner: DraftsOwner) {
    this.#context = context;
    this.#owner = owner;
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  in(input: HTMLInputElement): WidgetDraft | undefined {
    return this.#all.get(input);
  }

  unsavedFields(): UnsavedField[] {
    return [...this.#all.values()].flatMap(({ unsaved }) => unsaved ?? []);
  }

  /** Returns true where the event was kept from the page. */
  take(event: Event, target: EventTarget | undefined): boolean {
    const { type } = event;
    if (type === "blur" || type === "pointerdown") this.#formulaField = undefined;
    if (type === "blur" && this.#all.has(target)) {
      this.#justLeft = this.#all.get(target);
      setTimeout(() => (this.#justLeft = undefined));
    }
    // The script that gave the focus may set the value next.
    if (type === "focus" && (this.#justLeft ?? !this.isEmpty)) {
      queueMicrotask(() => this.#context.guard(() => this.#followRedraw()));
    }
    const input = target as HTMLInputElement;
    const mayStart =
      (type === "keydown" || type === "beforeinput") && !this.#all.has(target) && target !== this.#formulaField;
    const key = mayStart && this.#context.isWidget(input) && draftKeyOf(event, input);
    if (key) this.#start(key, event, input);
    return (
      !this.isEmpty && [...this.#all.values()].some((draft) => handleDraftEvent(draft, event, target, this.#owner))
    );
  }

  /** Applies new settings. */
  refresh(): void {
    for (const draft of this.#all.values()) if (!this.#context.isOn(draft.input)) draft.end();
  }

  stop(): void {
    for (const draft of this.#all.values()) draft.end();
  }

  #start(key: string, event: Event, input: HTMLInputElement): void {
    const entered = this.#owner.entryBefore(event, input);
    const widget = new Widget(input, this.#context, entered);
    const shown = input.value;
    const around = draftAround({
      key,
      before: shown.slice(0, input.selectionStart!),
      after: shown.slice(input.selectionEnd!),
      shown,
      value: widget.read(),
      mark: widget.format.mark,
      style: widget.style,
      entered,
      mayTakeWords: !hasNumberMarkup(input),
    });
    if (around) this.#add(widget, entered, around);
  }

  #add(widget: Widget, entered: EnteredText | undefined, around: [string, string]): WidgetDraft {
    const { input } = widget;
    if (this.isEmpty) this.#follow();
    const draft = new WidgetDraft(widget, entered, around, this.#context, (isHandedOver) => {
      this.#all.delete(input);
      if (isHandedOver) this.#formulaField = input;
      if (this.isEmpty) for (const stop of this.#stopFollowing.splice(0)) stop();
      this.#owner.onChange(input);
    });
    this.#all.set(input, draft);
    this.#owner.onChange(input);
    return draft;
  }

  #follow(): void {
    const { guard } = this.#context;
    const timer = setInterval(() => guard(() => this.#all.forEach((draft) => draft.review())), REVIEW_MS);
    const handle = (event: Event): void => guard(() => event.isTrusted && this.take(event, event.composedPath()[0]));
    this.#stopFollowing = [
      () => clearInterval(timer),
      ...FURTHER_EVENTS.split(" ").map((type) => listen(window, type, handle)),
    ];
  }

  /** Moves the draft to a field that the page has drawn in place of its own, with the same id or name and number. */
  #followRedraw(): void {
    const input = focusedElement();
    const old = [this.#justLeft, ...this.#all.values()].find((each) => each && !each.input.isConnected);
    if (!old || !isTextField(input)) return;
    this.#justLeft = undefined;
    old.end();
    const isSame = (["id", "name"] as const).some((name) => input[name] !== "" && input[name] === old.input[name]);
    const holdsSame = [old.input.value, old.textAtStart].some((text) => showsSame(input.value, text));
    if (!isSame || !holdsSame || !this.#context.isWidget(input)) return;
    this.#add(new Widget(input, this.#context), undefined, [old.shown.text, ""]).follow();
  }
}
