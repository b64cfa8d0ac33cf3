import { copyText } from "../../scripts/lib/clipboard";
import { serve } from "../../scripts/lib/serve";
import { bundle } from "../support/bundle";
import { expect, field, test } from "../support/test";
import { FIRST_SCRIPT, loadUntil } from "./kept-page";
import { EXACT, FLOAT, ID, savingPage } from "./saving-page";

const { scriptOf, received } = savingPage();
const NEIGHBOUR = "1234567890123456790";

async function openKept(user, html, data = `{"id":${ID}}`) {
  await user.open(FIRST_SCRIPT + html, { ...EXACT, files: { "/data": data } });
  await loadUntil(true, user.page, user.site.origin);
}

test("a React app lists, opens, renames, saves, reloads and deletes records with 19-digit ids", async ({ user }) => {
  const [first, second] = ["7234567890123456789", "8234567890123456123"];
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
    await user.click("#save");
    await expect.poll(() => records.get(first)).toBe(recordOf(first, "ants", "1234567890123456787"));

    await user.click("#delete");
    await expect.poll(() => texts("li")).toEqual([second]);
    expect([[...records], await user.says("warning")]).toEqual([[[second, recordOf(second, "bee")]], []]);
  } finally {
    server.close();
  }
});

test("a known float is shown whole in text, links and fields, but not where the page or an editor reads it back", async ({
  user,
}) => {
  await openKept(
    user,
    `<div id="out"></div><div id="host"></div><div id="edit" contenteditable></div><p id="off" data-everydigit="off"></p>`,
  );
  await user.read(`fetch("/data").then((answer) => answer.json()).then(({ id }) => {
    out.innerHTML = \`<a href="/items/\${id}">#\${id}</a><b>\${id.toLocaleString("en")}</b><input value="\${id}"><input type="checkbox" value="\${id}"><select><option>\${id}</select>\`;
    host.attachShadow({ mode: "open" }).append(id);
    edit.append(id);
    off.append(id);
  })`);
  const shown =
    "[out.firstChild.pathname, ...[...out.children, host.shadowRoot, edit, off].map((each) => each.value ?? each.textContent)]";
  await expect
    .poll(() => user.read(shown))
    .toEqual([`/items/${ID}`, `#${ID}`, "1,234,567,890,123,456,789", ID, FLOAT, FLOAT, ID, FLOAT, FLOAT]);

  await user.read(`void JSON.parse("[${NEIGHBOUR}]")`);
  expect(await user.read(shown)).toEqual([
    `/items/${FLOAT}`,
    `#${FLOAT}`,
    "1,234,567,890,123,456,800",
    ...Array(6).fill(FLOAT),
  ]);
});

test("a router gets the address that it made, and the address bar then has the whole id", async ({ user }) => {
  await openKept(user, "");
  const go = (how) =>
    user.read(`fetch("/data").then((answer) => answer.json()).then(({ id }) => (${how}, location.hash))`);
  expect(await go("location.hash = '/items/' + id")).toBe(`#/items/${FLOAT}`);
  await expect.poll(() => user.read("location.hash")).toBe(`#/items/${ID}`);
  await go("setTimeout(() => (location.href = '/blank?id=' + id), 50)");
  await expect.poll(() => user.page.url()).toContain(`/blank?id=${ID}`);
});

test("a neighbour in a new address raises doubt, and the page's own stored strings do not", async ({ user }) => {
  await openKept(user, "");
  const restored = `JSON.stringify(${FLOAT})`;
  await user.read(
    `sessionStorage.setItem("visits", '["/items/${FLOAT}"]'), JSON.parse("${ID}"), JSON.parse(sessionStorage.getItem("visits"))`,
  );
  expect(await user.read(restored)).toBe(ID);
  await user.read(`history.pushState(null, "", "/items/${NEIGHBOUR}")`);
  expect(await user.read(restored)).toBe(FLOAT);
});

test("state in an inline script is kept whole, and a number in other code is not noted", async ({ user }) => {
  await openKept(
    user,
    `${field()}<script>window.state = {"id": ${ID}};</script><script>n.value = state.id; const other = [2${ID}]</script>`,
  );
  expect([await user.shown(), await user.read("JSON.stringify([state.id, ...other])")]).toEqual([
    ID,
    `[${ID},${Number(`2${ID}`)}]`,
  ]);
});

test("an XMLHttpRequest for JSON answers as it always did", async ({ user }) => {
  const script = `Promise.all(["/data", "/base.css"].map((path) => new Promise((resolve) => {
    const x = new XMLHttpRequest(), seen = [];
    x.open("GET", path);
    x.responseType = "json";
    x.onreadystatechange = () => x.readyState < 4 && (seen[0] = x.response);
    x.onload = () => { try { x.responseText } catch ({ name }) { resolve([...seen, name, x.responseType, x.response === x.response, String(x.response?.id), x.response?.name]) } };
    x.send();
  })))`;
  await openKept(user, "", `\ufeff{"id":${ID},"name":"é"}`);
  const kept = await user.read(script);
  expect(await user.read(`JSON.stringify(${FLOAT})`)).toBe(ID);
  await user.store({});
  await loadUntil(false, user.page, user.site.origin);
  expect(kept).toEqual(await user.read(script));
});

test("two ids with one float are each offered", async ({ user }) => {
  await openKept(
    user,
    `<p id="n"></p><button id="go">Delete</button><script>${scriptOf("fetch(api + ids[1])", `const ids = JSON.parse("[${ID}, ${NEIGHBOUR}]")`)}</script>`,
  );
  await expect.poll(() => user.probe("stored")).toBeTruthy();
  await user.click("#go");
  await expect
    .poll(() => user.says("fix"))
    .toEqual(["Send 1,234,567,890,123,456,789", "Send 1,234,567,890,123,456,790", "Send it as it is"]);
  await user.press("Alt+Shift+Enter");
  expect((await received())[0].url).toBe(`/${NEIGHBOUR}`);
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

test("without the setting, a value that looks rounded offers it once, and the offer asks for a reload", async ({
  user,
}) => {
  await user.open(`${FIRST_SCRIPT}${field()}<script>n.value = JSON.parse("${ID}")</script>`);
  await loadUntil(false, user.page, user.site.origin);
  await user.click("#before");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("may have been rounded")]);
  await user.press("Escape");
  await user.click("#after");
  expect(await user.parts("hint")).toEqual([]);

  await user.page.reload();
  await user.click("#before");
  await expect.poll(() => user.says("fix")).toEqual(["Keep every digit on this site"]);
  await user.press("Alt+Enter");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("Reload")]);
  await user.page.reload();
  expect(await user.shown()).toBe(ID);
});
