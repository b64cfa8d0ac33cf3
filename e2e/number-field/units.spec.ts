import { expect, field, test } from "../support/test";

const input = field('step="any"');
const other = '<input type="number" step="any">';
const labelled = (label, markup = input) => `<label>${label} ${markup}</label>`;
const share = field('min="0" max="1" step="any"');

for (const [markup, text, first, value] of [
  [labelled("Resistance (Ω)"), "4.7 MOhm", "Use 4700000 Ω", "4700000"],
  [labelled("Bitrate (kbps)"), "320 kb/s", "Use 320 kbps", "320"],
  [labelled("Concentration (mol/L)"), "50 mM", "Use 0.05 mol/L", "0.05"],
  [labelled("Metric tons"), "1500 kg", "Use 1.5 t", "1.5"],
  [labelled("Temperature increase (°C)"), "9 °F", "Use 5 °C (a difference)", "5"],
  [labelled("Oven (°C)"), "392 °F", "Use 200 °C (a temperature)", "200"],
  [labelled("Height (h)"), "2 m", "Use 2, leaving out m", "2"],
  [labelled("Weight", `${field('step="0.01"')} lbs ${other} oz`), "3 kg", "Use 6.61 lb, rounded", "6.61"],
  [labelled("Share", share), "0.5%", "Use 0.005", "0.005"],
  [labelled("Share", share), "80%", "Use 0.8", "0.8"],
  [labelled("Price"), "34,50 € *", "Use 34.50", "34.50"],
  [labelled("Order number"), "112-3456789-1234567", "Use 11234567891234567", "11234567891234567"],
  [input, "250キロカロリー", "Use 250, leaving out キロカロリー", "250"],
  [labelled("Altura (cm)"), "2 metros", "Use 200 cm", "200"],
  [labelled("Hours"), "9:00-17:30", "Use 8.5 h", "8.5"],
]) {
  test(`Enter takes ${value} for ${text} in ${markup}`, async ({ user }) => {
    await user.open(markup);
    await user.paste(text);
    await expect.poll(async () => [(await user.says("fix"))[0], await user.read("n.value")]).toEqual([first, ""]);
    await user.press("Enter");
    expect(await user.read("n.value")).toBe(value);
  });
}

test("a range of prices is not subtracted", async ({ user }) => {
  await user.open(labelled("Price"));
  await user.paste("£6.95 - £9.95");
  await expect.poll(() => user.says("error")).toEqual([expect.stringContaining("range")]);
  expect([await user.says("fix"), await user.read("n.value")]).toEqual([[], ""]);
});

test("a percentage is just the number in a field that is in percent", async ({ user }) => {
  await user.open(labelled("Fee", `${share} %`));
  await user.paste("0.5%");
  expect(await user.read("n.value")).toBe("0.5");
});

for (const [text, value] of [
  ["1 m + 20 cm", "120"],
  ["sqrt(2)", "1.4142135623731"],
]) {
  test(`a typed ${text} is offered as ${value}`, async ({ user }) => {
    await user.open(labelled("Length (cm)"));
    await user.click();
    await user.type(text);
    await expect.poll(() => user.says("fix")).toEqual([expect.stringContaining(value)]);
    await user.press("Enter");
    expect(await user.read("n.value")).toBe(value);
  });
}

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
  [
    "label, and a period in its list",
    `<label>Hours ${input}</label> / <select><option>week</select>`,
    "2:30",
    ["Use 2.5 h"],
  ],
  [
    "label, and a list below",
    `<div>${labelled("Length (cm)")}</div><div><select><option>in</select></div>`,
    "2 m",
    ["Use 200 cm"],
  ],
  [
    "next field's wrapper",
    `<div>${input}</div><div><div>km</div><input aria-label="Far"></div>`,
    "5 cm",
    ["Use 5, leaving out cm"],
  ],
  ["text before the next field", `kg ${input} lbs ${other}`, "500 g", ["Use 0.5 kg"]],
  ["next field's bare text", `Sets ${input} km ${other}`, "5 cm", ["Use 5, leaving out cm"]],
  [
    "label's visible text",
    `<label for="n">Weight (kg)<i style="display: none">(lb)</i></label>${input}`,
    "5 g",
    ["Use 0.005 kg"],
  ],
  [
    "chosen option, and not in the label",
    `<label>Hours ${input}</label><select><option>h<option selected>min</select>`,
    "2 h",
    ["Use 120 min"],
  ],
  [
    "checked radio button",
    `Weight ${input}<label><input type="radio" name="u">kg</label><label><input type="radio" name="u" checked>g</label>`,
    "2 kg",
    ["Use 2000 g"],
  ],
  [
    "label, but not in its list",
    `<label>Flour (g) ${input}</label><select><option>g<option selected>spoons</select>`,
    "2 kg",
    ["Use 2, leaving out kg"],
  ],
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
  await expect.poll(() => user.says("note")).toEqual(["Converted from ft + in to cm."]);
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

test("a rounded result is one that the page's float keeps", async ({ user }) => {
  await user.open(labelled("Weight (lb)", field('step="any" oninput="window.held = String(+this.value)"')));
  await user.paste("3 kg");
  await user.press("Alt+Enter");
  expect([await user.read("[n.value, held]"), await user.says("warning")]).toEqual([
    ["6.61386786554633", "6.61386786554633"],
    [],
  ]);
});
