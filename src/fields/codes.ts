import { labelsOf, namesOf } from "./names";

const regex = (...parts: Parameters<typeof String.raw>): RegExp => new RegExp(String.raw(...parts), "u");

const YEAR = "(?:birth|model)?year|yr|yyyy|yob|(?:geburts|bau|modell|abschluss)?jahr|jahrgang|année|annee|año|ano|год";
const POSTCODE = "zip|zipcode|postcode|postal|postalcode|pincode|plz|postleitzahl|cep|почтовый индекс";
const PHONE =
  "(?:tele|cell|mobile)?phone(?:number|no)?|tel|mobile|fax|whatsapp|(?:telefon|handy|mobil)(?:nummer)?|t[eé]l[eé](?:phone|fono|fone)|móvil|celular|телефона?";
const CARD =
  "(?:card|cc) ?(?:number|num|no|nr)|credit card|(?:kredit)?kartennummer|n[uú]m[eé]ro d[eo] (?:carte|tarjeta|cartão)|номер карты";

/** In English the last noun says what a name is about: `billing zip code`, but not `phone bill` or `year 1 budget`. */
const ENDS_IN_CODE = regex`(?:^| )(?:${YEAR}|${POSTCODE}|post code|${PHONE}|${CARD})(?: (?:code|number|num|no|nr|from|to|optional|required|\d+))*$`;
const YEAR_OF = regex`(?:^| )(?:${YEAR}) (?:of|built|founded|born|de|du|рождения|выпуска)(?: |$)`;
const IN_OTHER_SCRIPTS =
  /^(?:年|西暦|السنة)$|年份|生年|年度$|郵便番号|電話番号|カード番号|邮编|邮政编码|(?:电话|手机)号?码?$|卡号|سنة الميلاد|الرمز البريدي|رقم (?:الهاتف|الجوال|البطاقة)/;
/** `Miles per year` and `price_mobile` are quantities. */
const QUANTITY =
  /(?:^| )(?:per|a|each|every|this|last|next|previous|pro|im|par|por|al|в|за|amount|price|cost|fee|total|count|income|salary|revenue|sales|budget|profit|balance|paid|payment|rent|earnings|deposit|loan|umsatz|prior|(?:for|of) (?:the )?year|year \d\d?)(?: |$)/;

/** Each name of the field, as lower-case words. A remark in brackets is left out, and a slash is read as "per". */
function wordsOf(input: HTMLInputElement): string[] {
  const names = `${namesOf(input)},${labelsOf(input)}`.split(",").filter(Boolean);
  return names.map((name) =>
    name
      .toLowerCase()
      .replace(/\(.*\)/, "")
      .replace(/\/(?= ?(?:year|yr|jahr|año|ano|год))/, " per ")
      .replace(/[^\p{L}\p{M}\d]+/gu, " ")
      .trim(),
  );
}

/** A range of years, or of every number of one length, as 10000 to 99999 is. */
function hasRangeOfCode({ min, max, step }: HTMLInputElement): boolean {
  if (step !== "" && step !== "1" && step !== "any") return false;
  const isYears = /^(?:1[89]|20)\d\d$/.test(min) && /^(?:(?:19|2[01])\d\d|2200|2999|9999)$/.test(max);
  const isOneLength = /^10{3,}$/.test(min) && max === "9".repeat(min.length);
  return isYears || isOneLength || (min === "1900" && max === "");
}

/** True for a number field whose digits are no quantity: a year, a postcode, or the number of a phone or a card. */
export function isCodeField(input: HTMLInputElement): boolean {
  if (/\bbday/i.test(input.getAttribute("autocomplete") ?? "")) return true;
  const names = wordsOf(input);
  if (names.some((name) => QUANTITY.test(name))) return false;
  const isNamed = (name: string): boolean =>
    ENDS_IN_CODE.test(name) || YEAR_OF.test(name) || IN_OTHER_SCRIPTS.test(name);
  return hasRangeOfCode(input) || names.some(isNamed);
}
