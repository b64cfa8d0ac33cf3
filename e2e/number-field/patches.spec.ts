// What the facade's patches look like to the page's other scripts, and what is left of them afterwards.
import { expect, field, form, test } from "../support/test";

const BUILT_INS = `[Document, Element, Node, HTMLFormElement].flatMap(({ prototype }) =>
  Object.values(Object.getOwnPropertyDescriptors(prototype)).flatMap(({ value, get, set }) => [value, get, set])
).filter((each) => typeof each === "function")`;

async function typeInto(user, html, text) {
  await user.open(html);
  await user.read(`void (window.originals = ${BUILT_INS})`);
  await user.click();
  await user.type(text);
  expect(await user.isSwapped()).toBe(true);
}
const patched = (user) => user.read(`${BUILT_INS}.filter((each) => !originals.includes(each)).map(({ name }) => name)`);

test("patched built-ins pass jQuery's test for native code, and keep their names and lengths", async ({ user }) => {
  await typeInto(user, field(), "5");
  expect(await patched(user)).toContain("querySelectorAll");
  const describe = String.raw`.map((each) => [each.name, each.length, /^[^{]+\{\s*\[native \w/.test(each)].join())`;
  expect(await user.read(BUILT_INS + describe)).toEqual(await user.read(`originals${describe}`));
});

test("a prototype that is frozen during an edit keeps working, and the other patches come off", async ({ user }) => {
  await typeInto(user, field(), "12");
  await user.read("void Object.freeze(Document.prototype)");
  await user.leave();
  await expect.poll(() => user.isSwapped()).toBe(false);
  await user.click();
  await user.press("End", "3");
  expect((await patched(user)).sort()).toEqual(["importNode", "querySelector", "querySelectorAll"]);
  expect(await user.read("[document.querySelector('[type=number]').value, Object.getOwnPropertyNames(n)]")).toEqual([
    "123",
    [],
  ]);
});

test("a field that is frozen during an edit is a native one afterwards", async ({ user }) => {
  await typeInto(user, form('max="20" maxlength="4"'), "12");
  // Firefox does not let a page freeze an element, but any property of it can be locked.
  await user.read(
    "for (const name of Object.getOwnPropertyNames(n)) Object.defineProperty(n, name, { configurable: false })",
  );
  await user.leave();
  await expect.poll(() => user.isSwapped()).toBe(false);
  await user.click();
  await user.press("End", "3");
  const seen = await user.read(`n.setAttribute("maxlength", "5"), [n.value, n.valueAsNumber, n.type, n.maxLength,
    n.validity.rangeOverflow, n.attributes.type.value, n.selectionStart, new FormData(f).get("n")]`);
  expect(seen).toEqual(["123", 123, "number", 5, true, "number", null, "123"]);
  expect(await user.read("n.value = 7, n.stepUp(), n.value")).toBe("8");
  expect([await user.shown(), await patched(user)]).toEqual(["8", []]);
});

test("wrappers that the page puts on built-ins between two swaps run during the second", async ({ user }) => {
  await typeInto(user, field(), "5");
  await user.leave();
  await user.page.mouse.move(0, 0);
  await expect.poll(() => user.isSwapped()).toBe(false);
  await user.read(`window.calls = [], Element.prototype.toggleAttribute = () => calls.push("method"),
    void Object.defineProperty(HTMLInputElement.prototype, "dirName", { set: () => calls.push("setter") })`);
  await user.click();
  const calls = await user.read("n.toggleAttribute('hidden'), n.dirName = 'a', calls");
  expect([await user.isSwapped(), calls]).toEqual([true, ["method", "setter"]]);
});
