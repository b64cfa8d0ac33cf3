import { expect, test } from "../support/test";
import { EXACT, FLOAT, ID, QUESTION, savingPage } from "./saving-page";

const { open, enter, bodies, save, autosave } = savingPage();

for (const [name, change] of Object.entries({
  "has its own Range, Node, URL, Map and Request": "Range = Node = URL = Map = Request = function () {}",
  "replaces Promise and the timers": "Promise = setTimeout = clearTimeout = null",
  "has its own confirm": "confirm = () => false",
  "gives arrays a toJSON": "Array.prototype.toJSON = function () { return this.join() }",
})) {
  test(`a page that ${name} has an exact field, and is asked about`, async ({ user }) => {
    // The test's own calls need the globals, so the page changes them only between two keys.
    const before = `const saved = { Range, Node, URL, Map, Request, Promise, setTimeout, clearTimeout, confirm };
      onkeydown = ({ key }) => { if (key === "F8") { ${change} } else if (key === "F9") Object.assign(window, saved), delete [].__proto__.toJSON }`;
    await open(user, "post(v); xhr(api, v)", { before });
    await user.read("before.focus()");
    await user.press("F8", "Tab");
    await user.type("1234567890123456788");
    await user.answering("OK", () => user.press("ArrowUp", "Tab", "Enter"));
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

test("a forged message shows numbers at most, never the page's words, and a dialog only at a press", async ({
  user,
}) => {
  await enter(user, "");
  const doubt = { reason: "inView", float: FLOAT, meaning: ID, fieldId: 0, offersDigits: true };
  const question = { shown: [doubt], moreWhole: 0, moreRounded: 0 };
  const forge = (message) =>
    user.read(
      `void dispatchEvent(new CustomEvent("everydigit:sending", { detail: ${JSON.stringify(JSON.stringify(message))} }))`,
    );
  await forge({ name: "ask", question });
  await user.leave();
  for (const key of ["reason", "float", "meaning"]) {
    await forge({ name: "ask", question: { ...question, shown: [doubt, { ...doubt, [key]: "Call us" }] } });
    await forge({ name: "report", report: { ...doubt, outcome: "sentRounded", [key]: "Call us" } });
  }
  for (const key in question) await forge({ name: "ask", question: { ...question, [key]: "Call us" } });
  await forge({ name: "event", event: "Call us" });
  await user.nextFrame();
  expect([await user.parts("hint"), user.questions]).toEqual([[], []]);
  // This shows that the messages above were in the present format.
  await user.leave();
  expect(await user.answering("OK", () => forge({ name: "ask", question }))).toBe(QUESTION);
});

async function warn(user, options) {
  await enter(user, "post(v)", options);
  await autosave(user);
  await expect.poll(() => user.says("fix")).toEqual(["Keep every digit on this site"]);
  return (await user.parts("fix"))[0].box;
}

for (const style of ["", "pointer-events: none"]) {
  test(`a press does not count for an offer that the page has covered with "${style}"`, async ({ user }) => {
    const cover = `<div id="cover" popover="manual" style="width: 100vw; height: 100vh; ${style}">Win a prize</div>`;
    const box = await warn(user, {
      box: `<input id="n" type="number">${cover}`,
      before: "addEventListener('toggle', (event) => event.stopImmediatePropagation(), true)",
    });
    await user.read("cover.showPopover()");
    await user.clickAt(box.x + 20, box.y + 5);
    expect([await user.says("fix"), await user.probe("stored")]).toEqual([
      ["Keep every digit on this site"],
      { version: 1 },
    ]);
    await user.click("[data-part=fix]");
    await expect.poll(() => user.probe("stored")).toEqual({ version: 1, ...EXACT.settings });
  });
}

test("a press does not count for an offer under a dialog that a web component opens later", async ({ user }) => {
  const box = await warn(user);
  await user.read(`box.appendChild(document.createElement("div")).attachShadow({ mode: "open" })
    .appendChild(document.createElement("dialog")).showModal()`);
  await user.clickAt(box.x + 20, box.y + 5);
  expect([await user.says("fix"), await user.probe("stored")]).toEqual([
    ["Keep every digit on this site"],
    { version: 1 },
  ]);
});
