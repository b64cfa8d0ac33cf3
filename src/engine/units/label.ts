import { fieldUnitsSpelled, type Unit } from "./lookup";
import { isMeant, isName, type Mention, type Place, WORD } from "./mention";

/** A longer text is a paragraph, and no label. */
const LONGEST_LABEL = 200;
const BRACKETED = /[([【〔]([^()[\]【】〔〕]+)[)\]】〕]/g;
const COMMA = /[,;،、]/;
/** "In" and "unit:", in EveryDigit's languages. */
const LEADS_TO_UNIT = /(?:(?:^|\s)(?:in|en|em|в)\s|بالـ?|(?:units?|単位|单位)\s?:)/i;
/** What follows these is not the field's unit: "per kg", "for 8 hours", "€ / kg". */
const LEADS_TO_OTHER = /(?:^|\s)(?:per|pro|je|par|por|au|each|an?|le|за|на|لكل)(?:\s|$)|[每毎/\d]/i;
/** Such a remark leaves a unit's name as it is, unlike "Days (business)". */
const REMARK = /^(?:optional|required|facultatif|opcional|pflichtfeld|m[ia][nx]\.?|[-–\d.,\s]+)$/i;
/** German and Chinese join a unit of time to the word before it. */
const COMPOUND_END = /(stunden|minuten|sekunden|小时|分钟)数?$/i;
/** Words that also spell a unit. */
const SMALL_WORD = /^(?:in|an?|ans|d|l|once|min|mins|в|с)$/i;
const MOST_WORDS_IN_NAME = 4;

const bare = (text: string): string => text.replace(/^[\s*]+|[\s*:?]+$/g, "");

/** In "Hour(s)" and "Item(s)" the bracket holds a plural ending, and in "Timeout(s)" a unit. */
function tidied(label: string): string {
  const text = label.length > LONGEST_LABEL ? "" : label.replace(/[º˚]/g, "°").normalize("NFKC");
  return text.replace(/(?<=\p{L})(?<!time(?:out)?|duration|delay|interval)\(s\)/giu, "s");
}

/** Finds the unit that a page's words give a field, as it is written there. `language` is the user's. */
export class LabelReader {
  readonly #language?: string;

  constructor(language?: string) {
    this.#language = language;
  }

  /** The unit that a label states: in a bracket, after a comma, a slash or "in", or as its only word. */
  stated(label: string): string | undefined {
    const text = tidied(label);
    const brackets = [...text.matchAll(BRACKETED)].map(([, inside = ""]) => inside.trim());
    const [first = "", ...later] = text.replace(BRACKETED, " ").split(COMMA).map(bare);
    const apart = [...brackets.flatMap((inside) => inside.split(COMMA)), ...later].map(bare);
    // "Hours, minutes" heads two fields.
    const isList = later.length > 0 && [first, ...later].every((each) => this.#unitsOf(each).some(isName));
    if (isList || /\bper\s*[([]/i.test(text)) return undefined;
    // "Tons (metric)" is one name.
    const names = [
      ...brackets.map((inside) => `${inside} ${first}`),
      ...(apart.every((each) => REMARK.test(each)) ? [first] : []),
    ];
    const afterIn = [first, ...apart].flatMap((phrase) => phrase.split(LEADS_TO_UNIT).slice(1).slice(-1));
    const mentions = (texts: string[], place: Place): Mention[] =>
      texts.map((each) => this.#mention(bare(each), text, place));
    return (
      this.#onlyUnit(first ? names.map((name) => this.#mention(name, "", "alone")) : []) ??
      this.#onlyUnit([
        ...mentions(apart, "apart"),
        ...mentions(afterIn, "in"),
        ...mentions(/^[^/]+\/(.+)/.exec(first)?.slice(1) ?? [], "slash"),
      ])
    );
  }

  /** The unit among a label's words: a plural of time, as in "Hours worked", or a symbol of its kind, as in "Weight kg". */
  inPhrase(label: string): string | undefined {
    const text = tidied(label).replace(BRACKETED, " ");
    const words = [...text.matchAll(WORD)];
    const mentions: Mention[] = [];
    for (let at = 0; at < words.length && !LEADS_TO_OTHER.test(text.slice(0, words[at]!.index)); at++) {
      // The longest name goes first: "kilowatt hours".
      const span = words.slice(at, at + MOST_WORDS_IN_NAME);
      while (span.length > 0 && this.#unitsOf(span.join(" ")).length === 0) span.pop();
      const found = span.join(" ") || COMPOUND_END.exec(words[at]![0])?.[1];
      if (found && !SMALL_WORD.test(found)) mentions.push(this.#mention(found, text, "phrase"));
      at += Math.max(0, span.length - 1);
    }
    // "Hours and minutes" heads two fields, and "kg or lb" leaves the choice open. "Hours this week" does neither.
    const rivals = mentions.filter(({ units }) => units[0]?.form !== "singular");
    return rivals.length > 1 ? undefined : this.#onlyUnit(rivals);
  }

  /** The unit in the text just after a field, or in the option chosen there. It must be all of the text's first phrase. */
  inSuffix(text: string, label = ""): string | undefined {
    const [phrase = ""] = tidied(text)
      .replace(/^\s*[([]/, "")
      .split(/[,;()[\]]/);
    // "Min" and "Days:" are the next field's label.
    if (/:|^\s*Min\s*$/.test(phrase)) return undefined;
    return this.#onlyUnit([this.#mention(bare(phrase), `${tidied(label)} ${phrase}`, "suffix")]);
  }

  #unitsOf(text: string): Unit[] {
    // In a label, "MM" is as often millions or a month.
    return text === "MM" ? [] : fieldUnitsSpelled(text, this.#language).filter(({ isRare }) => !isRare);
  }

  #mention(text: string, label: string, place: Place): Mention {
    const units = this.#unitsOf(text);
    const at = label.lastIndexOf(text);
    const rest = at < 0 ? label : label.slice(0, at) + label.slice(at + text.length);
    const namesIt = (word: string): boolean =>
      this.#unitsOf(word).some((each) => isName(each) && each.symbol === units[0]!.symbol);
    return { text, units, rest, place, isNamedInRest: units.length > 0 && (rest.match(WORD) ?? []).some(namesIt) };
  }

  /** Undefined where the mentions give two units, as "Height (ft, in)" does. */
  #onlyUnit(mentions: Mention[]): string | undefined {
    const meant = mentions.filter(isMeant);
    return new Set(meant.map(({ units }) => units[0]!.symbol)).size === 1 ? meant[0]!.text : undefined;
  }
}
