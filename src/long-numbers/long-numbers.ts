import type { Presenter } from "../hint/presenter";
import { listen, responder } from "../platform/channel";
import { isAndroid } from "../platform/environment";
import { TO_LONG_NUMBERS } from "../platform/protocol";
import type { Survey } from "../settings/messages";
import { fieldOf, Fields } from "./fields";
import { Hints, type Site } from "./hints";
import { pageCounts } from "./page-counts";
import { PageLink, tellPage } from "./page-link";
import type { FieldsState, ToContent } from "./protocol";

/** How often the fields are looked at while they have a number, so that the page's patches come off in time. */
const SWEEP_MS = 20_000;

/** The long numbers of one frame, in the content script. It follows the fields, and answers the page's world. */
export class LongNumbers {
  readonly hints: Hints;
  readonly #site: Site;
  readonly #fields: Fields;
  readonly #link: PageLink;
  readonly #respond = responder((body) => this.#answer(body as ToContent));
  #stopListening?: () => void;
  #sweeper?: ReturnType<typeof setTimeout>;

  constructor(site: Site, presenter: Presenter) {
    this.#site = site;
    this.#fields = new Fields({
      ruleFor: (field) => site.ruleFor(field),
      switchesFor: (field) => site.switchesFor(field),
      readValue: (input) => site.readValue(input),
      onEdit: (field) => this.hints.noteEdit(field),
      onEditRead: () => this.#sync(true),
    });
    this.#link = new PageLink(this.#fields, (field) => this.hints.sendsExact(field));
    this.hints = new Hints(site, presenter, {
      fieldWithId: (id) => this.#link.fieldWithId(id),
      onSwitch: () => this.refresh(),
    });
  }

  /** The user has edited a number field, and the page now reads `value` there. */
  noteEntry(input: HTMLInputElement, value: string, meant?: string): void {
    this.#fields.enterValue(input, value, meant);
  }

  /** The page has changed a number field. */
  notePageWrite(input: HTMLInputElement): void {
    if (this.#fields.numbers.in(input).length === 0) return;
    this.#fields.review();
    this.#sync();
  }

  noteMissedEdit(box: HTMLElement): void {
    this.#fields.noteMissedEdit(box);
  }

  handle(event: Event, target: EventTarget | undefined): void {
    const { type } = event;
    this.#fields.handle(event, target);
    if (type === "focus") this.noteFocus(target, false);
    else if (type === "input") this.hints.noteInput(target);
    else if (type === "pointerdown" || (event as KeyboardEvent).key === "Enter") {
      // It may close the form.
      this.hints.notePress(target, new Set(this.#fields.numbers.all.map(({ field }) => field)));
    } else if (type === "pagehide") this.hints.ask(undefined);
    // A phone may end a hidden tab with no event at all.
    else if (type === "visibilitychange" && document.hidden && this.#stopListening && isAndroid()) {
      tellPage({ name: "release" });
    }
  }

  /** `isMissed` where the element got the focus before the frame was set up. */
  noteFocus(target: unknown, isMissed = true): void {
    if (isMissed) this.#fields.noteFocus(target);
    this.#sync();
    if (fieldOf(target)) this.hints.offerForRoundedValue(target);
  }

  /** Applies the current rules. `isKeepDigitsStarted` means that the page's script started by itself and needs them too. */
  refresh(isKeepDigitsStarted = false): void {
    this.#fields.refresh();
    this.#link.reset();
    const { enabled } = this.#site.switchesFor();
    if (!enabled) this.hints.withdrawAll();
    if (isKeepDigitsStarted || this.#stopListening || (enabled && this.hints.sendsExact())) this.#configure();
    this.#sync();
  }

  stop(): void {
    clearTimeout(this.#sweeper);
    this.hints.withdrawAll();
    if (this.#stopListening) tellPage({ name: "configure", enabled: false, sendExact: false });
    this.#stopListening?.();
  }

  survey(): Survey["longNumbers"] {
    return this.#site.switchesFor().enabled && this.hints.sendsExact() ? pageCounts() : undefined;
  }

  #configure(): void {
    // Adding it again is free, and document.open() may have dropped it.
    this.#stopListening = listen(window, TO_LONG_NUMBERS, this.#respond);
    // A field's own rule can switch it on where the site is off.
    const enabled = this.#site.switchesFor().enabled;
    tellPage({
      name: "configure",
      enabled: enabled || this.#fields.numbers.all.length > 0,
      sendExact: enabled && this.hints.sendsExact(),
    });
  }

  #sync(isEdit = false): void {
    const { all } = this.#fields.numbers;
    if (!this.#stopListening && all.every(({ digits, float }) => digits === float)) return;
    const numbers = this.#link.takeNews();
    if (!numbers) return;
    // The timer runs while the page's world has numbers, and so has been configured.
    if (this.#sweeper === undefined) this.#configure();
    tellPage({ name: "numbers", numbers, isEdit });
    for (const field of new Set(all.map((each) => each.field))) this.hints.locateOnce(field);
    this.#sweep();
  }

  #sweep(): void {
    if (this.#sweeper !== undefined || this.#fields.numbers.all.length === 0) return;
    this.#sweeper = setTimeout(() => {
      this.#sweeper = undefined;
      this.#fields.review();
      this.#sync();
      this.#sweep();
    }, SWEEP_MS);
  }

  /** A page can forge these. All that it gains is a hint about a number, and nothing is stored without the user's press. */
  #answer(message: ToContent): FieldsState | boolean | undefined {
    if (!this.#site.isAlive()) return undefined;
    switch (message.name) {
      case "syncFields": {
        const { typing } = this.#fields;
        this.#fields.review();
        const [typingIn, escapedIn] = [typing.typingIn, typing.escapedIn].map(fieldOf);
        const numbers = this.#link.takeNews();
        return {
          numbers,
          typingIn: this.#link.idOf(typingIn),
          escapedIn: this.#link.idOf(escapedIn),
          actedAt: typing.actedAt,
          canAsk: !document.hidden,
        };
      }
      case "sent":
        this.#fields.numbers.noteSent(message.ids);
        break;
      case "ask":
        this.hints.ask(message.question);
        break;
      case "report":
        this.hints.report(message.report);
        break;
      case "full":
        this.hints.reportFull();
    }
    return true;
  }
}
