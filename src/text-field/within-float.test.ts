import { expect, test } from "vitest";
import { withinFloat } from "./within-float";

test.each([
  ["3.33333333333333333333", 2, "3.33"],
  ["3.33333333333333333333", 0, "3.33333333333333"],
  ["0.123456789012345678", 0, "0.123456789012345678"],
  ["0.123456789012345678", 2, "0.123456789012345678"],
])("%s for a widget that pads to %i places is offered as %s", (offer, places, expected) => {
  expect(withinFloat(offer, places)).toBe(expected);
});
