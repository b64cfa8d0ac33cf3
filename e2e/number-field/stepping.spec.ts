import { expect, field, form, onlyIn, onSite, test } from "../support/test";

const BIG = 'value="9007199254740993" style="font-size:20px;width:300px"';

for (const [attributes, chord, result] of [
  ['value="340282366920938463463374607431768211454"', "ArrowUp", "340282366920938463463374607431768211455"],
  ['value="0.300000000000000000" step="0.000000000000000001"', "ArrowDown", "0.299999999999999999"],
  ['value="1.50" step="any"', "ArrowUp", "2.50"],
  ['value="7" step="7"', "Shift+ArrowUp", "77"],
  ['value="7"', "Command+ArrowUp", "107"],
  ['value="7" max="50"', "Command+ArrowUp", "50"],
  ['min="3"', "ArrowDown", "3"],
  ['value="7" readonly', "ArrowUp", "7"],
  ['value="7" onkeydown="return false"', "ArrowUp", "7"],
  ['value="7" onkeydown="event.stopPropagation()"', "ArrowUp", "8"],
  ['value="7" onkeydown="event.stopImmediatePropagation()"', "ArrowUp", "8"],
]) {
  test(`${chord} on ${attributes} gives ${result}`, async ({ user }) => {
    await user.open(field(attributes));
    await user.click();
    await user.press(chord);
    await user.leave();
    expect(await user.value()).toBe(result);
  });
}

test("each step can be undone and redone", async ({ user }) => {
  await user.open(field(BIG));
  await user.click();
  await user.press("ArrowUp", "ArrowUp", "Command+z");
  expect(await user.value()).toBe("9007199254740994");
  await user.press("Command+Shift+Z");
  expect(await user.value()).toBe("9007199254740995");
});

test("a spin button that is kept down repeats, with one change at the end", async ({ user }) => {
  await user.open(field(`${BIG} onchange="window.changes = (window.changes ?? 0) + 1"`));
  const { box } = await user.field();
  await user.page.mouse.move(box.right - 10, box.top + box.height * 0.7);
  await user.nextFrame();
  await user.page.mouse.down();
  await expect.poll(async () => BigInt(await user.value())).toBeLessThan(9007199254740990n);
  await user.page.mouse.up();
  await user.leave();
  expect(await user.read("changes")).toBe(1);
});

test("the spin buttons are on the left of a right-to-left field", async ({ user }) => {
  await user.open(field(`${BIG} dir="rtl"`));
  const { box } = await user.field();
  await user.clickAt(box.left + 10, box.top + box.height * 0.3);
  expect(await user.value()).toBe("9007199254740994");
});

test("spin buttons that a sheet of another origin hides stay hidden", async ({ user, site }) => {
  const files = {
    "/hide.css": "input[type=number] { appearance: textfield } input::-webkit-inner-spin-button { display: none }",
  };
  await user.open(`<link rel="stylesheet" href="${site.otherOrigin}/hide.css">${field(BIG)}`, { files });
  const { box } = await user.field();
  await user.clickAt(box.right - 10, box.top + box.height * 0.3);
  expect([await user.isSwapped(), await user.value()]).toEqual([true, "9007199254740993"]);
});

for (const [wheel, result] of [
  [false, "5"],
  [true, "4"],
]) {
  test(`with wheel: ${wheel} the wheel leaves ${result}`, async ({ user }) => {
    await user.open(`${field('value="5"')}<div style="height:2000px"></div>`, onSite({ wheel }));
    await user.click();
    await user.page.mouse.wheel(...(user.page.context ? [0, 100] : [{ deltaY: 100 }]));
    await expect.poll(() => user.read("[n.value, scrollY > 0]")).toEqual([result, !wheel]);
  });
}

test("limits that change in the middle of an edit apply at once", async ({ user }) => {
  await user.open(form(""));
  await user.click();
  await user.type("9007199254740993");
  expect(await user.read("n.max = '9007199254740992', n.validity.rangeOverflow")).toBe(true);
  expect(await user.submit()).toBe(null);
  await user.read("n.removeAttribute('max'), n.step = '3'");
  await user.press("ArrowUp");
  expect(await user.submit()).toBe("n=9007199254740996");
});

test("the rule's step sets how far the arrows move", async ({ user }) => {
  await user.open(field('value="1"'), onSite({ precision: "decimal", step: "0.05" }));
  await user.click();
  await user.press("ArrowUp", "ArrowUp");
  expect(await user.value()).toBe("1.10");
});

test("in a field with suggestions, the arrows are the list's", async ({ user }) => {
  await user.open(`${field('value="5" list="l"')}<datalist id="l"><option value="70"></datalist>`);
  await user.tabIn();
  await user.press("ArrowUp");
  expect([await user.isSwapped(), await user.value()]).toEqual([true, "5"]);
});

test("an arrow leaves unreadable digits alone", async ({ user }) => {
  await user.open(field());
  await user.paste("3 of 5");
  await user.press("ArrowUp");
  expect(await user.shown()).toBe("3 of 5");
});

test("a spin button that is released over a disabled control has stopped", async ({ user }) => {
  await user.open(`${field(`${BIG} onchange="window.last = this.value"`)}<button disabled>Disabled</button>`);
  const { box } = await user.field();
  await user.page.mouse.move(box.right - 10, box.top + box.height * 0.3);
  await user.nextFrame();
  await user.page.mouse.down();
  await user.page.mouse.move(box.right + 30, box.top + box.height * 0.6);
  await user.page.mouse.up();
  expect(await user.read("window.last")).toBe(await user.value());
});

test("on Android, which has no spin buttons, a tap at the field's end does not step", async ({ alone }) => {
  onlyIn("chromium", "Only its protocol can play a finger.");
  const { user } = await alone({
    hasTouch: true,
    userAgent: "Mozilla/5.0 (Android 15; Mobile; rv:142.0) Gecko/142.0 Firefox/142.0",
  });
  await user.open(field(BIG));
  const { box } = await user.field();
  await user.page.touchscreen.tap(box.right - 10, box.top + box.height * 0.3);
  await user.nextFrame();
  expect([await user.isSwapped(), await user.value()]).toEqual([true, "9007199254740993"]);
});
