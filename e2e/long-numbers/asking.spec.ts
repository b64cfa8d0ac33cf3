import { expect, onSite, test } from "../support/test";
import { EXACT, FLOAT, ID, QUESTION, savingPage, WARNING } from "./saving-page";

const { markupOf, scriptOf, enter, received, save, saveAndBeAsked, origin } = savingPage();

const bodies = async (count) => (await received(count)).map(({ body }) => body);

test("the first save waits, also once its form has closed, and one press sends it whole", async ({ user }) => {
  const headers = {
    "content-security-policy": `default-src 'self'; connect-src ${origin()}; require-trusted-types-for 'script'`,
  };
  await enter(user, "box.hidden = true; post(JSON.stringify({ v })).then(({ status }) => (window.status2 = status))", {
    headers,
  });
  await saveAndBeAsked(user);
  expect(await user.says("fix")).toEqual(["Send every digit here from now on", "Send it as it is"]);
  await user.read("void dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', altKey: true }))");
  const [{ box: warning }] = await user.parts("warning");
  await user.clickAt(warning.x + 30, warning.y + 5);
  expect([await user.says("warning"), await user.probe("stored")]).toEqual([[QUESTION], { version: 1 }]);

  await user.click("[data-part=fix]");
  expect(await bodies()).toEqual([`{"v":${ID}}`]);
  await expect.poll(() => user.probe("stored")).toEqual({ version: 1, ...EXACT.settings });
  await expect.poll(() => user.read("window.status2")).toBe(204);
  await expect.poll(() => user.says("note")).toEqual([expect.stringMatching(/^All the digits .*\nReload the page/)]);
  expect((await save(user))[0].body).toBe(`{"v":${ID}}`);
});

test("the second offer and Escape send the request as it is, and the page does not get that Escape", async ({
  user,
}) => {
  for (const key of ["Alt+Shift+Enter", "Escape"]) {
    await enter(user, "post(v)", {
      before: "let escapes = 0; onkeydown = ({ key }) => void (escapes += key === 'Escape')",
    });
    await saveAndBeAsked(user);
    await user.press(key);
    expect([await bodies(), (await save(user))[0].body]).toEqual([[FLOAT], FLOAT]);
    expect([await user.parts("hint"), await user.read("escapes"), await user.probe("stored")]).toEqual([
      [],
      0,
      { version: 1 },
    ]);
  }
});

test("a screen reader is told the numbers and the keys", async ({ user }) => {
  await enter(user, "post(v)");
  await user.probe("removeAriaNotify");
  await saveAndBeAsked(user);
  await expect
    .poll(async () => (await user.probe("announcements")).live.join())
    .toMatch(/456,789.*456,800 Send every digit.*Alt\+Enter.*as it is.*Alt\+Shift\+Enter/s);
  await user.press("Escape");
  await received();
});

test("a waiting request keeps its body and its address", async ({ user }) => {
  const send = `const body = data(v), init = { method: "PUT", body, headers: { "x-token": "t" } }; fetch(api + "a", init);
    body.set("v", 1); init.headers["x-token"] = "u"; init.method = "POST"`;
  await enter(user, send);
  await saveAndBeAsked(user);
  await user.press("Alt+Enter");
  expect(await received()).toMatchObject([
    { method: "PUT", headers: { "x-token": "t" }, body: expect.stringContaining(ID) },
  ]);
});

test("a request that the page aborts fails at once, and the question goes", async ({ user }) => {
  const send = `const stop = new AbortController(), x = xhr(api, v); x.onabort = () => seen.push("abort");
    post(v, { signal: stop.signal }).catch(({ name }) => seen.push(name)); window.abort = () => (x.abort(), stop.abort())`;
  await enter(user, send, { before: "const seen = []" });
  await saveAndBeAsked(user);
  await user.read("abort()");
  expect([await user.read("seen"), await user.parts("hint")]).toEqual([["abort", "AbortError"], []]);
  await user.read("void post('last')");
  expect(await bodies()).toEqual(["last"]);
});

test("an aborted XMLHttpRequest ends with the events and the state of one that was under way", async ({ user }) => {
  const before = `function eventsOnAbort(x) {
    const seen = [];
    for (const type of ["readystatechange", "abort", "loadend"]) x.addEventListener(type, () => seen.push([type, x.readyState, x.status]));
    x.abort();
    return seen;
  }`;
  await enter(user, "window.waiting = xhr(api, v)", { before });
  await saveAndBeAsked(user);
  const ours = await user.read("eventsOnAbort(waiting)");
  expect(ours).toHaveLength(3);
  expect(ours).toEqual(await user.read("eventsOnAbort(xhr('/blank', 'no number'))"));
});

test("an XMLHttpRequest that is sent again from its abort listener is asked about again", async ({ user }) => {
  await enter(user, `window.x = xhr(api, v); x.onabort = () => (x.open("PUT", api), x.send("v=" + v))`);
  await saveAndBeAsked(user);
  await user.read("x.abort()");
  await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
  await user.press("Alt+Enter");
  expect(await bodies()).toEqual([`v=${ID}`]);
});

for (const [event, cause] of [
  ["the page is left", (user) => user.page.goto(`${user.site.origin}/blank`)],
  ["the site is switched off", (user) => user.store(onSite({ enabled: false }).settings)],
  ["the field is edited", (user) => user.read("n.select()").then(() => user.type("5"))],
]) {
  test(`waiting requests go when ${event}`, async ({ user }) => {
    await enter(user, "post(v); xhr(api + 'x', v)");
    await saveAndBeAsked(user);
    await cause(user);
    expect(await received(2)).toMatchObject([
      { body: FLOAT },
      { body: FLOAT, method: "PUT", headers: { "x-token": "t" } },
    ]);
  });
}

test("waiting requests go when the tab is closed, and when the extension is removed", async ({ alone }) => {
  const { app, user } = await alone();
  for (const end of [() => user.page.close({ runBeforeUnload: true }), () => app.uninstall()]) {
    await enter(user, "post(v)");
    await saveAndBeAsked(user);
    await end();
    expect(await bodies()).toEqual([FLOAT]);
    user.page = await app.newPage();
  }
});

test("a request that a closing page could not send does not wait", async ({ user }) => {
  await enter(user, "post(v + ' '.repeat(70000))");
  await save(user);
  await expect.poll(() => user.says("warning")).toEqual([WARNING]);
});

test("in doubt, the offer names the digits, and switches nothing on", async ({ user }) => {
  await enter(user, "post(JSON.stringify({ query: `{ user(id: ${v}) { name } }` }))");
  await user.click("#go");
  await expect.poll(() => user.says("fix")).toEqual(["Send 1,234,567,890,123,456,789", "Send it as it is"]);
  await user.press("Alt+Enter");
  expect([await bodies(), await user.probe("stored")]).toEqual([
    [`{"query":"{ user(id: ${ID}) { name } }"}`],
    { version: 1 },
  ]);
});

for (const [way, answer] of [
  ["a press", (user) => user.click("[data-part=fix]")],
  ["a key", (user) => user.press("Alt+Enter")],
]) {
  test(`the top page shows the question of a small frame, and ${way} answers it`, async ({ user, site }) => {
    const files = { "/frame": `<body style="margin: 0">${markupOf()}<script>${scriptOf("post(v)")}</script>` };
    await user.open(`<iframe src="${site.otherOrigin}/frame" width="200" height="60"></iframe>`, { files });
    const frame = await (await user.page.$("iframe")).contentFrame();
    await (await frame.$("#n")).click();
    await expect.poll(() => frame.evaluate("n.role")).toBe("spinbutton");
    await user.type(ID);
    await user.press("Tab", "Enter");
    await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
    await answer(user);
    expect(await bodies()).toEqual([ID]);
    await expect.poll(() => user.parts("hint")).toEqual([]);
  });
}
