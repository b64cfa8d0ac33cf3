import { draftKeyOf } from "../draft/draft-key";
import { ENTERING, Recorder } from "./entry";
import { declaresAmount, isTextField } from "../../fields/kind";

/** Short plain digits are seldom misread. A mark, a sign or a 16th digit often is. */
const MAY_BE_MISREAD = /\P{Nd}\p{Nd}|\p{Nd}{16}|\p{Nd} ?[%\p{Sc}]/u;

/** Any other amount is judged only once it is committed, so that its keys load nothing. One digit is too little to go by. */
function isWorthJudging(recorder: Recorder): boolean {
  const text = recorder.entered?.text ?? "";
  return text.length > 1 && (/\d ?kr?$/.test(text) || recorder.isWidget || declaresAmount(recorder.input));
}

/** Follows what is entered in text fields while the frame is idle, so that prose does not load the engine. */
export class IdleEntries {
  #recorder?: Recorder;

  /** True once a text field has been given a number that a page could misread, or a widget the start of a draft. */
  handle(event: Event, target: unknown): boolean {
    const { type } = event;
    if ((type === "change" || type === "blur") && this.#recorder && isWorthJudging(this.#recorder)) return true;
    if (type === "blur") this.#recorder = undefined;
    if (!ENTERING.test(type)) return false;
    if (!this.#recorder || this.#recorder.input !== target) {
      // A press on the next field comes before the `change` of this one.
      if (type === "pointerdown" || !isTextField(target)) return false;
      this.#recorder = new Recorder(target);
    }
    const recorder = this.#recorder;
    recorder.handle(event);
    // A widget's sum must be kept from it from its operator on, and a measure from its paste.
    if (recorder.hasRead && (type === "paste" || draftKeyOf(event, recorder.input)) && recorder.isWidget) return true;
    return MAY_BE_MISREAD.test(recorder.entered?.text ?? "");
  }

  /** As `handle`, for a digit or Backspace that follows another. */
  handleDigit(event: KeyboardEvent): boolean {
    this.#recorder?.handleDigit(event);
    return MAY_BE_MISREAD.test(this.#recorder?.entered?.text ?? "");
  }

  /** Passes the recorder on to the frame, which something else may have woken in the middle of a number. */
  take(): Recorder | undefined {
    const recorder = this.#recorder;
    this.#recorder = undefined;
    return recorder;
  }
}
