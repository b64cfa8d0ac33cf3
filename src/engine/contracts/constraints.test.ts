import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "vitest";
import { assess, readDraft } from "../assess";
import { check } from "../check";
import { constraintsFor } from "../constraints";
import { step } from "../step";
import { field } from "./fields";
import { broken, difference, isEqual, isLess, parse, print, product, type Ratio, size, sum, whole } from "./oracle";
import { runs, timeout } from "./runs";

const POINT = { decimalSeparator: ".", groupSeparator: "," };
const COMMA = { decimalSeparator: ",", groupSeparator: "." };

test("a range, type or step verdict agrees with the oracle", { timeout }, () => {
  const property = fc.property(field, ({ page, rule, demands, probe }) => {
    const causes = check(print(probe), constraintsFor(page, rule)).map(({ cause }) =>
      cause === "negative" ? "belowMin" : cause,
    );
    assert.deepEqual(causes, broken(probe, demands));
  });
  fc.assert(property, runs);
});

test("a step lands on a valid value, and away from the limits the opposite step returns", { timeout }, () => {
  const property = fc.property(field, fc.constantFrom(1, -1, 1, -1, 10, -100), (field, count) => {
    const { demands, valid, probe } = field;
    const constraints = constraintsFor(field.page, field.rule);
    const fromProbe = step(print(probe), count, constraints);
    if (fromProbe !== undefined) {
      assert.deepEqual(broken(parse(fromProbe), demands), []);
      assert.ok(count > 0 ? isLess(probe, parse(fromProbe)) : isLess(parse(fromProbe), probe));
    }

    // Where the rule allows fewer places than the page's step has, an arrow skips the steps that it forbids.
    const pageStep = demands.steps?.step ?? whole(1n);
    const isSkipping = broken(pageStep, { least: [], most: [], places: demands.places }).length > 0;
    const stride = isSkipping ? parse(constraints.stride.toFixed()) : pageStep;
    const target = sum(valid, product(stride, whole(BigInt(count))));
    if (broken(target, { least: demands.least, most: demands.most }).length > 0) return;
    const there = step(print(valid), count, constraints) ?? "stuck";
    assert.ok(isEqual(parse(there), target));
    assert.ok(isEqual(parse(step(there, -count, constraints) ?? "stuck"), valid));
  });
  fc.assert(property, runs);
});

test("every offer is valid, and a number that does not fit gets the nearest first", { timeout }, () => {
  const spelling = fc.constantFrom("number", "number", "number", "unit", "third", "foreign");
  const property = fc.property(field, spelling, ({ page, rule, demands, valid, probe }, spelling) => {
    const plain = print(probe);
    const text = spelling === "unit" ? `${plain} kg` : spelling === "third" ? `=${plain}+1/3` : plain;
    const verdict = assess(readDraft(text, spelling === "foreign" ? COMMA : POINT), constraintsFor(page, rule));
    const offers = verdict?.offers.map(parse) ?? [];
    assert.ok(offers.length <= 2);
    for (const offer of offers) assert.deepEqual(broken(offer, demands), []);
    if (!verdict || spelling !== "number") return;

    const distance = (number: Ratio): Ratio => size(difference(number, probe));
    const [first, ...rest] = offers;
    assert.ok(first, "A valid value exists, but none is offered");
    for (const other of [...rest, valid]) assert.ok(!isLess(distance(other), distance(first)));
  });
  fc.assert(property, runs);
});
