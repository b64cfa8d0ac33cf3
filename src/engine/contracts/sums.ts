import fc from "fast-check";
import { natural } from "./generators";
import { difference, opposite, print, product, quotient, type Ratio, scaled, sum, whole } from "./oracle";

/** A sum's text with no more brackets than it needs, and its worth: undefined where it divides by zero. */
export interface Sum {
  text: string;
  worth?: Ratio;
  /** How tightly the text binds. */
  rank: number;
}

const [TERMS, FACTORS, SIGNED, POWER, OPERAND] = [0, 1, 2, 3, 4];

const literal: fc.Arbitrary<Sum> = fc
  .tuple(natural(25), fc.constantFrom("", "", ".", ".", "e-", "e", "0x", "0b", "$", " "), fc.nat(6))
  .map(([units, form, places]) => {
    const of = (text: string, worth: Ratio): Sum => ({ text, worth, rank: OPERAND });
    if (form === ".") return of(print(scaled(units, places)), scaled(units, places));
    // A price with three decimals may be ambiguous.
    if (form === "$") {
      // Three digits after the point of a price may be a group, so the reader asks.
      const price = scaled(units, places);
      if (!/^[1-9]\d{0,2}\.\d{3}$/.test(print(price))) return of(`$${print(price)}`, price);
      return of(print(price), price);
    }
    if (form === " ") return of(String(units).replace(/\B(?=(?:\d{3})+$)/g, " "), whole(units));
    if (form === "e-") return of(`${units}e-${places}`, scaled(units, places));
    if (form === "e") return of(`${units}e${places}`, whole(units * 10n ** BigInt(places)));
    return of(form + units.toString(form === "0x" ? 16 : form === "0b" ? 2 : 10), whole(units));
  });

const atLeast = (rank: number, part: Sum): string => (part.rank < rank ? `(${part.text})` : part.text);
const divide = (a: Ratio, b: Ratio): Ratio | undefined => (b.top === 0n ? undefined : quotient(a, b));
const OPERATIONS = { "+": sum, " - ": difference, "*": product, " × ": product, "/": divide };

function combine(left: Sum, operator: keyof typeof OPERATIONS, right: Sum): Sum {
  const rank = operator === "+" || operator === " - " ? TERMS : FACTORS;
  const worth = left.worth && right.worth && OPERATIONS[operator](left.worth, right.worth);
  return { text: atLeast(rank, left) + operator + atLeast(rank + 1, right), worth, rank };
}

function withPercentage(left: Sum, operator: keyof typeof OPERATIONS, percent: Sum): Sum {
  const share = quotient(percent.worth!, whole(100n));
  const isOfLeft = operator === "+" || operator === " - ";
  const worth = isOfLeft ? left.worth && product(left.worth, share) : share;
  return combine(left, operator, { text: `${percent.text}%`, worth, rank: OPERAND });
}

const raise = (text: string): string => text.replace(/./g, (each) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(each)] ?? "⁻");
/** With a caret, in superscripts, and as a dead `^` key types it. */
const EXPONENT_FORMS = [
  (text: string): string => `^${text}`,
  raise,
  (text: string): string => raise(text.charAt(0)) + text.slice(1),
];

function adorn(part: Sum, adornment: "" | "-" | "--" | number, writeExponent = EXPONENT_FORMS[0]!): Sum {
  if (adornment === "") return part;
  if (adornment === "--") return adorn(adorn(part, "-"), "-");
  if (adornment === "-") {
    return { text: `-${atLeast(SIGNED, part)}`, worth: part.worth && opposite(part.worth), rank: SIGNED };
  }
  let worth = part.worth && whole(1n);
  for (let done = 0; done < Math.abs(adornment); done++) {
    worth = worth && part.worth && (adornment < 0 ? divide : product)(worth, part.worth);
  }
  return { text: atLeast(OPERAND, part) + writeExponent(String(adornment)), worth, rank: POWER };
}

function nested(depth: number): fc.Arbitrary<Sum> {
  const adornment = fc.constantFrom<"" | "-" | "--" | number>("", "", "", "", "", "", "-", "-", "--", 0, 2, 3, -1, -2);
  const operator = fc.constantFrom("+", " - ", "*", " × ", "/");
  const inner = depth === 0 ? literal : nested(depth - 1);
  const pair = fc.tuple(inner, operator, inner).map((parts) => combine(...parts));
  const percentage = fc.tuple(inner, operator, literal).map((parts) => withPercentage(...parts));
  return fc
    .tuple(fc.oneof(literal, literal, pair, pair, percentage), adornment, fc.constantFrom(...EXPONENT_FORMS))
    .map((parts) => adorn(...parts));
}

/** Up to eight numbers, which stay far below the digit limit. */
export const anySum: fc.Arbitrary<Sum> = nested(2);
