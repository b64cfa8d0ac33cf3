import { floatMisprint } from "../../../engine/float";
import { Map, Number, Set } from "../../../platform/built-ins";
import type { AsText } from "../../../settings/rule";
import { namesId } from "../../scan/id-keys";
import { JsonKeys, NO_KEY } from "../../scan/json-keys";
import { scanJson } from "../../scan/json-numbers";
import { significantDigits } from "../../scan/significant-digits";
import { isLargestSafe, LARGEST_SAFE, type ReceivedNumbers } from "../table/received";

const WHOLE = /^-?[1-9]\d*$/;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

interface Found {
  start: number;
  digits: string;
  key: string;
  form: "number" | "text" | "string";
}

/** A JSON text as the page should get it. Its numbers count only once `note` is called, since it may be no JSON at all. */
export interface Reading {
  text: string;
  note(): void;
}

/** It compares the texts, since making a float of each id would be slow. */
function isBelowLargestSafe(whole: string): boolean {
  const digits = whole[0] === "-" ? whole.slice(1) : whole;
  return digits.length === LARGEST_SAFE.length ? digits < LARGEST_SAFE : digits.length < LARGEST_SAFE.length;
}

/** Finds the long numbers of a JSON text, and puts quotes around those that the page should get as text. */
export function readJson(json: string, asText: AsText, received: ReceivedNumbers): Reading | undefined {
  const found: Found[] = [];
  const keys = new JsonKeys(json);
  const isIdKey = new Map<string, boolean>();
  function isForText(digits: string, isWhole: boolean, key: string): boolean {
    if (asText === "none" || isLargestSafe(digits)) return false;
    const hasManyDigits = isWhole && (!digits.endsWith("00") || significantDigits(digits) >= 15);
    if (asText === "all") return hasManyDigits || !isWhole;
    if (!hasManyDigits) return false;
    if (!isIdKey.has(key)) isIdKey.set(key, namesId(key));
    return isIdKey.get(key) === true;
  }

  scanJson(json, (start, end, isQuoted) => {
    // A slice would keep the whole text in memory. Joining two strings makes a copy.
    const digits = json.charAt(start) + json.slice(start + 1, end);
    const isWhole = WHOLE.test(digits);
    // Times in milliseconds are common, and too short to matter.
    if (isWhole ? digits.length < LARGEST_SAFE.length : !JSON_NUMBER.test(digits)) return;
    const isExactAsFloat = isWhole
      ? isBelowLargestSafe(digits)
      : significantDigits(digits) <= 17 && !floatMisprint(digits);
    if (isExactAsFloat) return received.addFloat(Number(digits));
    const key = keys.at(isQuoted ? start - 1 : start);
    found.push({ start, digits, key, form: isQuoted ? "string" : isForText(digits, isWhole, key) ? "text" : "number" });
  });
  if (found.length === 0) return undefined;

  if (asText === "ids") shareTextIds(found, received);
  if (found.length > received.room) keepFloatsPastLimit(found, received);
  const parts: string[] = [];
  let reached = 0;
  for (const { start, digits, form } of found) {
    if (form !== "text") continue;
    parts.push(json.slice(reached, start), digits);
    reached = start + digits.length;
  }
  function note(): void {
    received.beginText();
    for (const { digits, key, form } of found) {
      // Pages store an id as `JSON.stringify(id)`, which keeps its quotes.
      received.add(digits, form === "string" && key === NO_KEY ? undefined : key, form);
    }
  }
  return { text: [...parts, json.slice(reached)].join('"'), note };
}

/** One id must be one value, so digits that are text under one key are text under any other. */
function shareTextIds(found: Found[], received: ReceivedNumbers): void {
  const numbers = found.filter(({ form }) => form === "number");
  const ids = new Set(numbers.length > 0 ? found.flatMap(({ form, digits }) => (form === "text" ? digits : [])) : []);
  for (const each of numbers) if (ids.has(each.digits) || received.get(each.digits)?.isText) each.form = "text";
}

/** An id that the table cannot hold would go back in quotes, so the page does not get it as text. */
function keepFloatsPastLimit(found: Found[], received: ReceivedNumbers): void {
  const added = new Set<string>();
  for (const each of found) {
    if (received.get(each.digits) || added.has(each.digits)) continue;
    if (added.size < received.room) added.add(each.digits);
    else if (each.form === "text") each.form = "number";
  }
}
