import { expect, onlyIn, test } from "../support/test";
import { ANSWERS, EXACT, FLOAT, ID, QUESTION, savingPage } from "./saving-page";

const { open, enter, received, bodies, expectNothingSent, save, saveAndBeAsked, origin } = savingPage();

test("the first save waits, also once its form has closed, and one press sends it whole", async ({ user }) => {
  const headers = {
    "content-security-policy": `default-src 'self'; connect-src ${origin()}; require-trusted-types-for 'script'`,
  };
  await enter(user, "box.hidden = true; post(JSON.stringify({ v })).then(({ status }) => (window.status2 = status))", {
    headers,
  });
  await saveAndBeAsked(user);
  expect([await user.says("title"), await user.says("fix")]).toEqual([["EveryDigit"], ANSWERS]);
  const [upper, lower] = await user.probe("visible", ".number");
  expect([lower.box.x, lower.box.width, lower.box.top > upper.box.top]).toEqual([upper.box.x, upper.box.width, true]);
  await user.read("void dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', altKey: true }))");
  const [{ box: warning }] = await user.parts("warning");
  await user.clickAt(warning.x + 30, warning.y + 5);
  expect([await user.says("warning"), await user.probe("stored")]).toEqual([[QUESTION], { version: 1 }]);

  await user.click("[data-part=fix]");
  expect(await bodies()).toEqual([`{"v":${ID}}`]);
  await expect.poll(() => user.read("window.status2")).toBe(204);
  await expect.poll(() => user.says("fix")).toEqual(["Keep every digit on this site"]);
  expect([await user.says("note"), await user.probe("stored")]).toEqual([
    [expect.stringMatching(/^All the digits .*long ids as text/s)],
    { version: 1 },
  ]);
  await user.press("Alt+Enter");
  await expect.poll(() => user.probe("stored")).toEqual({ version: 1, ...EXACT.settings });
});

test("a double click on the first answer does not take the offer that follows it", async ({ user }) => {
  onlyIn("chromium", "Firefox's driver cannot set the count of a click");
  await enter(user, "post(v, { keepalive: true })");
  await save(user);
  await expect.poll(() => user.says("fix")).toHaveLength(1);
  const [{ box }] = await user.parts("fix");
  await user.page.mouse.move(box.x + 20, box.y + 5);
  await user.page.mouse.down({ clickCount: 2 });
  await user.page.mouse.up({ clickCount: 2 });
  await user.nextFrame();
  expect([await user.says("fix"), await user.probe("stored")]).toEqual([
    ["Keep every digit on this site"],
    { version: 1 },
  ]);
});

test("the second answer sends the request rounded, and that number is not asked about again", async ({ user }) => {
  await enter(user, "post(v)");
  await saveAndBeAsked(user);
  await user.press("Alt+Shift+Enter");
  expect([await bodies(), (await save(user))[0].body]).toEqual([[FLOAT], FLOAT]);
  expect([await user.parts("hint"), await user.probe("stored")]).toEqual([[], { version: 1 }]);
});

for (const [way, decline] of [
  ["Escape", (user) => user.press("Escape")],
  ["an edit of the number", (user) => user.read("n.select()").then(() => user.type("5"))],
]) {
  test(`${way} sends nothing, and the page gets an abort`, async ({ user }) => {
    await enter(
      user,
      "post(v).catch(({ name }) => seen.push(name)); xhr(api, v).onabort = ({ type }) => seen.push(type)",
      {
        before: "const seen = []; onkeydown = ({ key }) => void (key === 'Escape' && seen.push(key))",
      },
    );
    await saveAndBeAsked(user);
    await decline(user);
    await expect.poll(() => user.says("note")).toEqual(["Nothing was sent."]);
    expect(await user.read("seen.sort()")).toEqual(["AbortError", "abort"]);
    await expectNothingSent(user);
  });
}

test("with no digits on offer, their keys do nothing, and the other answers keep theirs", async ({ user }) => {
  await enter(user, "post(`[${v},${v}]`)");
  await user.click("#go");
  await expect.poll(() => user.says("fix")).toEqual(ANSWERS.slice(1));
  await user.press("Alt+Enter", "Alt+Shift+Enter");
  expect(await bodies()).toEqual([`[${FLOAT},${FLOAT}]`]);
});

test("the question says that a request deletes, and why it is in doubt", async ({ user }) => {
  await open(user, "fetch(api + Number(id), { method: 'DELETE' }).catch(() => {})", {
    before: `const [id] = JSON.parse("[${ID}]")`,
    ...EXACT,
  });
  await user.click("#go");
  await expect
    .poll(() => user.says("warning"))
    .toEqual([expect.stringMatching(/may be rounded.\nThe request deletes.*It loaded/)]);
  expect(await user.says("note")).toEqual([expect.stringContaining("may mean another")]);
  await expectNothingSent(user);
});

test("a screen reader is told the numbers and the keys", async ({ user }) => {
  await enter(user, "post(v)");
  await user.probe("removeAriaNotify");
  await saveAndBeAsked(user);
  await expect
    .poll(async () => (await user.probe("announcements")).live.join())
    .toMatch(/^EveryDigit.*456,789.*456,800.*Alt\+Enter.*rounded.*Alt\+Shift\+Enter.*Don’t send.*Esc/s);
  await user.press("Alt+Enter");
  await received();
});

test("a float inside a longer string gets its digits on an answer", async ({ user }) => {
  await enter(user, "post(JSON.stringify({ query: `{ user(id: ${v}) { name } }` }))");
  await user.click("#go");
  await expect.poll(() => user.says("fix")).toEqual(ANSWERS);
  await user.press("Alt+Enter");
  expect([await bodies(), await user.probe("stored")]).toEqual([
    [`{"query":"{ user(id: ${ID}) { name } }"}`],
    { version: 1 },
  ]);
});
