import { Math, Number } from "../platform/built-ins";
import { MAX_EXPONENT, MAX_TEXT_LENGTH } from "./limits";

/** HTML's "valid floating-point number": the only form that a page ever reads. */
const VALUE = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE]([+-]?\d+))?$/;

export function isExponentInRange(exponent: string): boolean {
  return Math.abs(Number(exponent)) <= MAX_EXPONENT;
}

/** True for a decimal string in HTML's form, within the limits. */
export function isValue(text: string): boolean {
  const match = text.length <= MAX_TEXT_LENGTH ? VALUE.exec(text) : null;
  return match !== null && isExponentInRange(match[1] ?? "0");
}

export function hasExponent(value: string): boolean {
  return /e/i.test(value);
}

/** The decimal places as written, trailing zeros included: 2 for `1.50`, and for `15e-2`. */
export function writtenPlaces(value: string): number {
  const [mantissa = "", exponent = "0"] = value.split(/e/i);
  return Math.max(0, (mantissa.split(".")[1]?.length ?? 0) - Number(exponent));
}
