import { isAutofilled } from "../platform/autofill";
import { isNumberField } from "./kind";
import { mentionsAmount, namesAndLabelsOf, wordsIn } from "./names";

const YEAR = "(?:birth|model)?year|yr|yyyy|yob|(?:geburts|bau|modell|abschluss)?jahr|jahrgang|année|annee|año|ano|год";
const POSTCODE = "zip|zipcode|postcode|postal|postalcode|pincode|plz|postleitzahl|cep|почтовый индекс";
const PHONE =
  "(?:tele|cell|mobile)?phone(?:number|no)?|contact (?:number|no)|tel|mobile|fax|whatsapp|(?:telefon|handy|mobil)(?:nummer)?|rufnummer|t[eé]l[eé](?:phone|fono|fone)|móvil|celular|телефона?";
const CARD_NUMBER =
  "(?:card|cc) ?(?:number|num|no|nr)|(?:credit|debit) ?card(?= $| n[uor])|iban|(?:kredit)?kartennummer|n[uú]m[eé]ro d[eo] (?:carte|tarjeta|cartão)|номер карты";
const QUANTITY =
  "per|pro|par|por|amount|price|cost|fee|total|balance|spen[dt]|count|income|salary|revenue|sales|budget|profit|paid|payment|rent|earnings|deposit|loan|umsatz|prior|(?:with|by|of) code";

/** An idle frame loads this file, so the patterns are made only once a number field is looked at. */
function makePatterns(): Record<"code" | "quantity", RegExp> {
  const codes = [
    // In English the last noun says what a name is about: `billing zip code`, but not `phone bill` or `year 1 budget`.
    ` (?:${YEAR}|${POSTCODE}|${PHONE}|${CARD_NUMBER}|code)(?: (?:number|num|no|nr|from|to|optional|required|\\d+))* $`,
    ` (?:${YEAR}) (?:of|built|founded|born|de|du|рождения|выпуска) |^ (?:code de|código|код) `,
    "^ (?:年|西暦|السنة) $|年份|生年|年度 $|郵便番号|電話番号|カード番号|邮编|邮政编码|(?:电话|手机)号?码? $|卡号",
    "سنة الميلاد|الرمز البريدي|رقم (?:الهاتف|الجوال|البطاقة)",
  ];
  const ofYear = `(?:a|each|every|this|last|next|previous|im|al|в|за|for|of(?= the| year)) (?:\\S+ )?(?:${YEAR})`;
  // `Miles per year` and `sales_mobile` are quantities.
  return { code: new RegExp(codes.join("|")), quantity: new RegExp(` (?:${QUANTITY}|${ofYear}|year \\d\\d?) `) };
}

let patterns: ReturnType<typeof makePatterns> | undefined;

/** A text input may hold anything, so there a mention of a code, a date or a search is enough. */
function mentionsCode(names: string, { inputMode }: HTMLInputElement): boolean {
  // With a decimal keypad, `Gift card value` and `Time spent` are quantities. Dates and IP addresses ask for one too.
  const qualifier = /\b(?:card|time|phone|mobile)[ -](?!no|nr|nu|of|in|field|pick|sec|ver)(?=[a-z])/g;
  return /phone|postal|zip|code|birth|expir|\b(?:tel|mobile|fax|card|cc|iban|plz|cep|ip|version|date|dob|bday|time|search|tags?|dd|yy|yyyy|hh)\b/.test(
    inputMode === "decimal" ? names.replace(qualifier, "") : names,
  );
}

/** A range of years, or of every number of one length, as 10000 to 99999 is. */
function hasRangeOfCode({ min, max, step }: HTMLInputElement): boolean {
  if (step !== "" && step !== "1" && step !== "any") return false;
  const isYears = /^(?:1[89]|20)\d\d$/.test(min) && /^(?:(?:19|2[01])\d\d|2200|2999|9999)$/.test(max);
  const isOneLength = /^10{3,}$/.test(min) && max === "9".repeat(min.length);
  return isYears || isOneLength || (min === "1900" && max === "");
}

/** True for a field whose digits are no quantity, such as a year, a postcode, or the number of a phone or a card. */
export function isCode(input: HTMLInputElement): boolean {
  if (isAutofilled(input.getAttribute("autocomplete"))) return true;
  const names = namesAndLabelsOf(input);
  if (!isNumberField(input)) return mentionsCode(names, input) && !mentionsAmount(names);
  const { code, quantity } = (patterns ??= makePatterns());
  // A remark in brackets is left out, and a slash is read as "per".
  const bare = names.replace(/\([^,]*\)/g, "").replace(/\/(?= ?(?:year|yr|jahr|año|ano|год))/g, " per ");
  const words = wordsIn(bare);
  return !words.some((name) => quantity.test(name)) && (hasRangeOfCode(input) || words.some((name) => code.test(name)));
}
