import { CHROMIUM_BUILD, launchChromium } from "../../scripts/lib/launch.js";
import { copyAsFirstRelease, expect, FIRST_KEYS, test } from "../support/surfaces";
import { field } from "../support/test";

const COUNT_TAKEOVERS = "window.takeovers = 0, addEventListener('everydigit:content:takeover', () => takeovers++)";

async function openManager(context) {
  const manager = await context.newPage();
  await manager.goto("chrome://extensions");
  // Outside developer mode, an unpacked extension does not come back once it has gone.
  await manager.evaluate("chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true })");
  return manager;
}

test("a fresh start injects only into the frames that lack the scripts", async ({ alone, site }) => {
  const { app, user } = await alone();
  await user.open(`${field()}<iframe src="/blank"></iframe>`);
  const [top, inner] = user.page.frames();
  for (const frame of [top, inner]) await frame.evaluate(COUNT_TAKEOVERS);
  await app.welcome.evaluate(async (url) => {
    const [{ id }] = await chrome.tabs.query({ url });
    const func = () => void (window === top || delete globalThis.surveyFrame);
    await chrome.scripting.executeScript({ target: { tabId: id, allFrames: true }, func });
    await chrome.storage.session.clear();
  }, `${site.origin}/*`);

  // As at the browser's start, the worker now begins with an empty session.
  const devtools = await app.context.newCDPSession(app.welcome);
  await devtools.send("ServiceWorker.enable");
  await devtools.send("ServiceWorker.stopAllWorkers");
  await app.welcome.evaluate(() => chrome.runtime.sendMessage({ name: "tabUrl" }));
  await expect.poll(() => inner.evaluate("takeovers")).toBe(1);
  expect(await top.evaluate("takeovers")).toBe(0);
});

test("switched off and on again, it takes over from the copy that it left in a tab", async ({ alone }) => {
  const { app, user } = await alone();
  await user.open(field('value="9007199254740992"'));
  await user.read(COUNT_TAKEOVERS);
  const id = new URL(app.worker.url()).host;
  const manager = await openManager(app.context);
  await manager.evaluate((extension) => chrome.management.setEnabled(extension, false), id);
  await expect.poll(user.hasExtension).toBe(false);
  await manager.evaluate((extension) => chrome.management.setEnabled(extension, true), id);
  await user.page.bringToFront();
  await user.page.focus("#n");
  await expect.poll(() => user.read("takeovers === 1 && n.role")).toBe("spinbutton");
  await user.press("ArrowUp");
  expect(await user.value()).toBe("9007199254740993");
});

test("an update from the first release keeps its shortcuts", async () => {
  test.skip(process.platform === "darwin", "On a Mac, Chromium moves them to the new defaults.");
  const { folder, update } = copyAsFirstRelease(CHROMIUM_BUILD);
  const { context, worker } = await launchChromium({ extension: folder });
  try {
    const id = new URL(worker.url()).host;
    const manager = await openManager(context);
    const info = () => manager.evaluate((extension) => chrome.developerPrivate.getExtensionInfo(extension), id);
    update();
    await manager.evaluate((extension) => chrome.developerPrivate.reload(extension), id);
    await expect.poll(info).toMatchObject({ version: "99.0.0", state: "ENABLED" });
    const bound = (await info()).commands.map(({ name, keybinding }) => [name, keybinding]);
    expect(Object.fromEntries(bound)).toMatchObject(FIRST_KEYS);
  } finally {
    await context.close();
  }
});
