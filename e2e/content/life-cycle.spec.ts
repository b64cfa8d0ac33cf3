import { expect, form, test, THOUSANDS } from "../support/test";

const PAGE = `${form('value="9007199254740992" maxlength="30"')}<input id="rest" form="f" name="rest" type="number" value="1000">`;
/** The probe goes with the extension, but the prototype's getters show the page what is real. */
const REAL = `[n, rest].map((input) => ["type", "value"].map((name) => Reflect.get(HTMLInputElement.prototype, name, input)).join(" "))`;

/** Chromium tells each tab's process in its own time, and a key can get there before the news. */
async function uninstall(app, user) {
  expect(await user.hasExtension()).toBe(true);
  await app.uninstall();
  await expect.poll(user.hasExtension).toBe(false);
}

test("removed in the middle of an edit, it leaves native fields that hold their values", async ({ alone }) => {
  const { app, user } = await alone();
  await user.open(PAGE, THOUSANDS);
  await user.click();
  await user.press("ArrowUp");
  expect(await user.read(REAL)).toEqual(["text 9007199254740993", "text 1,000"]);
  await uninstall(app, user);
  await user.type("7");
  expect(await user.read(REAL)).toEqual(["number 90071992547409937", "number 1000"]);
  expect(await user.read("[n.role, n.maxLength, n.getAnimations().length, Object.getOwnPropertyNames(n)]")).toEqual([
    null,
    30,
    0,
    [],
  ]);
});

test("removed unnoticed, it still lets a script send plain values", async ({ alone }) => {
  const { app, user } = await alone();
  await user.open(PAGE, THOUSANDS);
  await expect.poll(() => user.shown("#rest")).toBe("1,000");
  await uninstall(app, user);
  expect(await user.read("[...new FormData(f)].join(' ')")).toBe("n,9007199254740992 rest,1000");
});

test("a tab that is open through an update goes on, with one copy at work", async ({ alone }) => {
  const { app, user } = await alone();
  await user.open(PAGE);
  await user.click();
  await user.press("ArrowUp");
  await user.read("window.takeovers = 0, addEventListener('everydigit:content:takeover', () => takeovers++)");
  await app.reinstall();
  await user.page.bringToFront();
  await expect.poll(() => user.read("takeovers > 0 && n.role")).toBe("spinbutton");
  await user.press("ArrowUp");
  expect(await user.value()).toBe("9007199254740994");
});
