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

function keysOfOffer(offer: Offer, index: number): string {
  const keys = keysOf(offer, index);
  if (!keys) return "";
  if (keys === "escape") return translate("keyEscape");
  return translate(
    keys === "first" ? "keysFirstOffer" : "keysSecondOffer",
    translate(isMac() ? "keyOption" : "keyAlt"),
  );
}

function spokenOffer(offer: Offer, index: number): string {
  const { label, value } = offer;
  if (!keysOf(offer, index)) return "";
  return translate(value === undefined ? "announceAction" : "announceOffer", value ?? label, keysOfOffer(offer, index));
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
    if (!source || !advice) return this.#hint?.hide();

    const { anchor, lastBox } = source;
    const { at } = advice;
    const offers = advice.offers.map((offer, index) => ({ label: offer.label, keys: keysOfOffer(offer, index) }));
    const pointAt = at === undefined ? undefined : (): number => characterX(anchor as HTMLInputElement, at);
    this.#hint ??= new Hint(translate("language"), translate("direction"));
    this.#hint.letPressesThrough(this.#arePressesThrough);
    const note = advice.note?.replace(NUMBER_LINE, leftToRight);
    this.#hint.show({ element: anchor, pointAt, lastBox }, { ...advice, note, offers });
  }

  #speak(source: Source | undefined, advice: Advice | undefined): void {
    clearTimeout(this.#noteTimer);
    const numbers = advice?.numbers?.map(({ label, number }) => `${label} ${number.trim()}.`) ?? [];
    const texts = advice && [alertOf(advice), ...numbers, ...advice.offers.map(spokenOffer)];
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
