import { expect, test } from "../support/test";
import { FLOAT, ID, QUESTION, savingPage, WARNING } from "./saving-page";

const { markupOf, scriptOf, bodies } = savingPage();

/** Enters the id in a frame of this size, and saves it there. */
async function saveInFrame(user, origin, [width, height], markup = markupOf()) {
  const files = { "/frame": `<body style="margin: 0">${markup}<script>${scriptOf("post(v)")}</script>` };
  await user.open(`<iframe id="f" src="${origin}/frame" width="${width}" height="${height}"></iframe>`, { files });
  const frame = await user.clickFieldInFrame();
  await user.type(ID);
  await user.press("Tab", "Enter");
  const saysInFrame = async (part) =>
    (await user.probe("visible", `[data-part=${part}]`, frame)).map(({ text }) => text);
  return { frame, saysInFrame };
}

const TALL = markupOf().replace("<button", '<button style="margin-top: 2000px"');

for (const [way, answer] of [
  ["a press", (user) => user.click("[data-part=fix]")],
  ["a key", (user) => user.press("Alt+Enter")],
]) {
  test(`the top page shows the question of its own small frame, and ${way} answers it`, async ({ user, site }) => {
    await saveInFrame(user, site.origin, [200, 60]);
    await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
    await answer(user);
    expect(await bodies()).toEqual([ID]);
    await expect.poll(() => user.parts("hint")).toEqual([]);
  });
}

for (const [what, hide] of [
  ["hides", "f.hidden = true"],
  ["scrolls away", "document.body.style.height = '4000px', scrollTo(0, 3000)"],
]) {
  test(`the top page takes over the question of its own frame that it ${what}`, async ({ user, site }) => {
    const { saysInFrame } = await saveInFrame(user, site.origin, [600, 400]);
    await expect.poll(() => saysInFrame("warning")).toEqual([QUESTION]);
    await user.read(hide);
    await expect.poll(() => user.says("warning")).toEqual([QUESTION]);
    await user.click("[data-part=fix]");
    expect(await bodies()).toEqual([ID]);
  });

  test(`the save in another origin's frame goes as it is when the page ${what} that frame`, async ({ user, site }) => {
    const { saysInFrame } = await saveInFrame(user, site.otherOrigin, [600, 400]);
    await expect.poll(() => saysInFrame("warning")).toEqual([QUESTION]);
    await user.read(hide);
    expect([await bodies(), await user.parts("hint")]).toEqual([[FLOAT], []]);
    await user.read("f.hidden = false, scrollTo(0, 0)");
    await expect.poll(() => saysInFrame("warning")).toEqual([WARNING]);
  });
}

test("in another origin's tall frame, the question moves to the button that was pressed", async ({ user, site }) => {
  const { frame } = await saveInFrame(user, site.otherOrigin, [600, 2400], TALL);
  // Firefox does not always scroll to the focus in another origin's frame.
  await user.read("scrollTo(0, 1900)");
  const top = async () => (await user.probe("visible", "[data-part=warning]", frame))[0]?.box.top;
  await expect.poll(top).toBeGreaterThan(1500);
  await user.press("Alt+Enter");
  expect(await bodies()).toEqual([ID]);
});

test("the page around another origin's small frame is not given its number", async ({ user, site }) => {
  const { saysInFrame } = await saveInFrame(user, site.otherOrigin, [300, 100]);
  await expect.poll(() => saysInFrame("warning")).toEqual([QUESTION]);
  expect([await user.parts("hint"), await user.read('find("234,567", false, false, true)')]).toEqual([[], false]);
  await user.press("Alt+Enter");
  expect(await bodies()).toEqual([ID]);
});
