import { isTyping } from "../edit/state";
import { exclusionOf } from "../../fields/exclusion";
import { IS_FIREFOX } from "../../platform/environment";
import { restoreSheets } from "../styles/sheets";
import { floatMisprint } from "../../engine/float";
import { hasDisplayFormat } from "../../engine/format";
import { SWAPPED_TYPE } from "../protocol";
import type { ResolvedRule } from "../../settings/rule";
import { debug } from "../../platform/debug";
import { recordFault } from "../../platform/faults";
import { nativeSelection, selectionOf } from "./caret";
import { obstacleToSwap, repairCopiedMarkup } from "./eligible";
import { Field, type FieldOwner } from "./field";
import { ReleasedEdits } from "./released-edits";
import { showPlain, swapTypes } from "./swap";
import { isNativeEqual } from "./validity";

/** In Firefox a release destroys the field's accessible. If Orca has yet to follow the focus, it skips the next control. */
const RELEASE_MS = IS_FIREFOX ? 250 : 0;

/** What the registry needs from its owner, and what it reports. */
export interface RegistryCallbacks {
  ruleFor(input: HTMLInputElement): ResolvedRule;
  /** True where a field without focus must stay swapped, as under the pointer or the hint. */
  isInUse(field: Field): boolean;
  onUpdate(field: Field): void;
  /** The field is about to be released, and the page has removed it. */
  onRemoved(field: Field): void;
  onRelease(field: Field): void;
  /** The page has rounded the value of a field that had been left. */
  onLateLoss(field: Field): void;
}

/** Which fields of one document are swapped, and when each goes back to native. */
export class Registry implements FieldOwner {
  readonly #callbacks: RegistryCallbacks;
  readonly #byInput = new Map<EventTarget | null | undefined, Field>();
  readonly #byId = new Map<unknown, Field>();
  readonly #releasedEdits = new ReleasedEdits((input) => {
    this.swap([input]);
    const field = this.get(input);
    if (field?.edit.loss) this.#callbacks.onLateLoss(field);
  });
  /** Fields that the facade could not patch, whose size a swap would change, or for which our own code threw. They stay native. */
  readonly #failed = new WeakSet<HTMLInputElement>();
  /** Leaving the document and coming back fire no event, but they do change a field's size. */
  readonly #resizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (contentRect.width === 0) this.releaseIfIdle(this.get(target));
      else if (!this.get(target)) this.swap([target as HTMLInputElement]);
    }
  });

  constructor(callbacks: RegistryCallbacks) {
    this.#callbacks = callbacks;
  }

  get all(): Field[] {
    return [...this.#byId.values()];
  }

  get(target: EventTarget | null | undefined): Field | undefined {
    return this.#byInput.get(target);
  }

  withId(id: unknown): Field | undefined {
    return this.#byId.get(id);
  }

  hasFailed(input: HTMLInputElement): boolean {
    return this.#failed.has(input);
  }

  /** Swaps those of the fields that may be swapped. `areResting` where they only show a format. */
  swap(inputs: HTMLInputElement[], areResting = false): void {
    const fresh = inputs.filter((input) => input.isConnected && !this.get(input) && !this.#failed.has(input));
    fresh.forEach(repairCopiedMarkup);
    const fields = fresh.flatMap((input) => {
      const rule = this.#callbacks.ruleFor(input);
      const obstacle = rule.enabled ? obstacleToSwap(input) : "switchedOff";
      if (import.meta.env.MODE === "development" && obstacle) debug(`left a field native: ${obstacle}`, input);
      return obstacle ? [] : new Field(input, rule, this);
    });
    if (fields.length === 0) return;
    try {
      this.#begin(fields, areResting);
    } catch (error) {
      for (const field of fields) this.fail(field, error);
    }
  }

  onUpdate(field: Field): void {
    this.#callbacks.onUpdate(field);
  }

  /** Applies the field's rule and attributes as they are now. */
  review(field: Field): void {
    const { input } = field;
    if (field.isReleased || input.getAttribute("type") !== SWAPPED_TYPE) return this.release(field);
    const rule = this.#callbacks.ruleFor(input);
    if (!rule.enabled || exclusionOf(input)) this.settleAndRelease(field);
    else field.setRule(rule);
  }

  fail(field: Field, error: unknown): void {
    this.#failed.add(field.input);
    this.release(field);
    recordFault("make a field exact", error);
  }

  /** Waits for the page's handlers of the event that is under way. */
  releaseWhenIdle(input: HTMLInputElement, delay = RELEASE_MS): void {
    setTimeout(() => this.releaseIfIdle(this.get(input)), delay);
  }

  releaseIfIdle(field: Field | undefined): void {
    field?.guard(() => {
      const { input } = field;
      field.catchUp();
      if (!input.isConnected) return this.release(field);
      if (field.isFocused || isTyping(field.edit)) return;
      // Removing or disabling a focused field takes its focus with no `blur`.
      showPlain(field, false);
      const showsFormat = hasDisplayFormat(field.rule) && input.offsetWidth > 0;
      // A native field would take the page's float for a new value.
      const protectsDigits = field.rule.sendExact && field.edit.phase.given && floatMisprint(field.edit.value);
      if (!showsFormat && !protectsDigits && !this.#callbacks.isInUse(field) && isNativeEqual(field)) {
        this.release(field);
      }
    });
  }

  /** Releases a field that may be in the middle of an edit. */
  settleAndRelease(field: Field): void {
    field.guard(() => {
      field.catchUp();
      field.apply({ name: "abandoned" });
    });
    this.release(field);
  }

  release(field: Field): void {
    if (field.isReleased) return;
    const { input } = field;
    if (!input.isConnected) this.#callbacks.onRemoved(field);
    this.#byInput.delete(input);
    this.#byId.delete(field.facade.id);
    // If a native field would differ, a removed field is swapped again when the page puts it back.
    if (input.isConnected || this.#failed.has(input) || isNativeEqual(field)) this.#resizes.unobserve(input);
    const selection = field.isFocused ? selectionOf(input) : undefined;
    field.release();
    this.#releasedEdits.keep(field, selection);
    this.#callbacks.onRelease(field);
    if (this.#byId.size === 0) restoreSheets();
  }

  #begin(fields: Field[], areResting: boolean): void {
    const focused = fields.find(({ isFocused }) => isFocused);
    let selection = focused && nativeSelection(focused.input, focused.edit.isDirty);
    for (const field of fields) {
      this.#byInput.set(field.input, field);
      this.#byId.set(field.facade.id, field);
    }
    const swapped = new Set(swapTypes(fields, areResting && !focused));
    for (const field of fields.filter((each) => !swapped.has(each))) {
      if (import.meta.env.MODE === "development") {
        debug("left a field native: frozen by the page, or its size would change", field.input);
      }
      this.#failed.add(field.input);
      this.release(field);
    }
    for (const field of swapped) {
      field.guard(() => {
        selection = this.#releasedEdits.restore(field) ?? selection;
        field.apply({ name: field === focused ? "editingBegan" : "editingEnded" });
        // This comes after the first update, so that our own `autocomplete` is not taken for the page's.
        field.pageChanges.start();
        this.#resizes.observe(field.input);
      });
    }
    if (focused && selection && selection[1] > 0 && !focused.isReleased) focused.input.setSelectionRange(...selection);
  }
}
