import { expect, onlyIn, test } from "../support/test";

const MARKUPS = `[document.documentElement.outerHTML, document.documentElement.innerHTML,
  new XMLSerializer().serializeToString(document), document.documentElement.cloneNode(true).childElementCount]`;

for (const script of ["document.designMode = 'on'", "document.body.contentEditable = true"]) {
  test(`after ${script}, the document's markup has no element of ours`, async ({ user }) => {
    if (script.includes("designMode")) onlyIn("chromium", "In Firefox, the fields of such a document take no input.");
    await user.open(`<input id="n" inputmode="decimal" oninput="value = value.replace(',', '')">`);
    await user.read("window.nativeGetter = Object.getOwnPropertyDescriptor(Element.prototype, 'outerHTML').get");
    await user.read(script);
    const before = await user.read(MARKUPS);
    await user.paste("12,5");
    await expect.poll(() => user.says("warning")).toHaveLength(1);
    expect(await user.read(MARKUPS)).toEqual(before);
    await user.press("Escape");
    await expect
      .poll(() => user.read("nativeGetter === Object.getOwnPropertyDescriptor(Element.prototype, 'outerHTML').get"), {
        timeout: 10_000,
      })
      .toBe(true);
  });
}
