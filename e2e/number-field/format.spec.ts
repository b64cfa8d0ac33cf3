import { expect, field, form, onSite, test, THOUSANDS } from "../support/test";

async function openFormatted(user, html, shown, options = THOUSANDS) {
  await user.open(html, options);
  await expect.poll(() => user.shown()).toBe(shown);
}

for (const [rule, shown] of [
  [{ format: "thousand", grouping: "indian" }, "9,00,71,99,25,47,40,993.50"],
  [{ format: "scientific", decimalSeparator: "," }, "9,00719925474099350e15"],
  [{ format: "engineering" }, "9.00719925474099350e15"],
]) {
  test(`${JSON.stringify(rule)} shows at rest, and the server gets the value`, async ({ user }) => {
    await openFormatted(user, form('step="any" value="9007199254740993.50"'), shown, onSite(rule));
    expect(await user.read("[n.value, new FormData(f).get('n')]")).toEqual([
      "9007199254740993.50",
      "9007199254740993.50",
    ]);
    await user.click();
    expect(await user.submit()).toBe("n=9007199254740993.50");
  });
}

test("a click keeps the caret at its digit as the text becomes plain", async ({ user }) => {
  await openFormatted(
    user,
    field('value="1234567890" style="font:20px monospace;padding:0;border:0"'),
    "1,234,567,890",
  );
  const { box } = await user.field();
  const digitWidth = await user.read(
    "(c => (c.font = '20px monospace', c.measureText('0').width))(document.createElement('canvas').getContext('2d'))",
  );
  await user.clickAt(box.left + digitWidth * "1,234,567,8".length, box.top + 10);
  await user.type(".");
  expect(await user.shown()).toBe("12345678.90");
});

test("controls that share a name and a text keep their own values", async ({ user }) => {
  const html = `<form id="f"><input name="n" value="1,000"><input type="checkbox" name="n" value="1,000">${field('value="1000"')}<input name="elements"></form>`;
  await openFormatted(user, html, "1,000");
  expect(await user.read("[...new FormData(f)].join(' ')")).toBe("n,1,000 n,1000 elements,");
});

test("a field that was never edited still follows its value attribute after release", async ({ user }) => {
  await openFormatted(user, field('value="1000"'), "1,000");
  await user.read("n.defaultValue = '2000'");
  expect(await user.shown()).toBe("2,000");
  await user.store({});
  await expect.poll(() => user.isSwapped()).toBe(false);
  expect(await user.read("n.defaultValue = '3000', n.value")).toBe("3000");
});

test("a reset button brings the formatted default back", async ({ user }) => {
  await openFormatted(
    user,
    `<form>${field('value="1000"')}<button id="clear" type="reset">Clear</button></form>`,
    "1,000",
  );
  await user.click();
  await user.type("5");
  await user.click("#clear");
  await expect.poll(() => user.shown()).toBe("1,000");
});

test("fields that come later, or into view, or from a component's upgrade are formatted", async ({ user }) => {
  await user.open(
    `<x-late style="display:block"></x-late><div style="height:5000px"></div>${field('value="1000"')}`,
    THOUSANDS,
  );
  await user.read(`before.insertAdjacentHTML("afterend", '<input id="added" type="number" value="2000">');
    customElements.define("x-late", class extends HTMLElement { connectedCallback() {
      this.attachShadow({ mode: "open" }).innerHTML = '<input id="inner" type="number" value="3000">' } })`);
  await expect.poll(async () => [await user.shown("#added"), await user.shown("#inner")]).toEqual(["2,000", "3,000"]);
  expect(await user.shown()).toBe("1000");
  await user.read("n.scrollIntoView()");
  await expect.poll(() => user.shown()).toBe("1,000");
});

test("markup that the page copied as text becomes a working field", async ({ user }) => {
  await openFormatted(user, `<p id="row">${field('value="1000"')}</p>`, "1,000");
  await user.read("void (row.innerHTML += '')");
  await expect.poll(() => user.shown()).toBe("1,000");
  expect(await user.read("[n.type, n.value]")).toEqual(["number", "1000"]);
});

test("a write through the prototype's setter is taken as the page's", async ({ user }) => {
  await openFormatted(user, field('value="1000"'), "1,000");
  expect(await user.read("Reflect.set(HTMLInputElement.prototype, 'value', '2500', n), n.value")).toBe("2500");
  expect(await user.shown()).toBe("2,500");
});

test("switching off in the middle of a sum leaves a native field with its result", async ({ user }) => {
  await user.open(field());
  await user.click();
  await user.type("=6*7");
  await user.store(onSite({ enabled: false }).settings);
  await expect.poll(() => user.field()).toMatchObject({ type: "number", text: "42" });
});
