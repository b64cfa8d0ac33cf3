import { ENTERING, Recorder } from "./entry";
import { isTextField } from "./fields";

/** Short plain digits cannot be misread. A mark, a sign or a 16th digit can. */
const MAY_BE_MISREAD = /\P{Nd}\p{Nd}|\p{Nd}{16}|\p{Nd} ?[%\p{Sc}]/u;

/** Follows what is entered in text fields while the frame is idle, so that prose does not load the engine. */
export class IdleEntries {
  #recorder?: Recorder;

  /** True once a text field has been given a number that a page could misread. */
  handle(event: Event, target: unknown): boolean {
    const { type } = event;
    if (type === "blur") this.#recorder = undefined;
    if (!ENTERING.test(type)) return false;
    if (!this.#recorder || this.#recorder.input !== target) {
      if (!isTextField(target)) return false;
      this.#recorder = new Recorder(target);
    }
    const recorder = this.#recorder;
    recorder.handle(event);
    return recorder.entered !== undefined && MAY_BE_MISREAD.test(recorder.entered.text);
  }

  /** Passes the recorder on to the frame, which something else may have woken in the middle of a number. */
  take(): Recorder | undefined {
    const recorder = this.#recorder;
    this.#recorder = undefined;
    return recorder;
  }
}
