import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, field, form, onlyIn, test, THOUSANDS } from "../support/test";

/** The browser's list of suggestions is outside the page, so there is nothing to wait on. */
const suggestions = () => sleep(700);
const KEYS_MISS_LIST = "in Chromium, a test's keys do not reach the list";

test("a number that is sent stays out of the form history, as a native one does", async ({ alone }) => {
  onlyIn("chromium", "it reads Chromium's profile");
  const { app, user } = await alone();
  await app.welcome.goto("chrome://version");
  const history = join(await app.welcome.textContent("#profile_path"), "Web Data");
  await user.open(
    `<form action="/send">${field()}<input id="m" name="m" type="number" autocomplete="on"><input name="remark" id="remark"><button>Send</button></form>`,
  );
  await user.click("#remark");
  await user.type("remembered");
  await user.click();
  await user.type("73197319");
  await user.click("#m");
  await user.type("73197319");
  // The pointer keeps the first field swapped.
  await user.page.hover("#n");
  expect(await user.submit()).toBe("n=73197319&m=73197319&remark=remembered");
  await expect.poll(() => readFileSync(history).includes("remembered"), { timeout: 20_000 }).toBe(true);
  expect(readFileSync(history).includes("73197319")).toBe(false);
});

test("Tab after a step does not take a number from the form history", async ({ user }) => {
  onlyIn("firefox", KEYS_MISS_LIST);
  await user.open('<form action="/send"><input id="n" name="n"></form>');
  await user.click();
  await user.type("789");
  await user.submit();
  await user.open(form());
  await user.click();
  await user.type("7");
  await suggestions();
  await user.press("ArrowDown", "Tab");
  expect(await user.value()).toBe("6");
});

test("the page's own suggestions can still be taken", async ({ user }) => {
  onlyIn("firefox", KEYS_MISS_LIST);
  await user.open(`${field('list="l"')}<datalist id="l"><option value="70"></datalist>`);
  await user.tabIn();
  await user.type("7");
  await expect
    .poll(
      async () => {
        await suggestions();
        await user.press("ArrowDown", "Enter");
        return user.value();
      },
      { timeout: 20_000 },
    )
    .toBe("70");
});

for (const [attribute, own] of [
  ["", null],
  ['autocomplete="off"', "off"],
  ['autocomplete="on"', "on"],
  ['autocomplete="transaction-amount"', "transaction-amount"],
]) {
  test(`a field's own autocomplete of ${own} is kept`, async ({ user }) => {
    await user.open(field(attribute));
    await user.tabIn();
    const real = "Element.prototype.getAttribute.call(n, 'autocomplete')";
    expect(await user.read(`n.type = 'number', [n.getAttribute('autocomplete'), ${real}]`)).toEqual([own, "off"]);
    await user.leave();
    await expect.poll(() => user.isSwapped()).toBe(false);
    expect(await user.read("n.getAttribute('autocomplete')")).toBe(own);
  });
}

test("an autocomplete that the page sets during an edit is kept, and one for a code ends the swap", async ({
  user,
}) => {
  await user.open(field());
  await user.tabIn();
  expect(await user.read("n.autocomplete = 'on', n.outerHTML")).toContain('autocomplete="on"');
  expect(await user.read("Element.prototype.getAttribute.call(n, 'autocomplete')")).toBe("off");
  await user.read("n.autocomplete = 'cc-number'");
  await expect.poll(() => user.isSwapped()).toBe(false);
  expect(await user.read("n.getAttribute('autocomplete')")).toBe("cc-number");
});

for (const [name, options] of [
  ["plain", {}],
  ["formatted", THOUSANDS],
]) {
  test(`Back brings what was typed into a ${name} field`, async ({ user }) => {
    await user.open(form(), { ...options, files: { "/send": "Sent" } });
    // With this listener the page is loaded again, and the browser itself must fill the field.
    await user.read("addEventListener('unload', () => {})");
    await user.click();
    await user.type("18446744073709551614");
    await user.press("Enter");
    await expect.poll(() => user.read("location.pathname").catch(String)).toBe("/send");
    await user.read("void setTimeout(() => history.back())");
    await expect.poll(() => user.value().catch(String)).toBe("18446744073709551614");
  });
}

test("a hidden tab has native fields for the browser to restore, and the typing goes on after it", async ({
  user,
  app,
}) => {
  onlyIn("firefox", "Playwright keeps every Chromium page visible.");
  await user.open(field('step="any"'), THOUSANDS);
  await user.click();
  await user.type("1234.");
  const other = await app.newPage();
  await other.bringToFront();
  await expect.poll(() => user.field()).toMatchObject({ type: "number", text: "1234" });
  await other.close();
  await user.page.bringToFront();
  await expect.poll(() => user.shown()).toBe("1234.");
  await user.type("5");
  expect(await user.value()).toBe("1234.5");
});

test("settings that changed while the page was in the back-forward cache apply after Back", async ({ user }) => {
  await user.open(field('value="1000"'));
  await user.read("void setTimeout(() => (location.href = '/blank'))");
  await expect.poll(() => user.read("location.pathname").catch(String)).toBe("/blank");
  await user.store(THOUSANDS.settings);
  await user.read("void setTimeout(() => history.back())");
  await expect.poll(() => user.read("n.role").catch(String)).toBe("spinbutton");
});
