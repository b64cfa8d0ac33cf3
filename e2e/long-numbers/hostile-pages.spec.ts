import { expect, test } from "../support/test";
import { ANSWERS, FLOAT, ID, savingPage } from "./saving-page";

const { open, enter, bodies, save, saveAndBeAsked } = savingPage();

for (const [name, change] of Object.entries({
  "has its own Range, Node, URL, Map and Request": "Range = Node = URL = Map = Request = function () {}",
  "replaces Promise and the timers": "Promise = setTimeout = clearTimeout = null",
  "gives arrays a toJSON": "Array.prototype.toJSON = function () { return this.join() }",
})) {
  test(`a page that ${name} has an exact field, and is asked about`, async ({ user }) => {
    // The test's own calls need the globals, so the page changes them only between two keys.
    const before = `const saved = { Range, Node, URL, Map, Request, Promise, setTimeout, clearTimeout };
      onkeydown = ({ key }) => { if (key === "F8") { ${change} } else if (key === "F9") Object.assign(window, saved), delete [].__proto__.toJSON }`;
    await open(user, "post(v); xhr(api, v)", { before });
    await user.read("before.focus()");
    await user.press("F8", "Tab");
    await user.type("1234567890123456788");
    await user.press("ArrowUp", "Tab", "Enter", "Alt+Enter");
    expect(await bodies(2)).toEqual([ID, ID]);
    await user.press("F9");
  });
}

test("a request that a fault of ours leaves unchecked goes as it is, with a warning", async ({ user }) => {
  await enter(
    user,
    "const { flatMap } = Array.prototype; Array.prototype.flatMap = null; post(v); Array.prototype.flatMap = flatMap",
  );
  expect((await save(user))[0].body).toBe(FLOAT);
  await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("could not check")]);
  expect(await user.takeFaults()).toBe(1);
});

test("a forged message shows numbers at most, and never the page's words", async ({ user }) => {
  await enter(user, "");
  const question = { id: 0, reason: "inView", float: FLOAT, meaning: ID, offersDigits: true, others: 0 };
  const forge = (message) =>
    user.read(
      `void dispatchEvent(new CustomEvent("everydigit:sending", { detail: ${JSON.stringify(JSON.stringify(message))} }))`,
    );
  await user.leave();
  for (const key of ["reason", "float", "meaning", "others"]) {
    await forge({ name: "ask", question: { ...question, [key]: "Call us" } });
    if (key !== "others") {
      await forge({ name: "report", report: { ...question, outcome: "sentRounded", [key]: "Call us" } });
    }
  }
  await forge({ name: "event", event: "Call us" });
  await user.nextFrame();
  expect(await user.parts("hint")).toEqual([]);
  // This shows that the messages above were in the present format.
  await forge({ name: "ask", question });
  await expect.poll(() => user.says("fix")).toEqual(ANSWERS);
});

for (const style of ["", "pointer-events: none"]) {
  test(`a press does not count for an answer that the page has covered with "${style}"`, async ({ user }) => {
    const cover = `<div id="cover" popover="manual" style="width: 100vw; height: 100vh; ${style}">Win a prize</div>`;
    await open(user, "post(v)", {
      box: `<input id="n" type="number">${cover}`,
      before: "addEventListener('toggle', (event) => event.stopImmediatePropagation(), true)",
    });
    await user.click();
    await user.type(ID);
    await saveAndBeAsked(user);
    await user.read("cover.showPopover()");
    const { box } = (await user.parts("fix"))[1];
    await user.clickAt(box.x + 20, box.y + 5);
    expect(await user.says("fix")).toEqual(ANSWERS);
    await user.click("[data-part=fix]");
    expect(await bodies()).toEqual([ID]);
  });
}

test("a press does not count for an answer under a dialog that a web component opens later", async ({ user }) => {
  await enter(user, "post(v)");
  await saveAndBeAsked(user);
  await user.read(`box.appendChild(document.createElement("div")).attachShadow({ mode: "open" })
    .appendChild(document.createElement("dialog")).showModal()`);
  const { box } = (await user.parts("fix"))[1];
  await user.clickAt(box.x + 20, box.y + 5);
  await user.press("Alt+Enter");
  expect(await bodies()).toEqual([ID]);
});
