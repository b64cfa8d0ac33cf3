import { expect, test } from "../support/test";
import { ended, FIRST, grid, input, N, table, takeFill, undo, valuesOf } from "./forms";

const STYLE = `<style>
  .row { display: flex; gap: 8px; margin: 6px 0; align-items: center } .row > * { width: 90px }
  .flat { display: grid; grid-template-columns: repeat(3, 90px); gap: 6px } .sides { display: flex; gap: 30px }
</style>`;
const divs = (...rows) =>
  `<div>${rows.map((row) => `<div class="row">${row.map((cell) => `<div>${cell}</div>`).join("")}</div>`).join("")}</div>`;
const stacked = (label, field, help = "") =>
  `<div class="item"><div class="col"><label>${label}</label></div><div class="col">${field}</div><div class="help">${help}</div></div>`;
const MENU = '<select><option></option><option value="t">Travel<option value="m">Meals</select>';
const line = (first = "") => `<td><input ${first}><td><input type="date"><td>${MENU}<td>${N}<td><textarea></textarea>`;

// The form, what is pasted, and the fields afterwards.
const CASES = {
  "a block": [grid(2, 3), "1\t2\n3\t4", "1|2||3|4|"],
  "an empty first cell": [grid(2, 2, { "0,0": input('id="n" value="7"') }), "\t2\n3\t4", "7|2|3|4"],
  "one number after empty cells": [grid(1, 3), "\t\t8\t\r\n", "||8"],
  "a read-only field": [grid(4, 1, { "1,0": input("readonly") }), "1\n2\n3", "1||3|"],
  "a text field in a column of numbers": [grid(4, 1, { "2,0": "<input>" }), "1\n2\n3\n4", "1|2||"],
  "a right-to-left row": [`<div dir="rtl">${input('id="n" dir="ltr"')} ${N} ${N}</div>`, "1\t2", "1|2|"],
  "a row in a form of one column": [`<p>A ${FIRST} <select></select><p>Bb ${N} <select></select>`, "1\t2", "1||2|"],
  "a short list": [grid(1, 4), "rgb(142, 96, 203)", "142|96|203|"],
  "coordinates, by their labels": [`${input('name="lat"')}<label>Longitude ${FIRST}</label>`, "1.5, 2.5", "1.5|2.5"],
  "coordinates after a lone latitude": [
    ["Base lat", "From lat", "From lon", "To lat", "To lon"]
      .map((name, at) => `<p><label>${name} ${at === 3 ? FIRST : N}</label>`)
      .join(""),
    "48.858, 2.294",
    "|||48.858|2.294",
  ],
  "rows with a form each": [`<form>${input('id="n" name="q"')}</form><form>${input('name="q"')}</form>`, "1\n2", "1|2"],
  "whole lines": [
    table("<th>What<th>Date<th>Kind<th>Amount<th>Note", line('id="n"'), line()),
    'What\tDate\tKind\tAmount\tNote\r\nBus\t14.03.2026\ttravel\t1.234\t"a\nb"\r\nTea\t03/04/2026\tFood\t2,50 €\t\r\n',
    "Bus|2026-03-14|t|1234|a\nb|Tea|||2.50|",
  ],
  "a line that starts with a date": [table(`<td><input id="n" type="date"><td>${N}`), "2026-03-14\t5", "2026-03-14|5"],
  "a record in a form of one column": [
    stacked("Item", '<input id="n">') + stacked("Kind", MENU) + stacked("Cost", N),
    "Bus\tTravel\t3",
    "Bus|t|3",
  ],
  "a secret in a line": [
    table(`<td>${FIRST}<td><input aria-label="PIN"><td><input type="password"><td>${N}`),
    "1\t2\t3\t4",
    "1|||4",
  ],
  "a custom menu in a line": [divs([FIRST, '<div role="combobox">Pick</div>', N]), "1\tBlue\t3", "1|3"],
  "the names of the rows": [
    table(`<td>Ann Lee<td>${FIRST}`, `<td>Bob<td>${N}`),
    "Name\tMark\nAnn Lee\t71\nBob\t82",
    "71|82",
  ],
  "each column's unit": [table("<th>Hours<th>Weight (kg)", `<td>${FIRST}<td>${N}`), "7:30\t500 g", "7.5|0.5"],
  "units and signs between fields": [
    table("<th colspan=2>Qty<th><th>Price", `<td>${FIRST}<td>pcs<td>×<td>${N}`),
    "2\t3",
    "2|3",
  ],
  "a plain column with a heading": [
    table("<th>Qty<th>Item<th>Price", `<td>${FIRST}<td>Tea<td>${N}`),
    "2\tTea\t3",
    "2|3",
  ],
  "a spacer, an error and a note between rows": [
    table(
      `<td>A<td>${FIRST}`,
      "<td colspan=2>",
      '<td colspan=2 class="errors">Required',
      `<td>B<td>${N}`,
      "<td colspan=2><input>",
      `<td>C<td>${N}`,
    ),
    "1\n2\n3",
    "1|2||3",
  ],
  "a total in the table's footer": [
    `<table><tr><td>${FIRST}<tr><td>${N}<tfoot><tr><td>${N}</table>`,
    "1\n2\n3",
    "1|2|",
  ],
  "a plain price among divs": [
    divs(["Tea", FIRST, "9.99", N], ["Bun", N, "1.50", N]),
    "2\t9.99\t5\n3\t1.50\t10",
    "2|5|3|10",
  ],
  "a plain column with a heading among divs": [
    divs(["Qty", "Item", "Price"], [FIRST, "Tea", N], [N, "Bun", N]),
    "2\tTea\t5\n3\tBun\t6",
    "2|5|3|6",
  ],
  "a row of divs with no field": [
    divs(["Ann", FIRST], ["Bob", "Excused"], ["Cy", N], ["Di", N]),
    "71\n82\n93",
    "71|93|",
  ],
  "a button between rows of divs": [divs([FIRST], ["<button>Add</button>"], [N]), "1\n2", "1|2"],
  "a row with no field in a CSS grid": [
    `<div class="flat"><b>Ann</b>${FIRST}<i>pts</i><b>Bob</b><i style="grid-column: span 2">Excused</i><b>Cy</b>${N}<i>pts</i><b>Di</b>${N}</div>`,
    "71\n82\n93",
    "71|93|",
  ],
  "a gap in a CSS grid": [
    `<div class="flat">${FIRST}<span></span>${N}${N}${N}${N}</div>`,
    "1\t2\t3\n4\t5\t6",
    "1|3|4|5|6",
  ],
  "labels and help between stacked fields": [
    stacked("A", FIRST, "Up to 10") + stacked("B", N, "Up to 20") + stacked("C", N),
    "1\n2\n3",
    "1|2|3",
  ],
  "labels of different lengths": [
    `<p>A ${FIRST} ${N}<p>A much longer name than that ${N} ${N}`,
    "1\t2\n3\t4",
    "1|2|3|4",
  ],
  "labels of different lengths, and an error after a field": [
    `<p>A ${FIRST} ${N}<p>A longer name ${N} ${N} <b>Required</b>`,
    "1\t2\n3\t4",
    "1|2|3|4",
  ],
  "two fields in each cell, one under the other": [
    table(`<td>${N}<br>${FIRST}<td>${N}`, `<td>${N}<br>${N}<td>${N}`),
    "1\t2\n3\t4",
    "|1|2||3|4",
  ],
  "a table that lays a form out": [table(`<td><p>A ${FIRST}<p>B ${N}`, `<td><p>C ${N}<p>D ${N}`), "1\n2", "1|2||"],
  "a row of a number and a menu": [
    table(...[FIRST, N].map((field) => `<td>${field}<td><select><option><option>19%</select>`)),
    "100\t19%",
    "100|19%||",
  ],
  "a field under a list of divs": [`${divs([FIRST, N], [N, N])}<p>${N} Shipping</p>`, "1\n2\n3", "1||2||"],
  "columns that are elements": [
    `<div class="sides"><div><p>${FIRST}<p>${N}</div><div><p>${N}<p>${N}</div></div>`,
    "1\t2\n3\t4",
    "1|3|2|4",
  ],
  "a panel at the side": [
    `<div class="sides"><div><p>${FIRST}<p>${N}<p>${N}</div><div style="margin-top: 19px"><p>${N}<p>${N}</div></div>`,
    "1\t7\n2\n3",
    "1|2|3||",
  ],
  "a fieldset in the way": [
    `<p>${FIRST}<p>${N}</p><fieldset><label>${N}</label></fieldset><p>${N}`,
    "1\n2\n3\n4",
    "1|2||",
  ],
  "a fieldset around each field": [
    [FIRST, N].map((field) => `<fieldset><legend>A</legend>${field}</fieldset>`).join(""),
    "1\n2",
    "1|2",
  ],
  "a widget among number fields": [
    grid(2, 1, { "1,0": '<input inputmode="decimal" value="1,200.50">' }),
    "1\n2,5",
    "1|2.50",
  ],
  "a widget whose text is no number": [grid(2, 1, { "1,0": '<input inputmode="decimal" value="tbd">' }), "1\n2", "1|2"],
};

for (const [name, [html, text, values]] of Object.entries(CASES)) {
  test(`fill and undo: ${name}`, async ({ user }) => {
    await user.open(`${STYLE}<div role="dialog">${html}</div>`);
    const old = await valuesOf(user);
    await user.paste(text);
    expect(await valuesOf(user)).toBe(old);
    await takeFill(user);
    await ended(user);
    expect([await valuesOf(user), await user.says("warning")]).toEqual([values, []]);
    await undo(user);
    expect([await valuesOf(user), await user.says("warning")]).toEqual([old, []]);
  });
}

test("fields in shadow roots are filled", async ({ user }) => {
  const field = `<div><template shadowrootmode="open">${input('oninput="inner.push(this.value)"')}</template></div>`;
  await user.open(`<form><div>${FIRST}</div>${field.repeat(2)}</form><script>inner = []</script>`);
  await user.paste("1\n2\n3");
  await takeFill(user);
  await ended(user);
  expect(await user.read("inner")).toEqual(["2", "3"]);
});
