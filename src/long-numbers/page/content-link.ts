import { Set } from "../../platform/built-ins";
import { request } from "../../platform/channel";
import { TO_LONG_NUMBERS } from "../../platform/protocol";
import type { Answer, Asked, DescribedNumber, FieldsState, PageEvent, Question, ToContent } from "../protocol";
import { noteDialog } from "./send/timeouts";
import type { MeaningTable } from "./table/meaning-table";

const MOST_UNTOLD = 10;

interface Hooks {
  setNumbers(numbers: DescribedNumber[]): void;
  /** The extension has been disabled or updated, and nobody would tell the user of a change. */
  onGone(): void;
}

/** The messages from the page's world to the content script. */
export class ContentLink {
  readonly #table: MeaningTable;
  readonly #hooks: Hooks;
  #isOpen = false;
  /** What there was to tell before the content script had read its settings. */
  #untold: ToContent[] = [];
  readonly #toldOnce = new Set<PageEvent>();

  constructor(table: MeaningTable, hooks: Hooks) {
    this.#table = table;
    this.#hooks = hooks;
  }

  open(): void {
    this.#isOpen = true;
    for (const message of this.#untold.splice(0)) this.tell(message);
  }

  close(): void {
    this.#isOpen = false;
    this.#untold = [];
  }

  tell(message: ToContent): unknown {
    if (!this.#isOpen) {
      const isNews = message.name === "report" || message.name === "event";
      if (isNews && this.#untold.length < MOST_UNTOLD) this.#untold.push(message);
      return undefined;
    }
    const reply = request(TO_LONG_NUMBERS, message);
    if (reply === undefined) {
      this.close();
      this.#hooks.onGone();
    }
    return reply;
  }

  tellOnce(event: PageEvent): void {
    if (this.#toldOnce.has(event)) return;
    this.#toldOnce.add(event);
    this.tell({ name: "event", event });
  }

  /** Brings the table up to date with the fields. */
  syncFields(): FieldsState | undefined {
    const state = this.tell({ name: "syncFields" }) as FieldsState | undefined;
    if (state) this.#table.press = state.press;
    if (state?.numbers) this.#hooks.setNumbers(state.numbers);
    return state;
  }

  /** The page stands still until the user has answered. Undefined where the user could not be asked. */
  ask(question: Question): Answer | undefined {
    const { answer, ms = 0 } = (this.tell({ name: "ask", question }) ?? {}) as Partial<Asked>;
    if (answer) noteDialog(ms);
    return answer;
  }
}
