import type { Presenter } from "../hint/presenter";
import { listen, responder } from "../platform/channel";
import { TO_LONG_NUMBERS } from "../platform/protocol";
import type { Survey } from "../settings/messages";
import type { AsText } from "../settings/rule";
import { isWellFormed } from "./check-message";
import { FieldFollower } from "./fields/field-follower";
import { QuotedDigits } from "./fields/quoted-digits";
import { fieldOf, isNumberField } from "../fields/kind";
import { Notices } from "./hints/notices";
import { RequestHints } from "./hints/request-hints";
import { SiteHints } from "./hints/site-hints";
import { PageLink, tellPage } from "./page-link";
import type { Asked, FieldsState, ToContent } from "./protocol";
import type { Site } from "./site";

/** The long numbers of one frame, in the content script. It follows the fields, and answers the page's world. */
export class LongNumbers {
  readonly siteHints: SiteHints;
  readonly requestHints: RequestHints;
  readonly #site: Site;
  readonly #notices: Notices;
  readonly #fields: FieldFollower;
  readonly #link: PageLink;
  readonly #quoted = new QuotedDigits();
  readonly #respond = responder((body) => this.#answer(body as ToContent));
  #stopListening?: () => void;
  /** What the page's world was last told. A field's own rule can switch it on where the site is off. */
  #isPageEnabled = false;

  constructor(site: Site, presenter: Presenter) {
    this.#site = site;
    const notices = (this.#notices = new Notices(presenter));
    const fields = (this.#fields = new FieldFollower({
      ruleFor: (field) => site.ruleFor(field),
      switchesFor: (field) => site.switchesFor(field),
      readValue: (input) => site.readValue(input),
      onEdit: (field) => {
        notices.noteEdit(field);
        this.requestHints.noteEdit();
        if (!isNumberField(field) && site.switchesFor(field).sendExact) this.#quoted.noteEdit(field);
      },
      onRead: () => this.#sync(),
    }));
    this.#link = new PageLink(fields, (field) => ({
      sendExact: site.switchesFor(field).sendExact,
      hasOwnRule: site.ownSendExact(field) === true,
    }));
    this.siteHints = new SiteHints(site, notices);
    this.requestHints = new RequestHints(site, notices, this.siteHints);
  }

  /** The user has edited a number field, and the page now reads `value` there. */
  noteEntry(input: HTMLInputElement, value: string, meant?: string): void {
    this.#fields.enterValue(input, value, meant);
  }

  /** The page has changed a number field. */
  notePageWrite(input: HTMLInputElement): void {
    if (this.#fields.heldBy(input).length === 0) return;
    this.#fields.review();
    this.#sync();
  }

  noteMissedEdit(box: HTMLElement): void {
    this.#fields.noteMissedEdit(box);
  }

  /** A key of prose changes no number, but it shows that the user is still typing. */
  noteProse(event: Event, target: EventTarget | undefined): void {
    this.#fields.activity.handle(event, target);
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    this.#fields.handle(event, target);
    if (type === "focus" && fieldOf(target)) this.siteHints.offerForRoundedValue(target);
    else if (type === "input" && target) this.#notices.noteEdit(target as HTMLElement);
    else if (type === "pointerdown" || (event as KeyboardEvent).key === "Enter") {
      // It may close the form.
      this.#notices.notePress(target, this.#heldFields());
    }
  }

  /** The element got the focus before the frame was set up. */
  noteMissedFocus(target: unknown): void {
    this.#fields.noteFocus(target);
    if (fieldOf(target)) this.siteHints.offerForRoundedValue(target);
  }

  /** Applies the current rules. `loadedWithSendExact` means that the page's script started by itself and needs them too. */
  refresh(loadedWithSendExact: boolean): void {
    this.#fields.refresh();
    if (!this.#site.switchesFor().enabled) this.#notices.withdrawAll();
    if (loadedWithSendExact || this.#stopListening) this.#configure();
    this.#sync();
  }

  stop(): void {
    this.#notices.withdrawAll();
    if (this.#stopListening) tellPage({ name: "configure", enabled: false });
    this.#stopListening?.();
  }

  survey(): Survey["longNumbers"] {
    const inPage = this.#stopListening && tellPage({ name: "asText" });
    const asText = this.#wantedAsText();
    // The registered script does not run in a frame with no address of its own, so a reload would not help.
    const needsReload = /^https?:$/.test(location.protocol) && inPage !== asText;
    return asText || inPage ? { asText, needsReload } : undefined;
  }

  #wantedAsText(): AsText | undefined {
    const { enabled, sendExact, asText } = this.#site.switchesFor();
    return enabled && sendExact ? asText : undefined;
  }

  #heldFields(): HTMLElement[] {
    const { numbers, ids } = this.#fields;
    return [...new Set(numbers.held.map(({ fieldId }) => fieldId))].flatMap((id) => ids.fieldWith(id) ?? []);
  }

  #configure(): void {
    // Adding it again is free, and document.open() may have dropped it.
    this.#stopListening = listen(window, TO_LONG_NUMBERS, this.#respond);
    this.#isPageEnabled = this.#site.switchesFor().enabled || this.#fields.numbers.all.length > 0;
    tellPage({ name: "configure", enabled: this.#isPageEnabled, asText: this.#wantedAsText() });
  }

  #sync(): void {
    const pairs = this.#quoted.takeNews((box) => this.#fields.mayRead(box));
    if (pairs) tellPage({ name: "quoted", pairs });
    if (!this.#stopListening && this.#fields.numbers.held.every(({ digits, float }) => digits === float)) return;
    const numbers = this.#link.takeNews();
    if (!numbers) return;
    if (this.#isPageEnabled) listen(window, TO_LONG_NUMBERS, this.#respond);
    else this.#configure();
    tellPage({ name: "numbers", numbers });
    for (const field of this.#heldFields()) this.#notices.locateOnce(field);
  }

  #answer(message: ToContent): FieldsState | Asked | boolean | undefined {
    if (!this.#site.isAlive()) return undefined;
    if (!isWellFormed(message)) return false;
    const { activity, ids, numbers } = this.#fields;
    const mayAsk = activity.hasJustPressed && !document.hidden;
    switch (message.name) {
      case "syncFields": {
        this.#fields.review();
        const [typingIn, escapedIn] = [activity.typingIn, activity.escapedIn].map((each) => ids.of(fieldOf(each)));
        return { numbers: this.#link.takeNews(), press: activity.press, typingIn, escapedIn, mayAsk };
      }
      case "ask": {
        if (!mayAsk) return false;
        const asked = this.requestHints.ask(message.question, ids.fieldWith(message.question.shown[0]?.fieldId));
        if (asked.answer) activity.noteAnswer();
        return asked;
      }
      case "sent":
        numbers.markSent(message.ids);
        break;
      case "report":
        this.requestHints.report(message.report, ids.fieldWith(message.report.fieldId));
        break;
      case "event":
        if (message.event === "handedOver" || message.event === "typeError") {
          void this.siteHints.offerNumbers(message.event);
        } else this.requestHints.warnOf(message.event);
    }
    return true;
  }
}
