// The driver cannot reach a private window's pages, so these tests fake the API's `incognito` flag.
import { badgeOf, expect, runCommand, test } from "../support/surfaces";
import { field } from "../support/test";

const NOTICE = "A setting made in a private window stores this site’s name";

test("the popup says what a rule stores, and keeps the site out of the options' address", async ({
  user,
  openSurface,
}) => {
  await user.open(field());
  const ordinary = await openSurface("popup", user.page);
  await expect(ordinary.locator("#rule")).toBeVisible();
  await expect(ordinary.getByText(NOTICE)).toBeHidden();

  const popup = await openSurface("popup", user.page, () => {
    const { query } = chrome.tabs;
    chrome.tabs.query = async (filter) => (await query(filter)).map((tab) => ({ ...tab, incognito: true }));
    chrome.tabs.create = ({ url }) => new Promise(() => (window.opened = url));
  });
  await expect(popup.getByText(NOTICE)).toBeVisible();
  await popup.getByRole("button", { name: "All options" }).click();
  expect(await popup.evaluate("opened")).toMatch(/options\/index\.html#$/);
});

test("the options page says it too", async ({ openSurface }) => {
  await expect((await openSurface("options")).getByText(NOTICE)).toBeHidden();
  const options = await openSurface("options", undefined, () => {
    Object.defineProperty(chrome.extension, "inIncognitoContext", { value: true });
  });
  await expect(options.getByText(NOTICE)).toBeVisible();
});

test("the shortcut stores nothing, and opens the popup or asks for a click on the icon", async ({ alone, site }) => {
  const { app, user } = await alone();
  await user.open(field());
  await app.worker.evaluate(() => {
    chrome.action.openPopup = async () => {
      self.triedPopup = true;
      throw new Error("Not in this version");
    };
  });
  // The end of the page's load clears the badge, and may come after the first press.
  const press = () => runCommand(app, site, "toggle-site", { incognito: true });
  await expect.poll(() => press().then(() => badgeOf(app, site))).toBe("!");
  expect([await app.worker.evaluate("self.triedPopup"), await user.probe("stored")]).toEqual([true, { version: 1 }]);
});
