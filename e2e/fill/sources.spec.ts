import { expect, test } from "../support/test";
import { ended, fill, FIRST, grid, N, table, takeFill, valuesOf } from "./forms";

const LINES = table(`<td><input id="n"><td>${N}`, `<td><input><td>${N}`, `<td><input><td>${N}`);

// Each has the traits of one program's clipboard: its text, its HTML, and the fields afterwards.
const CLIPBOARDS = {
  "Excel, with a hidden row and an accountant's dash": [
    '"Two\nlines"\t $1,200.00 \r\nFree\t $-   \r\n',
    `<html><style>td { padding: 0 }</style><table><!--StartFragment--><col width=64 span=2>
      <tr><td class=xl65>Two<br>
        lines</td><td x:num="1200"><span style='mso-spacerun:yes'>&nbsp;</span>$1,200.00 </td></tr>
      <tr height=0 style='display:none'><td>Hidden</td><td>9</td></tr>
      <tr><td>Free</td><td><span style='mso-spacerun:yes'>&nbsp;</span>$-&nbsp;&nbsp; </td></tr><!--EndFragment--></table>`,
    "Two lines|1200.00|Free|0||",
  ],
  "Google Sheets, whose stored value tells the group mark": [
    "Rent\t1.200\nBus\t7",
    `<google-sheets-html-origin><table><tbody><tr><td><div><div>Rent</div></div></td>
      <td data-sheets-value='{"1":3,"3":1200}'>1.200</td></tr><tr><td>Bus</td><td>7</td></tr></tbody></table>`,
    "Rent|1200|Bus|7||",
  ],
  "LibreOffice, whose text has hidden rows and no quotes": [
    '"Big" box\t4.00638E+12\nHidden\t9\n\t-30,00 €\n',
    `<table><tr><td>&quot;Big&quot; box<comment>2 left</comment></td><td sdval="4006381333931">4.00638E+12</td></tr>
      <tr><td><br></td><td sdval="-30">-30,00 €</td></tr></table>`,
    '"Big" box|4006381333931||-30.00||',
  ],
  "Numbers, with a paragraph in each cell": [
    "Tea\t2\nBun\t3",
    `<table>${[
      ["Tea", 2],
      ["Bun", 3],
    ]
      .map((row) => `<tr>${row.map((cell) => `<td valign="top">\n<p><font>${cell}</font></p>\n</td>`).join("")}</tr>`)
      .join("")}</table>`,
    "Tea|2|Bun|3||",
  ],
  "a Markdown table": ["| Was | 2026 |\n|---|--:|\n| Tea | 2 |\n", undefined, "Tea|2||||"],
};

for (const [name, [text, html, values]] of Object.entries(CLIPBOARDS)) {
  test(`cells from ${name}`, async ({ user }) => {
    await fill(user, LINES, text, html);
    expect(await valuesOf(user)).toBe(values);
  });
}

const ALL = "getSelection().selectAllChildren(source)";
const FROM_MARK = "getSelection().setBaseAndExtent(from.firstChild, 0, to.firstChild, 2)";

for (const [name, source, select, values] of [
  ["an empty first cell", table("<td>11<td>12", "<td><td>22"), ALL, "11|12||22||"],
  ["spans", table("<td rowspan=2>11<td>12", "<td>22", "<td colspan=2>31"), ALL, "11|12||22|31|"],
  ["paragraphs", table("<td><p>11</p><td><p>12</p>", "<td><p>21</p><td><p>22</p>"), ALL, "11|12|21|22||"],
  ["a heading of years", table("<th>2025<th>2026", "<td>11<td>12"), ALL, "11|12||||"],
  ["two heading rows", table("<th colspan=2>Sales", "<th>2025<th>2026", "<td>11<td>12"), ALL, "11|12||||"],
  ["a list in a layout table", table("<td><td><p>11</p><p>21</p>"), ALL, "11||21|||"],
  ["numbers around a table", `<p>11</p>${table("<td>21<td>22")}<p>31</p>`, ALL, "11||21|22|31|"],
  ["a hidden sort key", table('<td><span style="display:none">007</span>11<td>12'), ALL, "11|12||||"],
  [
    "a selection from after a row's name",
    table("<td>Ann<td id=from>11<td>12", "<td>Bob<td>21<td id=to>22"),
    FROM_MARK,
    "11|12|21|22||",
  ],
  ["a selection from inside a row", table("<td>11<td id=from>12", "<td>21<td id=to>22"), FROM_MARK, "|12|21|22||"],
  ["a list of paragraphs", "<p>11</p><p>21</p><p>31</p>", ALL, "11||21||31|"],
  ["a list", "<ul><li>11<li>21</ul>", ALL, "11||21|||"],
  ["a numbered list", "<ol><li>11<li>21</ol>", ALL, "11||21|||"],
]) {
  test(`copied from a page: ${name}`, async ({ user }) => {
    await user.open(`${grid(3, 2)}<div id="source">${source}</div>`);
    await user.read(select);
    await user.press("Command+c");
    await user.click("#n", 0.3);
    await user.press("Command+v");
    await takeFill(user);
    await ended(user);
    expect(await valuesOf(user)).toBe(values);
  });
}

test("raised cents in a cell are not joined to its number", async ({ user }) => {
  await user.open(table(`<td>${FIRST}<td>${N}`));
  await user.paste("$2499\t5", table("<td>$24<sup>99</sup><td>5"));
  expect([await user.says("fill-target"), await user.says("fill-skipped")]).toEqual([["5"], ["$24⁹⁹"]]);
});
