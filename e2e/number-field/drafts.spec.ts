// Text that is not yet a number never erases a value, and stops a save once.
import { setTimeout as sleep } from "node:timers/promises";
import { readDraft } from "../../src/engine/assess";
import { ANY_MARKS } from "../../src/engine/options";
import { PAUSE_MS, STOP_MS } from "../../src/fields/pause";
import { randomFrom } from "../support/actions";
import { expect, field, onlyIn, test } from "../support/test";

const HOURS = `<label>Hours ${field('step="any" value="8"')}</label>`;
const SAVE = '<button id="go" type="button" onclick="saved.push(n.value)">Save</button>';
const SAVED = "<script>saved = []</script>";
const unchecked = (inner) =>
  `<form id="f" action="/send" novalidate>${inner}<button id="send">Send</button></form>${SAVED}`;

async function typeOver(user, html, text) {
  await user.open(html);
  await user.tabIn();
  await user.typeSlowly(text);
}

for (const seed of [1, 2, 3]) {
  test(`in sequence ${seed} the page reads only what was on screen, or its old number`, async ({ user }) => {
    const random = randomFrom(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const texts = ["12kg", "7:45", "1,250", "200+15", "6*", "x.5", "1O0", "(5", "3 of 5", "84,50", "n/a", "42"];
    await user.open(`${unchecked(HOURS + SAVE)}<script>f.onsubmit = () => false;
      for (const type of ["input", "change", "blur", "keyup", "click"]) addEventListener(type, () => saved.push(n.value), true);
      addEventListener("submit", () => saved.push(new FormData(f).get("n")))</script>`);
    const known = new Set([8]);
    const noteScreen = async () => known.add(parseFloat(readDraft(await user.shown(), ANY_MARKS).reading.value));
    const story = [];
    for (let step = 0; step < 8; step++) {
      const [text, isPasted] = [pick(texts), random() < 0.4];
      const end = pick(["pause", "Tab", "Enter", "F9", "#go", "#send", "#after"]);
      story.push(`${isPasted ? "paste" : "type"} ${text}, ${end}`);
      if (isPasted) await user.paste(text);
      else {
        await user.read("n.focus(), n.select()");
        for (const key of text) await user.type(key).then(noteScreen);
      }
      await noteScreen();
      await (end === "pause" ? sleep(PAUSE_MS + 200) : end.startsWith("#") ? user.click(end) : user.press(end));
      await noteScreen();
      const strangers = (await user.read("saved")).filter((value) => value === "" || !known.has(Number(value)));
      expect(strangers, story.join("\n")).toEqual([]);
    }
  });
}

test("a paste that waits for its offer stops the save once, and the next sends the old number", async ({
  user,
  site,
}) => {
  await user.open(unchecked(HOURS));
  await user.paste("7:45");
  await user.leave();
  await user.click("#send");
  expect([await user.read("document.activeElement.id"), await user.says("note"), site.received]).toEqual([
    "n",
    ["Converted from h:min to h.\nUntil this is a number, the page keeps 8."],
    [],
  ]);
  await user.press("Escape");
  await user.click("#send");
  await expect.poll(() => site.received).toEqual(["n=8"]);
});

test("Enter takes the offer that is on show, and the next Enter sends", async ({ user }) => {
  await user.open(unchecked(field('step="0.01" value="1234.56"')));
  await user.tabIn();
  await user.press("End");
  await user.type("-34.56");
  await expect.poll(() => user.says("fix")).toEqual(["Use 1200"]);
  expect([await user.submit(), await user.submit()]).toEqual([null, "n=1200"]);
});

test("Enter in a text with no offer shows the hint, and then is the page's", async ({ user }) => {
  await typeOver(user, unchecked(HOURS), "1O0");
  expect([await user.submit(), await user.submit()]).toEqual([null, "n=8"]);
});

test("Enter does not take the offer for a number that is only out of range", async ({ user }) => {
  await typeOver(user, unchecked(field('max="10"')), "11");
  expect([await user.says("fix"), await user.submit()]).toEqual([["Use 10"], "n=11"]);
});

test("a page that empties the field after a save empties the draft too", async ({ user }) => {
  await typeOver(
    user,
    `${unchecked(HOURS)}<script>f.onsubmit = () => (saved.push(n.value), (n.value = ""), false)</script>`,
    "1O0",
  );
  await user.press("Enter", "Enter");
  expect([await user.read("saved"), await user.shown()]).toEqual([["8"], ""]);
});

test("a click in the text is no save, even inside something that is a button", async ({ user }) => {
  await typeOver(user, `<div role="button">${HOURS}</div>${SAVE}${SAVED}`, "1O0");
  await user.click("#n", 0.5);
  await user.click("#go");
  expect(await user.read("saved")).toEqual([]);
});

test("each new text stops a save again", async ({ user }) => {
  await typeOver(user, unchecked(HOURS), "1O");
  await user.submit();
  await user.type("0");
  expect(await user.submit()).toBe(null);
});

const LOG = 'onpointerdown="saved.push(1)" onmousedown="saved.push(1)" onclick="saved.push(1)"';
for (const [name, html, isStopped] of [
  ["a button of its form", `<form>${HOURS}<button id="go" type="button" ${LOG}><b>Save</b></button></form>`, true],
  [
    "a button that names its form",
    `<form id="f">${HOURS}</form><button id="go" form="f" type="button" ${LOG}>Save</button>`,
    true,
  ],
  [
    "a button of its dialog",
    `<div role="dialog"><form>${HOURS}</form><span id="go" role="button" ${LOG}>Save</span></div>`,
    true,
  ],
  ["any button, where it has no form", `${HOURS}<a id="go" href="#" ${LOG}>Save</a>`, true],
  [
    "a web component's button",
    `<form>${HOURS}<span id="go" ${LOG}><template shadowrootmode="open"><button><slot></slot></button></template><b>Save</b></span></form>`,
    true,
  ],
  ["a button outside its form", `<form>${HOURS}</form><button id="go" ${LOG}>Menu</button>`, false],
  ["a reset", `<form>${HOURS}<button id="go" type="reset" ${LOG}>Reset</button></form>`, false],
  ["a tick box", `<form>${HOURS}<input id="go" type="checkbox" ${LOG}></form>`, false],
  [
    "a button, once the field is hidden",
    `<form><span id="step">${HOURS}</span><button id="go" type="button" ${LOG} onpointerover="step.hidden = true" style="position: fixed; left: 500px">Save</button></form>`,
    false,
  ],
]) {
  test(`a press on ${name} is ${isStopped ? "stopped once" : "the page's"}`, async ({ user }) => {
    await typeOver(user, html + SAVED, "1O0");
    await user.press("Escape");
    await user.click("#go", 0.5);
    expect((await user.read("saved")).length).toBe(isStopped ? 0 : 3);
    if (!isStopped) return;
    expect(await user.says("error")).toHaveLength(1);
    await user.click("#go", 0.5);
    expect((await user.read("saved")).length).toBe(3);
  });
}

for (const [name, target, key, focus] of [
  ["Enter in another field", "other", "Enter", "n"],
  ["the space bar on a button", "go", " ", "n"],
  ["Enter in a text area", "remark", "Enter", "remark"],
]) {
  test(`${name} leaves the focus in ${focus}, and saves nothing`, async ({ user, site }) => {
    await typeOver(user, unchecked(`${HOURS}<input id="other"><textarea id="remark"></textarea>${SAVE}`), "1O0");
    await user.read(`${target}.focus()`);
    await user.press(key);
    expect([await user.read("[document.activeElement.id, saved]"), await user.shown(), site.received]).toEqual([
      [focus, []],
      "1O0",
      [],
    ]);
  });
}

test("a tap on a button is stopped once too", async ({ alone }) => {
  onlyIn("chromium", "Only its protocol can play a finger.");
  const { user } = await alone({ hasTouch: true });
  await typeOver(
    user,
    `${HOURS}${SAVE}${SAVED}<script>go.addEventListener("touchend", () => saved.push("touch"))</script>`,
    "1O0",
  );
  await user.page.tap("#go");
  await expect.poll(() => user.says("note")).toHaveLength(1);
  expect(await user.read("saved")).toEqual([]);
  await user.page.tap("#go");
  await expect.poll(() => user.read("saved")).toEqual(["touch", "8"]);
});

test("a page that blanks an invalid field keeps its number", async ({ user }) => {
  await typeOver(user, field(`value="8" oninput="validity.valid || (value = '')"`), "12kg");
  await user.leave();
  expect([await user.shown(), await user.value()]).toEqual(["12kg", "8"]);
});

for (const text of ["sqrt(2)", "x.5", "ff10", "sin(100)"]) {
  test(`a typed ${text} is read whole`, async ({ user }) => {
    await typeOver(user, HOURS, text);
    await user.leave();
    expect([await user.shown(), await user.value()]).toEqual([text, "8"]);
  });
}

for (const [how, forget] of [
  ["a long pause", () => sleep(STOP_MS + 100)],
  ["Backspace", (user) => user.press("Backspace")],
]) {
  test(`letters before the number do not show, and ${how} forgets them`, async ({ user }) => {
    await typeOver(user, field(), "ab");
    expect([await user.shown(), await user.says("warning")]).toEqual(["", [expect.stringContaining("“ab”")]]);
    await forget(user);
    await user.type("42");
    expect(await user.value()).toBe("42");
  });
}
