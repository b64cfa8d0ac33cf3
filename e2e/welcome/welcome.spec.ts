import { expect, expectAccessible, test } from "../support/surfaces";

test("an install opens the welcome page, which lists the shortcuts as they are bound", async ({ alone }) => {
  const { app } = await alone();
  const { welcome } = app;
  await expect(welcome).toHaveTitle("Welcome to EveryDigit");
  const keysOf = (meaning) => welcome.locator("#keys div", { hasText: meaning }).locator("dd");
  await expect(keysOf("on or off")).toHaveText(/O$/);

  const [manager] = await Promise.all([
    app.context.waitForEvent("page"),
    welcome.getByRole("button", { name: "Change shortcuts" }).click(),
  ]);
  await manager.waitForURL("chrome://extensions/shortcuts");
  for (const [commandName, keybinding] of [
    ["toggle-site", "Ctrl+Shift+7"],
    ["cycle-notation", ""],
  ]) {
    const binding = { extensionId: new URL(welcome.url()).host, commandName, keybinding };
    await manager.evaluate((update) => chrome.developerPrivate.updateExtensionCommand(update), binding);
  }
  // Playwright emulates focus for every page, so no real `focus` event comes.
  await welcome.evaluate("dispatchEvent(new Event('focus'))");
  await expect(keysOf("on or off")).toHaveText(/7$/);
  await expect(keysOf("engineering notation")).toHaveText("Not set");
});

test("each example is copied, pasted and ends in its result, whatever the settings are", async ({
  storage,
  openSurface,
}) => {
  const items = { version: 1, defaults: { enabled: false, precision: "u8" } };
  await storage.set(items);
  const welcome = await openSurface("welcome");
  for (const [id, keys, result] of [
    ["price", [], "The site gets 1234.56"],
    ["sum", [], "The site gets 23.22"],
    ["unit", ["Enter"], "The site gets 187.96"],
    ["invoice", ["Enter"], "Filled. The total is 82.80"],
  ]) {
    const example = welcome.locator(`#${id}`);
    await example.getByRole("button", { name: "Copy" }).click();
    await expect(example.getByRole("status")).toContainText(keys.length ? "V, then Enter" : "V.");
    for (const key of ["ControlOrMeta+v", ...keys]) await welcome.keyboard.press(key);
    await expect(example.getByRole("status")).toHaveText(result);
  }
  await expect(welcome.getByRole("spinbutton", { name: "Tea Price" })).toHaveValue("4.50");
  await expect(welcome.locator("#price")).toContainText("Without EveryDigit: 1.23456");

  await welcome.click("#long input");
  await welcome.keyboard.press("ArrowUp");
  await welcome.keyboard.press("Enter");
  await expect(welcome.locator("#long output")).toHaveText("18446744073709551615");
  expect(await storage.get()).toEqual(items);
});

test("cells that are pasted into one example reach no other, and an emptied one loses its result", async ({
  openSurface,
}) => {
  const welcome = await openSurface("welcome");
  await welcome.click("#invoice button");
  await expect(welcome.locator("#invoice input").first()).toBeFocused();
  await welcome.click("#price input");
  await welcome.keyboard.press("ControlOrMeta+v");
  await welcome.keyboard.press("Enter");
  await expect(welcome.locator("#sum input")).toHaveValue("");

  await welcome.keyboard.press("ControlOrMeta+a");
  await welcome.keyboard.type("5");
  await expect(welcome.locator("#price .status")).toHaveText("The site gets 5");
  await welcome.keyboard.press("Backspace");
  await expect(welcome.locator("#price .status")).toHaveText("Press Copy to try it.");
});

test("a laptop's first screen has all four examples, and the page fits 320 pixels", async ({ openSurface }) => {
  const welcome = await openSurface("welcome");
  await welcome.setViewportSize({ width: 1280, height: 620 });
  await expect(welcome.locator("#invoice input")).toHaveCount(6);
  await expect(welcome.locator("#examples")).toBeInViewport({ ratio: 1 });
  await expectAccessible(welcome);
  await welcome.setViewportSize({ width: 320, height: 600 });
  expect(await welcome.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(320);
});

test("it leads to the options and back, and names the switch for long numbers as they do", async ({ openSurface }) => {
  const page = await openSurface("welcome");
  await page.getByRole("link", { name: "All options" }).click();
  const name = await page.locator("label[for=sendExact]").textContent();
  await page.getByRole("link", { name: "Examples and keys" }).click();
  await expect(page.locator("#long-numbers")).toContainText(`“${name}”`);
});
