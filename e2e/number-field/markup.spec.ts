// What a script reads of a swapped field, compared with a native one.
import { expect, field, form, onSite, test, THOUSANDS } from "../support/test";

const GERMAN = onSite({ format: "thousand", decimalSeparator: ",", groupSeparator: "." });

/** Runs `script` on a native field and on a formatted one, after `prepare`, and expects one result. */
function sameAsNative(name, html, script, prepare) {
  test(name, async ({ user }) => {
    const results = [];
    for (const options of [onSite({ enabled: false }), GERMAN]) {
      await user.open(`<div id="box">${html}</div>`, options);
      await expect.poll(() => user.isSwapped()).toBe(options === GERMAN);
      await prepare?.(user);
      results.push(await user.read(script));
    }
    expect(results[1]).toEqual(results[0]);
  });
}

const DRESSED = field('maxlength="4" title="a > b &amp; c" pattern="[0-9]*" min="1" value="1234"');
const typeFive = async (user) => (await user.tabIn(), await user.type("500"));

for (const script of [
  "[box.innerHTML, n.outerHTML, box.getHTML(), new XMLSerializer().serializeToString(box)]",
  "[[...n.attributes].map((a) => a.name + a.value), n.attributes.type.value, n.attributes.length, n.attributes.role]",
  "[Array.prototype.map.call(n.attributes, (a) => a.value), n.attributes.item(2).value, n.getAttributeNode('type').value]",
  "n.maxLength = 9, n.removeAttribute('pattern'), n.setAttribute('minlength', 2), n.outerHTML",
  "{ const all = n.attributes, input = n; while (all.length) input.removeAttribute(all[0].name); input.outerHTML }",
  "{ const range = new Range(); range.selectNode(box); const copy = range.cloneContents().querySelector('input'); [copy.outerHTML, copy.value] }",
]) {
  sameAsNative(script, DRESSED, script);
}

for (const script of [
  "{ const form = f; form.remove(); [...new FormData(form), ...new FormData(form.cloneNode(true))].join() }",
  "[...new FormData(f.cloneNode(true))].join()",
  "n.value = '2e308', [n.value, String(n.valueAsNumber)]",
  "Reflect.set(HTMLInputElement.prototype, 'value', '1.234', n), n.value",
]) {
  sameAsNative(script, form('value="1234"'), script);
}

for (const change of [
  "n.max = 100",
  "n.setAttribute('min', 900)",
  "n.value = '', n.toggleAttribute('required')",
  "n.defaultValue = 0.5",
  "n.max = 100, f.reset()",
  "n.max = 100, undo.click()",
]) {
  const html = `<form id="f" onsubmit="window.sent = true; return false">${field('value="1" min="0"')}<button id="send"></button><button id="undo" type="reset"></button></form>`;
  const read =
    "[':valid', ':in-range'].map((each) => n.matches(each)).concat((send.click(), window.sent), f.checkValidity())";
  sameAsNative(`validity follows ${change} at once`, html, `${change}, ${read}`, typeFive);
}

test("a field that has been left is native in the next click's handler", async ({ user }) => {
  await user.open(
    `${field('maxlength="4" min="1"')}<button id="save" onclick="window.seen = n.getAttributeNames()">Save</button>`,
  );
  await user.tabIn();
  await user.type("12");
  await user.click("#save");
  expect(await user.read("seen")).toEqual(["id", "name", "type", "maxlength", "min"]);
});

test("the user's own number past a float's range outlasts the page's echo", async ({ user }) => {
  await user.open(field('step="any" onchange="this.value = this.value"'));
  await user.paste("2e308");
  await user.leave();
  expect(await user.value()).toBe("2e308");
});

for (const wait of [false, true]) {
  test(`a form that is removed and reset ${wait ? "later" : "at once"} has lost its unreadable text`, async ({
    user,
  }) => {
    await user.open(form());
    await user.paste("3 of 5");
    await user.leave();
    await user.read(`window.kept = f, kept.remove(), ${wait} || kept.reset()`);
    await expect.poll(() => user.read("kept.n.role")).toBe(null);
    await user.read(`${wait} && kept.reset(), before.after(kept)`);
    await user.click();
    expect([await user.shown(), await user.read("f.checkValidity()")]).toEqual(["", true]);
  });
}

test("markup that was copied by a captured built-in becomes a working field", async ({ user }) => {
  const capture = "<script>const { get } = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML')</script>";
  await user.open(`${capture}<p id="row">${field('value="1000"')}</p>`, THOUSANDS);
  await expect.poll(() => user.shown()).toBe("1,000");
  expect(await user.read("row.innerHTML = get.call(row)")).toContain("number exact");
  await expect.poll(() => user.read("[n.type, n.value]")).toEqual(["number", "1000"]);
});
