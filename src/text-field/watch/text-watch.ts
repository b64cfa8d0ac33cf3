import { pastedIn } from "../../fields/clipboard/pasted";
import { isTextField } from "../../fields/kind";
import type { EnteredText } from "../../fields/misreading/entered-text";
import type { Mismatch } from "../../fields/misreading/judge";
import { userActionOf } from "../../fields/user-action";
import type { TextContext } from "../text-context";
import { ENTERING, Recorder } from "./entry";
import { FieldWatch, type WatchOwner } from "./field-watch";
import type { IdleEntries } from "./idle-entries";

/** Watches what the text fields of one document make of the numbers that are entered. */
export class TextWatch implements WatchOwner {
  hasSeenRounding = false;
  /** Fields that have misread a number, and so are for amounts whatever their markup says. */
  readonly caught = new WeakSet<HTMLInputElement>();
  readonly #context: TextContext;
  readonly #idleEntries: IdleEntries;
  readonly #watches = new Map<unknown, FieldWatch>();
  #recorder?: Recorder;

  constructor(context: TextContext, idleEntries: IdleEntries) {
    this.#context = context;
    this.#idleEntries = idleEntries;
  }

  /** What the user has just entered in the field, before the event. */
  entryBefore(event: Event, input: HTMLInputElement): EnteredText | undefined {
    const recorder = (this.#recorder ??= this.#idleEntries.take());
    return recorder?.input === input ? recorder.entryBefore(event) : undefined;
  }

  hasWarning(input: HTMLInputElement): boolean {
    return this.#watches.get(input)?.hasWarning === true;
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const idleRecorder = this.#recorder ? undefined : (this.#recorder = this.#idleEntries.take());
    if (idleRecorder && !ENTERING.test(event.type) && this.#context.isOn(idleRecorder.input)) {
      this.#watchEntry(idleRecorder);
    }
    for (const watch of this.#watches.values()) watch.handle(event, target);
    const { type, key } = event as KeyboardEvent;
    const action = userActionOf(event);
    const endsEntry = type === "blur" || action === "cancelled" || (action === "committed" && key === "Enter");
    if (endsEntry || (type === "focus" && this.#recorder?.input !== target)) this.#recorder = undefined;
    else if (ENTERING.test(type)) this.#record(event, target);
  }

  noteDigit(event: KeyboardEvent, target: EventTarget | undefined): void {
    const recorder = this.#recorder;
    if (!recorder || recorder.input !== target) return this.handle(event, target);
    recorder.handleDigit(event);
    this.#watchEntry(recorder);
  }

  /** Applies new settings. */
  refresh(): void {
    if (this.#recorder && !this.#context.isOn(this.#recorder.input)) this.#recorder = undefined;
    for (const watch of this.#watches.values()) if (!this.#context.isOn(watch.anchor)) watch.end();
  }

  stop(): void {
    this.#recorder = undefined;
    for (const watch of this.#watches.values()) watch.end();
  }

  forget(input: HTMLInputElement): void {
    this.#idleEntries.take();
    this.#recorder = undefined;
    this.#watches.get(input)?.end();
  }

  /** The field has what it made of this entry, now that a draft is out of the way. */
  resume(input: HTMLInputElement, entered: EnteredText): void {
    this.#recorder = new Recorder(input);
    this.#recorder.resume(entered);
    this.#watchEntry(this.#recorder);
  }

  /** Returns the watch that reads the value back. */
  beforeWrite(input: HTMLInputElement): FieldWatch {
    this.#recorder = undefined;
    const own = this.#watchOf(input);
    own.beforeWrite();
    return own;
  }

  /** The page may pass a number of ours on to another field. */
  excuseNextWrites(): void {
    for (const watch of this.#watches.values()) watch.dispatch("controlUsed");
  }

  onMismatch({ cause }: Mismatch, input: HTMLInputElement): void {
    this.caught.add(input);
    this.hasSeenRounding ||= cause === "float";
  }

  onEnd(watch: FieldWatch): void {
    this.#watches.delete(watch.anchor);
  }

  #watchOf(input: HTMLInputElement): FieldWatch {
    const watch = this.#watches.get(input) ?? new FieldWatch(input, this.#context, this);
    this.#watches.set(input, watch);
    return watch;
  }

  #record(event: Event, target: EventTarget | undefined): void {
    const known = this.#recorder?.input === target ? this.#recorder : undefined;
    const recorder = known ?? (isTextField(target) ? new Recorder(target) : undefined);
    if (!recorder || !this.#context.isOn(recorder.input)) return;
    this.#recorder = recorder;
    recorder.handle(event);
    // The engine reads cells by their tabs, and cents that only the clipboard's HTML shows as raised.
    if (userActionOf(event) === "pasted" && recorder.entered && recorder.isWidget) {
      recorder.entered = { ...recorder.entered, text: pastedIn(event).text };
    }
    this.#watchEntry(recorder);
  }

  #watchEntry(recorder: Recorder): void {
    if (!recorder.takeChange()) return;
    const { input, entered } = recorder;
    if (entered) this.#watchOf(input).begin(entered);
    else this.#watches.get(input)?.dispatch("edited");
  }
}
