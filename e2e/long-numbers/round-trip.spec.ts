import { copyText } from "../../scripts/lib/clipboard";
import { serve } from "../../scripts/lib/serve";
import { bundle } from "../support/bundle";
import { expect, field, onSite, test } from "../support/test";
import { FIRST_SCRIPT, loadUntil } from "./send-exact-page";
import { EXACT, FLOAT, ID, IS_PATCHED, savingPage } from "./saving-page";

const { scriptOf, received } = savingPage();

async function openKept(user, html, data = `{"id":${ID}}`) {
  await user.open(FIRST_SCRIPT + html, { ...EXACT, files: { "/data": data } });
  await loadUntil(true, user.page, user.site.origin);
}

test("a React app lists, opens, renames, saves, reloads and deletes records with consecutive ids", async ({ user }) => {
  const [first, second] = ["7234567890123456789", "7234567890123456790"];
  const recordOf = (id, name, owner = ID) => `{"id":${id},"name":"${name}","owner":${owner}}`;
  const records = new Map([
    [first, recordOf(first, "ant")],
    [second, recordOf(second, "bee")],
  ]);
  const script = await bundle(new URL("../fixtures/records-app.ts", import.meta.url));
  const server = await serve(({ pathname, searchParams }, body) => {
    const id = searchParams.get("id");
    if (pathname === "/") {
      return `${FIRST_SCRIPT}<div id="app" style="margin: 160px 20px"></div><script src="/app.js"></script>`;
    }
    if (pathname === "/save") records.set(id, body);
    if (pathname === "/delete") records.delete(id);
    return { "/app.js": script, "/list": `[${[...records.values()]}]`, "/item": records.get(id) }[pathname];
  });
  const texts = (selector) =>
    user.read(`[...document.querySelectorAll("${selector}")].map((each) => each.value || each.textContent)`);
  try {
    await user.open("", EXACT);
    await loadUntil(true, user.page, server.origin);
    await expect.poll(() => texts("li")).toEqual([first, second]);
    await user.click("#ant");
    await expect.poll(() => texts("h1, input")).toEqual([`Record #${first}`, "ant", ID]);
    await user.click("#name");
    await user.type("s");
    await user.click("#save");
    await expect
      .poll(() => [...records])
      .toEqual([
        [first, recordOf(first, "ants")],
        [second, recordOf(second, "bee")],
      ]);

    await expect.poll(() => user.read("location.hash")).toBe(`#/${first}`);
    await user.page.reload();
    await expect.poll(() => texts("h1, input")).toEqual([`Record #${first}`, "ants", ID]);
    await user.click("#owner", 0.3);
    await user.press("End", "Backspace");
    await user.type("7");
    expect(await user.answering("OK", () => user.click("#save"))).toContain("OK sends 1,234,567,890,123,456,787.");
    await expect.poll(() => records.get(first)).toBe(recordOf(first, "ants", "1234567890123456787"));

    await user.click("#delete");
    await expect.poll(() => texts("li")).toEqual([second]);
    expect([[...records], await user.says("warning")]).toEqual([[[second, recordOf(second, "bee")]], []]);
  } finally {
    server.close();
  }
});

test("a float is shown whole in a visible field, and nowhere else is the page touched", async ({ user }) => {
  await openKept(
    user,
    '<div id="out"></div><dialog id="later"></dialog><p id="off" data-everydigit="off"></p>',
    `{"total":${ID}}`,
  );
  const shown = await user.read(`fetch("/data").then((answer) => answer.json()).then(({ total }) => {
    const made = (properties) => Object.assign(document.createElement("input"), properties);
    const fields = [out, later, off.attachShadow({ mode: "open" })].map((parent) => parent.appendChild(made()));
    fields.push(made(), out.appendChild(made({ type: "hidden" })), out.appendChild(made({ hidden: true })));
    for (const each of fields) each.value = total;
    const link = out.appendChild(Object.assign(document.createElement("a"), { href: "/" + total, textContent: total }));
    return new Promise((resolve) => setTimeout(() => resolve([...fields.map(({ value }) => value), link.pathname, link.text])));
  })`);
  expect(shown).toEqual([ID, ID, FLOAT, ID, FLOAT, FLOAT, `/${FLOAT}`, FLOAT]);
});

test("asText is in force from the page's first script", async ({ user }) => {
  const html = `<script>window.types = Object.values(JSON.parse('{"id":${ID},"total":7${ID}}')).map((each) => typeof each).join()</script>`;
  for (const [asText, types] of Object.entries({ all: "string,string", none: "number,number", ids: "string,number" })) {
    await user.open(html, onSite({ sendExact: true, asText }));
    await expect.poll(() => user.page.reload().then(() => user.read("types"))).toBe(types);
  }
});

test("ids that the page holds as text go back as numbers after the site is switched off", async ({ user }) => {
  await openKept(user, `<script>const record = JSON.parse('{"id":${ID}}')</script>`);
  await user.store(onSite({ enabled: false }).settings);
  await expect.poll(() => user.read(IS_PATCHED)).toEqual([false, true]);
  expect(await user.read("JSON.stringify(record)")).toBe(`{"id":${ID}}`);
});

test("a TypeError brings the way back once ids have been handed over, and a failed request does not", async ({
  user,
}) => {
  const fail = (code) =>
    user.read(
      `void document.head.append(Object.assign(document.createElement("script"), { text: ${JSON.stringify(code)} }))`,
    );
  await openKept(user, "");
  await fail("null.early");
  await user.read(`void (window.record = JSON.parse('{"id":${ID}}'))`);
  await fail("throw new TypeError('Failed to fetch')");
  await user.probe("stored");
  expect(await user.parts("hint")).toEqual([]);
  await fail("record.id.toFixed()");
  await expect.poll(() => user.says("fix")).toEqual(["Leave ids as numbers"]);
  expect(user.errors.splice(0)).toHaveLength(3);
  await user.clickToNavigate("[data-part=fix]");
  expect([await user.probe("stored"), await user.read(`typeof JSON.parse("${ID}")`)]).toEqual([
    { version: 1, ...onSite({ sendExact: true, asText: "none" }).settings },
    "number",
  ]);
});

test("a response that is no JSON, or has been read, fails as it always did", async ({ user }) => {
  const script = `Promise.all([new Response("[${ID}, x]"), Response.error(), ((used) => (used.text(), used))(new Response("1"))]
    .map((each) => each.json().catch(String)))`;
  await openKept(user, "");
  const kept = await user.read(script);
  await user.store({});
  await loadUntil(false, user.page, user.site.origin);
  expect(kept).toEqual(await user.read(script));
});

test("Response.json writes text ids as numbers, and is otherwise the browser's own", async ({ user }) => {
  const script = `Promise.all([[JSON.parse('{"id":${ID}}')], [1, { status: 201, headers: { "content-type": "a/b", x: "y" } }], [], [1n], [1, { status: 204 }]]
    .map(async (args) => { const made = Response.json(...args); return [made.status, [...made.headers], await made.text()] })
    .map((each) => each.catch(({ name }) => name)))`;
  await openKept(user, "");
  const kept = JSON.stringify(await user.read(script));
  await user.store({});
  await loadUntil(false, user.page, user.site.origin);
  expect(kept).toBe(JSON.stringify(await user.read(script)).replace(FLOAT, ID));
});

test("a reviver that forwards its arguments gets the source without quotes", async ({ user }) => {
  await openKept(user, "");
  const inner = `(key, value, { source }) => (typeof value === "number" ? BigInt(source) + 1n : value)`;
  expect(await user.read(`String(JSON.parse("[${ID}]", (...all) => (${inner})(...all)))`)).toBe("1234567890123456790");
});

test("an id keeps its quotes for as long as the user has them around it, whatever parses the text", async ({
  user,
}) => {
  const send = `post(JSON.stringify({ id: text.includes('"1') ? text.split('"')[3] : record.id }))`;
  const script = scriptOf(send, `const record = JSON.parse('{"id":${ID}}')`);
  await openKept(user, `<textarea id="n" cols="50"></textarea><button id="go">Run</button><script>${script}</script>`);
  for (const text of [`{"id":"${ID}"}`, `{"id":${ID}}`]) {
    await user.read("n.focus(), n.select()");
    await user.type(text);
    for (let run = 0; run < 2; run++) await user.click("#go");
    expect((await received(2)).map(({ body }) => body)).toEqual([text, text]);
  }
});

test("state in an inline script is kept whole, and a number in other code is not noted", async ({ user }) => {
  await openKept(
    user,
    `${field()}<script>window.state = {"id": ${ID}};</script><script>n.value = state.id; const other = [2${ID}]</script>`,
  );
  expect([await user.shown(), await user.read("JSON.stringify({ ...state, other })")]).toEqual([
    ID,
    `{"id":${ID},"other":[${Number(`2${ID}`)}]}`,
  ]);
});

test("an XMLHttpRequest for JSON answers as it always did", async ({ user }) => {
  const script = `Promise.all(["/data", "/base.css"].map((path) => new Promise((resolve) => {
    const x = new XMLHttpRequest(), seen = [];
    x.open("GET", path);
    x.responseType = "json";
    x.responseType = "no such type";
    x.onreadystatechange = () => x.readyState < 4 && (seen[0] = x.response);
    x.onload = () => { try { x.responseText } catch ({ name }) { resolve([...seen, name, x.responseType, x.response === x.response, Number(x.response?.id) || 0, x.response?.name]) } };
    x.send();
  })))`;
  await openKept(user, "", `\ufeff{"id":${ID},"name":"é"}`);
  const kept = await user.read(script);
  expect(await user.read(`JSON.stringify(["${ID}"])`)).toBe(`[${ID}]`);
  await user.store({});
  await loadUntil(false, user.page, user.site.origin);
  expect(kept).toEqual(await user.read(script));
});

for (const type of ["number", "text"]) {
  test(`a float that is pasted over itself in a ${type} field stands for itself`, async ({ user }) => {
    const script = scriptOf("post(JSON.stringify({ v }))");
    await openKept(
      user,
      `<input id="n" type="${type}" value="${FLOAT}"><button id="go">Save</button><script>${script}</script>`,
    );
    // Once the float is known, the text area that it is copied from would show the digits.
    await copyText(user.page, FLOAT);
    await user.read(`JSON.parse("${ID}"), n.focus(), n.select()`);
    await user.press("Command+v");
    await user.click("#go");
    expect([await user.shown(), (await received())[0].body]).toEqual([FLOAT, `{"v":${FLOAT}}`]);
  });
}

for (const [how, answer, warning] of [
  ["as JSON", "(await reply.json()).id", "server rounds numbers"],
  ["as text", "(await reply.text()).slice(6, -1)", "loses digits"],
]) {
  test(`a server that answers with the float ${how} is not covered up`, async ({ user }) => {
    const send = `post(JSON.stringify({ v })).then(() => fetch("/data")).then(async (reply) => (n.value = ${answer}))`;
    await openKept(
      user,
      `${field()}<button id="go">Save</button><script>${scriptOf(send)}</script>`,
      `{"id":${FLOAT}}`,
    );
    await user.click();
    await user.type(ID);
    await user.click("#go");
    expect((await received())[0].body).toBe(`{"v":${ID}}`);
    await expect
      .poll(async () => [await user.shown(), await user.says("warning")])
      .toEqual([FLOAT, [expect.stringContaining(warning)]]);
  });
}
