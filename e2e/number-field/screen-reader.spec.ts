import { expect, field, onlyIn, test as base, THOUSANDS } from "../support/test";

/** Runs in Firefox's own window. It lists what screen readers are given, which is a cache of what the page computes. */
function listFirefoxTree() {
  const { Cc, Ci, gBrowser } = globalThis;
  // The service stops once nothing refers to it.
  const service = (globalThis.keptService ??= Cc["@mozilla.org/accessibilityService;1"].getService(
    Ci.nsIAccessibilityService,
  ));
  const list = (node) => [
    {
      role: service.getStringRole(node.role),
      name: node.name,
      description: node.description,
      isLive: [...node.attributes.enumerate()].some(({ key }) => key === "container-live"),
    },
    ...Array.from({ length: node.childCount }, (_, index) => list(node.getChildAt(index))).flat(),
  ];
  const browser = service.getAccessibleFor(gBrowser.selectedBrowser);
  return JSON.stringify(browser ? list(browser) : []);
}

async function firefoxTree(page) {
  const send = async (method, parameters) => (await page.browser().connection.send(method, parameters)).result;
  const { contexts } = await send("browsingContext.getTree", { "moz:scope": "chrome" });
  const { result, exceptionDetails } = await send("script.evaluate", {
    expression: `(${listFirefoxTree})()`,
    target: { context: contexts[0].context },
    awaitPromise: false,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.text);
  return JSON.parse(result.value);
}

async function chromiumTree(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  return nodes.map(({ role, name, description }) => ({
    role: role?.value,
    name: name?.value,
    description: description?.value,
  }));
}

const test = base.extend({
  // A worker fixture gives this file a browser of its own, so accessibility is not left on for the others.
  systemAccess: [
    async ({}, use) => {
      process.env.MOZ_REMOTE_ALLOW_SYSTEM_ACCESS = "1";
      await use();
    },
    { scope: "worker", auto: true },
  ],
  /** Lists the nodes of the accessibility tree. */
  tree: ({ user }, use, { project }) => use(() => (project.name === "firefox" ? firefoxTree : chromiumTree)(user.page)),
});

const spinButtons = async (tree) => (await tree()).filter(({ role }) => role === "spinbutton");
const LIMITED = 'min="1" max="99"';
const LIMITS = "Exact whole number. From 1 to 99.";
const WRAPPED = `<label>Apples ${field(LIMITED)}</label>`;

for (const [way, html, description = LIMITS] of [
  ["a label with `for`", `<label for="n">Apples</label>${field(LIMITED)}`],
  ["a wrapping label", WRAPPED],
  ["a wrapping label with `for`", `<label for="n">Apples ${field(LIMITED)}</label>`],
  ["aria-label", field(`${LIMITED} aria-label="Apples"`)],
  ["aria-labelledby", `<p id="l">Apples</p>${field(`${LIMITED} aria-labelledby="l"`)}`],
  ["a title", field(`${LIMITED} title="Apples"`)],
  ["a label, beside a title,", `<label>Apples ${field(`${LIMITED} title="Ripe."`)}</label>`, `Ripe. ${LIMITS}`],
]) {
  test(`a field named by ${way} keeps its name while swapped, and after`, async ({ user, tree }) => {
    const name = expect.stringMatching(/^Apples ?$/);
    await user.open(html);
    await expect.poll(() => spinButtons(tree)).toMatchObject([{ name }]);
    const markup = await user.read("document.querySelector('label')?.cloneNode().outerHTML");
    await user.tabIn();
    await expect.poll(() => spinButtons(tree)).toMatchObject([{ name, description }]);
    await user.press("Tab");
    await expect.poll(() => user.isSwapped()).toBe(false);
    await expect
      .poll(() => spinButtons(tree))
      .toMatchObject([{ name, description: expect.not.stringContaining(LIMITS) }]);
    expect(await user.read("document.querySelector('label')?.cloneNode().outerHTML")).toBe(markup);
  });
}

test("a field that shows a format keeps its wrapping label", async ({ user, tree }) => {
  await user.open(WRAPPED, THOUSANDS);
  await expect.poll(() => user.isSwapped()).toBe(true);
  await expect.poll(() => spinButtons(tree)).toMatchObject([{ name: expect.stringMatching("Apples") }]);
  await user.tabIn();
  await expect
    .poll(() => spinButtons(tree))
    .toMatchObject([{ name: expect.stringMatching("Apples"), description: LIMITS }]);
});

for (const [where, html, script] of [
  ["in a page", WRAPPED, ""],
  ["in a modal dialog", `<dialog id="d">${WRAPPED}</dialog>`, "d.showModal()"],
  [
    "slotted into a closed shadow root's modal dialog",
    `<div id="d">${WRAPPED}</div>`,
    `const dialog = d.attachShadow({ mode: "closed" }).appendChild(document.createElement("dialog"));
     dialog.append(document.createElement("slot"));
     dialog.showModal()`,
  ],
]) {
  test(`with no ariaNotify, the error of a field ${where} passes through a live region`, async ({ user, tree }) => {
    onlyIn("firefox", "Only Firefox's tree is read for live regions.");
    const live = async () => (await tree()).filter(({ role, isLive }) => isLive && role === "text leaf");
    await user.open(html);
    await user.probe("removeAriaNotify");
    await user.read(`{ ${script}; n.focus() }`);
    await expect.poll(() => spinButtons(tree)).toMatchObject([{ description: LIMITS }]);
    await user.type("500");
    await expect.poll(live).toMatchObject([{ name: expect.stringMatching(/^The most is 99\. To use 99/) }]);
    await expect.poll(live, { timeout: 10_000 }).toEqual([]);
  });
}
