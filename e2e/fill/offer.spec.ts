import { copyText } from "../../scripts/lib/clipboard";
import { expect, test } from "../support/test";
import { column, ended, FIRST, grid, input, N, table, valuesOf } from "./forms";

const SEVEN = input('id="n" value="7"');
const WIDGETS = table('<td><input id="n" inputmode="decimal" value="7">', '<td><input inputmode="decimal">');
const TEXT_AND_NUMBER = table(`<td><input id="n"><td>${N}`);

test("the paste changes nothing, each field shows what it would get, and Escape is not the page's", async ({
  user,
}) => {
  const log = "<script>log = []; oninput = onchange = onkeydown = ({ type, key }) => log.push(key ?? type)</script>";
  await user.open(grid(3, 1, { "0,0": SEVEN, "1,0": input('id="second"') }) + log);
  await user.paste("1\n2,5");
  const corners = (parts) => parts.map(({ box }) => [Math.round(box.x), Math.round(box.y)]);
  expect([await user.says("fix"), await user.says("error"), await user.says("fill-target")]).toEqual([
    ["Fill 2 fields", "Use the total, 3.5"],
    [],
    ["1", "2.5"],
  ]);
  expect(corners(await user.parts("fill-target"))).toEqual(corners([await user.field(), await user.field("#second")]));
  await user.press("Escape");
  expect([await user.says("hint"), await user.says("fill-target"), await valuesOf(user)]).toEqual([[], [], "7||"]);
  expect(await user.read("log.filter((each) => /input|change|Escape/.test(each))")).toEqual([]);
});

test("the offer says what it rounds and leaves out", async ({ user }) => {
  const price = (more = "") => `<td><input type="number" step="0.01" max="100" ${more}>`;
  await user.open(table("<th>Price", price('id="n"'), price(), price(), price("disabled"), price()));
  await user.paste("Price\n1.005\nn/a\n250\n4\n5\n6\n7");
  expect([(await user.says("fix"))[0], await user.says("note")]).toEqual([
    "Fill 2 of 7, rounding 1",
    [
      "Left out: the heading, “n/a” (not a number), “250” (out of range), “4” (locked field), “6” and 1 more (no field there).",
    ],
  ]);
  expect([await user.says("fill-target"), await user.says("fill-skipped")]).toEqual([
    ["1.01", "5"],
    ["n/a", "250", "4"],
  ]);
  await user.press("Enter");
  await ended(user);
  expect(await valuesOf(user)).toBe("1.01||||5");
});

test("a cell for a secret is not shown", async ({ user }) => {
  await user.open(table(`<td>${FIRST}<td><input type="password">`));
  await user.paste("1\thunter2");
  expect([await user.says("fill-skipped"), await user.says("note")]).toEqual([
    ["•••"],
    ["Left out: “•••” (locked field)."],
  ]);
});

test("the offer follows the rows that the user adds, though the page draws all anew", async ({ user }) => {
  const add = `<button id="add" onclick="rows.innerHTML = '${"<p><input type=number>".repeat(3)}'">Add</button>`;
  await user.open(
    `<form onsubmit="return false"><div id="rows"><p>${FIRST}</div></form><p style="margin-top: 200px">${add}`,
  );
  await user.paste("1\n2\n3");
  expect(await user.says("fix")).toEqual(["Use the total, 6"]);
  await user.click("#add");
  await expect.poll(() => user.says("fix")).toEqual(["Fill 3 fields", "Use the total, 6"]);
  await user.press("Alt+Enter");
  await ended(user);
  expect(await valuesOf(user)).toBe("1|2|3");
});

for (const [name, act] of [
  ["a key", (user) => user.type("5")],
  ["a key in an email field", async (user) => (await user.click("#email"), user.type("a"))],
  ["another address", (user) => user.read("history.pushState(null, '', '/other')")],
  ["the form's closing", (user) => user.read("document.querySelector('table').hidden = true")],
]) {
  test(`${name} ends the offer`, async ({ user }) => {
    await user.open(`${grid(2, 1)}<p style="margin-top: 200px"><input type="email" id="email">`);
    await user.paste("1\n2");
    expect(await user.says("fix")).toHaveLength(2);
    await act(user);
    await expect.poll(async () => [await user.says("hint"), await user.says("fill-target")]).toEqual([[], []]);
  });
}

test("the total is of the cells alone, and the field's undo takes it back", async ({ user }) => {
  await user.open(grid(2, 1, { "0,0": SEVEN }));
  await copyText(user.page, "Amount\n5\n6");
  await user.click("#n", 0.3);
  await user.press("End", "Command+v", "Alt+Shift+Enter");
  expect(await valuesOf(user)).toBe("11|");
  await user.press("Command+z");
  expect(await valuesOf(user)).toBe("7|");
});

for (const [name, html, text, reason, part = "error"] of [
  ["another form beneath", `<form>${SEVEN}</form><form>${N}</form>`, "1\n2", /several cells/, "note"],
  ["no cell that is a number", grid(2, 1, { "0,0": SEVEN }), "a\nb", /None of these/],
  ["too many cells", grid(2, 1, { "0,0": SEVEN }), column(1001), /1,001 cells.*1,000/],
  ["too many cells for widgets", WIDGETS, column(50_000), /50,000 cells/],
]) {
  test(`no fill with ${name}, and the field keeps its value`, async ({ user }) => {
    await user.open(html);
    await user.paste(text);
    expect([
      await user.says(part),
      (await user.says("fix")).join(),
      await user.says("fill-target"),
      await user.shown(),
    ]).toEqual([[expect.stringMatching(reason)], expect.not.stringMatching(/Fill/), [], "7"]);
  });
}

for (const [name, html, text, values] of [
  ["a widget", WIDGETS, "1\n2\n", "1 2|"],
  ["a text field", TEXT_AND_NUMBER, "Tea\t2\n", "Tea\t2|"],
]) {
  test(`in ${name} the second offer pastes as it is`, async ({ user }) => {
    await user.open(`<form action="/send">${html}<button>Save</button></form>`);
    await user.paste(text);
    expect((await user.says("fix"))[1]).toBe("Paste it as it is");
    await user.press("Alt+Shift+Enter");
    expect([await valuesOf(user), await user.says("fix"), user.site.received]).toEqual([values, [], []]);
  });
}

for (const [name, html, text, values, settings] of [
  ["the page cancels it in a number field", grid(2, 1, { "0,0": input('id="n" onpaste="return false"') }), "1\n2", "|"],
  ["the page cancels it in a text field", table(`<td><input id="n" onpaste="return false"><td>${N}`), "Tea\t2", "|"],
  ["it is one cell", grid(2, 1), "12\r\n", "12|"],
  ["a stray tab has no field in its way", `<form>${FIRST}</form>`, "\t12\n", "12"],
  ["no number field is in its way", table('<td><input id="n"><td><input>'), "Tea\t2", "Tea\t2|"],
  ["it is an address", `<form><p><input id="n"><p>${N}</form>`, "Main St\n90210", "Main St 90210|"],
  ["it is in a text area", table(`<td><textarea id="n"></textarea><td>${N}`), "Tea\t2", "Tea\t2|"],
  ["it is in a search field", table(`<td><input id="n" type="search"><td>${N}`), "Tea\t2", "Tea\t2|"],
  ["it is in a secret", table(`<td><input id="n" aria-label="IBAN"><td>${N}`), "DE1\t2", "DE1\t2|"],
  ["text fields are left alone", TEXT_AND_NUMBER, "Tea\t2", "Tea\t2|", { defaults: { watchText: false } }],
]) {
  test(`a paste is no fill where ${name}`, async ({ user }) => {
    await user.open(html, { settings });
    await user.paste(text);
    expect([await valuesOf(user), await user.says("hint")]).toEqual([values, []]);
  });
}

test("one number from a page's block is an ordinary paste", async ({ user }) => {
  await user.open(grid(2, 1));
  await user.paste("\n12\n", "<div></div><div>12</div>");
  expect([await valuesOf(user), await user.says("hint")]).toEqual(["12|", []]);
});
