import { expect, test } from "../support/test";

const input = (attributes = "") => `<input type="number" step="any" style="width:70px" ${attributes}>`;
const FIRST = input('id="n"');

/** A table of fields. `cells` replaces some of them, by "row,column". */
function grid(rows, columns, cells = {}) {
  const cell = (row, column) => `<td>${cells[`${row},${column}`] ?? (row + column ? input() : FIRST)}`;
  const line = (_, row) => `<tr><th>Row ${row}${Array.from({ length: columns }, (_, at) => cell(row, at)).join("")}`;
  return `<table>${Array.from({ length: rows }, line).join("")}</table>`;
}
const column = (count, first = 1) => Array.from({ length: count }, (_, at) => first + at).join("\n");
const valuesOf = (user) =>
  user.read(`[...document.querySelectorAll("main input")].map(({ value }) => value).join("|")`);

async function fill(user, html, text) {
  await user.open(html);
  await user.paste(text);
  await expect.poll(async () => (await user.says("fix"))[0]).toMatch(/^Fill/);
  await user.press("Alt+Enter");
}
const ended = (user) => expect.poll(() => user.says("fix"), { timeout: 20_000 }).toEqual(["Undo the fill"]);

async function undo(user) {
  await user.press("Alt+Enter");
  await expect.poll(async () => (await user.says("note"))[0]).toMatch(/put back/);
}

const SHADOW_FIELD = `<p><template shadowrootmode="open">${input('oninput="window.inner = this.value"')}</template></p>`;

for (const [name, html, text, values] of [
  ["a block", grid(2, 3), "1\t2\n3\t4", "1|2||3|4|"],
  ["an empty first cell", grid(2, 2, { "0,0": input('id="n" value="7"') }), "\t2\n3\t4", "7|2|3|4"],
  ["an empty cell over a read-only field", grid(3, 1, { "1,0": input("readonly") }), "1\n\n3", "1||3"],
  ["a right-to-left row", `<div dir="rtl">${grid(1, 3, { "0,0": input('id="n" dir="ltr"') })}</div>`, "1\t2", "1|2|"],
  [
    "a row, in a form of one column",
    `<p>A ${FIRST} <select></select><p>Bb ${input()} <select></select>`,
    "1\t2",
    "1|2",
  ],
  ["coordinates, by their labels", `${input('name="lat"')}<label>Longitude ${FIRST}</label>`, "1.5, 2.5", "1.5|2.5"],
  ["rows with a form each", `<form>${input('id="n" name="q"')}</form><form>${input('name="q"')}</form>`, "1\n2", "1|2"],
  [
    "a page that is busy after each change",
    `<fieldset onchange="this.disabled = true; setTimeout(() => (this.disabled = false), 150)">${grid(3, 1)}</fieldset>`,
    "1\n2\n3",
    "1|2|3",
  ],
]) {
  test(`fill and undo: ${name}`, async ({ user }) => {
    await fill(
      user,
      `${html}<script>old = [...document.querySelectorAll("main input")].map((each) => each.value).join("|")</script>`,
      text,
    );
    await ended(user);
    expect([await valuesOf(user), await user.says("warning")]).toEqual([values, []]);
    await undo(user);
    expect(await valuesOf(user)).toBe(await user.read("old"));
  });
}

for (const [name, html, text, note] of [
  ["another form beneath", `<form>${FIRST}</form><form>${input()}</form>`, "1\n2", /needs 2/],
  ["a text field between", grid(3, 1, { "1,0": "<input>" }), "1\n2", /cell 2 has no number field/],
  ["a row with text in place of its field", grid(3, 1, { "1,0": "absent" }), "1\n2", /cell 2 has no number field/],
  ["a cell that is no number", grid(2, 1), "1\nn/a", /cell 2, “n\/a”/],
  ["a cell past its field's limit", grid(2, 1, { "1,0": input('max="24"') }), "1\n25", /“25”.*The most is 24/],
  ["too many cells", grid(2, 1), column(1001), /1,001 cells.*1,000/],
]) {
  test(`no fill with ${name}`, async ({ user }) => {
    await user.open(html);
    await user.paste(text);
    await expect.poll(async () => (await user.says("note"))[0]).toMatch(note);
    expect([(await user.says("fix")).join(), await user.parts("fill-target")]).toEqual([
      expect.not.stringMatching(/Fill/),
      [],
    ]);
  });
}

for (const [name, html, note, values] of [
  ["too few fields", grid(2, 1), /needs 3 .* finds 2/, "1|2"],
  ["a read-only field", grid(4, 1, { "1,0": input("readonly") }), /^Cell 2 is left out/, "1||3|"],
]) {
  test(`with ${name}, the offer says what it leaves out`, async ({ user }) => {
    await user.open(html);
    await user.paste("1\n2\n3");
    expect([(await user.says("fix"))[0], await user.says("note")]).toEqual([
      "Fill 2 of 3",
      [expect.stringMatching(note)],
    ]);
    await user.press("Enter");
    await ended(user);
    expect(await valuesOf(user)).toBe(values);
  });
}

test("the targets are outlined while the offer stands", async ({ user }) => {
  await user.open(grid(3, 2, { "1,0": input('id="second"') }));
  await user.paste("1\n2");
  await expect.poll(() => user.says("fix")).toEqual(["Fill 2 fields", "Use the total, 3"]);
  const tops = (parts) => parts.map(({ box }) => [Math.round(box.x), Math.round(box.y)]);
  expect(tops(await user.parts("fill-target"))).toEqual(tops([await user.field(), await user.field("#second")]));
  await user.type("5");
  expect([await user.says("fix"), await user.parts("fill-target")]).toEqual([["Use the total, 26"], []]);
});

test("a paste that the page kept out is not offered with a later error", async ({ user }) => {
  await user.open(grid(2, 1, { "0,0": input('id="n" max="5" onpaste="return false"') }));
  await user.paste("1\n2");
  await user.type("-");
  await user.press("Enter");
  await expect.poll(() => user.says("error")).toHaveLength(1);
  expect(await user.says("fix")).toEqual([]);
});

test("each field gets a user's events, and its own undo", async ({ user }) => {
  const log = `<script>log = []; for (const type of ["focus", "input", "change", "blur"])
    second.addEventListener(type, () => log.push(type + second.value))</script>`;
  await fill(user, grid(2, 1, { "0,0": input('id="n" value="7"'), "1,0": input('id="second"') }) + log, "1\n2");
  await ended(user);
  expect(await user.read("log")).toEqual(["focus", "input2", "change2", "blur2"]);
  await user.press("Command+z");
  expect(await valuesOf(user)).toBe("7|2");
});

test("a field in a shadow root is filled", async ({ user }) => {
  await fill(user, `<p>${FIRST}</p>${SHADOW_FIELD}`, "1\n2");
  await ended(user);
  expect(await user.read("inner")).toBe("2");
});

test("it stops at a field that the page corrects on blur", async ({ user }) => {
  await fill(user, grid(3, 1, { "1,0": input('onblur="this.value &&= Math.min(this.value, 10)"') }), "1\n20\n3");
  await ended(user);
  expect([await valuesOf(user), await user.says("warning")]).toEqual([
    "1|10|",
    ["Stopped: this field did not keep 20."],
  ]);
  await undo(user);
  expect(await valuesOf(user)).toBe("||");
});

test("a correction from a timer is reported, also far down a page that draws nothing", async ({ user }) => {
  const clamp = 'onchange="setTimeout(() => (this.value = Math.min(this.value, 10)))"';
  await fill(user, grid(20, 1, { "14,0": input(clamp) }), column(20));
  await ended(user);
  expect(await user.says("warning")).toEqual(["Stopped: this field did not keep 15."]);
});

for (const [how, script] of [
  ["moves its rows", "rows[0].parentNode.append(rows[0])"],
  ["moves only their data", "[rows[1].cells[0].textContent, rows[2].cells[0].textContent] = ['Row 2', 'Row 1']"],
]) {
  test(`it stops where the page ${how}`, async ({ user }) => {
    const sort = `<script>const rows = [...document.querySelectorAll("tr")];
      n.addEventListener("change", () => setTimeout(() => { ${script} }), { once: true })</script>`;
    await fill(user, grid(3, 1) + sort, "1\n2\n3");
    await ended(user);
    expect([(await valuesOf(user)).replaceAll("|", ""), await user.says("warning")]).toEqual([
      "1",
      [expect.stringMatching(/moved/)],
    ]);
    await undo(user);
    expect(await valuesOf(user)).toBe("||");
  });
}

test("cells too long for one field fill with progress on show, and Escape stops them", async ({ user }) => {
  await fill(user, `${grid(1000, 1)}<script>onkeydown = ({ key }) => (window.key = key)</script>`, column(1000, 1e14));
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
