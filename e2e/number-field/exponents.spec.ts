// An exponent is written out only where nothing is lost or made up.
import { expect, field, form, test, THOUSANDS } from "../support/test";

const SHORT = "4.00638E+12";
const cell = (attributes, text = SHORT) => `<table><tr><td ${attributes}>${text}</td></tr></table>`;

test("2.50e3 is sent as it was typed", async ({ user }) => {
  await user.open(form());
  await user.click();
  await user.type("2.50e3");
  expect(await user.submit()).toBe("n=2.50e3");
});

test("a page that makes 2 of it is caught", async ({ user }) => {
  await user.open(form('step="any" onchange="value = parseInt(value)"'));
  await user.click();
  await user.type("2.50e3");
  await user.leave();
  expect(await user.says("warning")).toEqual([expect.stringMatching(/2\.50e3\nIt now holds 2$/)]);
});

for (const [program, html] of [
  ["LibreOffice", cell('sdval="4006381333931" sdnum="1033;"')],
  ["Excel", cell('x:num="4006381333931"')],
  ["Google Sheets", `<span data-sheets-value='{"1":3,"3":4.006381333931E12}'>${SHORT}</span>`],
]) {
  test(`the whole number is taken from the HTML of ${program}`, async ({ user }) => {
    await user.open(form());
    await user.paste(`${SHORT}\r\n`, html);
    expect([await user.says("warning"), await user.submit()]).toEqual([[], "n=4006381333931"]);
  });
}

for (const [name, text, html] of [
  ["no HTML", SHORT, undefined],
  ["a narrow cell with no value", "4.01E+12", cell("", "4.01E+12")],
  ["another value", SHORT, cell('sdval="5006381333931"')],
  ["more digits than a spreadsheet holds", "1.23457E+17", cell('sdval="1.23456789012346E+017"', "1.23457E+17")],
]) {
  test(`with ${name} there is a warning, and no zeros are made up`, async ({ user }) => {
    await user.open(form('value="5"'), THOUSANDS);
    await user.paste(text, html);
    expect(await user.says("warning")).toEqual([expect.stringContaining("spreadsheet")]);
    await user.leave();
    expect([await user.shown(), await user.value()]).toEqual([text, text]);
  });
}

test("the warning stays where the page writes the zeros out", async ({ user }) => {
  await user.open(form('value="5" oninput="const read = Number(value); value = 5; setTimeout(() => (value = read))"'));
  await user.paste(SHORT);
  await expect.poll(() => user.value()).toBe("4006380000000");
  expect(await user.says("warning")).toEqual([expect.stringContaining("spreadsheet")]);
});

test("a column is filled with its whole numbers, and not at all without them", async ({ user }) => {
  await user.open(`<p>${field()}<p><input id="m" type="number">`);
  await user.paste(`${SHORT}\n${SHORT}`);
  expect(await user.says("note")).toEqual(["Left out: “4.00638E+12” and 1 more (digits may be missing)."]);
  await user.paste(`${SHORT}\n${SHORT}`, cell('sdval="4006381333931"') + cell('sdval="4006381333948"'));
  await user.press("Enter");
  await expect.poll(() => user.read("[n.value, m.value]")).toEqual(["4006381333931", "4006381333948"]);
});
