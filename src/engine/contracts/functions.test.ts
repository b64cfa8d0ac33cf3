import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { readDraft } from "../assess";
import { ANY_MARKS } from "../options";
import { natural } from "./generators";
import {
  difference,
  isEqual,
  isLess,
  parse,
  print,
  product,
  quotient,
  raised,
  scaled,
  size,
  sum,
  whole,
} from "./oracle";
import { eachBit, exponential, logarithm, PI } from "./oracle-functions";
import { runs, timeout } from "./runs";

const positive = fc.tuple(natural(12), fc.nat(8)).map(([units, places]) => scaled(units + 1n, places));
const small = fc.integer({ min: -3000, max: 3000 }).map((units) => scaled(BigInt(units), 3));
const toThe = (base, exponent) => exponential(product(exponent, logarithm(base)));

const call = fc.oneof(
  positive.map((x) => [`sqrt(${print(x)})`, toThe(x, scaled(5n, 1))]),
  positive.map((x) => [`ln(${print(x)})`, logarithm(x)]),
  positive.map((x) => [`log(${print(x)})`, quotient(logarithm(x), logarithm(whole(10n)))]),
  positive.map((x) => [`abs(pi-${print(x)})`, size(difference(PI, x))]),
  small.map((x) => [`exp(${print(x)}*20)`, exponential(product(x, whole(20n)))]),
  fc.tuple(positive, small).map(([x, y]) => [`${print(x)}^${print(y)}`, toThe(x, y)]),
  fc
    .tuple(positive, small)
    .map(([x, y]) => [`(pi/${print(x)})^(${print(y)}/3)`, toThe(quotient(PI, x), quotient(y, whole(3n)))]),
);
const OPERATIONS = { "+": sum, "-": difference, "*": product };
const fewer = { ...runs, numRuns: Math.ceil(runs.numRuns / 5) };

/** Each digit that is given is right, within half of the last one. */
function assertRounds(text, worth, separators = ANY_MARKS) {
  const { value, fault } = readDraft(text, separators).reading;
  const result = value ?? fault.candidates?.[0] ?? fault.cause;
  const [mantissa, exponent = "0"] = result.split("e");
  const lastPlace = parse(`51e${Number(exponent) - Math.min(mantissa.split(".")[1]?.length ?? 0, 100) - 2}`);
  const gap = size(difference(parse(result), worth));
  assert.ok(isLess(gap, value ? scaled(1n, 40) : lastPlace), `${text} gave ${result}`);
  assert.ok(isLess(gap, sum(scaled(1n, 20), product(size(worth), scaled(1n, 20)))), `${text} gave too few digits`);
}

test("a sum of functions has the digits of the oracle's series", { timeout }, () => {
  const property = fc.property(call, fc.constantFrom("+", "-", "*"), call, ([left, a], operator, [right, b]) =>
    assertRounds(`=${left}${operator}${right}`, OPERATIONS[operator](a, b)),
  );
  fc.assert(property, fewer);
});

test("degrees are radians by the oracle's pi", { timeout }, () => {
  const property = fc.property(positive, (x) => {
    assertRounds(`${print(x)}°`, quotient(product(x, PI), whole(180n)), { ...ANY_MARKS, fieldUnit: () => "rad" });
  });
  fc.assert(property, fewer);
});

test("a root that ends is exact", { timeout }, () => {
  const property = fc.property(positive, fc.constantFrom(2n, 3n, 5n, 8n), (root, degree) => {
    const { value } = readDraft(`=${print(raised(root, degree))}^(1/${degree})`, ANY_MARKS).reading;
    assert.ok(isEqual(parse(value), root));
  });
  fc.assert(property, runs);
});

test("the bit operators bind as in C, and agree with the oracle bit by bit", { timeout }, () => {
  const number = fc
    .tuple(natural(30), fc.constantFrom(["", 10], ["0x", 16], ["0o", 8], ["0b", 2]))
    .map(([worth, [prefix, radix]]) => [prefix + worth.toString(radix), worth]);
  const property = fc.property(number, number, number, fc.nat(80), ([one, a], [two, b], [three, c], shift) => {
    const masked = eachBit(b, c / 2n ** BigInt(shift), (x, y) => x && y);
    const { value } = readDraft(`=${one} | ${two}&${three}>>${shift}`, ANY_MARKS).reading;
    assert.equal(value, String(eachBit(a, masked, (x, y) => x || y)));
  });
  fc.assert(property, runs);
});
