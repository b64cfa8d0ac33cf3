import { debug } from "../../../platform/debug";
import type { ContentLink } from "../content-link";
import type { OwnTexts } from "../receive/own-texts";
import type { MeaningTable } from "../table/meaning-table";
import { Answers } from "./answers";
import type { Outcomes } from "./outcomes";
import { inspect, type Outgoing, type Texts, withDigits } from "./outgoing";

/** Decides, inside the page's call, whether a request goes as it is, goes with its digits, or is cancelled. It has no DOM. */
export class Requests {
  readonly answers: Answers;
  #leftAtPress?: number;
  readonly #table: MeaningTable;
  readonly #outcomes: Outcomes;
  readonly #link: ContentLink;
  readonly #ownTexts: OwnTexts;

  constructor(table: MeaningTable, outcomes: Outcomes, link: ContentLink, ownTexts: OwnTexts) {
    this.answers = new Answers((question) => link.ask(question));
    this.#table = table;
    this.#outcomes = outcomes;
    this.#link = link;
    this.#ownTexts = ownTexts;
  }

  /** A navigation that is under way would close the dialog, and take the request with it. */
  noteLeaving(): void {
    this.#leftAtPress = this.#link.syncFields()?.press;
  }

  /** Returns the request's texts where they have changed. */
  review(outgoing: Outgoing): Texts | "cancelled" | undefined {
    const mayAsk = this.#link.syncFields()?.mayAsk === true && this.#table.press !== this.#leftAtPress;
    const contents = inspect(outgoing, this.#table, this.#ownTexts);
    const open = contents.floats.filter(
      (each) => each.canChange && !each.decision && !this.#outcomes.isExcused(each, outgoing),
    );
    if (import.meta.env.MODE === "development") debug("judged a request", outgoing, contents.floats, { mayAsk });
    if (!this.answers.decide(outgoing, open, this.#table.press, mayAsk)) return "cancelled";
    this.#ownTexts.noteSent(outgoing.body.join());
    this.#outcomes.noteSent(outgoing, contents);
    return withDigits(outgoing, contents.floats);
  }
}
