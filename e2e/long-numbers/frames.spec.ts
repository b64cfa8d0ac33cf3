import { expect, test } from "../support/test";
import { FLOAT, ID, QUESTION, savingPage, WARNING } from "./saving-page";

const { markupOf, scriptOf, bodies } = savingPage();

async function enterInFrame(user, origin, attributes = "", before = "") {
  const files = { "/frame": `<body style="margin: 0">${markupOf()}<script>${scriptOf("post(v)", before)}</script>` };
  await user.open(`<iframe src="${origin}/frame" ${attributes}></iframe>`, { files });
  const frame = await user.clickFieldInFrame();
  await user.type(ID);
  return frame;
}

for (const origin of ["origin", "otherOrigin"]) {
  test(`a small frame of the site's ${origin} asks, and the page around it is shown no number`, async ({
    user,
    site,
  }) => {
    await enterInFrame(user, site[origin], 'width="200" height="60"');
    expect(await user.answering("OK", () => user.press("Tab", "Enter"))).toBe(QUESTION);
    expect([await bodies(), await user.parts("hint")]).toEqual([[ID], []]);
  });
}

test("a frame that saves as its field is left for the page around it asks", async ({ user, site }) => {
  await enterInFrame(user, site.origin, "", "n.onblur = () => go.click()");
  expect([await user.answering("OK", user.leave), await bodies()]).toEqual([QUESTION, [ID]]);
});

test("a frame that may show no dialog sends its request, with a warning", async ({ user, site }) => {
  const frame = await enterInFrame(
    user,
    site.origin,
    'sandbox="allow-scripts allow-same-origin" width="600" height="400"',
  );
  await user.press("Tab", "Enter");
  expect(await bodies()).toEqual([FLOAT]);
  await expect.poll(() => user.probe("visible", "[data-part=warning]", frame)).toMatchObject([{ text: WARNING }]);
});
