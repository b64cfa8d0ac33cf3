import { fieldUnitsSpelled, isUnit } from "./lookup";

/** A longer text is a paragraph, and no label. */
const LONGEST_LABEL = 200;
const BRACKETED = /[([【〔]([^()[\]【】〔〕]+)[)\]】〕]/g;
/** "In" and "unit:", in EveryDigit's languages. */
const LEADS_TO_UNIT = /(?:(?:^|\s)(?:in|en|em|в)\s|بالـ?|(?:unit|単位|单位)\s?:)/i;
/** What follows these is what a price is for: "per kg", "pro m²". */
const PER = /(?:^|\s)(?:per|pro|je|par|por|au|each|за|на|لكل)(?:\s|$)|[每毎]/i;
/** A unit right after these is not the field's either: "for 8 hours", "€ / kg", "le kg". */
const LEADS_TO_OTHER = /(?:\ban?|\ble|[/\d])\s*$/i;
/** Outside brackets, these symbols are more often words or initials. */
const WORD_LIKE =
  /^(?:\p{L}|in|mins?|st|pt|mi|mo|ha|ac|cc|bar|cal|cd|gal|sec|std|ton|cup|bit|amp|pm|pc|tv|ph|pa|ma|us|um|ps|hs|ds|мин)\.?$/iu;
const DIFFERENCE = /[Δ∆±差]|delta|diff[eé]ren|diferen|toleran|offset|\brise\b|разн/i;
/** Beside these words, "min" is a minimum. */
const NOT_IN_MINUTES =
  /\b(?:price|amount|cost|budget|salary|value|score|age|quantity|qty|count|weight|height|width|size|temp(?:erature)?|preis|betrag|prix|montant|precio|importe|preço|valor)\b|цена|сумма|价|価/i;
/** These name a period, as in "Days in month". */
const PERIOD = /^(?:hour|day|week|month|year)$/i;
/** Chinese and Japanese put no space before a symbol. */
const LABEL_WORD = /[\u3040-\u9fff]+|[^\s,;:*\u3040-\u9fff]+/g;

const isPlural = (text: string): boolean => fieldUnitsSpelled(text).some((unit) => unit.isPlural);

/** False for a text that may be a word, or a singular such as "Day" or "Second". */
const isSureSymbol = (text: string): boolean => !WORD_LIKE.test(text) && !/^\p{L}{4}|^(?:day|yr)/iu.test(text);

/** The text as a unit, without the punctuation of a label. */
function asUnit(text: string): string | undefined {
  const bare = text.replace(/^[\s*]+|[\s*:?]+$/g, "");
  // In a label, "MM" is as often millions.
  return bare !== "MM" && isUnit(bare) ? bare : undefined;
}

/** The unit after "in": "Quota in MiB", but not "Items in stock". */
function unitAfterIn(phrase: string): string | undefined {
  const [, ...after] = phrase.split(LEADS_TO_UNIT);
  const rest = after.at(-1) ?? "";
  const [word = ""] = rest.split(" ");
  if (PERIOD.test(word)) return undefined;
  // More words may follow a sure symbol: "Weight in kg without packaging".
  return asUnit(rest) ?? (isSureSymbol(word) ? asUnit(word) : undefined);
}

/** A plural anywhere, as in "Hours worked", or a symbol at the end, as in "Weight kg". */
function unitAmongWords(phrase: string): string | undefined {
  const words = [...phrase.matchAll(LABEL_WORD)];
  for (const [at, { index }] of words.entries()) {
    const before = phrase.slice(0, index);
    if (PER.test(before)) break;
    if (LEADS_TO_OTHER.test(before)) continue;
    // "Miles per hour" and "square feet" have several words.
    for (let end = Math.min(at + 3, words.length); end > at; end--) {
      const text = words.slice(at, end).join(" ");
      if (isPlural(text) || (end === words.length && isSureSymbol(text) && isUnit(text))) return text;
    }
  }
  return undefined;
}

/** The unit that a label or a column's header gives its field, as it is written there. */
export function unitInLabel(label: string): string | undefined {
  if (label.length > LONGEST_LABEL) return undefined;
  // In "Hour(s)" the bracket holds a plural ending.
  const text = label.normalize("NFKC").replace(/(?<=\p{L})\(s\)/gu, "s");
  const bracketed = [...text.matchAll(BRACKETED)]
    .filter(({ index }) => !/\bper\s*$/i.test(text.slice(0, index)))
    .map(([, inside = ""]) => inside.split(/[,;،、]/))
    // "Height (ft, in)" heads two fields.
    .filter((phrases) => phrases.filter((each) => asUnit(each) && !/^\s*min/i.test(each)).length < 2)
    .flat();
  const [first = "", ...later] = text.replace(BRACKETED, "").split(/[,;،、]/);
  // A bracket may hold the quantity's own symbol, as in "Height (h) in cm". "Width (min) (cm)" is in centimetres.
  const found = [
    ...later.map(asUnit),
    ...[first, ...later].map(unitAfterIn),
    ...bracketed.reverse().map((phrase) => asUnit(phrase) ?? unitAfterIn(phrase)),
    unitAmongWords(first),
  ].filter((each) => each !== undefined);
  const unit =
    found.find((each) => !/^(?:min|мин)\.?$/i.test(each)) ?? (NOT_IN_MINUTES.test(text) ? undefined : found[0]);
  // Between temperatures, a difference converts otherwise than a reading.
  const isDifference =
    DIFFERENCE.test(text) && fieldUnitsSpelled(unit ?? "").some(({ kind }) => kind === "temperature");
  return isDifference ? undefined : unit;
}

/** The unit in the text just after a field, which must be all of that text's first phrase. */
export function unitInSuffix(text: string): string | undefined {
  const [phrase = ""] = text
    .normalize("NFKC")
    .replace(/^\s*[([]/, "")
    .split(/[,;()[\]]/);
  // "Min" and "Days:" are the next field's label.
  return /:|^\s*Min\.?\s*$/.test(phrase) ? undefined : asUnit(phrase);
}
