/** A sign with the letters of its country or code: `$`, `US$`, `$ US`, `CN¥`. */
const SIGN = /^(?:([A-Z]{1,3}) ?)?\p{Sc}$|^\p{Sc} ?([A-Z]{2,3})$/u;
/** Only listed letters count, since others may multiply: `5 M$`, `K€ 5`, `5 $MM`. */
const COUNTRY = /^(?:[ACEJNRS]|A[RU]|B[RZ]|C[ALNO]|E[CG]|FJ|GB|HK|JP|KR|MX|N[TZ]|R[DU]|S[GU]|TT|U[KSY]|ZN)$/;
/** Dinar, dirham, riyal, pound and lira, as in د.إ. and ر.س. Other initials are units: ك.م is km. */
const ARABIC_ABBREVIATION = /^[درجل]\.\p{sc=Arabic}{1,2}\.?$/u;

/** These may end in a point. After any other word a point may be the number's own: `RM.50`. */
const ABBREVIATIONS = new Set(
  "kr Kr Dkr Nkr Skr Ikr Fr SFr Rs Rp Ksh Bs S/ B/ щ.д лв руб р грн ден дин сом сум रू रु රු ரூ".split(" "),
);
const WORDS = new Set(
  "zł Kč Ft lei Lekë KM RM TSh USh Br Bs.S TL Nfk RMB KD BD JD FCFA CFA CFPF soʻm ТМТ 円 元 원 đ VNĐ บาท नेरू ብር ریال ريال تومان دج".split(
    " ",
  ),
);
/** After a number these are units or multipliers: 5 L, 2 K, 9 kn. */
const LEADING = /^(?:[KLPQR]|kn|Gs\.?)$/;

let isoCodes: Set<string> | undefined;

export function isCode(text: string): boolean {
  return /^[A-Z]{3}$/.test(text) && (isoCodes ??= new Set(Intl.supportedValuesOf("currency"))).has(text);
}

export function isCurrency(text: string, side: "before" | "after"): boolean {
  // Singapore's dollar is `S$`. Beside another sign, or apart from it, an S is a German debit.
  const sign = !/^S(?!\$|[A-Z])/.test(text) && SIGN.exec(text);
  if (sign) {
    const letters = sign[1] ?? sign[2];
    return letters === undefined || COUNTRY.test(letters) || isCode(letters);
  }
  if (ARABIC_ABBREVIATION.test(text) || WORDS.has(text) || ABBREVIATIONS.has(text.replace(/\.$/, ""))) return true;
  return (side === "before" && LEADING.test(text)) || isCode(text);
}

export type LoneMark = "group" | "likelyGroup" | "likelyDecimal";

/** No price in these has decimals. The yen is missing, since its exchange rate has three. */
const NO_CENTS = /[₫đĐ₩원₲]|^(?:Rp|Gs|Ft|F?CFA|VND|IDR|KRW|CLP|COP|PYG|ISK|HUF|X[AO]F)\b/;
/** These often have three decimals: rates, bitcoin, dinars and the Omani rial. */
const THREE_DECIMALS = /[%₿]|KW?D|BH?D|OMR|JO?D|LYD|TND|^د\.[كبألت]|^ر\.ع/;
/** The price of a litre of fuel or of a share, with the mark that is decimal where the currency is used. */
const UNIT_PRICE =
  /(?:(?<![A-RT-Z])\$|£|USD|GBP) ?\d+\.\d\d[1-9]|\b\d\.\d\d[1-9] ?(?:USD|GBP)|R\$ ?\d,\d\d[1-9]|\b\d,\d\d[1-9] ?(?:€|EUR)/;

/** What the currency in `text` says of the one mark in digits such as `50.000`. Undefined where it says nothing. */
export function markInPrice(currency: string, text: string): LoneMark | undefined {
  if (NO_CENTS.test(currency)) return "group";
  if (THREE_DECIMALS.test(currency)) return "likelyDecimal";
  return UNIT_PRICE.test(text.trim()) ? undefined : "likelyGroup";
}
