import type { Advice, Offer } from "../../hint/advice";
import { type Remedy, remedyAdvice } from "../../hint/send-exact-offer";
import { formatPlain } from "../../hint/wording";
import { exclusionOf } from "../../fields/exclusion";
import { type MessageKey, translate } from "../../platform/translate";
import type { SiteChange, SiteNote } from "../../settings/messages";
import { inputsAround } from "../fields/find-fields";
import { tellPage } from "../page-link";
import { looksLikeTime, looksRounded } from "../scan/looks-rounded";
import type { Site } from "../site";
import { paragraphs } from "./advice";
import { tellBackground } from "./tell-background";
import type { Notices } from "./notices";

/** The notes that offer to change the site's settings: `sendExact`, and which numbers the page gets as text. */
export class SiteHints {
  showsRoundedIds = false;
  readonly #site: Site;
  readonly #notices: Notices;
  readonly #shownOnce = new Set<SiteNote>();

  constructor(site: Site, notices: Notices) {
    this.#site = site;
    this.#notices = notices;
  }

  /** True where the site has `sendExact` on, and this page loaded without it. */
  needsReload(): boolean {
    return (
      this.#site.switchesFor().sendExact &&
      /^https?:$/.test(location.protocol) &&
      tellPage({ name: "asText" }) === undefined
    );
  }

  /** The offer to switch `sendExact` on, where that would help. `onSwitched` runs once it is on. */
  remedyFor(field: HTMLElement | undefined, onSwitched?: () => void): Remedy | undefined {
    const site = this.#site;
    if (site.host() === "" || site.switchesFor(field).sendExact || site.ownSendExact(field) === false) return undefined;
    return { isPrivate: site.isPrivate, take: () => void this.#change({ sendExact: true }, field, onSwitched) };
  }

  /** Only while a reload would cost the user no edit. */
  offerForRoundedValue(focused: unknown): void {
    if (this.#shownOnce.has("roundedIds") || this.#notices.hasEditedField) return;
    const site = this.#site;
    const input = inputsAround(focused, "number").find((each) => {
      const value = site.readValue(each);
      return (
        looksRounded(value) &&
        !looksLikeTime(value) &&
        site.switchesFor(each).enabled &&
        !exclusionOf(each) &&
        each.checkVisibility()
      );
    });
    if (input) this.#offerSendExact(input, site.readValue(input), "mayHaveBeenRounded");
  }

  /** The page's text has ids that look rounded, the first of them in this element. */
  offerForRoundedIds(element: HTMLElement, id: string): void {
    const { sendExact, asText } = this.#site.switchesFor();
    if (!sendExact) return this.#offerSendExact(element, id, "showsRoundedIds");
    if (asText !== "ids" || this.needsReload()) return;
    const offer = { label: translate("offerAllAsText"), take: () => void this.#change({ asText: "all" }, element) };
    const caution = this.#site.isPrivate && translate("privateWindow");
    this.#showRounded(element, id, "showsRoundedIds", paragraphs(translate("allAsTextDoes"), caution), [offer]);
  }

  /** The way back for a page that text ids may have broken. */
  async offerNumbers(cause: "handedOver" | "typeError"): Promise<void> {
    const { sendExact, asText } = this.#site.switchesFor();
    if (!sendExact || asText === "none") return;
    if (cause === "handedOver" && (await tellBackground({ name: "takeSwitchedOn" })) !== true) return;
    const anchor = document.documentElement;
    const offer = { label: translate("offerAsNumbers"), take: () => void this.#change({ asText: "none" }, anchor) };
    const note = paragraphs(
      translate(cause === "typeError" ? "textIdsError" : "textIdsGiven"),
      this.#site.isPrivate && translate("privateWindow"),
    );
    await this.#showOnce(cause, anchor, { note, offers: [offer] });
  }

  #offerSendExact(anchor: HTMLElement, id: string, message: MessageKey): void {
    const remedy = this.#site.switchesFor(anchor).spotRounded ? this.remedyFor(anchor) : undefined;
    if (!remedy) return;
    const { note, offers } = remedyAdvice(remedy);
    this.#showRounded(anchor, id, message, paragraphs(translate("sendExactDoes"), note), offers);
  }

  #showRounded(anchor: HTMLElement, id: string, message: MessageKey, note: string | undefined, offers: Offer[]): void {
    this.showsRoundedIds = true;
    void tellBackground({ name: "markTab" });
    const finding = translate(message, formatPlain(id, this.#site.ruleFor(anchor)));
    void this.#showOnce("roundedIds", anchor, { note: paragraphs(finding, note), offers });
  }

  /** Once a page. A note that was dismissed stays away from its site until the browser restarts. */
  async #showOnce(note: SiteNote, anchor: HTMLElement, advice: Advice): Promise<void> {
    if (this.#shownOnce.has(note)) return;
    this.#shownOnce.add(note);
    const subject = { note, host: this.#site.host() };
    if ((await tellBackground({ name: "isNoteDismissed", ...subject })) !== false) return;
    const onDismiss = (): void => void tellBackground({ name: "dismissNote", ...subject });
    this.#notices.show(anchor, advice, { stays: true, onDismiss });
  }

  /** A change counts from the next load, so the page is reloaded unless that would lose something. */
  async #change(change: SiteChange, field: HTMLElement | undefined, onChanged?: () => void): Promise<void> {
    const anchor = field ?? this.#notices.lastUsed;
    const failure = await this.#site.change(change);
    this.#notices.withdrawAll();
    if (failure) {
      const error = translate("notSaved", translate(`saveFailed_${failure.cause}`, failure.detail));
      return this.#notices.show(anchor, { error, offers: [] });
    }
    onChanged?.();
    if (!this.#site.hasEdits()) location.reload();
    else this.#notices.show(anchor, { note: translate("reloadWhenSaved"), offers: [] }, { stays: true });
  }
}
