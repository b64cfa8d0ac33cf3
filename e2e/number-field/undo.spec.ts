import { expect, field, test, THOUSANDS } from "../support/test";

for (const [name, options] of [
  ["plain", {}],
  ["formatted", THOUSANDS],
]) {
  test(`undo in a ${name} field reaches back past leaving it, and no further than its own edits`, async ({ user }) => {
    await user.open(field('value="7" oninput="window.lastInput = this.value"'), options);
    await user.click("#before");
    await user.type("abc");
    await user.press("Tab");
    await user.type("1234");
    await user.leave();
    await user.click();
    await user.press("Command+z", "Command+z", "Command+z");
    expect(await user.read("[before.value, document.activeElement.id, n.value, lastInput]")).toEqual([
      "abc",
      "n",
      "7",
      "7",
    ]);
    await user.press("Command+Shift+Z", "Command+Shift+Z");
    expect([await user.value(), await user.shown()]).toEqual(["1234", "1234"]);
  });

  test(`undo in another field never spoils a ${name} one that was left`, async ({ user }) => {
    await user.open(field(), options);
    await user.tabIn();
    await user.type("1234");
    await user.press("Tab", "Command+z", "Command+Shift+Z");
    expect(await user.value()).toBe("1234");
  });
}

test("undo takes back a step, and leaves the sum's result", async ({ user }) => {
  await user.open(field());
  await user.click();
  await user.type("6*7");
  await user.press("ArrowUp", "Command+z");
  expect(await user.shown()).toBe("42");
});

test("a page that has its own undo keeps the key", async ({ user }) => {
  await user.open(field(`onkeydown="return event.key !== 'z'"`));
  await user.click();
  await user.type("12");
  await user.press("Command+z");
  expect(await user.value()).toBe("12");
});

test("undo does not bring back another row's number", async ({ user }) => {
  await user.open(field('value="7"'));
  await user.tabIn();
  await user.type("8");
  await user.read("n.value = 500");
  await user.press("Command+z");
  expect(await user.value()).toBe("500");
});

test("undo in a text area goes past the edits of formatted fields", async ({ user }) => {
  await user.open(`<textarea id="t"></textarea>${field()}<input id="m" type="number">`, THOUSANDS);
  await user.click("#t");
  await user.type("hello");
  await user.press("Command+a", "Backspace", "Tab", "7", "Tab");
  await user.type("1234");
  await user.click("#t");
  await user.press("Command+z");
  expect(await user.read("[t.value, n.value, m.value, document.activeElement.id]")).toEqual([
    "hello",
    "7",
    "1234",
    "t",
  ]);
  expect(await user.shown("#m")).toBe("1,234");
});
