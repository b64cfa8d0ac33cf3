import { expect } from "../support/test";

export const input = (attributes = "") => `<input type="number" step="any" style="width:70px" ${attributes}>`;
export const N = input();
export const FIRST = input('id="n"');
export const table = (...rows) => `<table>${rows.map((row) => `<tr>${row}`).join("")}</table>`;

/** A table of fields. `cells` replaces some of them, by "row,column". */
export function grid(rows, columns, cells = {}) {
  const cell = (row, column) => `<td>${cells[`${row},${column}`] ?? (row + column ? N : FIRST)}`;
  const line = (_, row) => `<th>Row ${row}${Array.from({ length: columns }, (_, at) => cell(row, at)).join("")}`;
  return table(...Array.from({ length: rows }, line));
}

export const column = (count, first = 1) => Array.from({ length: count }, (_, at) => first + at).join("\n");

export const valuesOf = (user) =>
  user.read(`[...document.querySelectorAll("main :is(input, select, textarea)")].map(({ value }) => value).join("|")`);

export const ended = (user) => expect.poll(() => user.says("fix"), { timeout: 20_000 }).toEqual(["Undo the fill"]);

export async function takeFill(user) {
  await expect.poll(async () => (await user.says("fix"))[0]).toMatch(/^Fill/);
  await user.press("Alt+Enter");
}

export async function fill(user, html, text, copiedHtml) {
  await user.open(html);
  await user.paste(text, copiedHtml);
  await takeFill(user);
  await ended(user);
}

export async function undo(user, keys = "Alt+Enter") {
  await user.press(keys);
  await expect.poll(async () => (await user.says("note"))[0], { timeout: 20_000 }).toMatch(/put back/);
}
