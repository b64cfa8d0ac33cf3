import type { Finding } from "./amount-advice";
import type { Presenter } from "../hint/presenter";
import type { ResolvedRule } from "../settings/rule";
import { isEntering } from "./enter";
import { ENTERING, Recorder } from "./entry";
import { FieldWatch, type Host } from "./field-watch";
import { declaresAmount, isOpenToView, isTextField } from "./fields";
import type { IdleEntries } from "./idle-entries";

/** Watches the text-typed amount fields of one document. */
export class TextWatch implements Host {
  hasSeenRounding = false;
  #recorder?: Recorder;
  readonly #watches = new Map<unknown, FieldWatch>();
  /** Fields that have shown themselves to be for amounts, whatever their markup. */
  readonly #caught = new WeakSet<HTMLInputElement>();

  constructor(
    readonly ruleFor: (input: HTMLInputElement) => ResolvedRule,
    readonly presenter: Presenter,
    readonly idleEntries: IdleEntries,
  ) {}

  /** It does not ask the rule, so that a field that is switched off can be switched on again. */
  isAmountField(input: HTMLInputElement): boolean {
    return isTextField(input) && (this.#caught.has(input) || declaresAmount(input)) && isOpenToView(input);
  }

  handle(event: Event, target: EventTarget | undefined): void {
    if (!isEntering) this.guard(() => this.#route(event, target));
  }

  refresh(): void {
    this.#recorder = undefined;
    for (const watch of this.#watches.values()) if (!this.#isOn(watch.anchor)) watch.end();
  }

  stop(): void {
    this.#recorder = undefined;
    for (const watch of this.#watches.values()) watch.end();
  }

  /** The watch only looks on, so after a fault of ours it is enough to forget everything. */
  guard(act: () => void): void {
    try {
      act();
    } catch (error) {
      console.error("EveryDigit stopped watching a field:", error);
      this.stop();
    }
  }

  onFinding({ kind }: Finding, input: HTMLInputElement): void {
    this.#caught.add(input);
    this.hasSeenRounding ||= kind === "rounded";
  }

  onEnd(watch: FieldWatch): void {
    this.#watches.delete(watch.anchor);
  }

  #isOn(input: HTMLInputElement): boolean {
    const { enabled, watchText } = this.ruleFor(input);
    return enabled && watchText;
  }

  #route(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    const key = type === "keydown" && !(event as KeyboardEvent).isComposing && (event as KeyboardEvent).key;
    const own = this.#watches.get(target);
    const isCommit = type === "blur" || key === "Enter";
    // After a stepper, too, the next key does not go on from the last one.
    if (isCommit || key === "Escape" || own?.isFinal || (type === "focus" && this.#recorder?.input !== target)) {
      this.#recorder = undefined;
    }
    if (isCommit) own?.handleCommit(key === "Enter");
    // On Escape, widgets put their earlier text back.
    else if (key === "Escape") own?.end();
    else if (ENTERING.test(type)) this.#record(event, target, own);

    for (const watch of this.#watches.values()) watch.handle(type, target);
  }

  #record(event: Event, target: EventTarget | undefined, watch?: FieldWatch): void {
    if (!isTextField(target) || !this.#isOn(target)) return;
    const fromIdle = this.idleEntries.take();
    const recorder = fromIdle ?? (this.#recorder?.input === target ? this.#recorder : new Recorder(target));
    const { edits } = recorder;
    this.#recorder = recorder;
    if (!fromIdle) {
      recorder.handle(event);
      if (recorder.edits === edits) return;
    }
    if (!recorder.entry) return watch?.handleEdit();
    watch?.end();
    this.#watches.set(target, new FieldWatch(target, recorder.entry, this));
  }
}
