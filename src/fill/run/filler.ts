import type { NumberStyle } from "../../engine/options";
import type { Targets } from "../../fields/target";
import { isEdit, userActionOf } from "../../fields/user-action";
import type { Advice } from "../../hint/advice";
import { FieldHint } from "../../hint/field-hint";
import type { Presenter } from "../../hint/presenter";
import { formatGrouped, shorten } from "../../hint/wording";
import { recordFault } from "../../platform/faults";
import { suppress, suppressKey } from "../../platform/suppress";
import { translate } from "../../platform/translate";
import type { Plan } from "../plan";
import { fieldsOf, type FilledField } from "./filled-field";
import { Run, type Stop } from "./run";

const PROGRESS_MS = 150;
/** No event tells of every change of the address. */
const ADDRESS_MS = 100;

/** Carries a fill out, with its progress on show, and then says how it went and offers to undo it. */
export class Filler {
  readonly #hint: FieldHint;
  readonly #targets: Targets;
  #run?: Run;
  /** The user has pressed somewhere during the run, so the focus is theirs. */
  #hasUserLeft = false;
  #undo?: { take(): void; timer: ReturnType<typeof setInterval> };

  constructor(presenter: Presenter, targets: Targets) {
    this.#hint = new FieldHint(presenter, () => (this.#run ? this.#run.stop() : this.stop()));
    this.#targets = targets;
  }

  /** Follows what the user does during a fill and after it. Returns true where the event was the fill's alone. */
  take(event: Event, target: EventTarget | undefined): boolean {
    if (!this.#run) return this.#hint.anchor !== undefined && this.#takeAfterRun(event, target);
    const { type } = event;
    // Once the user has clicked elsewhere, the fill has only its last check left, and a key is for that place.
    const isKey = type === "keydown" && userActionOf(event) !== undefined && !this.#hasUserLeft;
    if (type === "pointerdown") this.#hasUserLeft = true;
    if (isKey || type === "pointerdown") this.#run.stop();
    // The key would go to whichever field the fill has reached, or close the dialog that the fields are in.
    if (isKey) suppress(event);
    return isKey;
  }

  fill(plan: Plan, style: NumberStyle): void {
    const fields = fieldsOf(plan, this.#targets);
    const address = location.href;
    this.#start(fields, style, async (run) => {
      const stop = await run.fill(fields);
      const { made } = run;
      for (const field of made) field.noteEnd();
      const count = made.filter((field) => field !== stop?.field).length;
      const note = translate("fillDone", formatGrouped(count, style), formatGrouped(fields.length, style));
      const rounded = stop ? [] : made.filter((field) => field.state() === "rounded");
      const warning =
        rounded[0] && translate("fillRounded", formatGrouped(rounded.length, style), shorten(rounded[0].shown));
      if (!this.#end(run)) return;
      // The page may have gone to another record in the middle of the fill.
      const mayUndo = made.length > 0 && !(stop && location.href !== address);
      const offers = mayUndo ? [{ label: translate("fillUndo"), take: this.#offerUndo(made, style) }] : [];
      this.#report(rounded[0] ?? fields[0]!, stop, { note, warning, offers });
    });
  }

  stop(): void {
    this.#hint.hide();
    clearInterval(this.#undo?.timer);
    this.#undo = undefined;
    if (this.#run) this.#end(this.#run);
  }

  #takeAfterRun(event: Event, target: EventTarget | undefined): boolean {
    const undo = this.#undo;
    const action = userActionOf(event);
    if (undo && action === "undone") return (suppressKey(event as KeyboardEvent), undo.take(), true);
    // The user may look through the fields before choosing to undo.
    const isElsewhere =
      event.type === "click" && !(target as Element | undefined)?.matches?.("input:read-write, textarea, select");
    if (isEdit(action) || action === "stepped" || event.type === "submit" || isElsewhere) this.stop();
    return false;
  }

  /** At another address the same fields may show another record. */
  #offerUndo(made: FilledField[], style: NumberStyle): () => void {
    const address = location.href;
    const take = (): void => (location.href === address ? this.#restore(made, style) : this.stop());
    this.#undo = { take, timer: setInterval(() => location.href !== address && this.stop(), ADDRESS_MS) };
    return take;
  }

  #restore(made: FilledField[], style: NumberStyle): void {
    this.#start(made, style, async (run) => {
      const stop = await run.undo(made);
      const count = made.filter((field) => field.isAsBefore()).length;
      const note = translate("fillUndone", formatGrouped(count, style), formatGrouped(made.length, style));
      const warning = count < made.length ? translate("fillNotUndone") : undefined;
      if (this.#end(run)) {
        this.#report(made.find((field) => !field.isAsBefore()) ?? made[0]!, stop, { note, warning, offers: [] });
      }
    });
  }

  #start(fields: FilledField[], style: NumberStyle, work: (run: Run) => Promise<void>): void {
    let shownAt = performance.now();
    const run = new Run(this.#targets, () => {
      if (performance.now() - shownAt < PROGRESS_MS || this.#run !== run) return;
      shownAt = performance.now();
      const done = Math.min(run.made.length, fields.length);
      const note = translate("fillProgress", formatGrouped(done, style), formatGrouped(fields.length, style));
      const stop = { label: translate("fillStop"), keys: "escape" as const, take: () => run.stop() };
      this.#show(this.#hint.anchor ?? fields[0]!.element, { note, offers: [stop] });
    });
    this.stop();
    this.#run = run;
    this.#hasUserLeft = false;
    work(run).catch((error: unknown) => {
      this.stop();
      recordFault("fill fields", error);
    });
  }

  /** Returns false where the run has been ended already, as when the extension is switched off. */
  #end(run: Run): boolean {
    if (this.#run !== run) return false;
    this.#run = undefined;
    this.#hint.hide();
    run.stop();
    this.#targets.endWrites();
    return true;
  }

  #report(about: FilledField, stop: Stop | undefined, advice: Advice): void {
    const field = stop?.cause === "notKept" || stop?.cause === "locked" ? stop.field : about;
    const anchor = field.find() ?? field.element;
    const warning = stop ? translate(`fill_${stop.cause}`, shorten(stop.field.shown)) : advice.warning;
    if (warning && !this.#hasUserLeft) {
      anchor.focus({ preventScroll: true });
      anchor.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    this.#show(anchor, { ...advice, warning });
  }

  #show(anchor: HTMLElement, advice: Advice): void {
    // A hint that is on show keeps its first box: the page may have removed the field since.
    const place = this.#hint.anchor === anchor ? { anchor } : { anchor, lastBox: anchor.getBoundingClientRect() };
    this.#hint.show({ ...place, holdsPaste: this.#run !== undefined }, advice);
  }
}
