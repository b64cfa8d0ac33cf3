import { expect, onSite, test } from "../support/test";
import { FLOAT, ID, QUESTION, savingPage, WARNING } from "./saving-page";

const { enter, received, bodies, save, saveAndBeAsked } = savingPage();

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

test("a request that the page aborts fails at once, and a warning says that nothing was sent", async ({ user }) => {
  const send = `const stop = new AbortController(), x = xhr(api, v); x.onabort = () => seen.push("abort");
    post(v, { signal: stop.signal }).catch(({ name }) => seen.push(name)); window.abort = () => (x.abort(), stop.abort())`;
  await enter(user, send, { before: "const seen = []" });
  await saveAndBeAsked(user);
  await user.read("abort()");
  expect(await user.read("seen")).toEqual(["abort", "AbortError"]);
  await expect.poll(() => user.says("warning")).toEqual([expect.stringMatching(/^Nothing was sent: the page gave up/)]);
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

test("a waiting request keeps headers that were given as a Map", async ({ user }) => {
  await enter(user, "post(v, { headers: new Map([['x-token', 't']]) })");
  await saveAndBeAsked(user);
  await user.press("Alt+Enter");
  expect(await received()).toMatchObject([{ body: ID, headers: { "x-token": "t" } }]);
});

test("later writes go behind a waiting request, in their order, and a read passes", async ({ user }) => {
  await enter(user, "post(v)");
  await saveAndBeAsked(user);
  await user.read("void (xhr(api, 'second'), post(new Blob(['third'])), post(new Blob(['fourth'])), fetch(api))");
  expect(await bodies()).toEqual([""]);
  await user.press("Alt+Enter");
  expect(await bodies(4)).toEqual([ID, "second", "third", "fourth"]);
});

for (const [kind, send] of Object.entries({
  fetch: "fetch('/send?' + v).then(async (answer) => seen.push([answer.status, await answer.text()]))",
  XMLHttpRequest: `const x = new XMLHttpRequest(); x.open("GET", "/send?" + v);
    x.onreadystatechange = () => x.readyState === 4 && seen.push([x.status, x.responseText]); x.send()`,
})) {
  test(`a ${kind} that the page repeats is sent once, and each caller gets the answer`, async ({ user, site }) => {
    await enter(user, `for (let tries = 0; tries < 3; tries++) { ${send} }`, {
      before: "const seen = []",
      files: { "/send": "paid" },
    });
    await saveAndBeAsked(user);
    await user.press("Alt+Enter");
    await expect.poll(() => user.read("seen")).toEqual(Array(3).fill([200, "paid"]));
    expect(site.received).toEqual([ID]);
  });
}

for (const [wait, token] of [
  ["null", "t"],
  ["new Promise((resolve) => setTimeout(resolve, 20))", undefined],
]) {
  test(`a request goes once as the page is left, through a wrapper of fetch that awaits ${wait}`, async ({ user }) => {
    const before = `const plain = fetch; fetch = async (url, init) => (await ${wait}, plain(url, { method: init.method, body: init.body, keepalive: init.keepalive, headers: { "x-token": "t" } }))`;
    await enter(user, "post(v)", { before });
    await saveAndBeAsked(user);
    await user.page.goto(`${user.site.origin}/blank`);
    expect((await received()).map(({ body, headers }) => [body, headers["x-token"]])).toEqual([[FLOAT, token]]);
  });
}

test("the question comes back when the page has removed it with all else", async ({ user }) => {
  await enter(user, "post(v)");
  await saveAndBeAsked(user);
  await user.read("document.documentElement.replaceChildren(document.createElement('body'))");
  await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
  await user.press("Alt+Enter");
  expect(await bodies()).toEqual([ID]);
});
