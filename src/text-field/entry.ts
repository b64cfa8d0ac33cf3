import { isOpenToView, isTextField } from "./fields";

/** What the user has entered in place of a field's whole text. */
export interface Entry {
  readonly text: string;
  readonly isTyped: boolean;
  /** The field's text when the entry began, and the parts of it that stood around the selection. */
  readonly previous: string;
  readonly before: string;
  readonly after: string;
}

/** The events that a `Recorder` needs. */
export const ENTERING = /^(?:keydown|beforeinput|compositionend|paste|drop|pointerdown)$/;

/** A number with a short word at most on each side, or the first keys of one. */
const NUMBER_LIKE = /^(?:\P{L}*|[^\p{L}\p{Nd}]*\p{L}{0,4}\P{L}*\p{Nd}(?:e[-+]?\d)?\P{L}*\p{L}{0,4}\P{L}{0,3})$/iu;
const LONGEST = 200;
const UNIT = /\p{L}{0,2}\p{Sc}|[A-Z]{3}|kr|zł|Kč|R[ps]|(?<=0\s?)\p{L}{1,3}/u;
const CARET_KEY = /^(?:Arrow[LR]|Home|End)/;
const EDITING_KEY = /^(?:Arrow|Page|Backspace|Delete)/;

/** True for a text with nothing but zeros, marks and a currency, as an amount field has before it is filled in. */
export function isBlank(text: string): boolean {
  return !/(?!0)[\p{L}\p{Nd}]/u.test(text.replace(UNIT, ""));
}

/** False once a tag box has emptied itself, or a stepper has changed the plain digits so far. */
function isStillThere({ text }: Entry, { value, selectionStart, selectionEnd }: HTMLInputElement): boolean {
  if (selectionStart !== selectionEnd) return false;
  return isBlank(text) || (/\D/.test(text) ? !isBlank(value) : value.replace(/\D/g, "").includes(text));
}

/**
 * The entry less its last key, if the field shows the keys as typed, but for its own groups. Otherwise Backspace may
 * remove another character than ours, or turn `1,234` into a `1,23` that is not meant as a decimal.
 */
function erased(entry: Entry, input: HTMLInputElement): Entry | undefined {
  const kept = input.value.slice(0, input.selectionStart!).replace(/\D(?=\d{3})/g, "");
  const text = entry.text.slice(0, -1);
  return text && kept.endsWith(entry.text) ? { ...entry, text } : undefined;
}

/** Follows the keys, pastes and drops in one field. Widgets cancel these and write the text, so `input` is of no use. */
export class Recorder {
  /** Replaced whenever the user enters or edits something. */
  entry?: Entry;
  /** Counts the edits, those that make no entry too. */
  edits = 0;
  /** The entry, while the next key goes on where the last one ended. */
  #open?: Entry;
  #hasCountedKey = false;
  #composedLength = 0;

  constructor(readonly input: HTMLInputElement) {}

  /** True for its own field while no entry is under way. The next entry tests the field anew, so prose need not. */
  isIdleIn(target: unknown): boolean {
    return target === this.input && !this.entry;
  }

  handle(event: Event): void {
    const { type } = event;
    if (type === "keydown") this.#handleKey(event as KeyboardEvent);
    else if (type === "beforeinput") this.#handleInput(event as InputEvent);
    else if (type === "compositionend") this.#composedLength = 0;
    else if (type === "pointerdown") this.#open = undefined;
    else if (type === "paste" || type === "drop") {
      const data = (event as ClipboardEvent).clipboardData ?? (event as DragEvent).dataTransfer;
      this.#begin(() => data?.getData("text/plain").trim() ?? "", type);
    }
  }

  #handleKey(event: KeyboardEvent): void {
    const { key = "" } = event;
    // Windows reports AltGr as Ctrl and Alt.
    const isCommand = event.metaKey || event.ctrlKey !== event.altKey;
    this.#hasCountedKey =
      (key.length === 1 || key === "Backspace") && !isCommand && !event.isComposing && event.keyCode !== 229;
    if (this.#hasCountedKey) this.#type(key.length === 1 ? key : null);
    else if (CARET_KEY.test(key)) this.#open = undefined;
    else if (EDITING_KEY.test(key) || (isCommand && /^[xyz]$/i.test(key))) this.#set();
  }

  /** Screen keyboards and input methods do not name their keys. */
  #handleInput(event: InputEvent): void {
    const { inputType } = event;
    if (inputType === "insertCompositionText") {
      const data = event.data ?? "";
      this.#type(data, this.#composedLength);
      this.#composedLength = data.length;
    } else if (/^insertText|ContentBack/.test(inputType)) {
      if (!this.#hasCountedKey) this.#type(event.data);
    } else if (!/Paste|Drop|Line/.test(inputType)) this.#set();
    this.#hasCountedKey = false;
  }

  /** `keys` is null for Backspace, as an input event's `data` is. */
  #type(keys: string | null, replaced = 0): void {
    const { input } = this;
    const open = this.#open;
    if (keys === null) return this.#set(open && erased(open, input));
    if (/\p{L}(?<!ー)/u.test(keys)) return this.#set();
    const goesOn = open && (replaced > 0 || isStillThere(open, input));
    if (goesOn) this.#set({ ...open, text: open.text.slice(0, open.text.length - replaced) + keys });
    else if (keys.trim()) this.#begin(() => keys, "key");
    else this.#set();
  }

  #begin(readText: () => string, by: string): void {
    const { input } = this;
    if (!isTextField(input) || !isOpenToView(input)) return this.#set();
    const previous = input.value;
    // A drop replaces no selection.
    const before = by === "drop" ? previous : previous.slice(0, input.selectionStart ?? 0);
    const after = by === "drop" ? "" : previous.slice(input.selectionEnd ?? 0);
    const text = isBlank(before + after) ? readText() : "";
    const isNumberLike = text && text.length < LONGEST && NUMBER_LIKE.test(text);
    this.#set(isNumberLike ? { text, isTyped: by === "key", previous, before, after } : undefined);
  }

  #set(entry?: Entry): void {
    this.entry = entry;
    this.#open = entry?.isTyped && entry.text.length < LONGEST ? entry : undefined;
    this.edits++;
  }
}
