import { closestAcrossRoots } from "../platform/dom";
import { drawnParentOf } from "../platform/opt-out";
import { PRESS_EVENTS, suppressKey, suppressPress } from "../platform/suppress";
import { isEditable } from "./kind";
import { userActionOf } from "./user-action";

/** A field whose text the page does not have, and which has yet to stop a save. */
export interface UnsavedField {
  input: HTMLInputElement;
  /** Gives the field the focus and its hint. */
  reveal(): void;
}

const BUTTON = `button, input:is([type=submit], [type=button], [type=image]), [role=button],
  a:is([href="#"], [href^="javascript:"], [onclick])`;
const DIALOG = "dialog, [role=dialog], [role=alertdialog]";
/** In these a plain Enter makes a line, follows a link or opens something. */
const HAS_OWN_ENTER = "textarea, a[href], summary, :read-write:not(input), [aria-expanded=true], [type=reset]";

/** The elements that an event goes through, the innermost first. Slots and shadow roots are among them. */
function pathOf(event: Event): Element[] {
  return event.composedPath().filter((each) => (each as Node).nodeType === Node.ELEMENT_NODE) as Element[];
}

// A form's control can hide any of the form's own properties.
const matches = (element: Element, selector: string): boolean => Element.prototype.matches.call(element, selector);

function dialogAround(element: Element | undefined): Element | undefined {
  return !element || matches(element, DIALOG) ? element : dialogAround(drawnParentOf(element));
}

/** True where the press or Enter may save the field. */
function maySaveField(input: HTMLInputElement, path: Element[], button: Element | undefined): boolean {
  if (!input.checkVisibility({ visibilityProperty: true }) || !isEditable(input)) return false;
  const form = input.form ?? closestAcrossRoots(input, "form");
  const dialog = dialogAround(input);
  if (path[0] === input || (form && (button as HTMLButtonElement | undefined)?.form === form)) return true;
  if (form ?? dialog) return path.some((each) => each === form || each === dialog);
  // Behind a modal dialog the field could not take the focus.
  return button !== undefined && !path.some((each) => matches(each, ":modal, [aria-modal=true]"));
}

/** Keeps the first Enter or press that may save from the page, while a field shows what the page does not have. */
export class SaveGuard {
  readonly #unsavedFields: () => UnsavedField[];
  /** The field for which the press that is under way is kept from the page. */
  #stoppedFor?: Pick<UnsavedField, "reveal">;

  constructor(unsavedFields: () => UnsavedField[]) {
    this.#unsavedFields = unsavedFields;
  }

  /** Returns true where the event was kept from the page. */
  take(event: Event): boolean {
    if (event.type === "keydown") {
      return (event as KeyboardEvent).key === "Enter" && this.#takeEnter(event as KeyboardEvent);
    }
    return PRESS_EVENTS.has(event.type) && this.#takePress(event as PointerEvent);
  }

  /** Keeps a `keydown` or `pointerdown` that is being dispatched from the page, with the rest of its press. */
  stop(event: Event): void {
    if (event.type === "keydown") return suppressKey(event as KeyboardEvent);
    this.#stoppedFor = { reveal() {} };
    suppressPress(event as PointerEvent);
  }

  #takeEnter(event: KeyboardEvent): boolean {
    const field = userActionOf(event) === "committed" ? this.#fieldSavedBy(event) : undefined;
    if (!field) return false;
    suppressKey(event);
    field.reveal();
    return true;
  }

  #takePress(event: PointerEvent): boolean {
    const { type } = event;
    // The space bar and a screen reader click with no press before.
    if (type === "pointerdown" || (type === "click" && event.detail === 0)) {
      this.#stoppedFor = event.button === 0 ? this.#fieldSavedBy(event) : undefined;
    }
    const field = this.#stoppedFor;
    if (!field) return false;
    // A finger that goes on to scroll has pressed nothing.
    if (type === "click" || type === "pointercancel") this.#stoppedFor = undefined;
    suppressPress(event);
    if (type === "click") field.reveal();
    return true;
  }

  #fieldSavedBy(event: Event): UnsavedField | undefined {
    const fields = this.#unsavedFields();
    const path = fields.length > 0 ? pathOf(event) : [];
    const [target] = path;
    // A row that is a button may have fields in it.
    if (!target || (event.type !== "keydown" && matches(target, "input:read-write, textarea, select"))) {
      return undefined;
    }
    const button = path.find((each) => matches(each, BUTTON));
    const { ctrlKey, metaKey } = event as KeyboardEvent;
    const maySave = button
      ? !matches(button, "[type=reset], :disabled")
      : event.type === "keydown" && (ctrlKey || metaKey || !matches(target, HAS_OWN_ENTER));
    const saved = maySave ? fields.filter(({ input }) => maySaveField(input, path, button)) : [];
    return saved.find(({ input }) => input === target) ?? saved[0];
  }
}
