import { copyText, pressWithCommand } from "../../scripts/lib/clipboard";
import { expect, field, onSite, test } from "../support/test";
import { FLOAT, ID, IS_PATCHED, QUESTION, savingPage } from "./saving-page";

const { enter, open, received, save, saveAndAnswer } = savingPage();

const PARSE = "post(JSON.stringify(JSON.parse(text.replaceAll('\\u00a0', ' '))))";
const JSON_TEXT = `{"description": "a", "id": ${ID}}`;

for (const [name, page] of Object.entries({
  "a text field": { box: '<input id="n" size="60">' },
  "a text area": { box: '<textarea id="n" cols="60"></textarea>' },
  "an editable element": { box: '<div id="n" contenteditable style="min-height: 2em"></div>' },
})) {
  for (const way of ["typed", "pasted"]) {
    test(`a number ${way} into ${name} is asked about`, async ({ user }) => {
      await open(user, PARSE, page);
      if (way === "pasted") await copyText(user.page, JSON_TEXT);
      await user.click();
      await (way === "pasted" ? pressWithCommand(user.page, "v") : user.type(JSON_TEXT));
      expect(await saveAndAnswer(user)).toBe(QUESTION);
      expect((await received())[0].body).toBe(`{"description":"a","id":${ID}}`);
    });
  }
}

const SAVE_ON_ENTER = 'onkeydown = ({ key }) => key === "Enter" ? go.click() : undefined';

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
    expect(await user.answering("OK", () => user.press("Command+v", "Command+Enter"))).toBe(QUESTION);
    expect((await received())[0].body).toBe(`{"description":"a","id":${ID}}`);
  });
}

const MANY_IDS = `[${Array.from({ length: 300 }, (_, index) => BigInt(ID) + 10_000n * BigInt(index))}]`;

test("all of many pasted numbers are restored, although the page empties the box as a key saves it", async ({
  user,
}) => {
  const before = "n.onkeydown = ({ key }) => key === 'Enter' ? go.click() : undefined";
  await open(user, `n.value = ""; ${PARSE}`, { box: '<textarea id="n"></textarea>', before });
  await user.paste(MANY_IDS);
  expect(await user.answering("OK", () => user.press("Enter"))).toContain("with all their digits: 298");
  expect((await received())[0].body).toBe(MANY_IDS);
});

test("a number in groups in a text field is asked about", async ({ user }) => {
  await enter(user, "post(+text.replaceAll(',', ''))", { box: '<input id="n">', text: "1,234,567,890,123,456,789" });
  expect(await saveAndAnswer(user)).toBe(QUESTION);
  expect((await received())[0].body).toBe(ID);
});

test("a long number in a text is asked about when only letters were typed there", async ({ user }) => {
  await open(user, PARSE, { box: `<textarea id="n" cols="60">{"id":${ID},"name":""}</textarea>` });
  await user.click();
  await user.press("End", "ArrowLeft", "ArrowLeft");
  await user.type("ab");
  expect(await saveAndAnswer(user)).toBe(QUESTION);
  expect((await received())[0].body).toBe(`{"id":${ID},"name":"ab"}`);
});

test("an autosave in the middle of a sentence is not asked about, however long the sentence is", async ({ user }) => {
  await enter(user, "post(parseFloat(text))", { box: '<textarea id="n" cols="60"></textarea>' });
  await user.page.keyboard.type(" is the one that we spoke of", { delay: 120 });
  await user.read("go.click()");
  expect((await received())[0].body).toBe(FLOAT);
});

test("a long value of the page's own is asked about once another field has had focus", async ({ user }) => {
  await open(user, "post(v)", { box: field(`value="${ID}"`) });
  await user.click("#before");
  await expect.poll(() => user.read(IS_PATCHED)).toEqual([true, false]);
  expect(await saveAndAnswer(user)).toBe(QUESTION);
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
  "a field in a shadow root that has opted out": {
    box: '<div id="host" data-everydigit="off"></div>',
    before: `host.attachShadow({ mode: "open" }).append((window.n = Object.assign(document.createElement("input"), { id: "n" })))`,
  },
  "a text field with watchText off": { box: '<input id="n">', ...onSite({ watchText: false }) },
})) {
  test(`long digits in ${name} patch nothing`, async ({ user }) => {
    await enter(user, `post("${FLOAT}")`, options);
    expect([(await save(user))[0].body, await user.read(IS_PATCHED)]).toEqual([FLOAT, [false, false]]);
  });
}
