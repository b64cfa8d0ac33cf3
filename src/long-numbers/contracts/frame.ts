import { FieldNumbers, withFloat } from "../field-numbers";
import { Outcomes } from "../page/outcomes";
import { Requests } from "../page/requests";
import { Restorer } from "../page/restore";
import { KnownNumbers } from "../page/table";

/** Both worlds' logic for one frame, joined with no DOM. A field is its name, and `texts` has what each shows. */
export class TestFrame {
  texts = new Map();
  told = [];
  question = undefined;
  typingIn = undefined;
  actedAt = 0;
  numbers = new FieldNumbers();
  table = new KnownNumbers();
  outcomes = new Outcomes(this.table, (message) => {
    if (message.name === "sent") this.numbers.noteSent(message.ids);
    else this.told.push(message.report);
  });
  restorer = new Restorer(this.table, this.outcomes, () => this.syncFields());
  requests = new Requests(this.table, this.outcomes, {
    syncFields: () => this.syncFields(),
    ask: (question) => ((this.question = question), true),
  });

  constructor({ sendExact = false, isFromStart = sendExact } = {}) {
    this.sendExact = sendExact;
    this.table.isFromStart = isFromStart;
  }

  syncFields(isEdit = false) {
    this.numbers.review(0, (field) => {
      const text = this.texts.get(field);
      return { isGone: text === "", numbers: [text], hasFocus: false, isCancelled: false };
    });
    const { all } = this.numbers;
    const gone = new Set(
      this.table.fieldNumbers.map(({ id }) => id).filter((id) => !all.some((each) => each.id === id)),
    );
    this.table.setFieldNumbers(
      all.map((each) => ({ ...each, fieldId: each.field, name: each.field, sendExact: this.sendExact })),
    );
    if (isEdit) this.requests.releaseOutdated(gone);
    this.outcomes.forget(gone);
    return { canAsk: true, actedAt: this.actedAt, typingIn: this.typingIn };
  }

  enter(field, text) {
    this.syncFields();
    this.numbers.beginVisit(field, [this.texts.get(field) ?? ""]);
    this.texts.set(field, text);
    this.numbers.enter(field, withFloat(text), true);
    this.syncFields(true);
  }

  write(field, text) {
    this.texts.set(
      field,
      this.restorer.inField(text, field, () => false),
    );
    this.syncFields();
  }

  receive(text) {
    this.table.received.note(text, "server", () => this.outcomes.roundingCheck(text));
  }

  /** `gone` gets the request each time that it goes, as its address and body. */
  send(address, body = "", { canWait = true, bytes = body.length, ...more } = {}) {
    const gone = [];
    const go = (texts) => gone.push(`${texts?.address ?? address} ${texts?.body[0] ?? body}`.trim());
    const defer = canWait ? () => ({ bytes, send: go }) : undefined;
    const { cancel, texts } = this.requests.review({ address, body: [body], ...more }, defer);
    if (!cancel) go(texts);
    return { gone, cancel };
  }
}
