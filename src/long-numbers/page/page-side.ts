import { JSON, Map } from "../../platform/built-ins";
import { patchAll, type Undo } from "../../platform/patch";
import type { AsText } from "../../settings/rule";
import type { DescribedNumber, ToPage } from "../protocol";
import { ContentLink } from "./content-link";
import { ExactJson } from "./receive/exact-json";
import { FieldValues } from "./receive/field-values";
import { watchInlineState } from "./receive/inline-state";
import { watchTypeErrors } from "./receive/type-errors";
import { wrapResponseJson, wrapStaticJson, wrapXhrJson } from "./receive/wrap-responses";
import { Outcomes } from "./send/outcomes";
import { Requests } from "./send/requests";
import { Reviewer } from "./send/review";
import { noteFetch, watchUnseenFetches } from "./send/unseen-fetches";
import { wrapSenders } from "./send/wrap-senders";
import { MeaningTable } from "./table/meaning-table";
import { ShownValues } from "./table/shown-values";

/** Long numbers in the page's world of one frame. It joins the parts, and patches the page only while that has a use. */
export class PageSide {
  readonly #table = new MeaningTable();
  readonly #link = new ContentLink(this.#table, {
    setNumbers: (numbers) => this.#setNumbers(numbers),
    onGone: () => this.stop(),
  });
  readonly #outcomes = new Outcomes(this.#table, this.#link);
  readonly #json = new ExactJson(this.#table, {
    syncFields: () => void this.#link.syncFields(),
    noteRestored: (suspects) => this.#outcomes.noteRestored(suspects),
    onReceived: (text) => this.#onReceived(text),
  });
  readonly #requests = new Requests(this.#table, this.#outcomes, this.#link, this.#json.ownTexts);
  readonly #reviewer = new Reviewer(
    this.#table,
    this.#requests,
    () => void this.#link.tell({ name: "event", event: "unchecked" }),
  );
  readonly #fieldValues = new FieldValues(new ShownValues(this.#table, this.#link));
  readonly #patches = new Map<string, Undo | undefined>();

  /** The site has `sendExact` on, and none of the page's scripts has run yet. */
  startWithSendExact(asText: AsText): void {
    if (this.#table.loadedWithSendExact) return;
    this.#table.loadedWithSendExact = true;
    this.#json.asText = asText;
    this.#table.setAddress(location.href);
    this.#updatePatches();
  }

  /** The text that a swapped field is given when the page writes `text`. */
  valueFor(input: HTMLInputElement, text: string): string {
    return this.#patches.has("fields") ? this.#fieldValues.valueFor(input, text) : text;
  }

  serve(message: ToPage, event: Event): unknown {
    switch (message.name) {
      case "configure":
        return this.#configure(message.enabled, message.asText);
      case "field":
        return void this.#fieldValues.ids.set(event.composedPath()[0] ?? event, message.fieldId);
      case "numbers":
        return this.#setNumbers(message.numbers);
      case "quoted":
        return this.#table.setQuoted(message.pairs);
      case "leaveRounded":
        return this.#requests.answers.leaveRounded();
      case "asText":
        return this.#patches.has("json") ? this.#json.asText : undefined;
    }
  }

  stop(): void {
    this.#table.loadedWithSendExact = false;
    this.#setNumbers([]);
  }

  #configure(enabled: boolean, asText: AsText | undefined): void {
    this.#table.loadedWithSendExact &&= asText !== undefined;
    // Firefox runs the script of another port's rule too. Once the page has a long number, its type must stay.
    if (asText && this.#table.received.isEmpty) this.#json.asText = asText;
    if (!enabled) return (this.#link.close(), this.stop());
    this.#updatePatches();
    this.#link.open();
  }

  #setNumbers(numbers: DescribedNumber[]): void {
    this.#table.setFieldNumbers(numbers);
    this.#updatePatches();
  }

  #onReceived(text: string): void {
    const { received } = this.#table;
    this.#outcomes.checkResponse(text);
    if (received.hasTextIds) this.#link.tellOnce("handedOver");
    if (received.isFull) this.#link.tellOnce("full");
  }

  #patchJson(): Undo | undefined {
    const json = this.#json;
    const parse = (text: string): unknown => json.receive(text);
    return patchAll([
      ...json.patches(JSON),
      () => wrapResponseJson(parse),
      () => wrapStaticJson((data) => json.stringify(data)),
      () => wrapXhrJson(parse),
      // A script's own literals are floats whatever we do.
      () => watchInlineState((text) => json.receive(text, undefined, "none")),
      ...watchTypeErrors(() => this.#table.received.hasTextIds && this.#link.tellOnce("typeError")),
    ]);
  }

  #updatePatches(): void {
    const { loadedWithSendExact, hasLongInField, fieldNumbers, received } = this.#table;
    const update = (name: string, isNeeded: boolean, apply: () => Undo | undefined): void => {
      const undo = this.#patches.get(name);
      if (isNeeded && !this.#patches.has(name)) this.#patches.set(name, apply());
      if (!isNeeded && this.#patches.delete(name)) undo?.();
    };
    // The ids that the page holds as text must go back as numbers, even once the site or the extension is off.
    update("json", loadedWithSendExact || received.hasTextIds, () => this.#patchJson());
    update("senders", loadedWithSendExact || hasLongInField, () =>
      wrapSenders(this.#reviewer, {
        onFetch: (address) => this.#patches.has("unseen") && noteFetch(address),
        onLeave: () => this.#requests.noteLeaving(),
        onTimeout: () => this.#link.tell({ name: "event", event: "timedOut" }),
      }),
    );
    update("unseen", hasLongInField && !loadedWithSendExact, () =>
      patchAll(watchUnseenFetches(this.#table, this.#link, this.#outcomes)),
    );
    const echoesEntries = hasLongInField && fieldNumbers.some(({ sendExact }) => sendExact);
    update("fields", loadedWithSendExact || echoesEntries, () => patchAll(this.#fieldValues.patches()));
  }
}
