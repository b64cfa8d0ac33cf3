import { plainTextOf } from "../../fields/clipboard/plain-text";
import { type EnteredText, isBlank } from "../../fields/misreading/entered-text";
import { isEdit, userActionOf } from "../../fields/user-action";
import { saysItIsForNumber } from "../../fields/widget";
import { isShortcut } from "../../platform/keys";
import { mayBeWatched } from "../../fields/purpose";
import { isTextField } from "../../fields/kind";

/** The events that a `Recorder` needs. */
export const ENTERING = /^(?:keydown|beforeinput|compositionend|paste|drop|pointerdown)$/;

/** A number with a short word at most on each side, or the first keys of one. */
const NUMBER_LIKE = /^(?:\P{L}*|[^\p{L}\p{Nd}]*\p{L}{0,4}\P{L}*\p{Nd}(?:e[-+]?\d)?\P{L}*\p{L}{0,8}\P{L}{0,3})$/iu;
/** In a number, only an exponent has digits after a letter. So `3 pigs, 2` is none. */
const DIGIT_AFTER_WORD = /\p{L}(?<!\de|ー)\P{L}*\p{Nd}/iu;
const LONGEST_ENTRY = 200;
/** A widget is watched for a pasted column too. */
const LONGEST_IN_WIDGET = 10_000;
/** From this length on, a page that makes a float of the text at each key shows other digits than were typed. */
const DIGITS_AT_RISK = 16;

/** False once a tag list has emptied its field, or a stepper has changed the digits that were typed so far. */
function isStillThere({ text }: EnteredText, { value, selectionStart, selectionEnd }: HTMLInputElement): boolean {
  if (selectionStart !== selectionEnd) return false;
  const mayDiffer = /\D/.test(text) || text.length >= DIGITS_AT_RISK;
  return (
    isBlank(text) || (mayDiffer ? !isBlank(value) || /^\D*0[.,]0/.test(text) : value.replace(/\D/g, "").includes(text))
  );
}

/**
 * The entry after Backspace, if the field shows the keys as typed, apart from its own group marks. Otherwise Backspace
 * may remove another character than the last key, or turn `1,234` into a `1,23` that is not meant as a decimal.
 */
function erased(entry: EnteredText, input: HTMLInputElement): EnteredText | undefined {
  const kept = input.value.slice(0, input.selectionStart!).replace(/\D(?=\d{3})/g, "");
  const text = entry.text.slice(0, -1);
  return text && kept.endsWith(entry.text) ? { ...entry, text } : undefined;
}

/** Follows the keys, pastes and drops in one field. Widgets cancel these and write the text, so `input` is of no use. */
export class Recorder {
  /** Replaced whenever the user enters or edits something. */
  entered?: EnteredText;
  #hasChanged = false;
  /** The entry, while the next key goes on where the last one ended. */
  #open?: EnteredText;
  #hasCountedKey = false;
  #composedLength = 0;
  #original?: string;
  #isReadable?: boolean;
  #isWidget?: boolean;
  #isCurrent = false;
  #lastEvent?: Event;
  #beforeLastEvent?: EnteredText;

  constructor(readonly input: HTMLInputElement) {}

  /** The entry, unless a press or a move of the caret has come since. The event that wakes a frame is in it already. */
  entryBefore(event: Event): EnteredText | undefined {
    return event === this.#lastEvent ? this.#beforeLastEvent : this.#isCurrent ? this.entered : undefined;
  }

  /** False until something other than letters is entered, so that words never have the field's labels read. */
  get hasRead(): boolean {
    return this.#isReadable === true;
  }

  /** It reads no text, and is false for a field that may not be read. */
  get isWidget(): boolean {
    return this.#mayRead() && (this.#isWidget ??= saysItIsForNumber(this.input));
  }

  /** True where the user has entered or edited something since the last call. */
  takeChange(): boolean {
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  handle(event: Event): void {
    // The event that wakes a frame comes twice.
    if (this.#isReadable === false || event === this.#lastEvent) return;
    this.#beforeLastEvent = this.entryBefore(event);
    this.#lastEvent = event;
    const { type } = event;
    if (type === "keydown") this.#handleKey(event as KeyboardEvent);
    else if (type === "beforeinput") this.#handleInput(event as InputEvent);
    else if (type === "compositionend") this.#composedLength = 0;
    else if (type === "pointerdown") this.#close();
    else if (type === "paste" || type === "drop") this.#begin(() => plainTextOf(event).trim(), type);
  }

  /** Goes on with an entry whose keys it has not seen. */
  resume(entry: EnteredText): void {
    this.#set(entry);
  }

  /** A digit or Backspace whose `beforeinput` will not come here. */
  handleDigit(event: KeyboardEvent): void {
    this.#beforeLastEvent = this.entryBefore(event);
    this.#lastEvent = event;
    this.#hasCountedKey = false;
    this.#type(event.key === "Backspace" ? null : event.key);
  }

  #handleKey(event: KeyboardEvent): void {
    const action = userActionOf(event);
    const isBackspace = action === "erased" && event.key === "Backspace" && !isShortcut(event);
    this.#hasCountedKey = (action === "typed" || isBackspace) && event.keyCode !== 229;
    if (this.#hasCountedKey) this.#type(isBackspace ? null : event.key);
    else if (action === "moved") this.#close();
    // Spin buttons step on Page Up and Page Down too.
    else if (action === "stepped" || event.key?.startsWith("Page") || (isEdit(action) && event.keyCode !== 229)) {
      this.#set();
    }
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
    if (keys === null) {
      this.#original ??= this.#mayRead() ? input.value : "";
      return this.#set(open && erased(open, input));
    }
    const goesOn = open && (replaced > 0 || isStillThere(open, input) || /^=\D*$/.test(open.text));
    const longer = goesOn ? { ...open, text: open.text.slice(0, open.text.length - replaced) + keys } : undefined;
    // A widget may be given a measure, such as `6 ft 2 in`.
    if (longer && this.isWidget) return this.#set(longer);
    if (/\p{L}(?<!ー)/u.test(keys)) {
      // Letters after a number may belong to it: `4e6`, `1.5k`, `250 kr`.
      return this.#set(longer && NUMBER_LIKE.test(longer.text) ? longer : undefined);
    }
    if (longer && !DIGIT_AFTER_WORD.test(longer.text)) this.#set(longer);
    else if (keys.trim()) this.#begin(() => keys, "key");
    else this.#set();
  }

  #begin(readText: () => string, by: string): void {
    const { input } = this;
    if (!this.#mayRead()) return this.#set();
    const previous = input.value;
    const original = (this.#original ??= previous);
    // A drop replaces no selection.
    const before = by === "drop" ? previous : previous.slice(0, input.selectionStart ?? 0);
    const after = by === "drop" ? "" : previous.slice(input.selectionEnd ?? 0);
    const isInWidget = this.isWidget && !/=|\p{L}{4}|(?!0)\p{Nd}/u.test(before + after);
    const text = isInWidget || isBlank(before + after) ? readText() : "";
    const isNumberLike =
      text && (isInWidget ? text.length < LONGEST_IN_WIDGET : text.length < LONGEST_ENTRY && NUMBER_LIKE.test(text));
    this.#set(isNumberLike ? { text, isTyped: by === "key", original, previous, before, after } : undefined);
  }

  /** A recorder lasts only while its field has the focus, so the slow test is made once. */
  #mayRead(): boolean {
    return isTextField(this.input) && (this.#isReadable ??= mayBeWatched(this.input));
  }

  #close(): void {
    this.#open = undefined;
    this.#isCurrent = false;
  }

  #set(entry?: EnteredText): void {
    this.#isCurrent = true;
    this.entered = entry;
    this.#open = entry?.isTyped && entry.text.length < LONGEST_ENTRY ? entry : undefined;
    this.#hasChanged = true;
  }
}
