import { PAUSE_MS } from "../fields/pause";
import { announce } from "./announce";
import { characterX } from "./character-x";
import { Hint } from "./hint";
import { withoutMarks } from "./marks";
import { leftToRight, translate } from "../platform/translate";
import { type Advice, alertOf, keysOf, type Offer, type Source } from "./advice";
import { isMac } from "../platform/environment";

/** A line that is only a number, such as the result of a sum. */
const NUMBER_LINE = /^[-=\d].*/gm;
/** These set the direction of text. A braille display would show them as characters. */
const ISOLATES = /[\u2066-\u2069]/g;

/** Enter is the page's once the focus is elsewhere. */
const takesEnter = (anchor: HTMLElement, [first]: Offer[]): boolean =>
  first?.isDefault === true && anchor.matches(":focus");

/** The keys of each offer, as the user knows them. */
function keysOfOffers(anchor: HTMLElement, offers: Offer[]): string[] {
  return offers.map((offer, index) => {
    if (index === 0 && takesEnter(anchor, offers)) return translate("keyEnter");
    const keys = keysOf(offer, index);
    if (!keys) return "";
    if (keys === "escape") return translate("keyEscape");
    const alt = translate(isMac() ? "keyOption" : "keyAlt");
    return translate(keys === "first" ? "keysFirstOffer" : "keysSecondOffer", alt);
  });
}

function spokenOffers(anchor: HTMLElement, offers: Offer[]): string[] {
  return keysOfOffers(anchor, offers).map((keys, index) => {
    const { label, value } = offers[index]!;
    return keys && translate(value === undefined ? "announceAction" : "announceOffer", value ?? label, keys);
  });
}

/** Gives the document's one hint to a kept paste, or else to the newest error or warning, or else to the newest note. */
export class Presenter {
  #hint?: Hint;
  readonly #waiting = new Map<Source, Advice>();
  #shown?: Source;
  #spokenAlert = "";
  #arePressesThrough = false;
  #noteTimer?: ReturnType<typeof setTimeout>;

  get anchor(): HTMLElement | undefined {
    return this.#shown?.anchor;
  }

  /** The page would take this Escape for a reason to close its form. */
  get takesEscape(): boolean {
    return this.#shown?.holdsPaste === true;
  }

  get offers(): Offer[] {
    return (this.#shown && this.#waiting.get(this.#shown)?.offers) ?? [];
  }

  /** The offer that a plain Enter takes now. */
  get defaultOffer(): Offer | undefined {
    const { anchor, offers } = this;
    return anchor && takesEnter(anchor, offers) ? offers[0] : undefined;
  }

  show(source: Source, advice: Advice): void {
    const isSame = JSON.stringify(advice) === JSON.stringify(this.#waiting.get(source));
    if (!isSame) this.#waiting.delete(source);
    this.#waiting.set(source, advice);
    if (!isSame) this.#render();
  }

  withdraw(source: Source): void {
    if (this.#waiting.delete(source) && source === this.#shown) this.#render();
  }

  /** Ends all advice about the anchor that the hint is at. */
  dismiss(): void {
    const sources = [...this.#waiting.keys()].filter(({ anchor }) => anchor === this.anchor);
    for (const source of sources) this.#waiting.delete(source);
    if (sources.length > 0) this.#render();
    for (const source of sources) source.onDismiss?.();
  }

  /** The key of the first offer depends on where the focus is. */
  followFocus(): void {
    if (this.offers[0]?.isDefault) this.#draw();
  }

  hitTest(x: number, y: number): { offer?: Offer } | undefined {
    const hit = this.#hint?.hitTest(x, y);
    return hit && { offer: this.offers[hit.offerIndex] };
  }

  letPressesThrough(isThrough: boolean): void {
    this.#arePressesThrough = isThrough;
    this.#hint?.letPressesThrough(isThrough);
  }

  #render(): void {
    const all = [...this.#waiting];
    const [source, advice] =
      all.findLast(([each]) => each.holdsPaste) ?? all.findLast(([, each]) => alertOf(each)) ?? all.at(-1) ?? [];
    this.#shown = source;
    this.#speak(source, advice);
    this.#draw();
  }

  #draw(): void {
    const source = this.#shown;
    const advice = source && this.#waiting.get(source);
    if (!source || !advice) return this.#hint?.hide();

    const { anchor, lastBox } = source;
    const { at } = advice;
    const keys = keysOfOffers(anchor, advice.offers);
    const offers = advice.offers.map(({ label }, index) => ({ label, keys: keys[index]! }));
    const noteKeys = advice.isResult ? translate("keyEnter") : undefined;
    const pointAt = at === undefined ? undefined : (): number => characterX(anchor as HTMLInputElement, at);
    this.#hint ??= new Hint(translate("language"), translate("direction"));
    this.#hint.letPressesThrough(this.#arePressesThrough);
    const note = advice.note?.replace(NUMBER_LINE, leftToRight);
    this.#hint.show({ element: anchor, pointAt, lastBox }, { ...advice, note, noteKeys, offers });
  }

  #speak(source: Source | undefined, advice: Advice | undefined): void {
    clearTimeout(this.#noteTimer);
    const numbers = advice?.numbers?.map(({ label, number }) => `${label} ${number.trim()}.`) ?? [];
    const offers = source && advice ? spokenOffers(source.anchor, advice.offers) : [];
    const texts =
      advice && (advice.explanation ? [...offers, alertOf(advice)] : [alertOf(advice), ...numbers, ...offers]);
    const alert = withoutMarks(texts?.filter(Boolean).join(" ") ?? "");
    const isNew = alert !== this.#spokenAlert;
    this.#spokenAlert = alert;
    if (!source) return;
    const speaker = (): Element => (source.anchor.checkVisibility() ? source.anchor : document.documentElement);
    const tell = (text: string): void => announce(speaker(), text.replace(ISOLATES, ""));
    if (alert && isNew) tell(advice && !alertOf(advice) ? `${advice.note} ${alert}` : alert);
    // A note changes with each key, so it is read out only once the keys stop.
    const note = advice?.note;
    if (!alert && note) this.#noteTimer = setTimeout(() => tell(note), PAUSE_MS);
  }
}
