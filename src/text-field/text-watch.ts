import { userActionOf } from "../fields/user-action";
import type { Presenter } from "../hint/presenter";
import type { ResolvedRule } from "../settings/rule";
import { recordFault } from "../platform/faults";
import { ENTERING, Recorder } from "./entry";
import { FieldEditor } from "./field-editor";
import { FieldWatch, type WatchOwner } from "./field-watch";
import { mayBeWatched } from "../fields/purpose";
import { declaresAmount, isTextField } from "../fields/kind";
import type { IdleEntries } from "./idle-entries";
import type { Mismatch } from "../fields/misreading/judge";

/** Watches the text-typed amount fields of one document. */
export class TextWatch implements WatchOwner {
  hasSeenRounding = false;
  readonly editor = new FieldEditor();
  #recorder?: Recorder;
  readonly #watches = new Map<unknown, FieldWatch>();
  /** Fields that have misread a number, and so are for amounts whatever their markup says. */
  readonly #caught = new WeakSet<HTMLInputElement>();

  constructor(
    readonly ruleFor: (input: HTMLInputElement) => ResolvedRule,
    readonly presenter: Presenter,
    readonly idleEntries: IdleEntries,
  ) {}

  /** It does not ask the rule, so that a field that is switched off can be switched on again. */
  isAmountField(input: HTMLInputElement): boolean {
    return isTextField(input) && (this.#caught.has(input) || declaresAmount(input)) && mayBeWatched(input);
  }

  handle(event: Event, target: EventTarget | undefined): void {
    if (!this.editor.isEditing(target)) this.guard(() => this.#route(event, target));
  }

  /** Applies new settings. */
  refresh(): void {
    if (this.#recorder && !this.#isOn(this.#recorder.input)) this.#recorder = undefined;
    for (const watch of this.#watches.values()) if (!this.#isOn(watch.anchor)) watch.end();
  }

  stop(): void {
    this.#recorder = undefined;
    for (const watch of this.#watches.values()) watch.end();
  }

  /** The watch changes nothing in the page, so after an error of ours it is enough to forget everything. */
  guard(act: () => void): void {
    try {
      act();
    } catch (error) {
      recordFault("watch a text field", error);
      this.stop();
    }
  }

  onMismatch({ cause }: Mismatch, input: HTMLInputElement): void {
    this.#caught.add(input);
    this.hasSeenRounding ||= cause === "float";
  }

  beforeWrite(): void {
    this.#recorder = undefined;
    // The page may pass the number on to another field.
    for (const watch of this.#watches.values()) watch.dispatch("controlUsed");
  }

  onEnd(watch: FieldWatch): void {
    this.#watches.delete(watch.anchor);
  }

  #isOn(input: HTMLInputElement): boolean {
    const { enabled, watchText } = this.ruleFor(input);
    return enabled && watchText;
  }

  #route(event: Event, target: EventTarget | undefined): void {
    const idleRecorder = this.#recorder ? undefined : (this.#recorder = this.idleEntries.take());
    if (idleRecorder && !ENTERING.test(event.type) && this.#isOn(idleRecorder.input)) this.#watchEntry(idleRecorder);
    for (const watch of this.#watches.values()) watch.handle(event, target);
    const { type, key } = event as KeyboardEvent;
    const action = userActionOf(event);
    const endsEntry = type === "blur" || action === "cancelled" || (action === "committed" && key === "Enter");
    if (endsEntry || (type === "focus" && this.#recorder?.input !== target)) this.#recorder = undefined;
    else if (ENTERING.test(type)) this.#record(event, target);
  }

  #record(event: Event, target: EventTarget | undefined): void {
    const known = this.#recorder?.input === target ? this.#recorder : undefined;
    const recorder = known ?? (isTextField(target) ? new Recorder(target) : undefined);
    if (!recorder || !this.#isOn(recorder.input)) return;
    this.#recorder = recorder;
    recorder.handle(event);
    this.#watchEntry(recorder);
  }

  #watchEntry(recorder: Recorder): void {
    if (!recorder.takeChange()) return;
    const { input, entered } = recorder;
    let watch = this.#watches.get(input);
    if (!entered) return watch?.dispatch("edited");
    if (!watch) this.#watches.set(input, (watch = new FieldWatch(input, this)));
    watch.begin(entered);
  }
}
