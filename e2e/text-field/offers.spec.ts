import { afterLastCheck, enter, openWidgets, pressOffer, warningOf } from "../fixtures/amount-page";
import { expect, onlyIn, test } from "../support/test";
import type { User } from "../support/user";

const poll = <T>(read: () => Promise<T>) => expect.poll(read, { intervals: [50] });
const STRIP = String.raw`value = value.replace(/[^\d.]/g, '')`;

async function pasteMisread(user: User): Promise<void> {
  await user.paste("12,5");
  await poll(() => warningOf(user)).toContain("It now holds 125");
}

test("a page that reads its field on keyup gets the offered number", async ({ user }) => {
  await user.open(`<input id="n" onkeyup="held = ${STRIP}">`);
  await pasteMisread(user);
  await pressOffer(user);
  await poll(() => warningOf(user)).toBe("");
  expect(await user.read("held")).toBe("12.5");
});

test("the field that an offer takes the focus from is judged as left", async ({ user }) => {
  await user.open(`<input id="n" oninput="${STRIP}"><input id="next" onblur="${STRIP}">`);
  await pasteMisread(user);
  await user.press("Tab");
  await user.type("3,5");
  await user.press("Alt+Enter");
  await poll(() => warningOf(user)).toContain("It now holds 35");
  await poll(() => user.value()).toBe("12.5");
});

test("what an offer makes the page write to another field is no misreading", async ({ user }) => {
  await user.open(`<input id="n" oninput="${STRIP}; credit.value = ''"><input id="credit" inputmode="decimal">`);
  await pasteMisread(user);
  await user.press("Tab");
  await user.type("3.5");
  await user.press("Alt+Enter");
  await afterLastCheck();
  expect([await user.value(), await warningOf(user)]).toEqual(["12.5", ""]);
});

test("Enter does not send a spelling that is being tried", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "slow German", "paste", "$2,480.75");
  await poll(() => warningOf(user)).toContain("It now holds");
  await user.read("window.sent = [], addEventListener('keydown', ({ key }) => key === 'Enter' && sent.push(n.value))");
  await user.press("Alt+Enter");
  await poll(() => user.value()).toBe("248.075,00");
  await user.press("Enter");
  await poll(() => warningOf(user)).toBe("");
  await user.press("Enter");
  expect(await user.read("sent")).toEqual(["2.480,75"]);
});

test("text that comes with no key ends an offer", async ({ user }) => {
  onlyIn("chromium", "Puppeteer cannot insert text in Firefox without a key.");
  await openWidgets(user);
  await enter(user, "slow stripper", "paste", "12,5");
  await poll(() => warningOf(user)).toContain("It now holds 125");
  await user.press("Alt+Enter");
  await poll(() => user.read("[n.value, document.activeElement.id]")).toEqual(["12.5", ""]);
  await user.read("n.focus(), n.select()");
  await user.page.keyboard.insertText("-35");
  await poll(() => warningOf(user)).toContain("You entered -35");
});

test("an offer writes nothing where the page has moved the focus to another field", async ({ user }) => {
  await user.open(`<input id="n" oninput="${STRIP}">`);
  await pasteMisread(user);
  await user.leave();
  await user.read("window.pastes = 0, n.onpaste = () => void pastes++, void (n.onfocus = () => before.focus())");
  await user.press("Alt+Enter");
  await afterLastCheck();
  expect(await user.read("[pastes, n.value, before.value]")).toEqual([0, "125", ""]);
});
