import { FIRST_SCRIPT, loadAsSet } from "../long-numbers/send-exact-page";
import { badgeOf, expect, expectAccessible, test } from "../support/surfaces";
import { onSite } from "../support/test";

const IDS = ["1234567890123456789", "7234567890123456789"];
const LIST = `${FIRST_SCRIPT}<p id="list"></p><script>const ids = JSON.parse("[${IDS}]"); list.textContent = ids.join(" ")</script>`;

/** The popup closes itself once it has reloaded the page, which would end the test's click. */
function stayOpen() {
  window.close = () => {};
}

test("the icon is marked and the popup leads with rounded ids, keeps them, and offers the way back", async ({
  app,
  site,
  user,
  openSurface,
}) => {
  await user.open(LIST);
  await loadAsSet(user);
  await expect.poll(() => badgeOf(app, site)).toBe("≈");
  const popup = await openSurface("popup", user.page, stayOpen);
  const press = (name) => Promise.all([user.page.waitForNavigation(), popup.getByRole("button", { name }).click()]);
  await expect(popup.locator("#summary > :visible").first()).toContainText("look rounded");
  await expect(popup.locator("#nothing")).toBeHidden();
  await popup.click("#long-numbers summary");
  await expect(popup.locator("#asText")).toBeHidden();
  await expectAccessible(popup);

  await press("Keep every digit on this site");
  expect([await user.read("ids"), await badgeOf(app, site)]).toEqual([IDS, ""]);
  await press("Leave ids as numbers");
  expect(await user.read("ids")).toEqual(IDS.map(Number));

  await popup.selectOption("#asText", "all");
  await press("Reload");
  expect(await user.read("ids")).toEqual(IDS);
});

test("with the switch on, the popup offers all long numbers as text for rounded ids, and the way back in any case", async ({
  app,
  site,
  user,
  openSurface,
}) => {
  const { settings } = onSite({ sendExact: true });
  await user.open(LIST.replace(`"[${IDS}]")`, `'{"items":[${IDS}]}').items`), { settings });
  await loadAsSet(user, settings);
  await expect.poll(() => badgeOf(app, site)).toBe("≈");
  const popup = await openSurface("popup", user.page, stayOpen);
  await expect(popup.locator("#summary button:visible")).toHaveText([
    "Give all long numbers as text",
    "Leave ids as numbers",
  ]);
  await Promise.all([user.page.waitForNavigation(), popup.click("#all-as-text")]);
  expect(await user.read("ids")).toEqual(IDS);
});

test("the popup counts a fault in the page's world for the problem report", async ({ user, openSurface }) => {
  await user.open("<input>");
  await user.read(
    `void dispatchEvent(new CustomEvent("everydigit:facade", { detail: '{"feature":1,"name":"numbers"}' }))`,
  );
  expect(await user.takeFaults()).toBe(1);
  const popup = await openSurface("popup", user.page, () => {
    navigator.clipboard.writeText = async (text) => void (window.copied = JSON.parse(text));
  });
  await expect(popup.locator("#summary")).toBeVisible();
  await popup.getByRole("button", { name: "Copy a problem report" }).click();
  expect(await popup.evaluate("copied.found.faults")).toBe(1);
});
