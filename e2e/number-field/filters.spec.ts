// Pages whose own filters make another number of what was entered.
import { setTimeout as sleep } from "node:timers/promises";
import { PAUSE_MS, STOP_MS } from "../../src/fields/pause";
import { expect, form, test } from "../support/test";

const NO_OPERATORS = "n.onkeydown = ({ key }) => !/^[e+-]$/.test(key)";
const AT_LEAST_4 = "n.value && n.value < 4 && (n.value = 4)";

async function open(user, script) {
  await user.open(`${form()}<script>${script}</script>`);
  await user.tabIn();
}

for (const [name, script, text, held, meant] of [
  ["cancels keydown", NO_OPERATORS, "1800+250", "1800250", "2050"],
  ["cancels keypress", "n.onkeypress = ({ key }) => /[\\d.]/.test(key)", "12,50", "1250", "12.50"],
  ["cancels beforeinput", "n.onbeforeinput = ({ data }) => data !== '-'", "-5", "5", "-5"],
  ["cancels the last key", "n.onkeydown = ({ key }) => key !== 'k'", "1.5k", "1.5", "1500"],
  ["clamps on input", `n.oninput = () => void (${AT_LEAST_4})`, "1200", "4200", "1200"],
  ["clamps on keyup", `n.onkeyup = () => void (${AT_LEAST_4})`, "1200", "4200", "1200"],
]) {
  test(`a page that ${name} is caught making ${held} of ${text}`, async ({ user }) => {
    await open(user, script);
    await user.typeSlowly(text);
    await user.leave();
    expect(await user.says("warning")).toEqual([
      `This field changed your number.\nYou entered ${text}\nIt now holds ${held}`,
    ]);
    await user.press("Alt+Enter");
    expect([await user.value(), await user.says("warning")]).toEqual([meant, []]);
  });
}

test("the warning comes at a pause, stays when the field is left, and then stops no save", async ({ user, site }) => {
  await open(user, NO_OPERATORS);
  await user.type("1800+250");
  await expect.poll(() => user.says("fix")).toEqual(["Use 2050"]);
  await user.leave();
  expect(await user.says("fix")).toEqual(["Use 2050"]);
  await user.click("#send");
  await expect.poll(() => site.received).toEqual(["n=1800250"]);
});

test("a save that comes before the warning is stopped once", async ({ user }) => {
  await open(user, NO_OPERATORS);
  await user.type("1800+250\n");
  expect([await user.says("fix"), await user.submit()]).toEqual([["Use 2050"], "n=1800250"]);
});

test("an offer that the page changes too is told", async ({ user }) => {
  await open(user, "n.oninput = () => (n.value = parseInt(n.value))");
  await user.typeSlowly("12.55");
  await expect.poll(() => user.says("fix")).toEqual(["Use 12.55"]);
  await user.press("Alt+Enter");
  expect(await user.says("warning")).toEqual(["This field would not take 12.55.\nIt now holds 12"]);
});

test("a user who stops at the page's correction types on from there", async ({ user }) => {
  await open(user, `n.oninput = () => void (${AT_LEAST_4})`);
  await user.type("1");
  await sleep(STOP_MS + 100);
  await user.type("0");
  expect(await user.submit()).toBe("n=40");
});

const STRIPPED = "event.clipboardData.getData('text').replace(/\\D/g, '')";
for (const [name, script] of [
  ["writes", `n.onpaste = (event) => ((n.value = ${STRIPPED}), false)`],
  ["inserts", `n.onpaste = (event) => (document.execCommand('insertText', false, ${STRIPPED}), false)`],
  ["later tidies", "n.onpaste = () => void setTimeout(() => (n.value = n.value.replace(/\\D/g, '')))"],
]) {
  test(`a page that ${name} a paste without its marks is caught`, async ({ user }) => {
    await open(user, script);
    await user.paste("1,234.56");
    await expect.poll(async () => [await user.value(), await user.says("fix")]).toEqual(["123456", ["Use 1234.56"]]);
  });
}

for (const [name, script, text, value] of [
  ["a limit that the entry passes", "n.oninput = () => void (n.value > 100 && (n.value = 100))", "5000", "100"],
  ["a group mark that is kept out", "n.onkeypress = ({ key }) => key !== ','", "1,250", "1250"],
  [
    "a page that types each key itself",
    "n.onkeydown = ({ key }) => !/^\\d$/.test(key) || ((n.value += key), false)",
    "1250",
    "1250",
  ],
  ["a key that the page steps on", "n.onkeydown = ({ key }) => key !== '+' || (n.value++, false)", "5+0", "60"],
]) {
  test(`${name} gets no warning`, async ({ user }) => {
    await open(user, script);
    await user.typeSlowly(text);
    await sleep(PAUSE_MS + 200);
    expect([await user.parts("hint"), await user.submit()]).toEqual([[], `n=${value}`]);
  });
}
