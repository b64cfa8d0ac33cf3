import { expect, field, form, test, THOUSANDS } from "../support/test";

test("a page that cuts the value to maxLength reads the real one", async ({ user }) => {
  await user.open(field('maxlength="3" oninput="this.value = this.value.slice(0, this.maxLength)"'));
  await user.click();
  await user.type("12345");
  expect(await user.read("[n.value, n.getAttribute('maxlength'), n.selectionStart]")).toEqual(["123", "3", null]);
});

test("a page that tidies the value on change shows what it wrote", async ({ user }) => {
  await user.open(field('step="any" onchange="this.value = (+this.value).toFixed(2)"'));
  await user.click();
  await user.type("5");
  await user.press("Enter");
  expect(await user.shown()).toBe("5.00");
});

for (const [script, result] of [
  ["n.value = '12', n.focus()", "129"],
  ["n.value = '12', n.select()", "9"],
  ["n.value = '12', n.focus(), n.select()", "9"],
]) {
  test(`typing 9 after ${script} gives ${result}`, async ({ user }) => {
    await user.open(field());
    await user.click("#before");
    await user.read(script);
    await user.type("9");
    expect([await user.isSwapped(), await user.value()]).toEqual([true, result]);
  });
}

test("a write of the same value still stops the value attribute from showing", async ({ user }) => {
  await user.open(field('value="5"'));
  await user.click();
  expect(await user.read("n.value = '5', n.defaultValue = '6', n.value")).toBe("5");
});

test("selectors, clones and imports find a number field", async ({ user }) => {
  await user.open(`<p id="row">${field('value="1234" pattern="x"')}</p>`, THOUSANDS);
  await user.click();
  const seen =
    await user.read(`[document.querySelector("input[type='number']") === n, n.closest("[type=number]") === n, n.matches("[type=text]"),
    ...[row.cloneNode(true).firstChild, document.importNode(n)].map((copy) => [copy.type, copy.value, copy.pattern, copy.role].join())]`);
  expect(seen).toEqual([true, true, false, "number,1234,x,", "number,1234,x,"]);
});

test("a field whose properties the page has frozen stays native", async ({ user }) => {
  await user.open(
    `${field('maxlength="9"')}<script>Object.defineProperty(n, "validity", { value: n.validity })</script>`,
  );
  await user.click();
  await user.type("12");
  expect([await user.isSwapped(), await user.read("[n.value, n.maxLength]")]).toEqual([false, ["12", 9]]);
});

test("if our own code throws, the field goes back to native with its value", async ({ user }) => {
  await user.open(form());
  await user.click();
  await user.type("123");
  await user.probe("breakEditor");
  await user.press("ArrowUp");
  expect(await user.field()).toMatchObject({ type: "number", text: "124" });
  await expect.poll(() => user.takeFaults()).toBe(1);
  await user.leave();
  await user.click();
  expect(await user.isSwapped()).toBe(false);
});

test("the page's own ARIA is kept, and ours is exact", async ({ user }) => {
  await user.open(field('min="0" max="9007199254740993" aria-valuemin="1" aria-label="Id" title="From the label."'));
  await user.click();
  await user.type("9007199254740995");
  expect(
    await user.read("[n.role, n.ariaLabel, n.ariaValueMin, n.ariaValueMax, n.ariaInvalid, n.ariaDescription]"),
  ).toEqual([
    "spinbutton",
    "Id",
    "1",
    "9007199254740993",
    "true",
    "From the label. Exact whole number. From 0 to 9,007,199,254,740,993.",
  ]);
  await user.read("n.ariaInvalid = 'false'");
  await user.press("Backspace");
  await user.leave();
  await expect.poll(() => user.read("[n.role, n.ariaValueMin, n.ariaInvalid]")).toEqual([null, "1", "false"]);
});

test("what is typed or pasted reaches no attribute, where a session recorder would log it", async ({ user }) => {
  await user.open(field('max="5"'), THOUSANDS);
  await user.read(`window.log = [], new MutationObserver((records) => log.push(...records.map(({ oldValue }) => oldValue)))
    .observe(document, { subtree: true, attributeOldValue: true })`);
  await user.paste("hunter 519");
  await user.press("Command+a");
  await user.type("73519");
  await user.leave();
  const log = await user.read(
    "[...log, ...[...Reflect.get(Element.prototype, 'attributes', n)].map(({ value }) => value)]",
  );
  expect(log).toContain("spinbutton");
  expect(log.join(" ")).not.toMatch(/hunter|519/);
});

test("a method that is borrowed from a swapped field acts on the element that it is called on", async ({ user }) => {
  await user.open(field());
  await user.click();
  const titles = await user.read("n.setAttribute.call(document.body, 'title', 'a'), [n.title, document.body.title]");
  expect([await user.isSwapped(), titles]).toEqual([true, ["", "a"]]);
});
