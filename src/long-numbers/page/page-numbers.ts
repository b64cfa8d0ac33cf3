import { listen, request } from "../../platform/channel";
import { patchAll, type Undo } from "../../platform/patch";
import { TO_LONG_NUMBERS } from "../../platform/protocol";
import type { FieldNumber, FieldsState, Question, ToContent, ToPage } from "../protocol";
import { Outcomes } from "./outcomes";
import { Requests } from "./requests";
import { Restorer } from "./restore";
import { Reviewer } from "./review";
import { ShownDigits } from "./shown-digits";
import { KnownNumbers } from "./table";
import { trackReceived } from "./track-received";
import { wrapSenders } from "./wrap-senders";

/** While a request waits, the content script is asked this often whether it is still there. */
const CHECK_MS = 500;

/** The long numbers of one frame, in the page's world. It holds the table, and patches the page only while that has a use. */
export class PageNumbers {
  readonly #table = new KnownNumbers();
  readonly #outcomes = new Outcomes(this.#table, (message) => this.#tell(message));
  readonly #restorer = new Restorer(this.#table, this.#outcomes, () => this.#syncFields());
  readonly #requests = new Requests(this.#table, this.#outcomes, {
    syncFields: () => this.#syncFields(),
    ask: (question) => this.#ask(question),
  });
  readonly #fieldIds = new WeakMap<object, number>();
  readonly #shownDigits = new ShownDigits(this.#restorer, (field) => this.#fieldIds.get(field));
  readonly #patches = new Map<string, Undo>();
  /** The last message that came before the content script had read its settings. It is told once that has happened. */
  #untold?: ToContent;
  #isConfigured = false;
  #isKeeping = false;
  #checker?: ReturnType<typeof setTimeout>;

  /** The site has `sendExact` on, and none of the page's scripts has run yet. */
  keepFromStart(): void {
    if (this.#isKeeping) return;
    this.#isKeeping = this.#table.isFromStart = true;
    this.#updatePatches();
  }

  /** The text that a swapped field is given when the page writes `text`. */
  valueFor(input: HTMLInputElement, text: string): string {
    return this.#patches.has("fields") ? this.#shownDigits.valueFor(input, text) : text;
  }

  serve(message: ToPage, event: Event): unknown {
    switch (message.name) {
      case "configure":
        return this.#configure(message.enabled, message.sendExact);
      case "field":
        return void this.#fieldIds.set(event.composedPath()[0] ?? event, message.fieldId);
      case "numbers":
        return this.#setNumbers(message.numbers, message.isEdit);
      case "answer":
        return this.#requests.answer(message.id, message.digits);
      case "dismiss":
        return this.#outcomes.dismiss(message.float);
      case "release":
        return this.#requests.release();
      case "count":
        return this.#table.count();
      case "isFromStart":
        return this.#table.isFromStart;
    }
  }

  stop(): void {
    this.#isKeeping = this.#table.isFromStart = false;
    this.#requests.release();
    this.#table.setFieldNumbers([]);
    this.#updatePatches();
  }

  #configure(enabled: boolean, sendExact: boolean): void {
    this.#isConfigured = true;
    if (!enabled) return this.stop();
    this.#isKeeping = sendExact;
    this.#table.isFromStart &&= sendExact;
    this.#updatePatches();
    const untold = this.#untold;
    this.#untold = undefined;
    if (untold && sendExact) this.#tell(untold);
  }

  #setNumbers(numbers: FieldNumber[], isEdit: boolean): void {
    const gone = new Set(this.#table.fieldNumbers.map(({ id }) => id));
    for (const { id } of numbers) gone.delete(id);
    this.#table.setFieldNumbers(numbers);
    if (isEdit) this.#requests.releaseOutdated(gone);
    this.#outcomes.forget(gone);
    this.#updatePatches();
  }

  #updatePatches(): void {
    const table = this.#table;
    const { fieldNumbers, hasLongInField } = table;
    const update = (name: string, isNeeded: boolean, apply: () => Undo | undefined): void => {
      const undo = this.#patches.get(name);
      if (isNeeded && !undo) this.#patches.set(name, apply() ?? (() => undefined));
      if (!isNeeded && this.#patches.delete(name)) undo?.();
    };
    const isWaiting = this.#requests.isWaiting;
    const restoresInField = hasLongInField && fieldNumbers.some(({ sendExact }) => sendExact);
    update("senders", this.#isKeeping || hasLongInField || isWaiting, () =>
      wrapSenders(new Reviewer(table, this.#requests)),
    );
    update("fields", table.isFromStart || restoresInField, () => patchAll(this.#shownDigits.wrapFields()));
    update("received", this.#isKeeping, () =>
      trackReceived({
        table,
        outcomes: this.#outcomes,
        restorer: this.#restorer,
        shownDigits: this.#shownDigits,
        onFull: () => this.#tell({ name: "full" }),
      }),
    );
    update("closing", isWaiting, () =>
      patchAll([
        () => listen(window, "pagehide", () => this.#requests.release(true)),
        // A tab that is frozen may be discarded with no `pagehide`.
        () => listen(window, "freeze", () => this.#requests.release()),
      ]),
    );
  }

  #tell(message: ToContent): unknown {
    const reply = this.#isConfigured ? request(TO_LONG_NUMBERS, message) : undefined;
    if (!this.#isConfigured && (message.name === "report" || message.name === "full")) this.#untold = message;
    // The extension has been disabled or updated, and nobody would tell the user of a change.
    if (this.#isConfigured && reply === undefined) {
      this.#isConfigured = false;
      this.stop();
    }
    return reply;
  }

  #syncFields(): FieldsState | undefined {
    const state = this.#tell({ name: "syncFields" }) as FieldsState | undefined;
    if (state?.numbers) this.#setNumbers(state.numbers, false);
    return state;
  }

  #ask(question: Question | undefined): boolean {
    clearTimeout(this.#checker);
    const check = (): void => {
      this.#checker = setTimeout(check, CHECK_MS);
      this.#syncFields();
    };
    if (question) this.#checker = setTimeout(check, CHECK_MS);
    this.#updatePatches();
    return this.#tell({ name: "ask", question }) === true;
  }
}
