import { describe, expect, test } from "vitest";
import { hostOf, siteFrom, siteKeysFor, siteToEdit } from "./hosts";
import { styleOfLocale } from "./locale";
import { resolveRule, ruleForCode, rulesForFrame } from "./resolve";

const US = styleOfLocale("en-US");
const ruleAt = (items, url, ...ancestors) =>
  resolveRule(rulesForFrame(items, hostOf(url), ancestors.map(hostOf)).layers, US);

describe("which rule applies", () => {
  test("key by key, a longer host wins over a shorter, and a site over the defaults", () => {
    const items = {
      defaults: { wheel: true, format: "scientific", precision: "u8" },
      "site:example.com": { format: "thousand", precision: "u16" },
      "site:shop.example.com": { precision: "u32" },
      "site:shop.example.com:8443": { min: "1" },
      "site:ample.com": { enabled: false },
    };
    expect(ruleAt(items, "https://a.shop.example.com:8443/")).toMatchObject({
      wheel: true,
      format: "thousand",
      precision: "u32",
      min: "1",
      enabled: true,
    });
    expect(ruleAt(items, "https://shop.example.com/").min).toBeUndefined();
  });

  test("an IP address has no parent hosts", () => {
    expect(siteKeysFor(hostOf("http://10.0.0.1/"))).toEqual(["site:10.0.0.1", "site:10.0.0.1:80"]);
    expect(siteKeysFor(hostOf("about:blank"))).toEqual([]);
    const urls = [
      "https://me:a%40b@bank.example./x@y",
      "http://[::1]:81?a",
      "file:///a/b",
      "blob:https://a.example/1",
      "null",
    ];
    expect(urls.map(hostOf)).toEqual(["bank.example:443", "[::1]:81", "", "", ""]);
  });

  test("a site that is off is off in its frames, and one on an allow-list is on in them", () => {
    expect(
      ruleAt({ "site:a.test": { enabled: false }, "site:b.test": { enabled: true } }, "http://b.test", "http://a.test")
        .enabled,
    ).toBe(false);
    const allowList = {
      defaults: { enabled: false },
      "site:a.test": { enabled: true },
      "site:c.test": { enabled: false },
    };
    expect(["b", "c"].map((name) => ruleAt(allowList, `http://${name}.test`, "http://a.test").enabled)).toEqual([
      true,
      false,
    ]);
    expect(ruleAt(allowList, "http://b.test").enabled).toBe(false);
  });

  test("a damaged value is skipped, and the others still apply", () => {
    const site = {
      precision: "u9",
      decimalPlaces: 1.5,
      min: 3,
      max: "9",
      step: "0",
      groupSeparator: "ab",
      fields: [7, { selector: 1 }, { selector: "#a", wheel: "yes" }],
    };
    const { layers, fields } = rulesForFrame({ defaults: [], "site:a.test": site }, "a.test");
    expect(Object.assign({}, ...layers)).toEqual({ max: "9" });
    expect(fields).toEqual([{ selector: "#a" }]);
  });

  test("where separators collide, the decimal mark wins", () => {
    expect(resolveRule([{ decimalSeparator: "," }], US)).toMatchObject({ decimalSeparator: ",", groupSeparator: "." });
    expect(resolveRule([{ groupSeparator: "." }], US)).toMatchObject({ decimalSeparator: ".", groupSeparator: "," });
  });
});

test.each([
  ["de-DE", ",", ".", "three"],
  ["fr-FR", ",", "\u202f", "three"],
  ["en-IN", ".", ",", "indian"],
  ["ar-EG", ".", ",", "three"],
])("%s writes numbers its own way", (locale, decimalSeparator, groupSeparator, grouping) => {
  expect(styleOfLocale(locale)).toEqual({ decimalSeparator, groupSeparator, grouping });
});

test.each([
  [" Example.COM. ", "example.com"],
  ["https://user:secret@www.example.com/a?b#c", "www.example.com"],
  ["*.example.com", "example.com"],
  ["localhost:3000/app", "localhost:3000"],
  ["example.com:80", "example.com:80"],
  ["bücher.example", "xn--bcher-kva.example"],
  ["http://[::1]:8080", "[::1]:8080"],
  ["two words", undefined],
  ["1234", undefined],
  ["me@bank.example", undefined],
  ["chrome://extensions", undefined],
  ["", undefined],
])("the site of %j is %s", (text, site) => expect(siteFrom(text)).toBe(site));

test("the site to edit keeps its port only under a rule with that port", () => {
  expect(siteToEdit({ "site:b.test:81": {} }, "a.b.test:81")).toBe("a.b.test:81");
  expect(siteToEdit({ "site:b.test:81": {} }, "a.b.test:80")).toBe("a.b.test");
});

test("a field for a code is padded only by its own rule, and a bad value of a precision key is ignored", () => {
  const site = { precision: "decimal", padDecimals: true, rounding: "nearest", significantDigits: 0, shiftStep: "-1" };
  const { layers } = rulesForFrame({ "site:a.test": site }, "a.test");
  const resolved = (...own) => resolveRule([...layers, ...own], styleOfLocale("en"));
  expect(layers.at(-1)).toEqual({ precision: "decimal", padDecimals: true });
  expect(ruleForCode(resolved({ selector: "#year", format: "standard" })).padDecimals).toBe(false);
  expect(ruleForCode(resolved({ selector: "#year", padDecimals: true })).padDecimals).toBe(true);
});
