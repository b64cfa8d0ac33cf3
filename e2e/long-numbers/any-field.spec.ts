import { copyText, pressWithCommand } from "../../scripts/lib/clipboard";
import { expect, field, onSite, test } from "../support/test";
import { FLOAT, ID, IS_PATCHED, QUESTION, savingPage } from "./saving-page";

const { enter, open, received, save, saveAndBeAsked } = savingPage();

const PARSE = "post(JSON.stringify(JSON.parse(text.replaceAll('\\u00a0', ' '))))";
const JSON_TEXT = `{"description": "a", "id": ${ID}}`;

/** As Monaco and Ace do, it takes keys in a hidden text area, cancels them, and draws its line in the next frame. */
const CODE_EDITOR = {
  box: `<div id="n" class="monaco-editor" onclick="keys.focus()"><textarea id="keys" style="position: absolute; opacity: 0; pointer-events: none"></textarea><div class="view-line">&nbsp;</div></div>`,
  before: `let code = ""; const add = (event, text) => { event.preventDefault(); code += text; requestAnimationFrame(() => (n.lastChild.textContent = code)) };
    keys.onkeydown = (event) => event.key.length === 1 && !event.ctrlKey && !event.metaKey ? add(event, event.key) : undefined;
    keys.onpaste = (event) => add(event, event.clipboardData.getData("text/plain"))`,
};

for (const [name, page] of Object.entries({
  "a text field": { box: '<input id="n" size="60">' },
  "a text area": { box: '<textarea id="n" cols="60"></textarea>' },
  "an editable element": { box: '<div id="n" contenteditable style="min-height: 2em"></div>' },
  "a code editor": CODE_EDITOR,
})) {
  for (const way of ["typed", "pasted"]) {
    test(`a number ${way} into ${name} is asked about`, async ({ user }) => {
      await open(user, PARSE, page);
      if (way === "pasted") await copyText(user.page, JSON_TEXT);
      await user.click();
      await (way === "pasted" ? pressWithCommand(user.page, "v") : user.type(JSON_TEXT));
      await saveAndBeAsked(user);
      await user.press("Alt+Enter");
      expect((await received())[0].body).toBe(`{"description":"a","id":${ID}}`);
    });
  }
}

/** It is never still, so no timer can tell that it has drawn. */
const BLINKING_CURSOR = 'const cursor = n.insertBefore(new Text(), keys); setInterval(() => (cursor.data = ""))';
const SAVE_ON_ENTER = 'onkeydown = ({ key }) => key === "Enter" ? go.click() : undefined';

for (const [way, press] of Object.entries({
  "a click": (user) => user.click("#go"),
  "a shortcut": (user) => user.press("Command+Enter"),
})) {
  test(`an edit that a code editor has drawn is not in doubt when ${way} saves before the editor is still`, async ({
    user,
  }) => {
    const before = `${CODE_EDITOR.before}; ${BLINKING_CURSOR}; ${SAVE_ON_ENTER}`;
    await open(user, "post(JSON.stringify(JSON.parse(code)))", { ...CODE_EDITOR, before });
    await user.click();
    await user.type(JSON_TEXT);
    await user.nextFrame();
    await press(user);
    await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
    await user.press("Alt+Enter");
    expect((await received())[0].body).toBe(`{"description":"a","id":${ID}}`);
  });
}

test("an edit that the browser makes in a code editor is not in doubt", async ({ user }) => {
  const box = '<div id="n" class="cm-editor"><div class="cm-line" contenteditable>&nbsp;</div></div>';
  await enter(user, PARSE, { box, text: `[${ID}]`, before: SAVE_ON_ENTER });
  await user.press("Command+Enter");
  await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(`[${ID}]`);
});

test("an edit that the browser makes and the code editor takes back does not count", async ({ user }) => {
  const box = `<div id="n" class="cm-editor"><div class="cm-line" contenteditable>${ID}</div></div>`;
  const before = `n.oninput = ({ target }) => (target.textContent = "${ID}"); ${SAVE_ON_ENTER}`;
  await open(user, "post(v)", { box, before });
  await user.click();
  await user.press("End", "Shift+ArrowLeft", "1", "Command+Enter");
  await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(ID);
});

test("a number that a code editor saves before it has drawn it gets a warning that stays", async ({ user }) => {
  const before = `${CODE_EDITOR.before}; n.onpaste = () => go.click()`;
  await open(user, "post(+code)", { ...CODE_EDITOR, before });
  await copyText(user.page, ID);
  await user.click();
  await pressWithCommand(user.page, "v");
  expect((await received())[0].body).toBe(FLOAT);
  // A press after the frame has the edit read.
  await user.nextFrame();
  await user.press("Shift");
  await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("That may be")]);
});

for (const [frame, more] of [
  ["an idle frame", ""],
  ["a frame with a number field", '<input type="number">'],
]) {
  test(`a paste that an editable element handles itself is asked about when the next key saves, in ${frame}`, async ({
    user,
  }) => {
    const before = `${SAVE_ON_ENTER};
    n.onpaste = (event) => { event.preventDefault(); n.textContent = event.clipboardData.getData("text/plain") }`;
    await open(user, PARSE, { box: `<div id="n" contenteditable style="min-height: 2em"></div>${more}`, before });
    await copyText(user.page, JSON_TEXT);
    await user.click();
    await user.press("Command+v", "Command+Enter");
    await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
    await user.press("Alt+Enter");
    expect((await received())[0].body).toBe(`{"description":"a","id":${ID}}`);
  });
}

const MANY_IDS = `[${Array.from({ length: 300 }, (_, index) => BigInt(ID) + 10_000n * BigInt(index))}]`;

test("all of many numbers pasted into a code editor are restored, although it draws only a few", async ({ user }) => {
  const before = CODE_EDITOR.before.replace("textContent = code", "textContent = code.slice(0, 1101)");
  await open(user, "post(JSON.stringify(JSON.parse(code)))", { ...CODE_EDITOR, before });
  await copyText(user.page, MANY_IDS);
  await user.click();
  await pressWithCommand(user.page, "v");
  await user.click("#go");
  await expect.poll(() => user.says("note")).toEqual(["Other numbers that would be rounded: 299"]);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(MANY_IDS);
});

test("all of many pasted numbers are restored, although the page empties the box as a key saves it", async ({
  user,
}) => {
  const before = "n.onkeydown = ({ key }) => key === 'Enter' ? go.click() : undefined";
  await open(user, `n.value = ""; ${PARSE}`, { box: '<textarea id="n"></textarea>', before });
  await user.paste(MANY_IDS);
  await user.press("Enter");
  await expect.poll(() => user.says("note")).toEqual(["Other numbers that would be rounded: 299"]);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(MANY_IDS);
});

test("a number in groups in a text field is asked about", async ({ user }) => {
  await enter(user, "post(+text.replaceAll(',', ''))", { box: '<input id="n">', text: "1,234,567,890,123,456,789" });
  await saveAndBeAsked(user);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(ID);
});

test("a long number in a text is asked about when only letters were typed there", async ({ user }) => {
  await open(user, PARSE, { box: `<textarea id="n" cols="60">{"id":${ID},"name":""}</textarea>` });
  await user.click();
  await user.press("End", "ArrowLeft", "ArrowLeft");
  await user.type("ab");
  await saveAndBeAsked(user);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(`{"id":${ID},"name":"ab"}`);
});

test("a long value of the page's own is asked about once another field has had focus", async ({ user }) => {
  await open(user, "post(v)", { box: field(`value="${ID}"`) });
  await user.click("#before");
  await expect.poll(() => user.read(IS_PATCHED)).toEqual([true, false]);
  await saveAndBeAsked(user);
  await user.press("Alt+Enter");
  expect((await received())[0].body).toBe(ID);
});

for (const [name, options] of Object.entries({
  "a link": { box: '<textarea id="n"></textarea>', text: `see https://example.test/?id=${ID} now` },
  "a string": { box: '<textarea id="n"></textarea>', text: `{"id": "${ID}"}` },
  "a field for a PIN": { box: '<label>PIN <input id="n"></label>' },
  "a card number": { box: '<input id="n" name="cardNumber">' },
  "a field labelled as a card number": { box: '<label>Card number <input id="n"></label>' },
  "a number field for a PIN": { box: `<label>PIN ${field()}</label>` },
  "a field that has opted out": { box: '<input id="n" data-everydigit="off">' },
  "a text field with watchText off": { box: '<input id="n">', ...onSite({ watchText: false }) },
})) {
  test(`long digits in ${name} patch nothing`, async ({ user }) => {
    await enter(user, `post("${FLOAT}")`, options);
    expect([(await save(user))[0].body, await user.read(IS_PATCHED)]).toEqual([FLOAT, [false, false]]);
  });
}
