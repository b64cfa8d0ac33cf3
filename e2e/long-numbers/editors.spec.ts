import { copyText, pressWithCommand } from "../../scripts/lib/clipboard";
import { codeEditors } from "../fixtures/code-editors";
import { expect, test } from "../support/test";
import { FLOAT, ID, QUESTION, savingPage } from "./saving-page";

const { open, bodies, saveAndAnswer } = savingPage();

const PARSE = "post(JSON.stringify(JSON.parse(editor.getValue())))";
const JSON_TEXT = `{"description": "a", "id": ${ID}}`;
const SENT = `{"description":"a","id":${ID}}`;
const MANY_IDS = Array.from({ length: 300 }, (_, index) => BigInt(ID) + 10_000n * BigInt(index));
const SAVE_ON_F9 = 'addEventListener("keydown", ({ key }) => key === "F9" && go.click(), true)';

for (const [name, load] of Object.entries(codeEditors)) {
  async function openEditor(user, { text = "", before = "" } = {}) {
    const { markup, files } = await load(text);
    await open(user, PARSE, { box: markup, files, before: `${SAVE_ON_F9}; ${before}` });
    await expect.poll(() => user.read("Boolean(window.editor)"), { timeout: 20_000 }).toBe(true);
  }

  async function paste(user, text) {
    await copyText(user.page, text);
    await user.read("editor.focus()");
    await pressWithCommand(user.page, "v");
  }

  test(`${name}: a typed number is asked about, also when a key saves it one frame later`, async ({ user }) => {
    await openEditor(user);
    await user.read("editor.focus()");
    await user.type(JSON_TEXT);
    await user.nextFrame();
    await user.nextFrame();
    // Monaco has closed the brace itself, so the last key draws nothing, and the heading may then say "may be".
    expect(await user.answering("OK", () => user.press("F9"))).toContain("OK sends 1,234,567,890,123,456,789.");
    expect(await bodies()).toEqual([SENT]);
  });

  test(`${name}: one answer does for all of a long paste, of which it draws only a part`, async ({ user }) => {
    await openEditor(user);
    await paste(user, `[${MANY_IDS.join(",\n")}]`);
    await user.nextFrame();
    expect(await saveAndAnswer(user)).toContain("with all their digits: 298");
    expect(await bodies()).toEqual([`[${MANY_IDS}]`]);
  });

  test(`${name}: an edit of the last digit is what the question offers`, async ({ user }) => {
    await openEditor(user, { text: "[1234567890123456787]" });
    await user.read("editor.focus()");
    await user.press("End", "ArrowLeft", "Backspace", "9");
    await user.nextFrame();
    expect(await saveAndAnswer(user)).toBe(QUESTION);
    expect(await bodies()).toEqual([`[${ID}]`]);
  });

  test(`${name}: a paste that is saved as it lands gets a warning that stays`, async ({ user }) => {
    await openEditor(user, {
      before: "const timer = setInterval(() => window.editor?.getValue() && (clearInterval(timer), go.click()))",
    });
    await paste(user, ID);
    expect(await bodies()).toEqual([FLOAT]);
    await user.nextFrame();
    await user.press("Shift");
    await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("This page sent")]);
  });
}
