import { RegExp } from "../../platform/built-ins";

const TIME_WORDS =
  "at|ts|date|epoch|tick|duration|expire|expiry|deadline|second|ms|milli|millisecond|us|micro|microsecond|ns|nano|nanosecond|.*time|.*timestamp";
const AMOUNT_WORDS =
  "amount|balance|total|subtotal|sum|price|cost|fee|value|wei|gwei|lamport|satoshi|supply|liquidity|reserve|volume";
const SIZE_WORDS = "quantity|qty|size|length|byte|count|capacity|limit|min|minimum|max|maximum";
const QUANTITY_WORD = new RegExp(`^(?:${TIME_WORDS}|${AMOUNT_WORDS}|${SIZE_WORDS})s?$`, "i");

/** True for a key whose last word names something that a page computes with, as in `total_amount` or `createdAt`. */
export function namesQuantity(key: string): boolean {
  const words = key.slice(-100).match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g);
  return QUANTITY_WORD.test(words?.at(-1) ?? "");
}
