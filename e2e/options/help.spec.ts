import { expect, expectAccessible, test } from "../support/surfaces";

async function openHelp(openSurface) {
  const options = await openSurface("options");
  await options.getByRole("button", { name: /^Help/ }).click();
  return options;
}

test("an install opens the help, with the settings hidden, and it lists the shortcuts as they are bound", async ({
  alone,
}) => {
  const { app } = await alone();
  const { welcome } = app;
  await expect(welcome.locator("#scope-name")).toHaveText("Help");
  await expect(welcome.locator("#preview")).toBeFocused();
  await expect(welcome.locator("#presets")).toBeHidden();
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

test("a press puts an example into the preview, whatever the settings are", async ({ storage, openSurface }) => {
  const items = { version: 1, defaults: { enabled: false, precision: "u8" } };
  await storage.set(items);
  const options = await openHelp(openSurface);
  const examples = await options.locator("#examples code").allTextContents();
  expect(examples).toEqual(expect.arrayContaining(["19.98+3.24", "200+10%", "1.5k"]));
  for (const text of examples) {
    await options.getByRole("button", { name: text }).click();
    await expect(options.locator("#preview")).toHaveValue(text);
  }
  for (const [text, value] of [
    ["1.234,56 €", "1234.56"],
    ["(500)", "-500"],
    ["١٢٣٫٥", "123.5"],
    ["=2^64-1", "18446744073709551615"],
  ]) {
    await options.getByRole("button", { name: text }).click();
    await options.keyboard.press("Enter");
    await expect(options.locator("#preview-value")).toHaveText(value);
  }
  expect(await storage.get()).toEqual(items);
});

test("the help has no axe violation, and fits 320 pixels", async ({ openSurface }) => {
  const options = await openHelp(openSurface);
  await expectAccessible(options);
  await options.setViewportSize({ width: 320, height: 600 });
  expect(await options.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(320);
});

test("the help explains the switch for long numbers, by the name that it has in the settings", async ({
  openSurface,
}) => {
  const options = await openSurface("options");
  const name = await options.locator("label[for=sendExact]").textContent();
  await options.getByRole("button", { name: /^Help/ }).click();
  await expect(options.getByRole("region", { name })).toContainText(`switch on “${name}” and reload`);
});
