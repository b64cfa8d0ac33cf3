import { expect, test } from "../support/test";
import { column, ended, fill, FIRST, grid, input, N, table, takeFill, undo, valuesOf } from "./forms";

const pupils = (script, before = "") =>
  `${table(...["Ann", "Bob", "Cy"].map((name, at) => `${before}<td>${name}<td>${input(`${at ? "" : 'id="n"'} value="${at + 5}"`)}`))}
  <script>const all = [...document.querySelectorAll("main input")], rows = [...document.querySelectorAll("tr")]; ${script}</script>`;

/** Draws its rows from `data`, and sorts them by their marks after each change. */
const sorted = (draw) => `<div id="list"></div><script>
  data = { Ann: "5", Bob: "6", Cy: "7" };
  const names = () => Object.keys(data).sort((a, b) => data[a] - data[b]);
  const drawAnew = () => (list.innerHTML = names().map((name, at) => '<p><b>' + name + '</b> <input type="number" style="position: absolute; left: 80px"' + (at ? "" : ' id="n"') + ' value="' + data[name] + '">').join(""));
  const moveData = () => names().forEach((name, at) => ([list.children[at].firstChild.textContent, list.children[at].lastChild.value] = [name, data[name]]));
  list.onchange = ({ target }) => ((data[target.parentNode.firstChild.textContent] = target.value), setTimeout(${draw}));
  drawAnew()</script>`;

test("each field gets a user's events", async ({ user }) => {
  const log = `<script>log = []; for (const each of document.querySelectorAll("main :is(input, select):not(#n)"))
    for (const type of ["focus", "input", "change", "blur"]) each.addEventListener(type, () => log.push(type + each.value))</script>`;
  await fill(user, table(`<td>${FIRST}<td>${N}<td><input><td><select><option><option>c</select>`) + log, "1\t2\tb\tc");
  expect(await user.read("log")).toEqual(
    ["2", "b", "c"].flatMap((value) => ["focus", `input${value}`, `change${value}`, `blur${value}`]),
  );
});

for (const [name, html] of [
  [
    "is busy after each change",
    `<fieldset onchange="this.disabled = true; setTimeout(() => (this.disabled = false), 150)">${pupils("")}</fieldset>`,
  ],
  [
    "shows a total before each field",
    pupils(
      "oninput = () => rows.forEach((row, at) => (row.cells[0].textContent = 'Sum ' + (+all[0].value + +all[at].value)))",
      "<td>Sum 0",
    ),
  ],
  [
    "shows a status",
    pupils("onchange = ({ target }) => (target.closest('tr').cells[0].textContent = 'Edited')", "<td>Saved"),
  ],
  [
    "shows the value in the label",
    pupils(
      "all.forEach((each, at) => (each.oninput = () => (rows[at].cells[0].textContent = ['Ann', 'Bob', 'Cy'][at] + ': ' + each.value)))",
    ),
  ],
  [
    "copies each value down",
    pupils(
      "all.forEach((each, at) => (each.onchange = () => all.slice(at + 1).forEach((below) => (below.value = each.value))))",
    ),
  ],
]) {
  test(`fill and undo on a page that ${name}`, async ({ user }) => {
    await fill(user, html, "71\n82\n93");
    expect([await valuesOf(user), await user.says("warning")]).toEqual(["71|82|93", []]);
    await undo(user, "Command+z");
    expect([await valuesOf(user), await user.says("warning")]).toEqual(["5|6|7", []]);
  });
}

// The rows have no names, and each text comes to be what another row said.
for (const [name, textOf] of [
  ["a total", "'CHF ' + all[at].value * 10"],
  ["a total with a unit", "all[at].value * 10 + ' h'"],
  ["a total with a word", "'Total: ' + all[at].value * 10"],
  ["a mark on the lowest", "all[at].value == Math.min(...all.map(({ value }) => value)) ? 'Lowest' : ''"],
  ["an error that goes", "all[at].value == 5 ? 'Too low' : ''"],
]) {
  test(`fill and undo where each row shows only ${name}`, async ({ user }) => {
    const draw = `(oninput = () => rows.forEach((row, at) => (row.cells[0].textContent = ${textOf})))()`;
    await fill(user, pupils(draw), "7\n5\n6");
    expect([await valuesOf(user), await user.says("warning")]).toEqual(["7|5|6", []]);
    await undo(user);
    expect([await valuesOf(user), await user.says("warning")]).toEqual(["5|6|7", []]);
  });
}

test("a form with a field named id is found again when it is drawn anew", async ({ user }) => {
  const redraw = `onchange = () => setTimeout(() => document.forms[0].replaceWith(document.forms[0].cloneNode(true)))`;
  await fill(user, `<form><input type="hidden" name="id">${grid(3, 1)}</form><script>${redraw}</script>`, "1\n2\n3");
  expect([await valuesOf(user), await user.says("warning")]).toEqual(["|1|2|3", []]);
});

for (const draw of ["drawAnew", "moveData"]) {
  test(`each mark goes to its pupil where the page sorts by ${draw}`, async ({ user }) => {
    await fill(user, sorted(draw), "93\n82\n71");
    expect([await user.read("data"), await user.says("warning")]).toEqual([{ Ann: "93", Bob: "82", Cy: "71" }, []]);
    await undo(user);
    expect(await user.read("data")).toEqual({ Ann: "5", Bob: "6", Cy: "7" });
  });
}

test("a name that begins with a number is followed where the page sorts", async ({ user }) => {
  const numbered = sorted("moveData").replace('Ann: "5", Bob: "6", Cy: "7"', '"1 Ann": "5", "2 Bob": "6", "3 Cy": "7"');
  await fill(user, numbered, "93\n82\n71");
  expect(await user.read("data")).toEqual({ "1 Ann": "93", "2 Bob": "82", "3 Cy": "71" });
});

test("it stops where the rows show other records", async ({ user }) => {
  await fill(
    user,
    pupils("n.onchange = () => rows.slice(1).forEach((row, at) => (row.cells[0].textContent = ['Xi', 'Yu'][at]))"),
    "1\n2\n3",
  );
  expect([await valuesOf(user), await user.says("warning")]).toEqual(["1|6|7", [expect.stringMatching(/moved/)]]);
});

test("it goes on past a row that the page removes, and the undo says what it could not restore", async ({ user }) => {
  await fill(user, pupils("all[1].onchange = () => setTimeout(() => rows[1].remove())"), "1\n0\n3");
  expect(await valuesOf(user)).toBe("1|3");
  await undo(user);
  expect([await valuesOf(user), await user.says("note"), await user.says("warning")]).toEqual([
    "5|7",
    ["Fields put back: 2 of 3."],
    ["Not every field has its old value back."],
  ]);
});

test("it stops at a field that the page corrects on blur", async ({ user }) => {
  await fill(user, grid(3, 1, { "1,0": input('onblur="this.value &&= Math.min(this.value, 10)"') }), "1\n20\n3");
  expect([await valuesOf(user), await user.says("warning")]).toEqual([
    "1|10|",
    ["Stopped: this field did not keep 20."],
  ]);
  await undo(user);
  expect(await valuesOf(user)).toBe("||");
});

test("it goes on past a widget that rounds, and says so", async ({ user }) => {
  const widget = '<input inputmode="decimal" onblur="value &&= Number(value).toFixed(2)">';
  await fill(user, grid(3, 1, { "1,0": widget }), "1\n2.3456\n3");
  expect([await valuesOf(user), await user.says("warning")]).toEqual([
    "1|2.35|3",
    ["The page rounded 1 of the numbers. This field was given 2.3456."],
  ]);
});

test("a correction from a timer is reported, also far down a page that draws nothing", async ({ user }) => {
  const clamp = 'onchange="setTimeout(() => (this.value = Math.min(this.value, 10)))"';
  await fill(user, grid(20, 1, { "14,0": input(clamp) }), column(20));
  expect(await user.says("warning")).toEqual(["Stopped: this field did not keep 15."]);
});

test("the undo leaves a field that the page has changed since", async ({ user }) => {
  await fill(user, pupils(""), "1\n2\n3");
  await user.read("all[1].value = 40");
  await undo(user);
  expect(await valuesOf(user)).toBe("5|40|7");
});

test("the undo ends at another address", async ({ user }) => {
  await fill(user, pupils(""), "1\n2\n3");
  await user.read("history.pushState(null, '', '/other')");
  await expect.poll(() => user.says("hint")).toEqual([]);
});

test("a long fill shows its progress, and Escape stops it", async ({ user }) => {
  await user.open(`${grid(1000, 1)}<script>onkeydown = ({ key }) => (window.key = key)</script>`);
  await user.paste(column(1000, 1e14));
  await takeFill(user);
  await expect.poll(async () => (await user.says("note"))[0], { intervals: [20] }).toMatch(/^Field \d+ of 1,000/);
  await user.press("Escape");
  await ended(user);
  const filled = (await valuesOf(user)).split("|").filter(Boolean);
  expect(filled.join("\n")).toBe(column(filled.length, 1e14));
  expect([await user.says("warning"), await user.says("note"), await user.read("key")]).toEqual([
    ["Stopped before the end."],
    [`Fields filled: ${filled.length} of 1,000.`],
    "Alt",
  ]);
});
