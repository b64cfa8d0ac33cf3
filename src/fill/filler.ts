import type { NumberStyle } from "../engine/options";
import type { NumberTargets } from "../fields/target";
import { userActionOf } from "../fields/user-action";
import type { Advice } from "../hint/advice";
import { FieldHint } from "../hint/field-hint";
import type { Presenter } from "../hint/presenter";
import { formatGrouped, formatPlain } from "../hint/wording";
import { isNumberField } from "../fields/kind";
import { recordFault } from "../platform/faults";
import { suppress } from "../platform/suppress";
import { translate } from "../platform/translate";
import { type Entry, Run, type Stop } from "./run";
import type { Targets } from "./targets";

const PROGRESS_MS = 150;

/** Carries a fill out, with its progress on show, and then says how it went and offers to undo it. */
export class Filler {
  readonly #hint: FieldHint;
  readonly #fields: NumberTargets;
  #run?: Run;
  /** The user has pressed somewhere during the run, so the focus is theirs. */
  #hasUserLeft = false;

  constructor(presenter: Presenter, fields: NumberTargets) {
    this.#hint = new FieldHint(presenter, () => this.#run?.stop());
    this.#fields = fields;
  }

  /** A fill is running, or its report is on show. */
  get isActive(): boolean {
    return this.#run !== undefined || this.#hint.anchor !== undefined;
  }

  /** Follows what the user does during a fill and after it. Returns true where the event was the fill's alone. */
  take(event: Event, target: EventTarget | undefined): boolean {
    if (!this.isActive) return false;
    const { type } = event;
    if (!this.#run) {
      // The user may look through the fields before choosing to undo.
      if (/^(?:input|paste|submit)$/.test(type) || (type === "click" && !isNumberField(target))) this.#hint.hide();
      return false;
    }
    const isKey = type === "keydown" && userActionOf(event) !== undefined;
    if (type === "pointerdown") this.#hasUserLeft = true;
    if (isKey || type === "pointerdown") this.#run.stop();
    // The key would go to whichever field the fill has reached, or close the dialog that the fields are in.
    if (isKey) suppress(event);
    return isKey;
  }

  fill(targets: Targets, entries: Entry[], style: NumberStyle): void {
    this.#start(targets, entries, style, async (run) => {
      const stop = await run.fill(entries);
      const { made } = run;
      const undo = (): void => this.#undo(targets, made, stop?.cause === "notKept" ? stop.entry : undefined, style);
      const offers = made.length > 0 ? [{ label: translate("fillUndo"), take: undo }] : [];
      const count = (list: Entry[]): string => formatGrouped(list.filter((each) => !each.isCellEmpty).length, style);
      const note = translate("fillDone", count(made.filter((each) => each !== stop?.entry)), count(entries));
      this.#report(targets, stop, { note, offers }, style);
    });
  }

  stop(): void {
    const run = this.#run;
    this.#run = undefined;
    this.#hint.hide();
    run?.stop();
    if (run) this.#fields.endWrites();
  }

  #undo(targets: Targets, made: Entry[], notKept: Entry | undefined, style: NumberStyle): void {
    this.#start(targets, made, style, async (run) => {
      const stop = await run.undo(made, notKept);
      const note = translate("fillUndone", formatGrouped(run.made.length, style), formatGrouped(made.length, style));
      this.#report(targets, stop, { note, offers: [] }, style);
    });
  }

  #start(targets: Targets, entries: Entry[], style: NumberStyle, work: (run: Run) => Promise<void>): void {
    const first = targets.all[0]!;
    let shownAt = performance.now();
    const run = new Run(targets, this.#fields, () => {
      if (performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      const note = translate(
        "fillProgress",
        formatGrouped(run.made.length, style),
        formatGrouped(entries.length, style),
      );
      const stop = { label: translate("fillStop"), keys: "escape" as const, take: () => run.stop() };
      this.#show(this.#hint.anchor ?? first.input, { note, offers: [stop] });
    });
    this.stop();
    this.#run = run;
    this.#hasUserLeft = false;
    work(run).catch((error: unknown) => {
      this.stop();
      recordFault("fill fields", error);
    });
  }

  #report(targets: Targets, stop: Stop | undefined, advice: Advice, style: NumberStyle): void {
    // The extension has been switched off meanwhile.
    if (!this.#run) return;
    this.stop();
    const isAtField = stop?.cause === "notKept" || stop?.cause === "locked";
    const target = isAtField ? stop.entry.target : targets.all[0]!;
    const anchor = targets.inPlace(target) ?? target.input;
    if (stop && !this.#hasUserLeft) anchor.focus({ preventScroll: true });
    if (isAtField) anchor.scrollIntoView({ block: "nearest", inline: "nearest" });
    const warning = stop && translate(`fill_${stop.cause}`, formatPlain(stop.entry.value, style));
    this.#show(anchor, { ...advice, warning });
  }

  #show(anchor: HTMLElement, advice: Advice): void {
    // A hint that is on show keeps its first box: the page may have removed the field since.
    const place = this.#hint.anchor === anchor ? { anchor } : { anchor, lastBox: anchor.getBoundingClientRect() };
    this.#hint.show(place, advice);
  }
}
