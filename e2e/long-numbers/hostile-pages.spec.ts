import { expect, test } from "../support/test";
import { ANSWERS, FLOAT, ID, savingPage } from "./saving-page";

const { open, enter, bodies, save, saveAndBeAsked } = savingPage();

for (const [name, before] of Object.entries({
  "declares its own Range, Node, URL, Map and Request":
    "var Range = function () {}, Node = 1, Map = {}; const URL = '/'; function Request() {}",
  "replaces Promise and the timers":
    "const then = Promise.resolve(); Promise = { resolve: () => then }; setTimeout = clearTimeout = null",
  "gives arrays a toJSON": "Array.prototype.toJSON = function () { return this.join() }",
})) {
  test(`a page that ${name} has an exact field, and is asked about`, async ({ user }) => {
    await enter(user, "post(v); xhr(api, v)", { before, text: "1234567890123456788" });
    await user.press("ArrowUp");
    await user.read("go.focus()");
    await user.press("Enter");
    await user.press("Alt+Enter");
    expect(await bodies(2)).toEqual([ID, ID]);
  });
}

test("a request that a fault of ours leaves unchecked goes as it is, with a warning", async ({ user }) => {
  await enter(
    user,
    "const { flatMap } = Array.prototype; Array.prototype.flatMap = null; post(v); Array.prototype.flatMap = flatMap",
  );
  expect((await save(user))[0].body).toBe(FLOAT);
  await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("could not check")]);
  expect(user.errors.splice(0)).toEqual([expect.stringContaining("EveryDigit failed to check a request")]);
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
