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
    if (!this.#recorder?.isIdleIn(target)) {
      if (!isTextField(target)) return false;
      if (this.#recorder?.input !== target) this.#recorder = new Recorder(target);
    }
    const recorder = this.#recorder;
    recorder.handle(event);
    return recorder.entry !== undefined && MAY_BE_MISREAD.test(recorder.entry.text);
  }

  /** Gives up the recorder, which has handled the event that is under way. */
  take(): Recorder | undefined {
    const recorder = this.#recorder;
    this.#recorder = undefined;
    return recorder?.entry && MAY_BE_MISREAD.test(recorder.entry.text) ? recorder : undefined;
  }
}
