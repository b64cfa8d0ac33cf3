import { expect, expectAccessible, test } from "../support/surfaces";
import { field } from "../support/test";

test("the popup says so where it has nothing to do", async ({ user, openSurface }) => {
  await user.open("<p>Only words</p>");
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#summary")).toHaveText("No number field was found on this page.", {
    useInnerText: true,
  });
});

test("it says nothing of fields that are as they should be, and why the one in use is left alone", async ({
  user,
  openSurface,
}) => {
  await user.open(
    `${field('data-everydigit="off"')}<input type="number" hidden><iframe srcdoc="<input type=number>"></iframe>`,
  );
  await user.click();
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#field-note")).toHaveText("The site has asked EveryDigit to leave this field alone.");
  await expect(popup.locator("#summary")).toBeHidden();
});

test("with all that it can say, at twice the length, it stays within a popup's size", async ({ user, openSurface }) => {
  await user.open(field());
  const popup = await openSurface("popup", user.page, () => {
    const { getMessage } = chrome.i18n;
    chrome.i18n.getMessage = (key, parts) =>
      Array(/^(language|direction)$/.test(key) ? 1 : 2)
        .fill(getMessage(key, parts))
        .join(" ");
    const nativeFields = ["switchedOff", "optedOut", "code", "hidden", "failed"];
    const result = { host: "a.example:443", exactFields: 1, nativeFields, amountFields: 3, hasRounded: true };
    chrome.scripting.executeScript = async () => [0, 1].map((frameId) => ({ frameId, result }));
  });
  await popup.click("#more-label");
  await expect(popup.getByText("seen to round")).toBeVisible();
  const { height, sideways } = await popup.locator("main").evaluate((main) => ({
    height: document.documentElement.scrollHeight,
    sideways: main.scrollWidth - main.clientWidth,
  }));
  expect([height, sideways]).toEqual([600, 0]);
  await expectAccessible(popup);
});

test("the report has the versions, host, rule and attributes, and no value, label or path", async ({
  user,
  site,
  openSurface,
}) => {
  await user.open(`<label>Pay Ann ${field('value="7654321" step="0.5" placeholder="1122334"')}</label>`, {
    settings: { "site:127.0.0.1": { fields: [{ selector: "#n", wheel: true }] } },
  });
  await user.read("history.replaceState(null, '', '/accounts/secret?token=hush#part')");
  await user.click();
  await user.press("Command+a");
  await user.type("9988776");
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#field-name")).toContainText("Pay Ann");
  await popup.bringToFront();
  await popup.getByRole("button", { name: "Copy a problem report" }).click();
  await expect(popup.locator("#report-status")).toContainText("Copied");

  await user.open("<textarea></textarea>");
  await user.page.bringToFront();
  await user.click("textarea");
  await user.press("Command+v");
  const report = await user.page.inputValue("textarea");
  expect(JSON.parse(report)).toMatchObject({
    everyDigit: expect.stringMatching(/^\d+\.\d+/),
    browser: expect.stringContaining("Chrome/"),
    host: `127.0.0.1:${site.port}`,
    rule: { wheel: false },
    found: { exactFields: 1, faults: 0 },
    field: { attributes: { type: "number", name: "n", step: "0.5" }, rule: { wheel: true } },
  });
  expect(report).not.toMatch(/7654321|9988776|1122334|Pay Ann|accounts|secret|hush/);
});

/** Fakes frames that report `window.longNumbers`, one item each, while the stored switch is on. */
function fakeLongNumbers() {
  window.longNumbers = [];
  chrome.scripting.executeScript = async () => {
    const isOn = (await chrome.storage.sync.get(null))["site:127.0.0.1"]?.sendExact;
    const survey = { host: "127.0.0.1:80", exactFields: 1, nativeFields: [], amountFields: 0, hasRounded: false };
    return [undefined, ...window.longNumbers].map((longNumbers, frameId) => ({
      frameId,
      result: { ...survey, longNumbers: isOn ? longNumbers : undefined },
    }));
  };
}

test("with the switch on, the way back is always there, and Reload while any frame needs it", async ({
  user,
  openSurface,
}) => {
  await user.open(field());
  const popup = await openSurface("popup", user.page, fakeLongNumbers);
  const sendExactSwitch = popup.getByRole("switch", { name: "Keep every digit" });
  const reload = popup.getByRole("button", { name: "Reload" });
  const wayBack = popup.getByRole("button", { name: "Leave ids as numbers" });
  await popup.evaluate("longNumbers = [{ asText: 'ids' }, { asText: 'ids', needsReload: true }]");
  await popup.click("#long-numbers summary");
  await expect(wayBack).toBeHidden();
  await expect(reload).toBeHidden();

  await sendExactSwitch.click();
  await expect(reload).toBeInViewport();
  await expect(wayBack).toBeVisible();
  await expectAccessible(popup);
  await popup.evaluate("longNumbers[1].needsReload = false");
  await expect(reload).toBeHidden();
  await expect(wayBack).toBeVisible();

  await sendExactSwitch.click();
  await expect(wayBack).toBeHidden();
});
