import { expect, test } from "vitest";
import { idleRulesOf } from "./idle-rules";

const rulesOf = (site) => idleRulesOf({ items: { "site:a.test": site }, host: "a.test:443", ancestorHosts: [] });
const DEFAULTS = { mayFormat: false, maySendExact: false, treatsAllTextAlike: true, spotsRoundedIds: true };

test.each([
  [{ format: "thousand" }, { mayFormat: true }],
  [{ fields: [{ selector: "#a", watchText: false }] }, { treatsAllTextAlike: false }],
  [{ enabled: false }, { treatsAllTextAlike: false, spotsRoundedIds: false }],
  [{ sendExact: true }, { maySendExact: true }],
  [
    { sendExact: true, asText: "all" },
    { maySendExact: true, spotsRoundedIds: false },
  ],
  [
    { sendExact: true, asText: "none" },
    { maySendExact: true, spotsRoundedIds: false },
  ],
  [{ fields: [{ selector: "#a", label: "format" }] }, {}],
  [{ fields: [null, 5] }, {}],
  [{ fields: "damaged" }, {}],
  [null, {}],
])("the site rule %j changes %j", (site, changes) => expect(rulesOf(site)).toEqual({ ...DEFAULTS, ...changes }));
