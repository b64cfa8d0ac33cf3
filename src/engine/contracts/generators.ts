import fc from "fast-check";
import type { NumberStyle } from "../options";
import { print, scaled } from "./oracle";

/** Up to `most` digits, each length as likely as another. */
export function natural(most: number): fc.Arbitrary<bigint> {
  return fc
    .tuple(
      fc.bigInt(0n, 10n ** BigInt(most) - 1n),
      fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: most })),
    )
    .map(([number, length]) => number % 10n ** BigInt(length));
}

/** Three places come often, since they are the ones that can pass for a group. */
const places = fc.constantFrom(0, 0, 0, 1, 2, 3, 3, 3, 4, 6, 18, 40);

/** A value in any of HTML's forms: `-007.50`, `.5`, `1.5E+30`. */
export const value: fc.Arbitrary<string> = fc
  .tuple(
    fc.constantFrom("", "", "-"),
    natural(80),
    places,
    fc.constantFrom("plain", "plain", "plain", "padded", "bare", "e", "E+", "e-"),
    fc.nat(60),
  )
  .map(([sign, units, places, form, exponent]) => {
    const plain = print(scaled(units, places));
    if (form === "plain") return sign + plain;
    if (form === "padded") return `${sign}00${plain}${plain.includes(".") ? "0" : ".000"}`;
    if (form === "bare") return sign + plain.replace(/^0\./, ".");
    return sign + plain + form + exponent;
  });

const marks = fc.oneof(fc.constantFrom(".", ","), fc.constantFrom(..."'’_·٫٬،，．。、:;|~#&\\⎖🙂"));

export const style: fc.Arbitrary<NumberStyle> = fc
  .tuple(marks, fc.oneof(marks, fc.constantFrom(..." \u00a0\u2009\u202f")), fc.constantFrom("three", "indian"))
  .map(([decimalSeparator, group, grouping]) => ({
    decimalSeparator,
    groupSeparator: group !== decimalSeparator ? group : group === "," ? "." : ",",
    grouping,
  }));

const PIECES = [
  ..."0123456789..,,--+ eE()%$€_'/*^=×÷\t\n\u00a0\u200e\ufeff−–٫٬٣५９𝟡²½k",
  ...["000", "234", ",234", ".234", " 234", "0x", "0b", "USD", "kr.", "e9", "e99999", "9".repeat(30), "\ud83d", "\0"],
];

/** Mostly pieces of numbers and sums in any order, and sometimes any characters at all. */
export const anyText: fc.Arbitrary<string> = fc.oneof(
  { weight: 9, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 }) },
  { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
);
