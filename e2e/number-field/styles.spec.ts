import { expect, field, test, THOUSANDS } from "../support/test";

for (const attributes of [
  'style="field-sizing:content"',
  `style="width:3ch" oninput="this.style.width = this.value.length + 2 + 'ch'"`,
  `min="0" max="99" oninput="this.style.width = this.value.length + 2 + 'ch'"`,
  'style="text-align:right"',
]) {
  test(`a field with ${attributes} is as wide as a native one`, async ({ user }) => {
    const widths = [];
    for (const optOut of ['data-everydigit="off"', ""]) {
      await user.open(field(`${attributes} ${optOut}`));
      await user.tabIn();
      await user.type("123456789");
      await user.nextFrame();
      widths.push(await user.read("n.offsetWidth"));
    }
    expect(await user.isSwapped()).toBe(true);
    // A text input that fits its content keeps a pixel for the caret.
    expect(Math.abs(widths[1] - widths[0])).toBeLessThanOrEqual(1);
  });
}

test("a formatted field follows its column's width", async ({ user }) => {
  const input = field('value="1000" style="width:100%;box-sizing:border-box;text-align:right"');
  await user.open(`<div id="column" style="width:100px">${input}</div>`, THOUSANDS);
  await expect.poll(() => user.shown()).toBe("1,000");
  expect(await user.read("column.style.width = '300px', n.offsetWidth")).toBe(300);
});

const RED = "{ color: rgb(255, 0, 0) }";
for (const [kind, html] of [
  [":out-of-range", `<style>input:out-of-range ${RED}</style>${field('max="10"')}`],
  [":in-range", `<style>input:in-range ${RED}</style>${field('max="99"')}`],
  ["[maxlength]", `<style>input[maxlength] ${RED}</style>${field('maxlength="3"')}`],
  [
    "::slotted",
    `<p><template shadowrootmode="open"><style>::slotted([type=number]) ${RED}</style><slot></slot></template>${field()}</p>`,
  ],
]) {
  test(`a rule with ${kind} reaches the field`, async ({ user }) => {
    await user.open(html);
    await user.paste("50");
    expect([await user.isSwapped(), await user.read("getComputedStyle(n).color")]).toEqual([true, "rgb(255, 0, 0)"]);
  });
}

for (const origin of ["origin", "otherOrigin"]) {
  test(`a sheet that comes late from the ${origin} reaches a formatted field`, async ({ user, site }) => {
    await user.open(field('value="1000"'), { ...THOUSANDS, files: { "/late.css": `[type=number] ${RED}` } });
    await expect.poll(() => user.shown()).toBe("1,000");
    await user.read(
      `document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: "${site[origin]}/late.css" }))`,
    );
    await expect.poll(() => user.read("getComputedStyle(n).color")).toBe("rgb(255, 0, 0)");
  });
}

const THEME = `input[type=number] { width: 70px; padding: 7px; border: 4px solid red; transition: all 5s }
  input[type=number]:focus { background: rgb(1, 2, 3) }`;

for (const origin of ["origin", "otherOrigin"]) {
  test(`styles for [type=number] from the ${origin} hold as focus comes and goes`, async ({ user, site }) => {
    const html = `<link rel="stylesheet" href="${site[origin]}/theme.css">${field('value="1000"')}`;
    await user.open(html, { ...THOUSANDS, files: { "/theme.css": THEME } });
    const look = `(n.getAnimations().forEach((each) => each.finish()), [n.offsetWidth, getComputedStyle(n).borderTopColor, getComputedStyle(n).backgroundColor].join(" "))`;
    await expect.poll(() => user.shown()).toBe("1,000");
    expect(await user.read(look)).toBe("92 rgb(255, 0, 0) rgb(255, 255, 255)");
    await user.tabIn();
    await user.type("7");
    expect([await user.read(look), await user.value()]).toEqual(["92 rgb(255, 0, 0) rgb(1, 2, 3)", "7"]);
    await user.leave();
    expect(await user.read(look)).toBe("92 rgb(255, 0, 0) rgb(255, 255, 255)");
  });
}
