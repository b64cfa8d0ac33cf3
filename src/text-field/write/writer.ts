import { showsSame } from "../../fields/misreading/readings";
import type { UnsavedField } from "../../fields/save-guard";
import { userActionOf } from "../../fields/user-action";
import { suppressKey } from "../../platform/suppress";
import { valueNowOf } from "../field-view";
import { ENTERING } from "../watch/entry";
import { ANSWER_MS } from "../watch/visit";
import { type FieldEditor, letPageRender } from "./field-editor";
import type { Spelling } from "./spellings";
import { hasUnderstood, type WritableField, type Write, writeValue } from "./write-value";

/** Widgets need a moment to rewrite their text on focus, to notice a new selection, and to render an edit. */
const FOCUS_MS = 25;
const RENDER_MS = 50;

export type Ending = "understood" | "failed" | "interrupted";

export interface Timing {
  /** The write is done within the event that is being dispatched, if the page answers in time. */
  isAtOnce?: boolean;
  /** It was not, and the event can still be kept from the page. */
  onDelay?(): void;
  /** The page gets one task for each step, and more only while the field shows another number. The field stays left. */
  isOneOfMany?: boolean;
  /** The page's time to settle once the field is left. */
  settleMs?: number;
  /** The element that gets the focus back, in place of the field. */
  returnTo?: HTMLElement;
}

export interface WriterHooks {
  beforeEdit(): void;
  onEnd(ending: Ending): void;
}

/** Runs one write in a real field: its focus, its waits, and its end where the user cuts in. */
export class Writer implements WritableField {
  readonly #write: Write;
  readonly #editor: FieldEditor;
  readonly #hooks: WriterHooks;
  #timing: Timing;
  #timer?: ReturnType<typeof setTimeout>;
  #isLeft = false;

  constructor(
    readonly input: HTMLInputElement,
    write: Write,
    timing: Timing,
    editor: FieldEditor,
    hooks: WriterHooks,
  ) {
    this.#write = write;
    this.#timing = timing;
    this.#editor = editor;
    this.#hooks = hooks;
  }

  get text(): string {
    return this.input.value;
  }

  get valueNow(): string | undefined {
    return valueNowOf(this.input);
  }

  /** A save would send the number that is being corrected, or a spelling that the page misreads. */
  get unsaved(): UnsavedField | undefined {
    return this.#isLeft && hasUnderstood(this.#write, this.text) ? undefined : { input: this.input, reveal() {} };
  }

  async run(): Promise<void> {
    const isUnderstood = await writeValue(this, this.#write);
    // The page may have moved the focus on by itself.
    const isMisplaced = this.#isLeft ? document.activeElement === document.body : this.#timing.returnTo;
    if (isMisplaced && !this.#timing.isOneOfMany) this.#returnFocus();
    this.#hooks.onEnd(isUnderstood ? "understood" : "failed");
  }

  /** Returns true for an event that is kept from the page. Dictation and a drop from another window enter text with no key or press. */
  take(event: Event, target: EventTarget | undefined): boolean {
    const { type } = event;
    const isKey = type === "keydown";
    // A modifier is still down when Alt+Enter has taken an offer. After Escape no trial may be left in the field.
    const action = userActionOf(event);
    const isEntry = target === this.input && ENTERING.test(type);
    if (isKey ? !action || action === "cancelled" : type !== "pointerdown" && !isEntry) return false;
    // The field may not have the focus just now, and then the save guard does not know that Enter is meant for it.
    if ((event as KeyboardEvent).key === "Enter" && this.unsaved) return (suppressKey(event as KeyboardEvent), true);
    if (isKey) this.#returnFocus();
    this.interrupt();
    return false;
  }

  /** The wait that is under way never ends, and so neither does `run`. */
  interrupt(): void {
    clearTimeout(this.#timer);
    this.#hooks.onEnd("interrupted");
  }

  async enter({ text, isTyped }: Spelling): Promise<void> {
    const { input } = this;
    const editor = this.#editor;
    // A draft that a blur has ended is written before the page sees that, with no focus.
    const isFirst = this.#write.tried.length === 1 && this.#timer === undefined;
    this.#isLeft = false;
    if (!this.#timing.isAtOnce || !(isFirst || input.matches(":focus"))) {
      const focusMs = this.#timing.isOneOfMany && isFirst ? 0 : FOCUS_MS;
      editor.focus(input);
      await this.#wait(focusMs);
      if (input.matches(":focus")) editor.select(input);
      await this.#wait(focusMs);
      if (!input.matches(":focus:read-write")) return;
    }
    const before = this.text;
    this.#hooks.beforeEdit();
    editor.select(input);
    if (isTyped) await editor.type(input, text);
    else editor.paste(input, text);
    await letPageRender();
    if (await this.#isSettledAfterTask()) return;
    if (!this.#timing.isAtOnce || (this.text === before && !showsSame(before, text))) await this.#wait(RENDER_MS);
  }

  async leave(): Promise<void> {
    this.#endAtOnce();
    this.#editor.leave(this.input, this.#timing.returnTo);
    this.#isLeft = true;
    const isStated = (): boolean => this.valueNow === undefined || hasUnderstood(this.#write, this.valueNow);
    if (!(await this.#isSettledAfterTask()) || !isStated()) await this.#wait(this.#timing.settleMs ?? ANSWER_MS);
  }

  async #isSettledAfterTask(): Promise<boolean> {
    if (!this.#timing.isOneOfMany) return false;
    await this.#wait(0);
    return hasUnderstood(this.#write, this.text);
  }

  #returnFocus(): void {
    const { returnTo } = this.#timing;
    if (returnTo) this.#editor.leave(this.input, returnTo);
    else this.#editor.focus(this.input);
  }

  #endAtOnce(): void {
    if (this.#timing.isAtOnce) this.#timing.onDelay?.();
    this.#timing = { ...this.#timing, isAtOnce: false };
  }

  #wait(ms: number): Promise<void> {
    this.#endAtOnce();
    return new Promise((resolve) => (this.#timer = setTimeout(resolve, ms)));
  }
}
