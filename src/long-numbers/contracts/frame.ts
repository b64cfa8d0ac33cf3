import { TrackedNumbers, withFloat } from "../fields/tracked-numbers";
import { ExactJson } from "../page/receive/exact-json";
import { Outcomes } from "../page/send/outcomes";
import { Requests } from "../page/send/requests";
import { MeaningTable } from "../page/table/meaning-table";
import { ShownValues } from "../page/table/shown-values";

/** Both worlds' logic for one frame, joined with no DOM. A field's id is its name, and `texts` has what each shows. */
export class TestFrame {
  texts = new Map();
  reports = [];
  /** The question about the last request, with its first number spread into it. */
  question = undefined;
  typingIn = undefined;
  cancelledIn = undefined;
  pressCount = 0;
  textsAtPress = [];
  #user = { mayAsk: true, answer: undefined };
  numbers = new TrackedNumbers();
  table = new MeaningTable();
  link = {
    syncFields: () => this.syncFields(),
    ask: (question) => {
      this.question = { ...question, ...question.shown[0] };
      const { answer } = this.#user;
      return typeof answer === "function" ? answer(question) : answer;
    },
    tell: (message) => {
      if (message.ids) this.numbers.markSent(message.ids);
      else this.reports.push(message.report ?? { outcome: message.event });
    },
  };
  outcomes = new Outcomes(this.table, this.link);
  shown = new ShownValues(this.table, this.link);
  exactJson = new ExactJson(this.table, {
    syncFields: () => this.syncFields(),
    noteRestored: (suspects) => this.outcomes.noteRestored(suspects),
    onReceived: (text) => this.outcomes.checkResponse(text),
  });
  requests = new Requests(this.table, this.outcomes, this.link, this.exactJson.ownTexts);
  /** The page's `JSON`. */
  json = { parse: JSON.parse, stringify: JSON.stringify };

  constructor({ sendExact = false, loadedWithSendExact = sendExact, asText = "ids", textBoxes = [] } = {}) {
    Object.assign(this, { sendExact, textBoxes });
    this.table.loadedWithSendExact = loadedWithSendExact;
    this.exactJson.asText = asText;
    if (!loadedWithSendExact) return;
    this.table.setAddress("/");
    for (const apply of this.exactJson.patches(this.json)) apply();
  }

  syncFields() {
    const { pressCount: press, typingIn, table } = this;
    this.numbers.review(press, (field) => {
      const text = this.texts.get(field);
      return { isEmpty: text === "", numbers: [text], isCancelled: this.cancelledIn === field };
    });
    const factsOf = (name) => ({ name, isTextBox: this.textBoxes.includes(name), sendExact: this.sendExact });
    table.press = press;
    table.setFieldNumbers(this.numbers.all.map((each) => ({ ...each, ...factsOf(each.fieldId) })));
    return { press, typingIn, mayAsk: this.#user.mayAsk };
  }

  press() {
    this.pressCount++;
    this.textsAtPress = [...this.texts.values()];
    this.syncFields();
  }

  enter(field, text) {
    this.press();
    this.texts.set(field, text);
    this.numbers.enter(field, withFloat(text), this.pressCount, true);
    this.syncFields();
  }

  /** The page sets a field's value. */
  write(fieldId, value) {
    const field = { fieldId, isOpen: () => true, hasFocus: () => false, isInEditEvent: () => false };
    const text = this.shown.digitsFor(String(value), field) ?? String(value);
    this.texts.set(fieldId, text);
    this.syncFields();
    this.numbers.notePagesOwn(fieldId, text, this.pressCount);
    this.syncFields();
    return text;
  }

  /** The user presses Escape, on which the page empties the field. */
  cancel(field) {
    this.cancelledIn = field;
    this.texts.set(field, "");
    this.press();
    this.cancelledIn = undefined;
  }

  /** Returns the request as it goes, as its address and body, or undefined where it is cancelled. The user cancels by default. */
  send(address, body = "", { answer = "cancel", mayAsk = true, ...more } = {}) {
    this.question = undefined;
    this.#user = { answer, mayAsk };
    const texts = this.requests.review({ method: "POST", isToOwnSite: true, address, body: [body], ...more });
    return texts === "cancelled" ? undefined : `${texts?.address ?? address} ${texts?.body[0] ?? body}`.trim();
  }
}
