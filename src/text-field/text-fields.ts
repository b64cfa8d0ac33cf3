import { describeNumber } from "../fields/describe-number";
import { FittedRules } from "../fields/fitted-rules";
import { isTextField } from "../fields/kind";
import type { EnteredText } from "../fields/misreading/entered-text";
import { mayBeWatched } from "../fields/purpose";
import type { UnsavedField } from "../fields/save-guard";
import type { NumberTarget, Target } from "../fields/target";
import { saysItIsForNumber } from "../fields/widget";
import { ErrorMarks } from "../hint/error-marks";
import type { Presenter } from "../hint/presenter";
import { recordFault } from "../platform/faults";
import type { FieldNumber } from "../settings/messages";
import type { ResolvedRule } from "../settings/rule";
import { Drafts } from "./draft/drafts";
import { KeptPaste } from "./kept-paste";
import { RuleHints } from "./rule-hints";
import type { TextContext } from "./text-context";
import { TextTarget } from "./text-target";
import type { IdleEntries } from "./watch/idle-entries";
import { TextWatch } from "./watch/text-watch";
import { Widget } from "./widget";
import { FieldEditor } from "./write/field-editor";
import { PageFormats } from "./write/page-formats";
import type { Write } from "./write/write-value";
import { type Ending, type Timing, Writer } from "./write/writer";

/** The text fields of one document: the drafts, pastes and rules of its widgets, and the watch. */
export class TextFields implements TextContext {
  readonly formats = new PageFormats((input) => this.isWidget(input));
  readonly #editor = new FieldEditor();
  readonly #errorMarks = new ErrorMarks((input) => this.#isLeftWithError(input));
  readonly #watch: TextWatch;
  readonly #drafts: Drafts;
  readonly #keptPaste: KeptPaste;
  readonly #ruleHints: RuleHints;
  /** Labels are slow to read, so they are read again only on focus. */
  readonly #isForNumber = new WeakMap<HTMLInputElement, boolean>();
  readonly #storedRuleFor: (input: HTMLInputElement) => ResolvedRule;
  readonly #fitted = new FittedRules();
  #writer?: Writer;

  constructor(
    storedRuleFor: (input: HTMLInputElement) => ResolvedRule,
    readonly presenter: Presenter,
    idleEntries: IdleEntries,
    stopPress: (event: Event) => void,
  ) {
    this.#storedRuleFor = storedRuleFor;
    this.#watch = new TextWatch(this, idleEntries);
    this.#keptPaste = new KeptPaste(this);
    this.#ruleHints = new RuleHints(this, {
      isBusy: (input) => this.#drafts.in(input) !== undefined || this.#watch.hasWarning(input),
      onCheck: (input) => this.#errorMarks.update(input),
    });
    this.#drafts = new Drafts(this, {
      stop: stopPress,
      replay: (event, target) => this.handle(event, target),
      sendBlur: (input, next) => this.#editor.sendBlur(input, next),
      entryBefore: (event, input) => this.#watch.entryBefore(event, input),
      onChange: (input) => {
        this.#watch.forget(input);
        this.#ruleHints.stop();
        this.#keptPaste.stop();
      },
    });
  }

  get hasSeenRounding(): boolean {
    return this.#watch.hasSeenRounding;
  }

  get hasDraft(): boolean {
    return !this.#drafts.isEmpty;
  }

  ruleFor(input: HTMLInputElement): ResolvedRule {
    const rule = this.#storedRuleFor(input);
    return this.isWidget(input) ? this.#fitted.for(input, rule) : rule;
  }

  isOn(input: HTMLInputElement): boolean {
    const { enabled, watchText } = this.#storedRuleFor(input);
    return enabled && watchText;
  }

  isWidget(input: HTMLInputElement): boolean {
    if (!isTextField(input) || !this.isOn(input)) return false;
    const isForNumber = this.#isForNumber.get(input) ?? (saysItIsForNumber(input) && mayBeWatched(input));
    this.#isForNumber.set(input, isForNumber);
    return isForNumber || (this.#watch.caught.has(input) && mayBeWatched(input));
  }

  /** It does not ask the rule, so that a field that is switched off can be switched on again. */
  isAmountField(input: HTMLInputElement): boolean {
    const isForAmounts = (): boolean => this.#watch.caught.has(input) || saysItIsForNumber(input);
    return isTextField(input) && isForAmounts() && mayBeWatched(input);
  }

  /** The number on screen in a widget, for the popup. */
  numberIn(input: HTMLInputElement): FieldNumber | undefined {
    if (!this.isWidget(input)) return undefined;
    const widget = new Widget(input, this);
    return describeNumber(input, this.#drafts.in(input)?.value ?? widget.read(), widget);
  }

  /** A widget with a draft is the user's until that is worked out. */
  numberTarget(input: HTMLInputElement): NumberTarget | undefined {
    return this.isWidget(input) && !this.#drafts.in(input) ? new Widget(input, this) : undefined;
  }

  textTarget(input: HTMLInputElement): Target | undefined {
    return this.isOn(input) && !this.#drafts.in(input) ? new TextTarget(input, this.#editor) : undefined;
  }

  forgetPaste(input: HTMLInputElement): void {
    this.#watch.forget(input);
    this.#keptPaste.stop();
  }

  unsavedFields(): UnsavedField[] {
    return [this.#writer?.unsaved ?? [], this.#drafts.unsavedFields()].flat();
  }

  /** Returns true where the event was kept from the page. */
  take(event: Event, target: EventTarget | undefined): boolean {
    let isKept = false;
    if (this.#editor.isEditing(target)) return false;
    this.guard(() => {
      if (event.type === "focus") this.#forgetLabels(target as HTMLInputElement);
      isKept =
        this.#writer?.take(event, target) || this.#drafts.take(event, target) || this.#keptPaste.take(event, target);
      if (isKept && event.type === "paste") this.#watch.forget(target as HTMLInputElement);
      if (event.type === "blur" && this.#drafts.in(target as HTMLInputElement)) {
        this.#errorMarks.update(target as HTMLInputElement);
      }
    });
    return isKept;
  }

  /** An event that the page gets too. */
  handle(event: Event, target: EventTarget | undefined): void {
    const isOurs = this.#writer?.input === target || this.#drafts.in(target as HTMLInputElement);
    if (this.#editor.isEditing(target) || isOurs) return;
    this.guard(() => {
      this.#watch.handle(event, target);
      this.#ruleHints.handle(event, target);
    });
  }

  /** A digit or Backspace that follows another, and whose other events are not handled. */
  noteDigit(event: KeyboardEvent, target: EventTarget | undefined): void {
    this.guard(() => this.#watch.noteDigit(event, target));
  }

  write(input: HTMLInputElement, write: Write, timing: Timing, onEnd?: (ending: Ending) => void): void {
    this.#writer?.interrupt();
    const watch = this.#watch.beforeWrite(input);
    const end = (ending: Ending): void => {
      if (this.#writer === writer) {
        this.#writer = undefined;
        watch.afterWrite(write, ending);
        // Whoever writes many fields reads them back, and reports on all of them at once.
        if (timing.isOneOfMany && ending !== "interrupted") watch.end();
        else this.#ruleHints.check(input, "committed");
      }
      onEnd?.(ending);
    };
    const hooks = { beforeEdit: () => this.#watch.excuseNextWrites(), onEnd: end };
    const writer: Writer = new Writer(input, write, timing, this.#editor, hooks);
    this.#writer = writer;
    writer.run().catch(this.#recover);
  }

  pasteAsItIs(input: HTMLInputElement, text: string, selection: [number | null, number | null]): void {
    this.#editor.focus(input);
    input.setSelectionRange(...selection);
    this.#editor.paste(input, text);
  }

  typeAsItIs(input: HTMLInputElement, text: string): void {
    const previous = input.value;
    this.#editor.select(input);
    const watchIfDropped = (): void => {
      if (!text.startsWith("=") || text === "=" || input.value.includes("=")) return;
      this.watchEntry(input, { text, isTyped: true, original: previous, previous, before: "", after: "" });
    };
    this.#editor.type(input, text).then(watchIfDropped).catch(this.#recover);
  }

  watchEntry(input: HTMLInputElement, entered: EnteredText): void {
    this.#watch.resume(input, entered);
  }

  /** Applies new settings. */
  refresh(): void {
    this.#drafts.refresh();
    this.#watch.refresh();
    this.#keptPaste.stop();
    this.#ruleHints.stop();
  }

  stop(): void {
    const writer = this.#writer;
    this.#writer = undefined;
    writer?.interrupt();
    for (const part of [this.#drafts, this.#keptPaste, this.#ruleHints, this.#watch, this.#errorMarks]) part.stop();
  }

  readonly guard = (act: () => void): void => {
    try {
      act();
    } catch (error) {
      this.#recover(error);
    }
  };

  readonly #recover = (error: unknown): void => {
    recordFault("follow a text field", error);
    this.stop();
  };

  #forgetLabels(input: HTMLInputElement): void {
    this.#isForNumber.delete(input);
    this.#fitted.forget(input);
  }

  #isLeftWithError(input: HTMLInputElement): boolean {
    if (!input.isConnected || input.matches(":focus")) return false;
    return this.#drafts.in(input)?.isUnreadable ?? this.#ruleHints.verdictFor(input) !== undefined;
  }
}
