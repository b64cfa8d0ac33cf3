import { expect, test } from "vitest";
import { sendExactSites } from "./send-exact-sites";

const ON = { sendExact: true };
const listed = (items, hasPorts = true) =>
  sendExactSites(items, hasPorts).map(({ matches, excludeMatches }) =>
    [...matches, ...excludeMatches.map((each) => `not ${each}`)].join(" "),
  );

test.each([
  [{}, []],
  [{ "site:a.test": { format: "thousand", fields: [{ selector: "#n", ...ON }] } }, []],
  [{ "site:a.test": ON, "site:127.0.0.1": ON }, ["*://127.0.0.1/*", "*://*.a.test/*"]],
  [{ "site:a.test": { ...ON, enabled: false } }, []],
  [{ defaults: { enabled: false }, "site:a.test": ON }, []],
  [{ defaults: { ...ON, enabled: false }, "site:a.test": { enabled: true } }, ["*://*.a.test/*"]],
  [{ defaults: ON, "site:a.test": { enabled: false } }, ["<all_urls> not *://*.a.test/*"]],
  [
    { "site:a.test": ON, "site:b.a.test": { sendExact: false }, "site:c.b.a.test": ON },
    ["*://*.a.test/* not *://*.b.a.test/*", "*://*.c.b.a.test/*"],
  ],
  [{ "site:a.test:8080": ON }, ["http://*.a.test:8080/* https://*.a.test:8080/*"]],
  [
    { "site:a.test": ON, "site:a.test:81": { sendExact: false } },
    ["*://*.a.test/* not http://*.a.test:81/* not https://*.a.test:81/*"],
  ],
  [{ "site:a.test": { sendExact: "yes" }, defaults: null }, []],
])("%j has sendExact on %j", (items, expected) => expect(listed(items)).toEqual(expected));

test("where patterns have no port, they cover too much and never too little", () => {
  expect(listed({ "site:a.test:8080": ON }, false)).toEqual(["*://*.a.test/*"]);
  expect(listed({ "site:a.test": ON, "site:a.test:81": { sendExact: false } }, false)).toEqual(["*://*.a.test/*"]);
});

test("a part of a site with another asText has a group of its own", () => {
  const groups = sendExactSites({ "site:a.test": ON, "site:b.a.test": { asText: "none" } }, true);
  expect(groups).toEqual([
    { asText: "ids", matches: ["*://*.a.test/*"], excludeMatches: ["*://*.b.a.test/*"] },
    { asText: "none", matches: ["*://*.b.a.test/*"], excludeMatches: [] },
  ]);
});
