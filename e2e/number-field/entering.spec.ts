import { copyText } from "../../scripts/lib/clipboard.js";
import { expect, field, form, onlyIn, onSite, test } from "../support/test";

for (const [text, value] of [
  ["9.876.543,21 €", "9876543.21"],
  ["−0.000000000000000001", "-0.000000000000000001"],
  ["($2,500.00)\r\n", "-2500.00"],
  ["७८९", "789"],
  ["7".repeat(500), "7".repeat(500)],
]) {
  test(`a paste of ${JSON.stringify(text.slice(0, 24))} reaches the server exactly`, async ({ user }) => {
    await user.open(form());
    await user.paste(text);
    expect(await user.shown()).toBe(value);
    await user.leave();
    await user.click();
    expect(await user.submit()).toBe(`n=${value}`);
  });
}

test("two pasted lines are not joined into one number", async ({ user }) => {
  await user.open(form());
  await user.paste("1\n234");
  expect(await user.value()).toBe("");
  expect(await user.says("note")).toEqual([expect.stringContaining("several cells or lines")]);
  await user.leave();
  expect(await user.shown()).toBe("");
});

test("a paste goes in at the caret, and the caret follows it", async ({ user }) => {
  await user.open(field('value="19"'));
  await copyText(user.page, " 23 ");
  await user.click();
  await user.press("ArrowLeft", "Command+v", "4");
  expect(await user.value()).toBe("12349");
});

test("a paste that the page prevents does not happen", async ({ user }) => {
  await user.open(field('value="1" onpaste="return false"'));
  await user.paste("2");
  expect(await user.value()).toBe("1");
});

for (const [text, limit] of [
  ["1".repeat(10_001), "10,000 characters"],
  ["1e10001", "±10,000"],
  [`=${"(".repeat(101)}1${")".repeat(101)}`, "100 levels"],
]) {
  test(`a paste past ${limit} is refused, and the old value stays`, async ({ user }) => {
    await user.open(field('value="42"'));
    await user.paste(text);
    expect([await user.value(), await user.says("error")]).toEqual(["42", [expect.stringContaining(limit)]]);
  });
}

for (const [text, value, offers] of [
  ["1.234,5", "1234.5", []],
  ["1\n234", "", ["Use the total, 235"]],
]) {
  test(`a drop of ${JSON.stringify(text)} is read as a paste is`, async ({ user, app }) => {
    onlyIn("chromium", "Only its protocol can drop text from outside.");
    await user.open(form());
    const { box } = await user.field();
    const devtools = await app.context.newCDPSession(user.page);
    const drag = {
      x: box.x + 30,
      y: box.y + 10,
      data: { items: [{ mimeType: "text/plain", data: text }], dragOperationsMask: 1 },
    };
    for (const type of ["dragEnter", "dragOver", "dragOver", "drop"]) {
      await devtools.send("Input.dispatchDragEvent", { type, ...drag });
    }
    await expect
      .poll(async () => [await user.shown(), await user.value(), await user.says("fix")])
      .toEqual([value, value, offers]);
  });
}

test("an open group is kept from the page until it is whole", async ({ user }) => {
  await user.open(field('oninput="(window.log ??= []).push(this.value); this.value = parseInt(this.value)"'));
  await user.click();
  await user.type("12,345,678");
  expect(await user.read("log")).toEqual(["1", "12", "12345", "12345678"]);
  expect(await user.shown()).toBe("12,345,678");
});

for (const [how, commit] of [
  ["Tab", (user) => user.press("Tab")],
  ["a press elsewhere", (user) => user.leave()],
  ["a script", (user) => user.read("after.focus()")],
]) {
  test(`${how} commits the text before the page gets the event`, async ({ user }) => {
    await user.open(field('step="any"'));
    await user.click();
    await user.type("2,5");
    await user.read(`window.log = []; for (const type of ["keydown", "pointerdown", "input", "change", "blur"])
      document.addEventListener(type, () => log.push(type + ":" + n.value), true)`);
    await commit(user);
    const log = await user.read("log");
    expect(log.filter((entry) => !/^(keydown|pointerdown):2.5$/.test(entry))).toEqual([
      "input:2.5",
      "change:2.5",
      "blur:2.5",
    ]);
  });
}

for (const [keys, value] of [
  ["Rp 50.000", "50000"],
  ["-Rs.100", "-100"],
  ["EUR 1.234", "7"],
  ["loss 5", "7"],
]) {
  test(`the letters typed in ${keys} count as they do in a paste`, async ({ user }) => {
    await user.open(form('step="any" value="7"'));
    await user.tabIn();
    await user.type(keys);
    expect([await user.shown(), await user.says("warning")]).toEqual([keys, []]);
    await user.leave();
    expect(await user.value()).toBe(value);
  });
}

test("a letter that no key follows is left out, and the hint shows that until the commit", async ({ user }) => {
  await user.open(form());
  await user.click();
  await user.type("x");
  await user.press("End");
  await user.type("42");
  expect([await user.value(), await user.says("warning")]).toEqual(["42", [expect.stringContaining("“x”")]]);
  await user.press("Enter");
  expect(await user.parts("hint")).toEqual([]);
});

test("a user whose decimal mark is the comma edits with it", async ({ user }) => {
  await user.open(form('step="any" value="1.5"'), onSite({ decimalSeparator: "," }));
  await user.click();
  expect(await user.shown()).toBe("1,5");
  await user.type("25");
  expect(await user.submit()).toBe("n=1.525");
});

test("a new decimal mark reformats the text that is being edited", async ({ user }) => {
  await user.open(form(), onSite({ decimalSeparator: "," }));
  await user.click();
  await user.type("1,234");
  await user.store({});
  await expect.poll(() => user.shown()).toBe("1.234");
});

test("a composition is never rewritten while it lasts", async ({ user, app }) => {
  onlyIn("chromium", "Only its protocol can play an input method.");
  await user.open(field('step="any" oninput="this.value = Number(this.value)"'));
  await user.click();
  const devtools = await app.context.newCDPSession(user.page);
  for (const text of ["５", "５．", "５．０"]) {
    await devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  }
  expect(await user.shown()).toBe("５．０");
  await devtools.send("Input.insertText", { text: "５．０５" });
  await user.leave();
  expect(await user.value()).toBe("5.05");
});

test("a tap puts the caret where it lands, and asks for the right keyboard", async ({ alone }) => {
  onlyIn("chromium", "Only its protocol can play a finger.");
  const { user } = await alone({ hasTouch: true });
  await user.open(`<form>${field('value="12" min="0"')}</form>`);
  await user.page.tap("#n");
  await user.type("3");
  expect(await user.read("[n.value, n.inputMode]")).toEqual(["123", "numeric"]);
  expect(await user.read("n.step = 'any', n.value, n.inputMode")).toBe("decimal");
});

test("a sum is previewed, kept from the page, and worked out by the first Enter", async ({ user }) => {
  await user.open(form('value="1" onkeydown="window.key = event.key"'));
  await user.tabIn();
  await user.type("=0xFF*2^56");
  expect([await user.value(), await user.says("note")]).toEqual([
    "1",
    [expect.stringContaining("18,374,686,479,671,623,680")],
  ]);
  expect([await user.submit(), await user.read("key")]).toEqual([null, "6"]);
  expect(await user.submit()).toBe("n=18374686479671623680");
});

test("a division that does not end is only offered", async ({ user }) => {
  await user.open(form(), onSite({ precision: "decimal", decimalPlaces: 4 }));
  await user.click();
  await user.type("=2/3");
  expect([await user.submit(), await user.shown(), await user.says("fix")]).toEqual([
    null,
    "=2/3",
    ["Use 0.6667, rounded", "Use 0.6666, rounded"],
  ]);
  expect([await user.submit(), await user.submit()]).toEqual([null, "n=0.6667"]);
});
