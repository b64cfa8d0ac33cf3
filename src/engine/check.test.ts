import { expect, test } from "vitest";
import { check } from "./check";
import { constraintsFor, type PageLimits } from "./constraints";
import type { ValueFault } from "./fault";
import { ANY_NUMBER, type NumberRule } from "./options";

test.each<[string, PageLimits, Partial<NumberRule>, ValueFault[]]>([
  ["", { min: "1" }, {}, []],
  ["9007199254740993", { max: "9007199254740993" }, {}, []],
  [
    "9007199254740993",
    { max: "9007199254740992" },
    {},
    [{ cause: "aboveMax", limit: "9007199254740992", isPages: true }],
  ],
  ["0.99999999999999999999999", { min: "1", step: "any" }, {}, [{ cause: "belowMin", limit: "1", isPages: true }]],
  ["18446744073709551615", {}, { precision: "u64" }, []],
  [
    "18446744073709551616",
    {},
    { precision: "u64" },
    [{ cause: "aboveMax", limit: "18446744073709551615", type: "u64" }],
  ],
  ["-129", {}, { precision: "i8" }, [{ cause: "belowMin", limit: "-128", type: "i8" }]],
  ["-1", {}, { allowNegative: false }, [{ cause: "negative" }]],
  ["2.5", { step: "any" }, { allowDecimal: false }, [{ cause: "tooManyDecimals", places: 0 }]],
  ["2.5000", {}, { precision: "decimal" }, []],
  ["2.501", {}, { precision: "decimal" }, [{ cause: "tooManyDecimals", places: 2 }]],
  ["2e3", {}, { allowScientific: false }, [{ cause: "scientific" }]],
  ["0.3", { step: "0.1" }, {}, []],
  ["-0.21", { step: "0.07" }, {}, []],
  ["4", { min: "1", step: "2" }, {}, [{ cause: "offStep", step: "2", base: "1" }]],
  ["5", { min: "-4", step: "2" }, {}, [{ cause: "offStep", step: "2", base: "0" }]],
  ["7e10000", { step: "7e-10000" }, {}, []],
  ["1e10000", { step: "7" }, {}, [{ cause: "offStep", step: "7", base: "0" }]],
  ["3", {}, { step: "2" }, []],
  [
    "255.5",
    {},
    { precision: "u8" },
    [
      { cause: "aboveMax", limit: "255", type: "u8" },
      { cause: "tooManyDecimals", places: 0 },
      { cause: "offStep", step: "1", base: "0" },
    ],
  ],
])("%j on a page with %j under %j", (value, page, rule, faults) => {
  expect(check(value, constraintsFor(page, { ...ANY_NUMBER, ...rule }))).toEqual(faults);
});
