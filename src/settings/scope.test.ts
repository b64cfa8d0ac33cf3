import { expect, test } from "vitest";
import { changeRule, deleteRule, dropIfEmpty, parentsOf, renameField, restoreRule, switchSite } from "./scope";

test("the defaults keep only what differs from the built-in ones", () => {
  expect(changeRule({}, { precision: "decimal", decimalPlaces: 2 })(undefined)).toEqual({ precision: "decimal" });
  expect(changeRule({}, { wheel: false })({ wheel: true })).toBeUndefined();
});

test("unknown keys and other fields survive a save", () => {
  const stored = { future: 1, min: "1", fields: ["damaged", { selector: "#a", later: true }] };
  expect(changeRule({ site: "a" }, { min: undefined })(stored)).toEqual({ future: 1, fields: stored.fields });
  expect(changeRule({ site: "a", selector: "#a" }, { wheel: true })(stored).fields).toEqual([
    "damaged",
    { selector: "#a", later: true, wheel: true },
  ]);
  expect(renameField("#a", "#b")(stored).fields).toEqual(["damaged", { selector: "#b", later: true }]);
  expect(deleteRule({ site: "a", selector: "#none" })(stored)).toEqual(stored);
});

test("a site that is switched on again is deleted, unless a parent is off", () => {
  expect(switchSite({}, "a.test", true)({ enabled: false })).toBeUndefined();
  expect(switchSite({ "site:test": { enabled: false } }, "a.test", true)(undefined)).toEqual({ enabled: true });
});

test("a field inherits from its site, and a site from shorter hosts", () => {
  expect(parentsOf({ site: "a.test" })).toEqual([{}, { site: "test" }]);
  expect(parentsOf({ site: "a.test", selector: "#a" })).toEqual([{}, { site: "test" }, { site: "a.test" }]);
});

test("a deleted field rule comes back in its place", () => {
  const scope = { site: "a", selector: "input" };
  const stored = { fields: [{ selector: "input", precision: "u8" }, { selector: "#price" }] };
  expect(restoreRule(scope, stored)(deleteRule(scope)(stored))).toEqual(stored);
});

test("only a field rule that sets nothing is dropped", () => {
  expect(dropIfEmpty("#a")({ fields: [{ selector: "#a" }] })).toBeUndefined();
  expect(dropIfEmpty("#a")({ fields: [{ selector: "#a", min: "1" }] })).toEqual({
    fields: [{ selector: "#a", min: "1" }],
  });
});
