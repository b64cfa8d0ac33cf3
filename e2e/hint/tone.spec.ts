import { expect, field, test } from "../support/test";

const HEIGHT = `<label>Height (cm) ${field('step="any" max="300"')}</label>`;
const WIDGET = '<label>Height (cm) <input id="n" inputmode="decimal"></label>';
const COLUMN = `<form><p>${field()}<p><input type="number"></form>`;

/** The parts of the hint, from the top. */
async function partsOf(user) {
  const names = ["fix", "error", "warning", "note", "title"];
  const found = [];
  for (const name of names) found.push(...(await user.parts(name)).map(({ box }) => ({ name, top: box.top })));
  return [...new Set(found.sort((a, b) => a.top - b.top).map(({ name }) => name))];
}
const keysOf = async (user, part = "fix") => (await user.parts(part)).map(({ keys }) => keys);

for (const [name, html, text, offer] of [
  ["a conversion", HEIGHT, "6 ft 2 in", "Use 187.96 cm"],
  ["a conversion in a widget", WIDGET, "6 ft 2 in", "Use 187.96 cm"],
  ["a sum of measures", HEIGHT, "1 m + 20 cm", "Use 120 cm"],
  ["a sum that does not end", HEIGHT, "=10/3", "Use 3.33333333333333, rounded"],
  ["a total", HEIGHT, "10\n20\n", "Use the total, 30"],
  ["a fill", COLUMN, "10\n20\n", "Fill 2 fields"],
]) {
  test(`${name} leads with its offer, is no error, and names Enter`, async ({ user }) => {
    await user.open(html);
    await user.click();
    await user.paste(text);
    await expect.poll(() => partsOf(user)).toEqual(["fix", "note", "title"]);
    expect([(await user.says("fix"))[0], (await keysOf(user))[0]]).toEqual([offer, "Enter"]);
    expect(await user.says("title")).toEqual(["EveryDigit"]);
  });
}

for (const [text, keys] of [
  ["3 kg", ["Enter"]],
  ["100-15", ["Enter"]],
  ["4 m", []],
  ["=1/0", []],
  ["301", ["Alt+Enter"]],
]) {
  test(`${text} stays an error, and its offer names the key that takes it`, async ({ user }) => {
    await user.open(HEIGHT);
    await user.paste(text);
    await expect.poll(async () => (await partsOf(user))[0]).toBe("error");
    expect(await keysOf(user)).toEqual(keys);
  });
}

for (const [name, html] of Object.entries({ "a number field": HEIGHT, "a widget": WIDGET })) {
  test(`the result of a sum in ${name} names Enter`, async ({ user }) => {
    await user.open(html);
    await user.click();
    await user.typeSlowly("200+10%");
    await expect.poll(() => user.parts("note")).toMatchObject([{ text: "= 220", keys: "Enter" }]);
  });
}

test("Enter is named only while the field has the focus", async ({ user }) => {
  await user.open(`${COLUMN}<button id="add">Add a row</button>`);
  await user.paste("10\n20\n");
  await expect.poll(async () => (await keysOf(user))[0]).toBe("Enter");
  await user.read("add.focus()");
  await expect.poll(async () => (await keysOf(user))[0]).toBe("Alt+Enter");
  await user.read("n.focus()");
  await expect.poll(async () => (await keysOf(user))[0]).toBe("Enter");
});

test("the cross of a fill's hint closes it, and fills nothing", async ({ user }) => {
  await user.open(COLUMN);
  await user.paste("10\n20\n");
  await expect.poll(() => user.says("fix")).toHaveLength(2);
  await user.nextFrame();
  const [{ box }] = await user.parts("hint");
  await user.clickAt(box.right - 17, box.top + 23);
  expect([await user.parts("hint"), await user.value()]).toEqual([[], ""]);
});

for (const [label, text] of [
  ["Phone", "5551234567"],
  ["Contact number", "+15551234567"],
  ["Your details", "01761234567"],
]) {
  test(`${text} under ${label} is not repeated`, async ({ user }) => {
    await user.open(`<label>${label} ${field()}</label>`);
    await user.click();
    await user.typeSlowly(text);
    expect([await user.parts("hint"), await user.shown()]).toEqual([[], text]);
  });
}

test("a code that is read as more than its digits still gets its note", async ({ user }) => {
  await user.open(`<label>Phone ${field()}</label>`);
  await user.paste("(555)");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("-555")]);
});
