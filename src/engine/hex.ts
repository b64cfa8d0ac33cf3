import type { Reading } from "./fault";
import type { Separators } from "./options";
import { fold, read } from "./read";
import { isValue } from "./value";

/** Digits with a letter among them, as dumps, colours and assemblers write them: `ff10`, `DE AD`, `#ff10`, `0FFh`. */
const UNMARKED = /^(-?)[#$]?(?=.*[a-fh])([\da-f]+(?:[ _:][\da-f]+)*)h?$/i;

/** The reading of hexadecimal in a field that shows it. Only `0x` makes it sure, since `10` is still ten there. */
export function readHexadecimal(text: string, separators: Separators): Reading | undefined {
  const { value, fault } = read(text, separators);
  const [other] = fault?.cause === "radix" ? (fault.candidates ?? []) : [value];
  if (/^\s*[-+]?0x/i.test(text)) return other && isValue(other) ? { value: other, interpreted: true } : undefined;
  const [, sign, digits] = (fault?.cause !== "tooLong" && UNMARKED.exec(fold(text, separators).trim())) || [];
  if (!digits) return undefined;
  const size = BigInt(`0x${digits.replace(/[ _:]/g, "")}`);
  // `1e5` is a decimal number too, and `0b11` is more likely binary.
  const candidates = [String(sign ? -size : size), ...(other ? [other] : [])];
  return { fault: { cause: "radix", candidates: fault?.cause === "radix" ? candidates.reverse() : candidates } };
}
