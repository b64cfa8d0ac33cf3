import type { Presenter } from "../hint/presenter";
import { adviceOnFate, adviceOnSwitch } from "./sending-advice";
import type { Remedy } from "../hint/keep-digits-offer";
import { listen, request, responder } from "../platform/channel";
import type { AtRisk, SendingReport, WatchRequest } from "./protocol";
import { TO_PAGE, TO_LONG_NUMBERS } from "../platform/protocol";
import type { ResolvedRule } from "../settings/rule";
import { type Risk, RiskList } from "./at-risk";
import { Notices } from "./notices";

const SWEEP_MS = 20_000;

/** The site's settings, as far as sending needs them. */
export interface Site {
  isPrivate: boolean;
  ruleFor(input: HTMLInputElement): ResolvedRule;
  /** False where the field's own rule would overrule the site's. */
  canSendExact(input: HTMLInputElement): boolean;
  /** Resolves once the rules have it, or with the reason why they do not. */
  switchSendExactOn(): Promise<Parameters<typeof adviceOnSwitch>[0]>;
}

/** Has the facade look for the numbers at risk in the page's requests, and tells the user what became of them. */
export class Sending {
  readonly #site: Site;
  #isRoundingSeen = false;
  readonly #risks = new RiskList<HTMLInputElement>();
  readonly #notices: Notices;
  readonly #respond = responder((body) => this.#takeReport(body as SendingReport));
  #stopListening?: () => void;
  #sweeper?: ReturnType<typeof setTimeout>;

  constructor(site: Site, presenter: Presenter) {
    this.#site = site;
    this.#notices = new Notices(presenter);
  }

  get hasSeenRounding(): boolean {
    return this.#isRoundingSeen;
  }

  noteRounding(): void {
    this.#isRoundingSeen = true;
  }

  /** The user has edited a field, and the page now reads `value` there. */
  noteEntry(input: HTMLInputElement, value: string, meant?: string): void {
    this.#notices.withdraw(input);
    if (!this.#risks.enter(input, value, meant)) return;
    if (!this.#notices.isLocated(input)) this.#notices.locate(input);
    this.#tellFacade();
  }

  /** The page has emptied the field, or put its default back. */
  noteCleared(input: HTMLInputElement): void {
    this.#risks.noteCleared(input);
  }

  handle(event: Event): void {
    if (this.#risks.all.length === 0) return;
    if (event.type === "reset") {
      // The float is the field's own value again, and no longer the user's number rounded.
      this.#dropWhere(
        ({ field, float }) => field.form === event.target && String(parseFloat(field.defaultValue)) === float,
      );
    } else if (event.type === "pointerdown" || (event as KeyboardEvent).key === "Enter") {
      // It may close the form.
      for (const { field } of this.#risks.all) this.#notices.locate(field);
    }
  }

  /** The offer to switch `sendExact` on, where that would help. `onSwitched` runs once it is on. */
  remedyFor(input: HTMLInputElement, onSwitched?: () => void): Remedy | undefined {
    if (!this.#site.canSendExact(input)) return undefined;
    return { isPrivate: this.#site.isPrivate, take: () => void this.#switchOn(input, onSwitched) };
  }

  refresh(): void {
    this.#dropWhere(({ field }) => !this.#site.ruleFor(field).enabled);
  }

  stop(): void {
    this.#dropWhere(() => true);
  }

  #dropWhere(isOver: (risk: Risk<HTMLInputElement>) => boolean): void {
    const { all } = this.#risks;
    for (const { field } of all.filter(isOver)) this.#notices.withdraw(field);
    this.#risks.drop(isOver);
    if (all.length > 0) this.#tellFacade();
  }

  async #switchOn(input: HTMLInputElement, onSwitched: (() => void) | undefined): Promise<void> {
    const failure = await this.#site.switchSendExactOn();
    if (!failure) {
      for (const { field } of this.#risks.all) this.#notices.withdraw(field);
      onSwitched?.();
    }
    this.#notices.show(input, adviceOnSwitch(failure));
  }

  #tellFacade(): void {
    const numbers = this.#risks.all.map(({ field, id, entered, float }): AtRisk => {
      return { id, entered, float, name: field.name || field.id, sendExact: this.#site.ruleFor(field).sendExact };
    });
    request(TO_PAGE, { name: "watch", numbers } satisfies WatchRequest);
    clearTimeout(this.#sweeper);
    if (numbers.length === 0) return this.#stopListening?.();
    this.#stopListening = listen(window, TO_LONG_NUMBERS, this.#respond);
    this.#sweeper = setTimeout(() => {
      this.#risks.expire(Date.now(), (input) => !input.isConnected);
      this.#tellFacade();
    }, SWEEP_MS);
  }

  /** A page can forge a report. All that it gains is a hint about a number in its own field. */
  #takeReport({ id, fate }: SendingReport): true | undefined {
    const risk = this.#risks.noteSent(id);
    if (!risk) return undefined;
    const input = risk.field;
    this.noteRounding();
    // The page's request is waiting for this answer.
    setTimeout(() => {
      if (!this.#risks.all.includes(risk)) return;
      const rule = this.#site.ruleFor(input);
      this.#notices.show(input, adviceOnFate(rule.sendExact ? fate : "rounded", risk, rule, this.remedyFor(input)));
    });
    return true;
  }
}
