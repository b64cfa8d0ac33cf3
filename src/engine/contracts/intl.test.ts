import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { styleOfLocale } from "../../settings/locale";
import { read } from "../read";
import { natural } from "./generators";
import { isEqual, parse, print, scaled } from "./oracle";
import { runs, timeout } from "./runs";

const LOCALES = `
  am-ET:ETB ar-AE:AED ar-EG:EGP ar-KW:KWD ar-MA:MAD ar-SA:SAR bg-BG:BGN bn-BD:BDT cs-CZ:CZK da-DK:DKK de-AT:EUR
  de-CH:CHF de-DE:EUR el-GR:EUR en-AU:AUD en-CA:CAD en-GB:GBP en-IN:INR en-NG:NGN en-US:USD en-ZA:ZAR es-AR:ARS
  es-CL:CLP es-ES:EUR es-MX:MXN es-PA:PAB es-PE:PEN es-PY:PYG es-VE:VES et-EE:EUR fa-IR:IRR fi-FI:EUR fr-CA:CAD
  fr-CH:CHF fr-FR:EUR he-IL:ILS hi-IN:INR hi-IN-u-nu-deva:INR hu-HU:HUF id-ID:IDR is-IS:ISK it-IT:EUR ja-JP:JPY
  ja-JP-u-nu-fullwide:JPY kk-KZ:KZT km-KH:KHR ko-KR:KRW lt-LT:EUR mr-IN:INR ms-MY:MYR nb-NO:NOK ne-NP:NPR nl-NL:EUR
  pl-PL:PLN ps-AF:AFN pt-BR:BRL pt-PT:EUR ro-RO:RON ru-RU:RUB si-LK:LKR sr-RS:RSD sv-SE:SEK sw-KE:KES ta-IN:INR
  th-TH:THB th-TH-u-nu-thai:THB tr-TR:TRY uk-UA:UAH ur-PK:PKR vi-VN:VND zh-CN:CNY zh-TW:TWD`
  .trim()
  .split(/\s+/)
  .map((entry) => {
    const [locale = "", currency = ""] = entry.split(":");
    return { locale, currency, style: styleOfLocale(locale) };
  });
type Locale = (typeof LOCALES)[number];

const formatters = new Map<string, { formatter: Intl.NumberFormat; places: number }>();

/** Writes `units` with as many places as the format shows, so that Intl rounds nothing. */
function assertReadBack({ locale, style }: Locale, options: Intl.NumberFormatOptions, units: bigint): void {
  const key = locale + Object.values(options).join();
  if (!formatters.has(key)) {
    const formatter = new Intl.NumberFormat(locale, options);
    formatters.set(key, { formatter, places: formatter.resolvedOptions().maximumFractionDigits! });
  }
  const { formatter, places } = formatters.get(key)!;
  const number = scaled(units, places);
  const text = formatter.format(print(number) as `${number}`);
  const { value, fault } = read(text, style);
  if (fault) assert.equal(fault.cause, "ambiguous", `${text} is refused: ${fault.cause}`);
  const readings = fault ? (fault.candidates ?? []) : [value];
  assert.ok(
    readings.some((each) => isEqual(parse(each), number)),
    `${text} is read as ${readings.join(" or ")}`,
  );
}

const locale = fc.noBias(fc.constantFrom(...LOCALES));
const units = fc.tuple(natural(40), fc.boolean()).map(([units, isNegative]) => (isNegative ? -units : units));

test("a decimal that Intl wrote is read as that number in its locale, or as ambiguous", { timeout }, () => {
  const property = fc.property(locale, fc.constantFrom(0, 1, 2, 3, 4, 18), units, (locale, places, units) =>
    assertReadBack(locale, { maximumFractionDigits: places }, units),
  );
  fc.assert(property, runs);
});

test("a price that Intl wrote is read as that number in its locale, or as ambiguous", { timeout }, () => {
  const options = fc.record({
    currency: fc.option(fc.constantFrom("USD", "EUR", "JPY", "GBP", "CHF", "INR", "CNY", "KWD", "BRL", "CAD"), {
      freq: 3,
    }),
    currencySign: fc.constantFrom("standard", "accounting"),
    currencyDisplay: fc.constantFrom("symbol", "narrowSymbol", "code"),
  });
  const property = fc.property(locale, options, units, (locale, options, units) =>
    assertReadBack(locale, { ...options, style: "currency", currency: options.currency ?? locale.currency }, units),
  );
  fc.assert(property, runs);
});
