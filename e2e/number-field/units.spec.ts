import { expect, field, test } from "../support/test";

const input = field('step="any"');

for (const [where, markup, text, offers] of [
  ["label", `<label>Height (cm) ${input}</label>`, "6 ft 2 in", ["Use 187.96 cm"]],
  [
    "column header",
    `<table><thead><tr><th colspan="2">Length (m)<th>Hours</thead><tr><td>a<td>b<td>${input}<td>Notes</table>`,
    "2:45",
    ["Use 2.75 h"],
  ],
  [
    "wrapper's suffix",
    `<div><span>${input}</span><button>+</button><span>L</span></div>`,
    "1 gal",
    ["Use 3.785411784 L (US gal)", "Use 4.54609 L (imp gal)"],
  ],
  [
    "list of units",
    `<label>Mass ${input}<select><option>g<option selected>kg</select></label>`,
    "5 g",
    ["Use 0.005 kg"],
  ],
  ["next field's label", `${input} <label for="b">km</label><input id="b">`, "5 cm", ["Use 5, leaving out cm"]],
]) {
  test(`${text} beside a unit in the ${where} gets the offers ${offers.join(" and ")}`, async ({ user }) => {
    await user.open(markup);
    await user.paste(text);
    expect([await user.says("fix"), await user.read("n.value")]).toEqual([offers, ""]);
  });
}

test("a typed measure keeps its keys, and its offer gives the page the result", async ({ user }) => {
  await user.open(`<label>Height (cm) ${input}</label>`);
  await user.click();
  await user.type("6 ft 2 in");
  await expect.poll(() => user.says("error")).toEqual(["This is in ft + in, but the field is in cm."]);
  await user.press("Alt+Enter");
  expect(await user.read("n.value")).toBe("187.96");
});

test("the hint names the field's unit beside one of another kind", async ({ user }) => {
  await user.open(`<label>Height (cm) ${input}</label>`);
  await user.paste("3 kg");
  expect(await user.says("error")).toEqual(["“kg” is not part of a number. The field is in cm."]);
});

test("padding alone keeps a field formatted after a visit, and spares a year", async ({ user }) => {
  const settings = { defaults: { precision: "decimal", padDecimals: true } };
  await user.open(`${field('value="12"')}<input id="year" type="number" value="2026">`, { settings });
  await user.click();
  expect(await user.shown()).toBe("12");
  await user.click("#year");
  await user.leave();
  await expect.poll(async () => [await user.shown(), await user.shown("#year")]).toEqual(["12.00", "2026"]);
});
