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
  question = undefined;
  typingIn = undefined;
  cancelledIn = undefined;
  isTabVisible = true;
  pressCount = 0;
  /** Each request that has gone, in order. */
  log = [];
  numbers = new TrackedNumbers();
  table = new MeaningTable();
  link = {
    syncFields: () => this.syncFields(),
    report: (report) => this.reports.push(report),
    tell: (message) => {
      if (message.ids) this.numbers.markAs(message.name, message.ids);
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
  requests = new Requests(this.table, this.outcomes, {
    syncFields: () => this.syncFields(),
    ask: (question) => ((this.question = question), true),
    onQueueChange() {},
    ownTexts: this.exactJson.ownTexts,
  });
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

  syncFields(isEdit = false) {
    const { pressCount: press, typingIn, table } = this;
    const held = table.fieldNumbers.filter(({ state }) => state !== "gone").map(({ id }) => id);
    this.numbers.review(press, (field) => {
      const text = this.texts.get(field);
      return { isEmpty: text === "", numbers: [text], isCancelled: this.cancelledIn === field };
    });
    const factsOf = (name) => ({ name, isTextBox: this.textBoxes.includes(name), sendExact: this.sendExact });
    table.press = press;
    table.setFieldNumbers(this.numbers.all.map((each) => ({ ...each, ...factsOf(each.fieldId) })));
    if (isEdit) {
      this.requests.dropOutdated(new Set(held.filter((id) => !this.numbers.held.some((each) => each.id === id))));
    }
    return { press, typingIn, isTabVisible: this.isTabVisible };
  }

  press() {
    this.pressCount++;
    this.syncFields();
  }

  enter(field, text) {
    this.press();
    this.texts.set(field, text);
    this.numbers.enter(field, withFloat(text), this.pressCount, true);
    this.syncFields(true);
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

  answer(answer) {
    this.requests.answer(this.question.id, answer);
  }

  /** `gone` gets the request each time that it goes, as its address and body. `endings` has how the call ended. */
  send(address, body = "", { canWait = true, bytes = body.length, ...more } = {}) {
    const call = { gone: [], endings: [] };
    const go = (texts) => {
      call.gone.push(`${texts?.address ?? address} ${texts?.body[0] ?? body}`.trim());
      call.endings.push("sent");
      this.log.push(call);
      return Promise.resolve();
    };
    const share = () => call.endings.push("shared");
    const abort = () => call.endings.push("aborted");
    const outgoing = { method: "POST", origin: "own", isToOwnSite: true, address, body: [body], ...more };
    const { cancel, texts } = this.requests.review(
      outgoing,
      canWait ? () => ({ bytes, kind: "fetch", send: go, share, abort }) : undefined,
    );
    if (!cancel) go(texts);
    return Object.assign(call, { cancel });
  }
}

/** Lets each request that has gone be answered, so that the next one goes. */
export const turns = () => new Promise((resolve) => setImmediate(resolve));
