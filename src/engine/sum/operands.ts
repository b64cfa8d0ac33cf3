import type { Reading } from "../fault";
import type { Separators } from "../options";
import { readFolded } from "../read";

/** Reads the folded numbers of one sum as lone numbers are read, and refuses a second currency among them. */
export function operandReader(separators: Separators): (text: string) => Reading {
  let currency: string | undefined;
  return (text) => {
    // Most numbers in a long sum are of this kind, which every user reads alike.
    if (/^\d+(?:[.,]\d\d?)?$/.test(text)) return { value: text.replace(",", ".") };
    const reading = readFolded(text, separators);
    if (reading.doubt) return { fault: reading.doubt };
    if (reading.fault || !reading.dropped || reading.dropped === (currency ??= reading.dropped)) return reading;
    return { fault: { cause: "sumSyntax", at: text.indexOf(reading.dropped) } };
  };
}
