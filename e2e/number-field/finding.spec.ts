import { expect, field, onSite, test, THOUSANDS } from "../support/test";

const BIG = field('value="9007199254740992"');
const NEXT = "9007199254740993";

test("an autofocused field", async ({ user }) => {
  await user.open(BIG.replace(">", " autofocus>"));
  await expect.poll(() => user.isSwapped()).toBe(true);
  await user.press("ArrowUp");
  expect(await user.value()).toBe(NEXT);
});

test("the second field of a nested shadow root that was added later", async ({ user }) => {
  await user.open('<div id="host"></div>');
  await user.read(`void (host.attachShadow({ mode: "open" }).appendChild(document.createElement("p"))
    .attachShadow({ mode: "open" }).innerHTML = '<input>${BIG}')`);
  await user.tabIn();
  await user.press("Tab", "ArrowUp");
  expect(await user.shown()).toBe(NEXT);
});

for (const [kind, markup] of [
  ["of another origin", (site) => `<iframe src="${site.otherOrigin}/frame"></iframe>`],
  ["with srcdoc", () => `<iframe srcdoc='${BIG}'></iframe>`],
  ["that is sandboxed", () => `<iframe sandbox="allow-scripts" srcdoc='${BIG}'></iframe>`],
  [
    "at about:blank",
    () => `<iframe id="i"></iframe><script>onload = () => i.contentDocument.body.innerHTML = '${BIG}'</script>`,
  ],
  [
    "that a script wrote",
    () =>
      `<iframe id="i"></iframe><script>onload = () => (i.contentDocument.write('${BIG}'), i.contentDocument.close())</script>`,
  ],
]) {
  test(`a field in a frame ${kind}`, async ({ user, site }) => {
    await user.open(markup(site), { files: { "/frame": BIG } });
    const frame = await (await user.page.$("iframe")).contentFrame();
    await user.click("iframe");
    await frame.evaluate("n.focus()");
    await expect.poll(() => frame.evaluate("n.role")).toBe("spinbutton");
    await user.press("ArrowUp");
    expect(await frame.evaluate("n.value")).toBe(NEXT);
  });
}

for (const attributes of [
  'autocomplete="cc-number"',
  'autocomplete="one-time-code"',
  'autocomplete="username"',
  'style="-webkit-text-security:disc"',
  'aria-hidden="true"',
  'data-everydigit="off"',
]) {
  test(`a field with ${attributes} stays native`, async ({ user }) => {
    await user.open(field(`value="1234" ${attributes}`) + '<input id="other" type="number" value="1234">', THOUSANDS);
    await expect.poll(() => user.shown("#other")).toBe("1,234");
    await user.click();
    expect(await user.isSwapped()).toBe(false);
  });
}

test("a field is native again once it is left, with its markup as it was", async ({ user }) => {
  await user.open(field('maxlength="3" title="Count"'));
  const attributes = "Object.fromEntries([...n.attributes].map(({ name, value }) => [name, value]))";
  const before = await user.read(attributes);
  await user.click();
  await user.type("12345");
  await user.leave();
  await expect.poll(() => user.isSwapped()).toBe(false);
  expect([await user.value(), await user.read(attributes)]).toEqual(["12345", before]);
  expect(
    await user.read(
      "[Object.getOwnPropertyNames(n), String(Element.prototype.matches).includes('native code'), document.documentElement.children.length]",
    ),
  ).toEqual([[], true, 2]);
});

test("a site that is off is off in its frames, whatever their referrer policy", async ({ user, site }) => {
  await user.open(`<iframe referrerpolicy="no-referrer" src="${site.otherOrigin}/frame"></iframe>`, {
    ...onSite({ enabled: false }),
    files: { "/frame": BIG },
  });
  const frame = await (await user.page.$("iframe")).contentFrame();
  await user.click("iframe");
  await frame.evaluate("n.focus()");
  await user.probe("stored", undefined, frame);
  expect(await frame.evaluate("n.role")).toBe(null);
  await user.store({});
  await expect.poll(() => frame.evaluate("n.role")).toBe("spinbutton");
});
