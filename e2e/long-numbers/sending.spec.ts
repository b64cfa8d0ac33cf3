import { pressWithCommand } from "../../scripts/lib/clipboard.js";
import { startRecorder } from "../support/recorder";
import { expect, field, onSite, test } from "../support/test";

const ID = "1234567890123456789";
const FLOAT = "1234567890123456800";
const EXACT = onSite({ sendExact: true });
const WARNING =
  "This page sent a rounded number.\nYou entered 1,234,567,890,123,456,789\nThe page sent 1,234,567,890,123,456,800";

let api;
test.beforeAll(async () => void (api = await startRecorder()));
test.afterAll(() => api.close());
test.beforeEach(() => void (api.requests.length = 0));

const HELPERS = `
  const post = (body, more) => fetch(api, { method: "POST", body, ...more });
  const data = (v) => { const made = new FormData(); made.set("file", new File(["a"], "a.txt")); made.set("v", v); return made };
  const xhr = (url, body) => { const x = new XMLHttpRequest(); x.open("PUT", url); x.withCredentials = true; x.setRequestHeader("x-token", "t"); x.send(body) };
  const OPTIONS = { method: "PUT", headers: { "x-token": "t" }, credentials: "include", referrerPolicy: "unsafe-url" };`;
const scriptOf = (send, before = "") =>
  `const api = "${api.origin}/"; ${HELPERS}; ${before}; go.onclick = () => { const v = +n.value; ${send} }`;
const BOX = `<div id="box">${field('step="any"')}</div><button id="go">Save</button>`;

async function enter(user, send, { before, text = ID, ...options } = {}) {
  await user.open(`${BOX}<script src="/app.js"></script>`, {
    ...options,
    files: { "/app.js": scriptOf(send, before) },
  });
  await user.click();
  await user.type(text);
}

/** Presses Save, and returns the requests that this made, in the order of their URLs. */
async function save(user, count = 1) {
  await user.click("#go");
  await expect.poll(() => api.requests.length).toBe(count);
  return api.requests.splice(0).sort((a, b) => a.url.localeCompare(b.url));
}

const SENDERS = [
  "fetch(api + 'a', { ...OPTIONS, keepalive: true, body: JSON.stringify({ v }) })",
  "fetch(new URL(api + 'b/' + v), OPTIONS)",
  "fetch(api + 'c', { method: 'POST', body: new URLSearchParams({ w: 'a b', v }) })",
  "fetch(api + 'd', { method: 'POST', body: data(v) })",
  "fetch(new Request(api + 'e', { ...OPTIONS, body: JSON.stringify([v]) }).clone())",
  "fetch(new Request(new Request(api + 'f', { method: 'POST', body: data(v) }), { cache: 'no-store' }))",
  "fetch(new Request(api + 'g?v=' + v, { ...OPTIONS, body: 'kept' }))",
  "fetch(new Request(api + 'h'), { method: 'POST', body: v })",
  "xhr(api + 'i/' + v, 'kept')",
  "xhr(api + 'j', data(v))",
  "navigator.sendBeacon(api + 'k', 'v=' + v)",
];

test("by default every request goes as it would with no extension, and with sendExact only the digits differ", async ({
  user,
}) => {
  const sent = [];
  for (const options of [onSite({ enabled: false }), {}, EXACT]) {
    await enter(user, SENDERS.join(";"), options);
    // Firefox's multipart boundaries vary in length.
    sent.push(JSON.stringify(await save(user, SENDERS.length)).replace(/"content-length":"\d{3}"/g, ""));
  }
  expect(sent[0].split(FLOAT)).toHaveLength(SENDERS.length + 1);
  expect(sent.slice(1)).toEqual([sent[0], sent[0].replaceAll(FLOAT, ID)]);
  await expect
    .poll(() => user.says("note"))
    .toEqual([expect.stringContaining("All the digits of 1,234,567,890,123,456,789")]);
  expect(await user.says("warning")).toEqual([]);
});

test("a socket's message is mended, and a wrapper that was there first sees that", async ({ user }) => {
  await enter(user, "WebSocket.prototype.send.call({}, `[${v}]`)", {
    before: "WebSocket.prototype.send = (message) => (window.sent = message)",
    ...EXACT,
  });
  await user.click("#go");
  expect(await user.read("sent")).toBe(`[${ID}]`);
});

test("the warning marks where the numbers part, outlives its form, and its offer mends the next save", async ({
  user,
}) => {
  const headers = {
    "content-security-policy": `default-src 'self'; connect-src ${api.origin}; require-trusted-types-for 'script'`,
  };
  await enter(user, "box.hidden = true; setTimeout(() => post(JSON.stringify({ v })))", { headers });
  const { box } = await user.field();
  await save(user);
  await expect.poll(() => user.says("warning")).toEqual([WARNING]);
  expect((await user.probe("visible", "mark")).map(({ text }) => text)).toEqual(["789", "800"]);
  await expect.poll(async () => Math.abs((await user.parts("hint"))[0].box.left - box.left)).toBeLessThan(20);
  await user.read("void dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', altKey: true }))");
  expect(await user.probe("stored")).toEqual({ version: 1 });
  await user.press("Alt+Enter");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("Save again")]);
  expect(await user.probe("stored")).toEqual({ version: 1, ...EXACT.settings });
  expect((await save(user))[0].body).toBe(`{"v":${ID}}`);
});

test("the warning stays on screen until it is dismissed or the field is edited", async ({ user }) => {
  await enter(user, "post(v)", { before: "document.body.style.height = '3000px'" });
  await save(user);
  await user.click("#after");
  await user.type("x");
  await user.read("scrollTo(0, 2000)");
  await expect.poll(async () => (await user.parts("warning"))[0]?.box.top).toBeGreaterThan(0);
  await user.press("Escape");
  expect(await user.parts("hint")).toEqual([]);
  await user.read("scrollTo(0, 0)");
  await save(user);
  await expect.poll(() => user.says("warning")).toEqual([WARNING]);
  await user.read("n.select()");
  await user.type("5");
  expect([await user.parts("hint"), await user.read("String(fetch).includes('native code')")]).toEqual([[], true]);
});

test("the offer on a page that writes the float back restores every digit that was typed", async ({ user }) => {
  await enter(user, "post(v)", { before: "n.oninput = () => (n.value = +n.value)" });
  await user.press("Alt+Enter");
  await expect.poll(() => user.shown()).toBe(ID);
  expect([(await save(user))[0].body, await user.shown(), await user.says("warning")]).toEqual([ID, ID, []]);
});

for (const [name, send, before, reason] of [
  ["stands twice", "post(`${v} ${v}`)", "", "not clear"],
  ["is in the URL and the body", "xhr(api + v, v)", "", "not clear"],
  [
    "is in a Request of a class that was taken earlier",
    "fetch(new Old(api, { method: 'POST', body: v }))",
    "const Old = Request",
    "could not change",
  ],
  ["is in a Blob", "post(new Blob([v], { type: 'application/json' }))", "", "could not change"],
]) {
  test(`a float that ${name} goes untouched, and the user is told`, async ({ user }) => {
    await enter(user, send, { before, ...EXACT });
    expect(JSON.stringify(await save(user))).not.toContain(ID);
    await expect
      .poll(async () => [await user.says("warning"), await user.says("note")])
      .toEqual([[WARNING], [expect.stringContaining(reason)]]);
  });
}

for (const [name, send, text] of [
  ["the digits beside the float", "post(`${n.value} ${v}`)"],
  ["a body past the limit", "post(v + ' '.repeat(1e6))"],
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
  for (const options of [onSite({ enabled: false }), EXACT]) {
    await enter(user, "", { before, ...options });
    results.push(await user.read(script));
  }
  expect(results[1]).toEqual(results[0]);
});

test("a wrapper that the page puts on later stays, and ours beneath it is idle once the site is off", async ({
  user,
}) => {
  await enter(user, "post(v)", EXACT);
  await user.read("{ const below = fetch; window.calls = 0; fetch = (...args) => (calls++, below(...args)); 0 }");
  expect((await save(user))[0].body).toBe(ID);
  await user.store(onSite({ enabled: false, sendExact: true }).settings);
  await expect.poll(() => user.read("String(WebSocket.prototype.send)")).toContain("native code");
  expect([(await save(user))[0].body, await user.read("calls")]).toEqual([FLOAT, 2]);
});

test("a frame of another origin is mended under its own site's rule", async ({ user, site }) => {
  const files = { "/frame": `${BOX}<script>${scriptOf("post(v)")}</script>` };
  await user.open(`<iframe src="${site.otherOrigin}/frame"></iframe>`, {
    files,
    settings: { "site:localhost": { sendExact: true } },
  });
  const frame = await (await user.page.$("iframe")).contentFrame();
  await (await frame.$("#n")).click();
  await expect.poll(() => frame.evaluate("n.role")).toBe("spinbutton");
  await user.type(ID);
  await frame.evaluate("go.click()");
  await expect.poll(() => api.requests[0]?.body).toBe(ID);
});

for (const [way, takeBack] of [
  ["an undo", (user) => pressWithCommand(user.page, "z")],
  ["a reset", (user) => user.click("#reset")],
]) {
  test(`a number that ${way} took back is not sent in place of the page's own`, async ({ user }) => {
    const html = `<form>${field(`value="${FLOAT}"`)}<button id="reset" type="reset">Reset</button></form><button id="go">Save</button>`;
    await user.open(`${html}<script>${scriptOf("post(v)")}</script>`, EXACT);
    await user.paste(ID);
    await takeBack(user);
    expect((await save(user))[0].body).toBe(FLOAT);
  });
}

test("numbers that the page collects through one field are all mended", async ({ user }) => {
  const before = "const ids = []; n.onkeyup = ({ key }) => key === 'Enter' && (ids.push(+n.value), n.value = '')";
  await enter(user, "post(JSON.stringify(ids))", { before, ...EXACT });
  await user.press("Enter");
  await user.type(`2${ID}`);
  await user.press("Enter");
  expect((await save(user))[0].body).toBe(`[${ID},2${ID}]`);
});

test("a header that the page's wrapper of open sets goes once in a request whose URL was mended", async ({ user }) => {
  const before = `const { open } = XMLHttpRequest.prototype;
    XMLHttpRequest.prototype.open = function (...args) { open.apply(this, args); this.setRequestHeader("x-token", "shim") }`;
  await enter(user, "const x = new XMLHttpRequest(); x.open('PUT', api + v); x.send()", { before, ...EXACT });
  const [request] = await save(user);
  expect([request.url, JSON.stringify(request.headers).match(/shim/g)]).toEqual([`/${ID}`, ["shim"]]);
});

test("a float in a JSON part of form data gets the warning", async ({ user }) => {
  await enter(user, "post(data(new Blob([JSON.stringify({ v })], { type: 'application/json' })))");
  await save(user);
  await expect.poll(async () => (await user.parts("warning"))[0]?.text).toBe(WARNING);
});
