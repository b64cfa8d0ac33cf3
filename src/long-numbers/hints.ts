import type { Remedy } from "../hint/keep-digits-offer";
import type { Presenter } from "../hint/presenter";
import { focusedElement } from "../platform/dom";
import { exclusionOf } from "../platform/exclusion";
import { translate } from "../platform/translate";
import type { ResolvedRule, Switches } from "../settings/rule";
import type { SaveFailure } from "../settings/storage";
import { adviceOnFailure, adviceOnQuestion, adviceOnReport, adviceOnRoundedValue } from "./advice";
import { numberFieldsAround } from "./fields";
import { Notices } from "./notices";
import { needsReload } from "./page-counts";
import { tellPage } from "./page-link";
import type { Question, Report, Subject } from "./protocol";
import { QuestionBox } from "./question-box";
import { looksRounded } from "./rounded-values";

/** The frame and its site's settings, as far as long numbers need them. Without a field, the answer is the site's. */
export interface Site {
  isPrivate: boolean;
  /** False once the extension has been disabled or updated. */
  isAlive(): boolean;
  ruleFor(field?: HTMLElement): ResolvedRule;
  switchesFor(field?: HTMLElement): Switches;
  /** What the page reads from a number field. */
  readValue(input: HTMLInputElement): string;
  /** False where the field's own rule would overrule the site's. */
  canSendExact(field?: HTMLElement): boolean;
  /** Resolves once the rules have it, or with the reason why they do not. */
  switchSendExactOn(): Promise<SaveFailure | undefined>;
}

interface Callbacks {
  fieldWithId(id: unknown): HTMLElement | undefined;
  /** The answer of `sendsExact` has changed. */
  onSwitch(): void;
}

/** Asks and tells the user about long numbers, and carries out the offers. */
export class Hints {
  readonly questionBox: QuestionBox;
  hasSeenRounding = false;
  readonly #site: Site;
  readonly #callbacks: Callbacks;
  readonly #notices: Notices;
  /** The setting is being stored. The page's next request may not wait for that. */
  #isSwitchingOn = false;
  #lastPressed?: WeakRef<HTMLElement>;
  #lastEdited?: WeakRef<Node>;
  #hasOfferedForRounded = false;

  constructor(site: Site, presenter: Presenter, callbacks: Callbacks) {
    this.#site = site;
    this.#callbacks = callbacks;
    this.#notices = new Notices(presenter);
    this.questionBox = new QuestionBox(presenter);
  }

  sendsExact(field?: HTMLElement): boolean {
    return this.#site.switchesFor(field).sendExact || (this.#isSwitchingOn && this.#site.canSendExact(field));
  }

  /** The offer to switch `sendExact` on, where that would help. `onSwitched` runs once it is on. */
  remedyFor(
    field: HTMLElement | undefined,
    onSwitched?: () => void,
    then: "sendExactIsOn" | "reloadToKeep" = "sendExactIsOn",
  ): Remedy | undefined {
    if (this.sendsExact(field) || !this.#site.canSendExact(field)) return undefined;
    const take = async (): Promise<void> => {
      const anchor = this.#anchorFor(field);
      if (!(await this.#switchOn(anchor))) return;
      this.#notices.withdrawAll();
      onSwitched?.();
      this.#notices.show(anchor, { note: translate(then), offers: [] });
    };
    return { isPrivate: this.#site.isPrivate, take: () => void take() };
  }

  noteEdit(field: HTMLElement): void {
    if (this.#lastEdited?.deref() !== field) this.#lastEdited = new WeakRef(field);
    this.#notices.noteEdit(field);
  }

  noteInput(target: EventTarget | undefined): void {
    if (target && this.#lastEdited?.deref() !== target) this.noteEdit(target as HTMLElement);
  }

  notePress(target: EventTarget | undefined, fields: Set<HTMLElement>): void {
    if (target instanceof HTMLElement) this.#lastPressed = new WeakRef(target);
    for (const field of fields) this.#notices.locate(field);
  }

  locateOnce(field: HTMLElement): void {
    if (!this.#notices.isLocated(field)) requestAnimationFrame(() => this.#notices.locate(field));
  }

  /** Once a page, and only while a reload would cost the user no edit. */
  offerForRoundedValue(focused: unknown): void {
    if (this.#hasOfferedForRounded || this.#lastEdited?.deref()?.isConnected) return;
    const site = this.#site;
    const input = numberFieldsAround(focused).find(
      (each) =>
        looksRounded(site.readValue(each)) &&
        site.switchesFor(each).enabled &&
        !exclusionOf(each) &&
        each.checkVisibility(),
    );
    const remedy = input && this.remedyFor(input, undefined, "reloadToKeep");
    if (!remedy) return;
    this.#hasOfferedForRounded = true;
    this.#notices.show(input, adviceOnRoundedValue(site.readValue(input), site.ruleFor(input), remedy));
  }

  ask(question: Question | undefined): void {
    if (!question) return this.questionBox.hide();
    const { id, isInDoubt } = question;
    const field = this.#fieldOf(question);
    const anchor = this.#anchorFor(field);
    const remedy = isInDoubt ? undefined : this.remedyFor(field);
    const answer = (digits?: string): void => {
      this.questionBox.hide();
      if (digits && remedy) void this.#switchOn(anchor);
      tellPage({ name: "answer", id, digits });
    };
    const style = this.#site.ruleFor(field);
    const advice = adviceOnQuestion(question, { style, remedy, needsReload: !field && needsReload(), answer });
    this.hasSeenRounding = true;
    const source = { anchor, lastBox: this.#notices.locate(anchor), onDismiss: () => answer() };
    this.questionBox.show(source, advice, () => tellPage({ name: "release" }));
  }

  report(report: Report): void {
    const field = this.#fieldOf(report);
    this.hasSeenRounding = true;
    // The page's request is waiting for this call to return.
    setTimeout(() => {
      if (!this.#site.isAlive() || !this.#site.switchesFor(field).enabled) return;
      const advice = adviceOnReport(report, {
        style: this.#site.ruleFor(field),
        remedy: this.remedyFor(field),
        // Until a reload, the page shows the number that it has just saved as its float.
        needsReload: report.outcome === "restored" && this.sendsExact() && needsReload(),
      });
      const dismiss = (): void => void (advice.warning && tellPage({ name: "dismiss", float: report.float }));
      this.#notices.show(this.#anchorFor(field), advice, dismiss);
    });
  }

  reportFull(): void {
    this.#notices.show(this.#anchorFor(undefined), { warning: translate("tooManyNumbers"), offers: [] });
  }

  withdrawAll(): void {
    this.questionBox.hide();
    this.#notices.withdrawAll();
  }

  #fieldOf({ fieldId }: Subject): HTMLElement | undefined {
    return this.#callbacks.fieldWithId(fieldId);
  }

  /** A number that is in no field is spoken of where the user last acted. */
  #anchorFor(field: HTMLElement | undefined): HTMLElement {
    const pressed = this.#lastPressed?.deref();
    return (
      field ?? (pressed?.isConnected ? pressed : (focusedElement() as HTMLElement | null)) ?? document.documentElement
    );
  }

  async #switchOn(anchor: HTMLElement): Promise<boolean> {
    this.#isSwitchingOn = true;
    this.#callbacks.onSwitch();
    const failure = await this.#site.switchSendExactOn();
    this.#isSwitchingOn = false;
    this.#callbacks.onSwitch();
    if (failure) this.#notices.show(anchor, adviceOnFailure(failure));
    return !failure;
  }
}
