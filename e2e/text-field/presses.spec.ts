import { afterLastCheck, enter, openWidgets, warningOf } from "../fixtures/amount-page";
import { expect, onlyIn, test } from "../support/test";

test("a press on the background around a shadow root excuses nothing", async ({ user }) => {
  await openWidgets(user, { html: '<div role="group" style="height: 300px"><p id="host"></p></div>' });
  await user.read("mount('late stripper', host.attachShadow({ mode: 'open' }))");
  await user.paste("12,5");
  await user.clickAt(700, 400);
  await expect.poll(() => warningOf(user)).toContain("It now holds 125");
});

test("what a tapped button writes is no misreading", async ({ user }) => {
  onlyIn("chromium", "A touch is played through the DevTools protocol.");
  await openWidgets(user, { html: '<button id="max" onclick="n.value = 15">Max</button>' });
  await enter(user, "stripper", "type", "1.5");
  const { box } = await user.field("#max");
  const session = await user.page.context().newCDPSession(user.page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: box.x + 9, y: box.y + 9 }] });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await afterLastCheck();
  expect([await user.value(), await warningOf(user)]).toEqual(["15", ""]);
});
