import { RegExp } from "../../platform/built-ins";

const TIMES =
  "at|ts|date|epoch|tick|duration|expire|expiry|deadline|second|ms|milli|millisecond|us|micro|microsecond|ns|nano|nanosecond|.*time|.*timestamp";
const AMOUNTS =
  "amount|balance|total|subtotal|sum|price|cost|fee|value|wei|gwei|lamport|satoshi|supply|liquidity|reserve|volume";
const SIZES = "quantity|qty|size|length|byte|count|capacity|limit|min|minimum|max|maximum";
const QUANTITY = new RegExp(`^(?:${TIMES}|${AMOUNTS}|${SIZES})s?$`, "i");

/** True for a key whose last word names something that a page computes with, as in `total_amount` or `createdAt`. */
export function namesQuantity(key: string): boolean {
  const words = key.slice(-100).match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g);
  return QUANTITY.test(words?.at(-1) ?? "");
}
