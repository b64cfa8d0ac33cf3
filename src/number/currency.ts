/** `$`, `US$`, `$ US`, `CN¥`. One letter after a sign is left alone: it may be a multiplier. */
const SIGN = /^(?:[A-Z]{0,3} ?\p{Sc}|\p{Sc} ?[A-Z]{2,3})$/u;
/** The dotted abbreviations of Arabic script, such as د.إ. and ر.س. */
const ARABIC_ABBREVIATION = /^\p{sc=Arabic}{1,2}\.\p{sc=Arabic}{1,2}\.?$/u;

const WORDS = new Set(
  `kr Kr Dkr Nkr Skr Ikr zł Kč Ft lei Lekë kn KM Fr SFr Rs Rp RM Ksh TSh USh Br Bs Gs S/ B/ TL Nfk FCFA CFA CFPF soʻm
  лв руб р грн ден дин сом сум ТМТ 円 元 원 đ บาท रू रु රු ரூ ብር ریال ريال تومان دج`.split(/\s+/),
);
/** After a number these are units or multipliers: 5 L, 2 K. */
const LEADING_LETTERS = new Set("KLPQR");

let isoCodes: Set<string> | undefined;

export function isCurrency(text: string, side: "before" | "after"): boolean {
  if (SIGN.test(text) || ARABIC_ABBREVIATION.test(text) || WORDS.has(text.replace(/\.$/, ""))) return true;
  if (side === "before" && LEADING_LETTERS.has(text)) return true;
  return /^[A-Z]{3}$/.test(text) && (isoCodes ??= new Set(Intl.supportedValuesOf("currency"))).has(text);
}
