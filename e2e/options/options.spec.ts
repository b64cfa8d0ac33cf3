import { expect, expectAccessible, test } from "../support/surfaces";
import { form } from "../support/test";

async function addSite(options, text) {
  await options.getByLabel("Site to add").fill(text);
  await options.keyboard.press("Enter");
}

const confirmPreset = (options) => options.getByRole("button", { name: "Use on all sites" }).click();

const manySites = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`site:s${index}.example`, { precision: "u32" }]));

test("a precision set for a site governs a field that is open there", async ({ user, storage, openSurface, site }) => {
  await user.open(form());
  const options = await openSurface("options");
  await addSite(options, `${site.origin}/some/page?x=1`);
  await options.getByLabel("Kind of number", { exact: true }).selectOption("u8");
  await expect(options.locator("#status")).toHaveText("✓ Saved");
  await expect.poll(storage.get).toEqual({ version: 1, [`site:127.0.0.1:${site.port}`]: { precision: "u8" } });
  await user.page.bringToFront();
  await user.paste("256");
  expect([await user.says("error"), await user.submit()]).toEqual([
    ["The most is 255 (u8). That is your own rule in EveryDigit, not the site’s."],
    null,
  ]);
});

test("a preset fills the rule, and the preview obeys it", async ({ storage, openSurface }) => {
  const options = await openSurface("options");
  await options.getByRole("button", { name: "Money" }).click();
  await confirmPreset(options);
  await expect
    .poll(storage.get)
    .toEqual({ version: 1, defaults: { precision: "decimal", format: "thousand", padDecimals: true } });
  const preview = options.getByLabel("Try it");
  await expect(preview.and(options.locator("input"))).toHaveValue("1,234,567.80");
  await options.locator("#preview").press("ArrowUp");
  await expect(options.locator("#preview-value")).toHaveText("1234568.8");
  await options.keyboard.type("99");
  await expect(options.locator("#preview")).toHaveAttribute("aria-invalid", "true");
});

test("every key can be set, shows where it is inherited from, and can be reset", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, "site:example.com": { precision: "u16" }, "site:a.example.com": { future: [1] } });
  const options = await openSurface("options");
  await options.getByRole("button", { name: /^a\.example\.com/ }).click();
  await expect(options.locator("#precision-origin")).toHaveText("from example.com");
  await options.getByText("More settings").click();
  const chosen = {
    precision: "decimal",
    rounding: "half-even",
    format: "auto",
    grouping: "indian",
    decimalSeparator: ",",
    groupSeparator: "’",
  };
  const typed = {
    decimalPlaces: "5",
    min: "1,5",
    max: "1 000",
    step: "0,25",
    shiftStep: "0,5",
    ctrlStep: "8",
    scientificFrom: "4",
    unit: "cm",
  };
  for (const [key, value] of Object.entries(chosen)) await options.selectOption(`#${key}`, value);
  for (const [key, text] of Object.entries(typed)) await options.fill(`#${key}`, text);
  for (const key of [
    "enabled",
    "padDecimals",
    "allowNegative",
    "allowDecimal",
    "allowScientific",
    "wheel",
    "sendExact",
    "spotRounded",
    "watchText",
  ]) {
    await options.click(`#${key}`);
  }
  await options.selectOption("#asText", "all");
  const switched = {
    enabled: false,
    padDecimals: true,
    allowNegative: false,
    allowDecimal: false,
    allowScientific: false,
    wheel: true,
    sendExact: true,
    asText: "all",
    spotRounded: false,
    watchText: false,
  };
  const stored = async () => (await storage.get())["site:a.example.com"];
  await expect.poll(stored).toEqual({
    future: [1],
    ...chosen,
    ...switched,
    decimalPlaces: 5,
    min: "1.5",
    max: "1000",
    step: "0.25",
    shiftStep: "0.5",
    ctrlStep: "8",
    scientificFrom: 4,
    unit: "cm",
  });
  const resets = options.getByRole("button", { name: /^Reset/ });
  // A row is hidden once the rows above it have no use for it.
  while ((await resets.count()) > 0) await resets.last().click();
  await expect.poll(stored).toEqual({ future: [1] });
});

test("only the controls that the kind and the format use are shown, and the preview follows", async ({
  storage,
  openSurface,
}) => {
  await storage.set({ version: 1, defaults: { decimalPlaces: 5 } });
  const options = await openSurface("options");
  await options.getByText("More settings").click();
  const optional = "decimalPlaces significantDigits rounding scientificFrom padDecimals grouping allowNegative".split(
    " ",
  );
  for (const [precision, format, keys, sample] of [
    ["arbitrary", "standard", ["allowNegative"], "18446744073709551614"],
    [
      "significant",
      "auto",
      ["significantDigits", "rounding", "scientificFrom", "grouping", "allowNegative"],
      "6.02214e23",
    ],
    ["f32", "standard", ["rounding", "allowNegative"], "31415.926"],
    ["u8", "hex", ["rounding"], "0xFE"],
  ]) {
    await options.selectOption("#precision", precision);
    await options.selectOption("#format", format);
    await expect(options.locator("#preview")).toHaveValue(sample);
    const shown = await options.locator(".row:visible").evaluateAll((rows) => rows.map((row) => row.dataset.setting));
    expect(shown.filter((key) => optional.includes(key))).toEqual(keys);
  }
});

test("a bad count, step or unit is refused beside its control", async ({ storage, openSurface }) => {
  const items = { version: 1, defaults: { precision: "significant", format: "auto" } };
  await storage.set(items);
  const options = await openSurface("options");
  await options.getByText("More settings").click();
  for (const [key, text, problem] of [
    ["significantDigits", "0", /from 1 to 1,000/],
    ["scientificFrom", "101", /from 1 to 100\./],
    ["shiftStep", "-1", /above 0/],
    ["unit", "bananas", /“bananas” is not a unit/],
  ]) {
    await options.fill(`#${key}`, text);
    await options.keyboard.press("Tab");
    await expect(options.locator(`#${key}-problem`)).toHaveText(problem);
  }
  expect(await storage.get()).toEqual(items);
});

test("a field's rule goes by its label", async ({ storage, openSurface }) => {
  await storage.set({
    version: 1,
    "site:a.example": { fields: [{ selector: "#uid", label: "Account", format: "hex" }] },
  });
  const options = await openSurface("options");
  await options.locator("#sites button").click();
  await options.getByRole("button", { name: /^Account #uid/ }).click();
  await expect(options.locator("#scope-name")).toHaveText("Account");
});

test("a bad value is explained beside its control, and no part of it is saved", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, defaults: { max: "50" } });
  const options = await openSurface("options");
  await options.getByText("More settings").click();
  await options.locator("#min").pressSequentially("100");
  await expect(options.locator("#min-problem")).toHaveText(/the least, 100, is above the greatest, 50/);
  await options.selectOption("#groupSeparator", ".");
  await expect(options.locator("#groupSeparator-problem")).toHaveText(/must differ/);
  expect(await storage.get()).toEqual({ version: 1, defaults: { max: "50" } });
  await options.fill("#max", "500");
  await expect.poll(storage.get).toEqual({ version: 1, defaults: { min: "100", max: "500" } });
  await addSite(options, "not a host");
  await expect(options.locator("#new-site-problem")).toHaveText(/Enter a host/);
});

test("a field's rule is added, renamed, deleted and brought back", async ({ storage, openSurface }) => {
  const options = await openSurface("options");
  const fields = async () => (await storage.get())["site:example.com"]?.fields;
  await addSite(options, "Example.com");
  await options.fill("#new-field", "[name=a");
  await options.keyboard.press("Enter");
  await expect(options.locator("#new-field-problem")).toHaveText(/not a CSS selector/);
  await options.keyboard.type("]\n");
  await options.getByRole("button", { name: "64-bit id" }).click();
  await options.fill("#selector", "#b");
  await options.keyboard.press("Enter");
  const rule = [{ selector: "#b", precision: "u64", format: "standard" }];
  await expect.poll(fields).toEqual(rule);
  await options.getByRole("button", { name: "Delete rule" }).dblclick();
  await expect.poll(storage.get).toEqual({ version: 1, "site:example.com": {} });
  await options.getByRole("button", { name: "Undo" }).click();
  await expect.poll(fields).toEqual(rule);
});

test("500 sites can be searched and navigated by keyboard, and a deletion undone", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, ...manySites(500) });
  const options = await openSurface("options");
  await expect(options.locator("#sites li")).toHaveCount(500);
  await options.fill("#search", "S49");
  await expect(options.locator("#sites li")).toHaveCount(11);
  for (const key of ["Tab", "ArrowDown"]) await options.keyboard.press(key);
  await expect(options.locator("#scope-name")).toHaveText("s490.example");
  for (const key of ["Tab", "Enter"]) await options.keyboard.press(key);
  await expect.poll(storage.get).not.toHaveProperty(["site:s490.example"]);
  await options.getByRole("button", { name: "Undo" }).click();
  await expect.poll(storage.get).toEqual({ version: 1, ...manySites(500) });
});

test("two open pages do not overwrite each other", async ({ storage, openSurface }) => {
  const [first, second] = [await openSurface("options"), await openSurface("options")];
  await Promise.all([addSite(first, "a.example"), addSite(second, "b.example")]);
  await first.getByRole("button", { name: /^b\.example/ }).click();
  await Promise.all([first.selectOption("#format", "thousand"), second.selectOption("#precision", "i8")]);
  await expect
    .poll(storage.get)
    .toEqual({ version: 1, "site:a.example": {}, "site:b.example": { format: "thousand", precision: "i8" } });
});

test("a full storage is explained, and the edit stays until there is space", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, ...manySites(511) });
  const options = await openSurface("options");
  await addSite(options, "new.example");
  await options.selectOption("#precision", "u64");
  await expect(options.locator("#failure")).toHaveText(/Not saved.*is full/s);
  await expect(options.locator("#precision")).toHaveValue("u64");
  await options.getByRole("button", { name: /^s0\.example/ }).click();
  await options.getByRole("button", { name: "Delete site" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:new.example"], { precision: "u64" });
  await expect(options.locator("#failure")).toBeHidden();
});

test("a rate-limited storage is explained, and the edit stays", async ({ alone }) => {
  const { welcome } = (await alone()).app;
  await welcome.getByRole("link").click();
  await expect(welcome.locator("#precision")).toHaveValue("arbitrary");
  await welcome.evaluate(() =>
    Promise.allSettled(Array.from({ length: 125 }, () => chrome.storage.sync.set({ version: 1 }))),
  );
  await welcome.selectOption("#precision", "u64");
  await expect(welcome.locator("#failure")).toHaveText(/only so many changes a minute and an hour/);
  await expect(welcome.locator("#precision")).toHaveValue("u64");
});

test("it has no axe violation, and fits 320 pixels", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, [`site:${"long-".repeat(12)}name.example`]: { fields: [{ selector: "#a" }] } });
  const options = await openSurface("options");
  await options.locator("#sites button").click();
  await options.getByText("More settings").click();
  await options.fill("#step", "-1");
  await expectAccessible(options);
  await options.setViewportSize({ width: 320, height: 600 });
  expect(await options.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(320);
});

test("on first use, typing replaces the preview's sample", async ({ storage, openSurface }) => {
  expect(await storage.get()).toEqual({});
  const options = await openSurface("options");
  await expect(options.locator("#preview")).toBeFocused();
  await options.keyboard.type("=2^64-1\n");
  await expect(options.locator("#preview-value")).toHaveText("18446744073709551615");
});

test("a preset applies whole or not at all, and a second click takes it back", async ({ storage, openSurface }) => {
  const defaults = { max: "-1", precision: "decimal", decimalPlaces: 4, format: "thousand" };
  await storage.set({ version: 1, defaults });
  const options = await openSurface("options");
  await options.getByRole("button", { name: "64-bit id" }).click();
  await confirmPreset(options);
  await expect(options.locator("#precision-problem")).toHaveText(/No number would fit/);
  expect(await storage.get()).toEqual({ version: 1, defaults });
  await options.getByRole("button", { name: "Token amount" }).click();
  await confirmPreset(options);
  await options.getByRole("button", { name: "Token amount", pressed: true }).click();
  await expect.poll(storage.get).toEqual({ version: 1, defaults: { max: "-1" } });
});

test("a preset for all sites asks first, and its undo brings back what was there", async ({ storage, openSurface }) => {
  const before = { version: 1, defaults: { precision: "decimal", decimalPlaces: 4, format: "engineering" } };
  await storage.set(before);
  const options = await openSurface("options");
  await options.getByRole("button", { name: "64-bit id" }).click();
  await expect(options.getByRole("dialog")).toContainText("Use “64-bit id” on all sites?");
  await expectAccessible(options);
  // The second click of a double click does not answer the dialog, and Enter cancels.
  await options.getByRole("button", { name: "Use on all sites" }).dispatchEvent("click", { detail: 2 });
  await expect(options.getByRole("dialog")).toBeVisible();
  await options.keyboard.press("Enter");
  await expect(options.getByRole("dialog")).toBeHidden();
  expect(await storage.get()).toEqual(before);

  await options.getByRole("button", { name: "64-bit id" }).click();
  await confirmPreset(options);
  await expect.poll(storage.get).toEqual({ version: 1, defaults: { precision: "u64" } });
  await options.getByRole("button", { name: "Undo" }).click();
  await expect.poll(storage.get).toEqual(before);
});

test("a stored conflict is explained, and no undo is offered over a newer rule", async ({ storage, openSurface }) => {
  await storage.set({ version: 1, defaults: { min: "10" }, "site:a.example": { max: "5" } });
  const options = await openSurface("options");
  await options.locator("#sites button").click();
  await expect(options.locator("#max-problem")).toHaveText(/No number would fit/);
  await options.getByRole("button", { name: "Delete site" }).click();
  await addSite(options, "a.example");
  await expect(options.getByRole("button", { name: "Undo" })).toBeHidden();
});

test("at 200% zoom the sites are a press away", async ({ openSurface }) => {
  const options = await openSurface("options");
  await options.setViewportSize({ width: 640, height: 360 });
  await expect(options.locator("#new-site")).toBeHidden();
  await options.getByRole("button", { name: "Sites", exact: true }).click();
  await expect(options.locator("#new-site")).toBeVisible();
});
