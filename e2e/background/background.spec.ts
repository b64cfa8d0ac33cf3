import { expect, test } from "../support/surfaces";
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
