import { fieldOf, isNumberField } from "../fields/kind";
import type { Targets } from "../fields/target";
import { isEdit, userActionOf } from "../fields/user-action";
import type { Presenter } from "../hint/presenter";
import { guarded } from "../platform/faults";
import { suppress } from "../platform/suppress";
import { FillOffer } from "./offer";
import { type CellsPaste, cellsPastedIn, planPaste } from "./paste";
import { Filler } from "./run/filler";

/** The fills of one document. It keeps pasted cells from their field, offers them, and runs the offer that is taken. */
export class Fill {
  readonly #presenter: Presenter;
  readonly #targets: Targets;
  readonly #filler: Filler;
  #offer?: FillOffer;
  /** The paste whose `beforeinput` comes next, unless the page cancels it. */
  #paste?: CellsPaste;

  constructor(presenter: Presenter, targets: Targets) {
    this.#presenter = presenter;
    this.#targets = targets;
    this.#filler = new Filler(presenter, targets);
  }

  /** Returns true where the event was kept from the page. */
  take(event: Event, target: EventTarget | undefined): boolean {
    if (this.#filler.take(event, target)) return true;
    const { type } = event;
    if (this.#offer && endsOffer(event, target)) this.#offer.end();
    if (type === "paste" || type === "drop") return this.#beginPaste(event, target);
    const paste = this.#paste;
    return paste !== undefined && paste.field === target && type === "beforeinput" && this.#keep(event, paste);
  }

  /** Applies new settings. */
  refresh(): void {
    this.#offer?.replan();
  }

  stop(): void {
    this.#offer?.end();
    this.#filler.stop();
  }

  #beginPaste(event: Event, target: EventTarget | undefined): boolean {
    const paste = guarded("read cells", () => cellsPastedIn(event, target, this.#targets));
    this.#paste = paste;
    if (!paste) return false;
    setTimeout(() => this.#paste === paste && (this.#paste = undefined));
    // Widgets cancel every paste to enter it themselves, and a date field has no `beforeinput`.
    const mustComeFirst = paste.start.kind === "date" || (paste.start.kind === "number" && !isNumberField(paste.field));
    return mustComeFirst && this.#keep(event, paste);
  }

  #keep(event: Event, paste: CellsPaste): boolean {
    this.#paste = undefined;
    if (event.type === "beforeinput" && !(event as InputEvent).inputType.startsWith("insertFrom")) return false;
    const planned = guarded("plan a fill", () => planPaste(paste, this.#targets));
    if (!planned) return false;
    suppress(event);
    // A drop that is cancelled does not give the focus.
    paste.field.focus();
    this.#targets.forgetPaste(paste.field);
    this.#offer = new FillOffer({ ...paste, style: planned.style }, planned.plan, this.#presenter, this.#targets, {
      fill: (plan, style) => this.#filler.fill(plan, style),
      onEnd: () => (this.#offer = undefined),
    });
    return true;
  }
}

/** The user may press buttons and choose in menus meanwhile, since those add rows. */
function endsOffer(event: Event, target: EventTarget | undefined): boolean {
  if (event.type === "submit" || event.type === "reset") return true;
  const action = userActionOf(event);
  const isInField = (): boolean =>
    Boolean(fieldOf(target) ?? (target as Element | undefined)?.matches?.("input:read-write"));
  return action === "pasted" || ((isEdit(action) || action === "stepped") && isInField());
}
