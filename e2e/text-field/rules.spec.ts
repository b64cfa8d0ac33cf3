import { afterLastCheck } from "../fixtures/amount-page";
import { expect, onSite, test } from "../support/test";

const poll = (read) => expect.poll(read, { intervals: [50] });
const WIDGET = '<input id="n" inputmode="decimal" aria-valuemax="10">';

async function typeIn(user, html, rule, text) {
  await user.open(html, onSite(rule));
  await user.tabIn();
  await user.type(text);
}

test("a number against the rule gets its error and offers, and is marked once it is left", async ({ user }) => {
  await typeIn(user, WIDGET, { precision: "decimal", decimalPlaces: 2 }, "1.2345");
  await poll(() => user.says("fix")).toEqual(["Use 1.23", "Use 1.24"]);
  await user.leave();
  await poll(() => user.parts("error-mark")).toHaveLength(1);
  await user.press("Alt+Enter");
  await poll(() => user.value()).toBe("1.23");
  await poll(() => user.parts("error-mark")).toEqual([]);
  expect(await user.says("hint")).toEqual([]);
});

test("the error ends with the edit that mends it", async ({ user }) => {
  await typeIn(user, '<input id="n" inputmode="decimal">', { max: "100" }, "150");
  await poll(() => user.says("error")).toEqual([expect.stringContaining("100")]);
  await user.press("Backspace");
  await poll(() => user.says("hint")).toEqual([]);
});

test("a result against the rule is shown as that", async ({ user }) => {
  await typeIn(user, '<input id="n" inputmode="decimal">', { max: "100" }, "60*2");
  await user.press("Enter");
  await poll(() => user.says("fix")).toEqual(["Use 100"]);
});

test("the page's own limit, and a field that is no widget, get no error", async ({ user }) => {
  for (const html of [WIDGET, '<input id="n" inputmode="numeric" value="5000" onfocus="value = 5000">']) {
    await typeIn(user, html, { max: "100" }, "50");
    await afterLastCheck();
    expect(await user.says("hint")).toEqual([]);
  }
});
