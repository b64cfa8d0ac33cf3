import { badgeOf, expect, expectAccessible, runCommand, test } from "../support/surfaces";
import { field } from "../support/test";

test("one click switches the site off, and the toolbar icon shows it", async ({
  app,
  user,
  site,
  storage,
  openSurface,
}) => {
  await user.open(field());
  await user.click();
  const popup = await openSurface("popup", user.page);
  await expect(popup.getByRole("heading", { level: 1 })).toHaveText("127.0.0.1");
  await expectAccessible(popup);
  await popup.getByRole("switch", { name: "Use EveryDigit on" }).click();
  await expect.poll(storage.get).toEqual({ version: 1, "site:127.0.0.1": { enabled: false } });
  await expect.poll(() => user.isSwapped()).toBe(false);
  await expect.poll(() => badgeOf(app, site)).toBe("off");
  await runCommand(app, site, "toggle-site");
  await expect.poll(storage.get).toEqual({ version: 1 });
  await expect.poll(() => badgeOf(app, site)).toBe("");
});

test("with the default off, the switch puts the site on the allow-list", async ({ user, storage, openSurface }) => {
  await user.open(field(), { settings: { defaults: { enabled: false } } });
  await user.click();
  expect(await user.isSwapped()).toBe(false);
  await (await openSurface("popup", user.page)).getByRole("switch", { name: "Use EveryDigit on" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1"], { enabled: true });
  await expect.poll(() => user.isSwapped()).toBe(true);
});

test("a rule for only this field survives a reload that changes the field's id", async ({
  user,
  storage,
  openSurface,
}) => {
  const page = `<input type="number" name="year" value="2026"><label>Price <input type="number" name="price" value="5000"></label>
    <script>document.querySelector("[name=price]").id = ":r" + Math.random() + ":"</script>`;
  await user.open(page);
  await user.click("[name=price]");
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#field-name")).toHaveText("Field: Price");
  await popup.getByLabel("Only this field").check();
  await popup.click("#more-label");
  await popup.selectOption("#format", "thousand");
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1"], {
    fields: [{ selector: 'input[name="price"]', label: "Price", format: "thousand" }],
  });
  await popup.getByLabel("Whole site").check();
  await expect(popup.locator("#format")).toHaveValue("standard");
  await expectAccessible(popup);
  await user.page.reload();
  await expect
    .poll(async () => [await user.shown("[name=price]"), await user.shown("[name=year]")])
    .toEqual(["5,000", "2026"]);
});

test("a preset and a style are one press each, and a field's rule is stored only while it sets something", async ({
  user,
  storage,
  openSurface,
}) => {
  await user.open(field('value="1234.5" step="any"'));
  await user.click();
  await user.read("n.blur()");
  const popup = await openSurface("popup", user.page);
  await popup.getByLabel("Only this field").check();
  await popup.click("#more-label");
  expect(await storage.get()).not.toHaveProperty(["site:127.0.0.1"]);
  await popup.getByRole("button", { name: "Machine word" }).click();
  await expect
    .poll(storage.get)
    .toHaveProperty(["site:127.0.0.1"], { fields: [{ selector: "#n", label: "n", precision: "u64", format: "hex" }] });
  await popup.getByRole("button", { name: "Machine word", pressed: true }).click();
  await expect.poll(storage.get).toEqual({ version: 1 });

  await popup.getByLabel("Whole site").check();
  await popup.getByLabel("Number style", { exact: true }).selectOption("1.234,56");
  await expect.poll(() => user.shown()).toBe("1.234,5");
  await popup.getByRole("button", { name: "Money" }).click();
  await expect.poll(() => user.shown()).toBe("1.234,50");
  expect(await user.read("n.value")).toBe("1234.5");
});

test("the first screen has the site, the field and three presets, with no scrolling and one switch", async ({
  user,
  storage,
  openSurface,
}) => {
  await user.open(`<span id="name">Guests: *</span>${field('aria-labelledby="name" step="any" value="2"')}`);
  await user.click();
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#field-name")).toHaveText("Field: Guests");
  await expect(popup.getByRole("group", { name: "Presets" }).getByRole("button")).toHaveText([
    /^Money/,
    /^Whole number/,
    /^Scientific/,
  ]);
  expect(await popup.locator("main").evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
  for (let presses = 0; presses < 12; presses++) await popup.keyboard.press("Tab");
  await expect(popup.getByRole("switch")).toHaveCount(1);
  await popup.click("#more-label");
  await expect(popup.locator("body")).not.toContainText("default");

  await popup.getByRole("button", { name: "Whole number" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1", "decimalPlaces"], 0);
  await expect(popup.locator("#more-label")).toHaveText("More settings");
  await user.page.bringToFront();
  await user.paste("2.6");
  await expect.poll(() => user.says("fix")).toEqual(["Use 3", "Use 2"]);

  await popup.getByRole("button", { name: "Machine word" }).click();
  await expect(popup.locator("#more-label")).toHaveText("More settings (2 set)");
});

test("one field is switched off, and on again with no rule left", async ({ user, storage, openSurface }) => {
  await user.open(field());
  await user.click();
  const popup = await openSurface("popup", user.page);
  const off = popup.getByLabel("Switch EveryDigit off for this field");
  await expect(off).toBeHidden();
  await popup.getByLabel("Only this field").check();
  await off.check();
  await expect.poll(() => user.isSwapped()).toBe(false);
  await off.uncheck();
  await expect.poll(storage.get).toEqual({ version: 1 });
});

test("it says when it cannot work on a page", async ({ user, openSurface }) => {
  await user.page.goto("chrome://version");
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("main")).toContainText("cannot work on this page");
  await expect(popup.getByRole("switch", { name: "Use EveryDigit on" })).toBeHidden();
});

test("it asks for access where the browser has not granted it", async ({ user, openSurface }) => {
  await user.open(field());
  // No driver can answer the browser's prompt, so the permissions API is faked.
  const popup = await openSurface("popup", user.page, () => {
    chrome.permissions.contains = async () => "asked" in window;
    chrome.permissions.request = async ({ origins }) => Boolean((window.asked = origins));
  });
  await popup.getByRole("button", { name: "Allow access to this site" }).click();
  await expect(popup.getByRole("switch", { name: "Use EveryDigit on" })).toBeChecked();
  expect(await popup.evaluate("asked")).toEqual(["http://127.0.0.1/*"]);
});

test("the notation command changes the text and not the value", async ({ app, user, site }) => {
  await user.open(field('value="12300000000000000001" oninput="window.gotInput = true"'));
  await user.click();
  for (const text of ["1.2300000000000000001e19", "12.300000000000000001e18", "12300000000000000001"]) {
    await runCommand(app, site, "cycle-notation");
    await expect.poll(() => user.shown()).toBe(text);
    expect(await user.read("[n.value, window.gotInput ?? false]")).toEqual(["12300000000000000001", false]);
  }
});

test("sendExact and watchText are set for the site or one field, with what the switch reads in view", async ({
  user,
  storage,
  openSurface,
}) => {
  await user.open(field());
  await user.click();
  const popup = await openSurface("popup", user.page);
  await popup.click("#long-numbers summary");
  await expect(popup.getByText("The site’s responses are read for this")).toBeVisible();
  await popup.getByRole("switch", { name: "Keep every digit" }).click();
  await popup.getByLabel("Only this field").check();
  await popup.click("#more-label");
  await popup.getByRole("switch", { name: "Watch amounts" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1"], {
    sendExact: true,
    fields: [{ selector: "#n", label: "n", watchText: false }],
  });
});

test("it fits a window of 320 pixels, and asks a desktop browser for 380", async ({ user, openSurface }) => {
  await user.open(field(), { settings: { "site:127.0.0.1": { precision: "decimal" } } });
  const popup = await openSurface("popup", user.page);
  await popup.click("#more-label");
  await expect(popup.locator("#decimalPlaces")).toBeVisible();
  const widthsAt = (width) =>
    popup.evaluate((value) => {
      document.documentElement.style.width = value;
      return ["body", "main"].map((tag) => document.querySelector(tag).scrollWidth);
    }, width);
  // A desktop browser sizes the popup by its content, except in a menu of fixed width.
  expect(await widthsAt("min-content")).toEqual([380, 380]);
  expect(await widthsAt("320px")).toEqual([320, 320]);
  await popup.setViewportSize({ width: 320, height: 600 });
  expect(await widthsAt("")).toEqual([320, 320]);
});
