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

test("each example ends in its result, whatever the settings are", async ({ storage, openSurface }) => {
  const items = { version: 1, defaults: { enabled: false, precision: "u8" } };
  await storage.set(items);
  const options = await openHelp(openSurface);
  const results = ["9007199254740993", "1234.56", "-500", "123.5", "23.22", "220", "18446744073709551615", "1500000"];
  await expect(options.locator("#examples button")).toHaveCount(results.length);
  for (const [index, result] of results.entries()) {
    await options.locator("#examples button").nth(index).click();
    await expect(options.locator("#preview-value")).toHaveText(result);
    await expect(options.locator("#preview")).toHaveValue(result);
    await expect(options.locator("#preview")).not.toHaveAttribute("aria-invalid");
  }
  expect(await storage.get()).toEqual(items);
  await options.getByRole("button", { name: /^All sites/ }).click();
  await expect(options.locator("#preview")).toHaveValue("254");
});

test("at 200% zoom, the first screen has the before and after, and the sites are a press away", async ({
  openSurface,
}) => {
  const options = await openHelp(openSurface);
  await options.setViewportSize({ width: 640, height: 360 });
  await expect(options.locator("#comparison dd")).toHaveText(["1.234,56 €", "1.23456", "1234.56"]);
  await expect(options.locator("#with")).toBeInViewport({ ratio: 1 });
  await expect(options.locator("#new-site")).toBeHidden();
  await options.getByRole("button", { name: "Sites", exact: true }).click();
  await expect(options.locator("#new-site")).toBeVisible();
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
