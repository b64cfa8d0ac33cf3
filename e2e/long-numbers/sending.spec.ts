import { pressWithCommand } from "../../scripts/lib/clipboard";
import { expect, field, onSite, test } from "../support/test";
import { FIRST_SCRIPT, loadUntil } from "./send-exact-page";
import { EXACT, FLOAT, ID, IS_PATCHED, QUESTION, savingPage, WARNING } from "./saving-page";

const { markupOf, scriptOf, enter, open, received, save, saveAndAnswer, autosave } = savingPage();

const SENDERS = [
  "fetch(api + 'a', { ...OPTIONS, body: JSON.stringify({ v }) })",
  "fetch(new URL(api + 'b/' + v), OPTIONS)",
  "fetch(api + 'c', { method: 'POST', body: new URLSearchParams({ w: 'a b', v }) })",
  "fetch(api + 'd', { method: 'POST', body: data(v) })",
  "fetch(new Request(api + 'e', { ...OPTIONS, body: `[${v}]` }).clone())",
  "fetch(new Request(new Request(api + 'f', { method: 'POST', body: data(v) }), { cache: 'no-store' }))",
  "fetch(new Request(api + 'g?v=' + v, { ...OPTIONS, body: 'kept' }))",
  "fetch(new Request(api + 'h'), { method: 'POST', body: v })",
  "xhr(api + 'i/' + v, 'kept')",
  "xhr(api + 'j', data(v))",
  "fetch(api + 'm/' + v, new Request(api, OPTIONS))",
  "fetch(new Request(api + 'k/' + v, { ...OPTIONS, body: new TextEncoder().encode('bytes') }))",
  "{ const made = new Request(api + 'l', { method: 'POST', body: data(v) }); fetch(made, { headers: new Headers(made.headers) }) }",
];

test("whatever the answer or the setting, a request differs from the page's own in the digits alone", async ({
  user,
}) => {
  const sent = [];
  for (const [options, send] of [
    [onSite({ enabled: false }), autosave],
    [{}, autosave],
    [{}, saveAndAnswer],
    [EXACT, autosave],
  ]) {
    await enter(user, SENDERS.join(";"), options);
    await send(user);
    // Firefox's multipart boundaries vary in length, and it gives a request more priority during a click.
    const requests = JSON.stringify(await received(SENDERS.length));
    sent.push(requests.replace(/"content-length":"\d{3}"|"priority":"u=\d",/g, ""));
  }
  const exact = sent[0].replaceAll(FLOAT, ID);
  expect(sent[0].split(FLOAT)).toHaveLength(SENDERS.length + 1);
  expect(sent.slice(1)).toEqual([sent[0], exact, exact]);
  await expect
    .poll(() => user.says("note"))
    .toEqual([expect.stringMatching(/^All the digits of 1,234,567,890,123,456,789 .*site\.$/)]);
  expect(await user.says("warning")).toEqual([]);
});

test("a beacon, a request with keepalive and a socket's message are restored too", async ({ user }) => {
  const send =
    "navigator.sendBeacon(api + 'a', 'v=' + v); post(v, { keepalive: true }); WebSocket.prototype.send.call({}, `[${v}]`)";
  await enter(user, send, {
    before: "WebSocket.prototype.send = (message) => (window.sent = message)",
    ...onSite({ fields: [{ selector: "#n", sendExact: true }] }),
  });
  expect([...(await save(user, 2)).map(({ body }) => body), await user.read("sent")]).toEqual([
    ID,
    `v=${ID}`,
    `[${ID}]`,
  ]);
});

test("a request that no press made gets a warning, which outlives its form, and whose offer loses no entry", async ({
  user,
}) => {
  await enter(user, "box.hidden = true; setTimeout(() => post(JSON.stringify({ v })))");
  await autosave(user);
  await received();
  await expect.poll(() => user.says("warning")).toEqual([WARNING]);
  expect((await user.probe("visible", "mark")).map(({ text }) => text)).toEqual(["789", "800"]);
  await user.press("Alt+Enter");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("once the page is reloaded")]);
  expect([await user.probe("stored"), await user.value()]).toEqual([{ version: 1, ...EXACT.settings }, ID]);
});

test("the warning stays on screen until it is dismissed, and comes back only after an edit", async ({ user }) => {
  await enter(user, "post(v)", { before: "document.body.style.height = '3000px'" });
  await autosave(user);
  await received();
  await user.click("#after");
  await user.type("x");
  await user.read("scrollTo(0, 2000)");
  await expect.poll(async () => (await user.parts("warning"))[0]?.box.top).toBeGreaterThan(0);
  await user.press("Escape");
  await user.read("scrollTo(0, 0)");
  await save(user);
  await user.nextFrame();
  expect(await user.parts("hint")).toEqual([]);
  await user.read("n.select()");
  await user.type(ID);
  await autosave(user);
  await received();
  await expect.poll(() => user.says("warning")).toEqual([WARNING]);
  await user.read("n.select()");
  await user.type("5");
  expect(await user.parts("hint")).toEqual([]);
});

test("the patches come off once an unsent number has been edited away", async ({ user }) => {
  await enter(user, "post(v)");
  expect(await user.read(IS_PATCHED)).toEqual([true, false]);
  await user.read("n.select()");
  await user.type("5");
  expect(await user.read(IS_PATCHED)).toEqual([false, false]);
});

test("a beacon to another site gets no warning", async ({ user }) => {
  await enter(user, "navigator.sendBeacon(api.replace('127.0.0.1', 'localhost'), v)");
  expect((await save(user))[0].body).toBe(FLOAT);
  await user.nextFrame();
  expect(await user.parts("hint")).toEqual([]);
});

test("digits on a socket to another site do not excuse a float in a request to a third", async ({ user, site }) => {
  const send = `WebSocket.prototype.send.call({ url: "ws://replay.localhost/" }, text); fetch("${site.otherOrigin}/send?" + v, { mode: "no-cors" })`;
  await enter(user, send, { before: "WebSocket.prototype.send = () => {}" });
  expect(await saveAndAnswer(user)).toBe(QUESTION);
  await expect.poll(() => site.received).toEqual([ID]);
});

test("a float in a text of any length is asked about", async ({ user }) => {
  await enter(user, "post(' '.repeat(2 ** 21) + v)");
  await saveAndAnswer(user);
  expect((await received())[0].body.trim()).toBe(ID);
});

test("the offer on a page that writes the float back restores every digit that was typed", async ({ user }) => {
  await enter(user, "post(v)", { before: "n.oninput = () => (n.value = +n.value)" });
  await user.press("Alt+Enter");
  await expect.poll(() => user.shown()).toBe(ID);
  expect(await saveAndAnswer(user)).toBe(QUESTION);
  expect([(await received())[0].body, await user.shown(), await user.says("warning")]).toEqual([ID, ID, []]);
});

for (const [name, send] of [
  ["a Blob", "post(new Blob([v], { type: 'application/json' }))"],
  ["a JSON part of form data", "post(data(new Blob([`[${v}]`], { type: 'application/json' })))"],
  ["bytes", "post(Float64Array.of(v))"],
  ["a text that states its length", "post(`SEND\\ncontent-length:19\\n\\n${v}`)"],
]) {
  test(`a float in ${name} goes untouched, and the user is told`, async ({ user }) => {
    await enter(user, send, EXACT);
    expect(JSON.stringify(await save(user))).not.toContain(ID);
    await expect
      .poll(async () => [await user.says("warning"), await user.says("note")])
      .toEqual([[WARNING], [expect.stringContaining("could not change")]]);
  });
}

for (const [name, send, text] of [
  ["the digits beside the float", "post(`id=${n.value}&about=${v}`)"],
  ["an upload of more than 1 MB", "post(new TextEncoder().encode(v + ' '.repeat(2 ** 20)))"],
  ["a page number that equals the float", "fetch(api + '?page=1')", "1.000000000000000001"],
]) {
  test(`${name} gets no warning and no change`, async ({ user }) => {
    await enter(user, send, { text, ...EXACT });
    expect(JSON.stringify(await save(user))).toContain(text ? 'page=1"' : FLOAT);
    await user.nextFrame();
    expect(await user.parts("hint")).toEqual([]);
  });
}

test("errors, aborts and the moment of the call are the browser's own", async ({ user }) => {
  const before = "const real = fetch; let calls = 0; window.fetch = (...args) => (calls++, real(...args))";
  const script = `Promise.all([
    fetch("http://["), fetch(api, { body: n.value * 1 }), post(+n.value, { signal: AbortSignal.abort() }),
    fetch(new Request(api, { method: "POST", body: +n.value, signal: AbortSignal.abort() })),
    post({ get [Symbol.toStringTag]() { throw new RangeError() } }),
    (async () => new XMLHttpRequest().send(+n.value))(), (async () => Request(api))(), Promise.reject({ name: calls }),
  ].map((each) => each.catch(({ name }) => name)))`;
  const results = [];
  for (const options of [onSite({ enabled: false }), {}, EXACT]) {
    await enter(user, "", { before, ...options });
    await user.leave();
    results.push(await user.read(script));
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

test("a wrapper that the page puts on later stays, and ours beneath it is idle once the site is off", async ({
  user,
}) => {
  await enter(user, "post(v)", EXACT);
  await user.read("{ const below = fetch; window.calls = 0; fetch = (...args) => (calls++, below(...args)); 0 }");
  expect((await save(user))[0].body).toBe(ID);
  await user.store(onSite({ enabled: false, sendExact: true }).settings);
  await expect.poll(() => user.read("String(WebSocket.prototype.send)")).toContain("send");
  expect([(await save(user))[0].body, await user.read("calls")]).toEqual([FLOAT, 2]);
});

test("a wrapper that keeps putting itself on top runs once, and its request goes", async ({ user }) => {
  const before = `let below, calls = 0; const mine = (...args) => (calls++, below(...args));
    const ensure = () => { if (fetch !== mine) { below = fetch; fetch = mine } }; ensure()`;
  await enter(user, "ensure(); post(v)", { before });
  expect(await saveAndAnswer(user)).toBe(QUESTION);
  expect([(await received())[0].body, await user.read("calls")]).toEqual([ID, 1]);
});

test("a fetch that the page took meanwhile still goes through the page's own wrapper afterwards", async ({ user }) => {
  await enter(user, "client(api)", {
    before: "let calls = 0; const real = fetch; fetch = (...args) => (calls++, real(...args))",
  });
  await user.read("void (window.client = fetch.bind(window), n.select())");
  await user.type("5");
  await save(user);
  expect(await user.read("calls")).toBe(1);
});

test("a frame of another origin is restored under its own site's rule", async ({ user, site }) => {
  const files = { "/frame": `${FIRST_SCRIPT}${markupOf()}<script>${scriptOf("post(v)")}</script>` };
  await user.open(`<iframe src="${site.otherOrigin}/frame"></iframe>`, {
    files,
    settings: { "site:localhost": { sendExact: true } },
  });
  await loadUntil(true, user.page, site.origin, () => user.page.frames()[1]);
  const frame = await user.clickFieldInFrame();
  await user.type(ID);
  await frame.evaluate("go.click()");
  expect((await received())[0].body).toBe(ID);
});

for (const [way, takeBack] of [
  ["an undo", (user) => pressWithCommand(user.page, "z")],
  ["a reset", (user) => user.click("#reset")],
  ["Escape", (user) => user.press("Escape")],
]) {
  test(`a number that ${way} took back is not sent in place of the page's own`, async ({ user }) => {
    const box = `<form>${field(`value="${FLOAT}"`)}<button id="reset" type="reset">Reset</button></form>`;
    const before = "n.onkeydown = ({ key }) => { if (key === 'Escape') n.value = n.defaultValue }";
    await open(user, "post(v)", { box, before, ...EXACT });
    await user.paste(ID);
    await takeBack(user);
    expect((await save(user))[0].body).toBe(FLOAT);
  });
}

for (const [setting, options] of [
  ["off", {}],
  ["on", EXACT],
]) {
  test(`with sendExact ${setting}, a page whose state lags behind the keys gets the digits that were typed`, async ({
    user,
  }) => {
    const before = `let state = ""; n.oninput = () => { const next = +n.value; n.value = state; setTimeout(() => (n.value = state = next)) }`;
    await open(user, "post(state)", { before, ...options });
    await user.click();
    await user.typeSlowly(ID);
    await (setting === "off" ? saveAndAnswer(user) : user.click("#go"));
    expect((await received())[0].body).toBe(ID);
  });
}

test("a next record that holds 1 is not taken for an entry that rounds to 1", async ({ user }) => {
  await enter(user, "n.value = 1; post(JSON.stringify({ n: +n.value }))", { text: "0.999999999999999999", ...EXACT });
  expect([(await save(user))[0].body, await user.shown()]).toEqual(['{"n":1}', "1"]);
});

test("numbers that the page collects through one field all get their digits by one answer", async ({ user }) => {
  const before = "const ids = []; n.onkeyup = ({ key }) => key === 'Enter' && (ids.push(+n.value), n.value = '')";
  await enter(user, "post(JSON.stringify(ids))", { before, ...EXACT });
  await user.press("Enter");
  await user.type(`2${ID}`);
  await user.press("Enter");
  expect(await saveAndAnswer(user)).toContain("OK sends 1,234,567,890,123,456,789 and 21,234,567,890,123,456,789.");
  expect((await received())[0].body).toBe(`[${ID},2${ID}]`);
});

test("a header that the page's wrapper of open sets goes once in a request whose URL was restored", async ({
  user,
}) => {
  const before = `const { open } = XMLHttpRequest.prototype;
    XMLHttpRequest.prototype.open = function (...args) { open.apply(this, args); this.setRequestHeader("x-token", "shim") }`;
  for (const options of [{}, EXACT]) {
    await enter(user, "const x = new XMLHttpRequest(); x.open('PUT', api + v); x.send()", { before, ...options });
    await (options === EXACT ? user.click("#go") : saveAndAnswer(user));
    const [request] = await received();
    expect([request.url, JSON.stringify(request.headers).match(/shim/g)]).toEqual([`/${ID}`, ["shim"]]);
  }
});
