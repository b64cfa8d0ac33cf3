import { expect, field, onlyIn, test } from "../support/test";
import { EXACT, FLOAT, ID, QUESTION, savingPage, WARNING } from "./saving-page";

const { open, enter, received, bodies, expectNothingSent, save, saveAndAnswer, autosave, origin } = savingPage();

test("the first save is asked about, also once its form has closed, and OK sends it whole", async ({ user }) => {
  const headers = {
    "content-security-policy": `default-src 'self'; connect-src ${origin()}; require-trusted-types-for 'script'`,
  };
  await enter(user, "box.hidden = true; post(JSON.stringify({ v })).then(({ status }) => (window.status2 = status))", {
    headers,
  });
  expect([await saveAndAnswer(user), await bodies()]).toEqual([QUESTION, [`{"v":${ID}}`]]);
  await expect.poll(() => user.read("window.status2")).toBe(204);
  await expect.poll(() => user.says("fix")).toEqual(["Keep every digit on this site"]);
  expect([await user.says("note"), await user.probe("stored")]).toEqual([
    [expect.stringMatching(/^All the digits .*long ids as text/s)],
    { version: 1 },
  ]);
  await user.press("Alt+Enter");
  await expect.poll(() => user.probe("stored")).toEqual({ version: 1, ...EXACT.settings });
});

test("a double click does not take an offer that has just come", async ({ user }) => {
  onlyIn("chromium", "Firefox's driver cannot set the count of a click");
  await enter(user, "post(v)");
  await autosave(user);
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

const EVERY_WAY = `post(v, { keepalive: true }).catch(({ name }) => seen.push(name));
  xhr(api, v).onabort = ({ type }) => seen.push(type);
  seen.push(navigator.sendBeacon(api, v));
  WebSocket.prototype.send.call({}, v);
  try { const x = new XMLHttpRequest(); x.open("POST", api, false); x.send(v) } catch ({ name }) { seen.push(name) }
  try { fetchLater(api, { method: "POST", body: v, activateAfter: 0 }) } catch ({ name }) { seen.push(name) }`;
const STAND_INS = `const seen = [], first = fetch; WebSocket.prototype.send = (body) => first(api, { method: "POST", body });
  window.fetchLater ??= (...args) => void first(...args)`;

test("one OK gives the digits to every way of sending", async ({ user }) => {
  await enter(user, EVERY_WAY, { before: STAND_INS });
  await saveAndAnswer(user);
  expect([await bodies(6), await user.read("seen")]).toEqual([Array(6).fill(ID), [true]]);
});

test("one Cancel sends nothing in any way, and the page is told", async ({ user }) => {
  await enter(user, EVERY_WAY, { before: STAND_INS });
  await saveAndAnswer(user, "Cancel");
  await expect.poll(() => user.says("note")).toEqual([expect.stringMatching(/^That request was not sent/)]);
  await expect.poll(() => user.read("seen")).toEqual([false, "AbortError", "AbortError", "AbortError", "abort"]);
  await expectNothingSent(user);
});

test("a cancelled request gets no warning for the float in its Blob", async ({ user }) => {
  await enter(
    user,
    "const body = data(v); body.set('json', new Blob([v], { type: 'application/json' })); post(body).catch(() => {})",
  );
  await saveAndAnswer(user, "Cancel");
  await expect.poll(() => user.says("fix")).toEqual(["Let it go rounded"]);
  await user.read("new Blob(['as long as ours takes']).text()");
  await user.nextFrame();
  expect(await user.says("warning")).toEqual([]);
});

test("after Cancel, the offer lets the number go rounded until it is edited", async ({ user }) => {
  await enter(user, "post(v).catch(() => {})");
  await saveAndAnswer(user, "Cancel");
  await expect.poll(() => user.says("fix")).toEqual(["Let it go rounded"]);
  await user.click("[data-part=fix]");
  expect([(await save(user))[0].body, await user.parts("hint"), await user.probe("stored")]).toEqual([
    FLOAT,
    [],
    { version: 1 },
  ]);
  await user.read("n.select()");
  await user.type(ID);
  await saveAndAnswer(user);
  expect(await bodies()).toEqual([ID]);
});

test("a cancelled XMLHttpRequest ends with the events and the state of one that was under way", async ({ user }) => {
  const before = `function eventsOf(x) {
    const seen = [];
    for (const type of ["readystatechange", "abort", "loadend"]) x.addEventListener(type, () => seen.push([type, x.readyState, x.status]));
    return seen;
  }`;
  await enter(user, "window.ours = eventsOf(xhr(api, v))", { before });
  await saveAndAnswer(user, "Cancel");
  const native = await user.read("{ const x = xhr('/blank', 'no number'), seen = eventsOf(x); x.abort(); seen }");
  expect(native).toHaveLength(3);
  await expect.poll(() => user.read("ours")).toEqual(native);
});

test("a cancelled XMLHttpRequest can be sent anew from its abort listener", async ({ user }) => {
  await enter(user, `const x = xhr(api, v); x.onabort = () => (x.open("PUT", api), x.send("state " + x.readyState))`);
  await saveAndAnswer(user, "Cancel");
  expect(await bodies()).toEqual(["state 1"]);
});

test("with no digits on offer, OK sends the request as it is, and no note says that all was sent", async ({ user }) => {
  await enter(user, "fetch(api + v, { method: 'POST', body: JSON.stringify({ parent: v }) })");
  expect(await saveAndAnswer(user)).toMatch(
    /OK sends 1,234,567,890,123,456,800 and 1,234,567,890,123,456,789.*another record/s,
  );
  expect(await received()).toMatchObject([{ url: `/${FLOAT}`, body: `{"parent":${ID}}` }]);
  await expect.poll(() => user.says("note")).toEqual([expect.stringMatching(/^1,234,567,890,123,456,800 was sent/)]);
});

test("the question says that a request deletes, and why it is in doubt", async ({ user }) => {
  await open(user, "fetch(api + Number(id), { method: 'DELETE' }).catch(() => {})", {
    before: `const [id] = JSON.parse("[${ID}]")`,
    ...EXACT,
  });
  expect(await saveAndAnswer(user, "Cancel")).toMatch(
    /may be rounded. The request deletes.*It loaded.*may mean another/s,
  );
  await expectNothingSent(user);
});

test("a screen reader is told the numbers of a warning", async ({ user }) => {
  await enter(user, "post(v)");
  await user.probe("removeAriaNotify");
  await autosave(user);
  await expect
    .poll(async () => (await user.probe("announcements")).live.join())
    .toMatch(/456,789.*456,800.*Alt\+Enter/s);
  await received();
});

const SAVE = "n.onchange = () => go.click()";
for (const [way, options, act] of [
  ["Tab", { before: SAVE }, (user) => user.press("Tab")],
  ["a script's move of the focus", { before: SAVE }, (user) => user.read("after.focus()")],
  ["Enter after grouped digits", { before: SAVE, text: "1,234,567,890,123,456,789" }, (user) => user.press("Enter")],
  ["the space bar on a button", {}, (user) => user.press("Tab", " ")],
  ["a button that is held for long", {}, (user) => user.click("#go", 0.5, 2200)],
  [
    "a checkbox",
    { box: `${field()}<input id="c" type="checkbox">`, before: "c.onchange = () => go.click()" },
    (user) => user.click("#c"),
  ],
]) {
  test(`a save on ${way} is asked about`, async ({ user }) => {
    await enter(user, "post(v)", options);
    expect([await user.answering("OK", () => act(user)), await bodies()]).toEqual([QUESTION, [ID]]);
  });
}

for (const [way, options, act] of [
  ["a key in a password field", { box: `${field()}<input id="p" type="password">` }, (user) => user.press("Tab", "a")],
  ["a new line", { box: `${field()}<textarea id="p"></textarea>` }, (user) => user.press("Tab", "Enter")],
]) {
  test(`a save on ${way} goes as it is, with a warning`, async ({ user }) => {
    await enter(user, "post(v)", { ...options, before: "p.oninput = () => go.click()" });
    await act(user);
    expect(await bodies()).toEqual([FLOAT]);
    await expect.poll(() => user.says("warning")).toEqual([WARNING]);
  });
}

test("a delete after a long look at the first question is asked about too", async ({ user }) => {
  await enter(user, "post(v).catch(() => {}); fetch(api + v, { method: 'DELETE' }).catch(() => {})");
  user.readingMs = 2200;
  await user.click("#go");
  await expect.poll(() => user.questions).toHaveLength(2);
  expect(user.questions.splice(0).map((text) => text.includes("deletes"))).toEqual([false, true]);
  await expectNothingSent(user);
});
