import { expect, field, form, onSite, test } from "../support/test";

async function typeTooMuch(user) {
  await user.click();
  await user.type("500");
}

/** Where the hint is, relative to its field and the screen. */
async function placement(user, frame = user.page) {
  const [hint] = await user.probe("visible", "[data-part=hint]", frame);
  if (!hint) return "not shown";
  const { box } = await user.probe("element", "#n", frame);
  const [width, height] = await frame.evaluate("[innerWidth, innerHeight]");
  const { left, right, top, bottom } = hint.box;
  if (left < 0 || top < 0 || right > width || bottom > height) return "off the screen";
  const gap = Math.max(top - box.bottom, box.top - bottom, left - box.right, box.left - right);
  return gap < 0 ? "over the field" : gap > 16 ? "far from the field" : "beside the field";
}

for (const [where, html, headers] of [
  ["in the top right corner", field('max="99" style="position:fixed;top:0;right:0;width:100px"')],
  [
    "in a scaled box that clips",
    `<div style="overflow:hidden;scale:1.5;width:160px;margin-left:200px">${field('max="99"')}</div>`,
  ],
  ["right to left", `<div dir="rtl">${field('max="99"')}</div>`],
  ["in a modal dialog", `<dialog id="d">${field('max="99"')}</dialog><script>d.showModal()</script>`],
  [
    "under a strict policy",
    field('max="99"'),
    {
      "content-security-policy":
        "default-src 'none'; img-src 'self'; style-src 'self'; require-trusted-types-for 'script'",
    },
  ],
  ["on a zoomed page", `<style>html { zoom: 2 }</style>${field('max="99"')}`],
]) {
  test(`the hint sits beside a field ${where}`, async ({ user }) => {
    await user.open(html, { headers });
    await typeTooMuch(user);
    await expect.poll(() => placement(user)).toBe("beside the field");
  });
}

for (const [width, height] of [
  [500, 44],
  [320, 150],
]) {
  test(`the hint fits a frame of ${width} by ${height}`, async ({ user }) => {
    await user.open(`<iframe src="/frame" width="${width}" height="${height}"></iframe>`, {
      files: { "/frame": `<!doctype html>${field('max="99"')}` },
    });
    const frame = await user.clickFieldInFrame();
    await user.type("9".repeat(40));
    await expect.poll(() => placement(user, frame)).toBe("beside the field");
    expect((await user.probe("visible", "[data-part=hint]", frame))[0].box.height).toBeGreaterThan(30);
  });
}

test("the arrow points at the character at fault", async ({ user }) => {
  await user.open(field('style="font:20px monospace;width:400px;padding:0;border:0"'));
  await user.paste("1234567890123456/2");
  const digitWidth = await user.read(
    "(c => (c.font = '20px monospace', c.measureText('0').width))(document.createElement('canvas').getContext('2d'))",
  );
  const { box } = await user.field();
  const arrowAt = async () =>
    (await user.probe("visible", ".arrow")).map((arrow) =>
      Math.floor((arrow.box.x + arrow.box.width / 2 - box.x) / digitWidth),
    );
  await expect.poll(arrowAt).toEqual([16]);
});

test("an error names the limit and the type in the user's format", async ({ user }) => {
  await user.open(field(), onSite({ precision: "u32", decimalSeparator: "," }));
  await user.paste("4294967296");
  expect([await user.says("error"), await user.says("fix")]).toEqual([
    ["The most is 4.294.967.295 (u32). That is your own rule in EveryDigit, not the site’s."],
    ["Use 4294967295"],
  ]);
});

test("an error that more typing could fix waits for a pause", async ({ user }) => {
  await user.open(field('min="10"'));
  await user.click();
  await user.type("1");
  expect(await user.says("error")).toEqual([]);
  await expect.poll(() => user.says("error")).toEqual(["The least is 10."]);
});

test("Alt+Shift+Enter takes the second offer, and undo takes it back", async ({ user }) => {
  await user.open(form('step="5"'));
  await user.paste("14");
  expect(await user.says("fix")).toEqual(["Use 15", "Use 10"]);
  await user.press("Alt+Shift+Enter");
  expect([await user.value(), await user.parts("hint")]).toEqual(["10", []]);
  await user.press("Command+z");
  expect(await user.value()).toBe("14");
});

for (const modal of ["", "<script>d.showModal()</script>"]) {
  test(`a click on an offer is kept from the page${modal && " in a modal dialog"}`, async ({ user }) => {
    await user.open(`<dialog id="d" ${modal ? "" : "open"}>${field('max="99"')}</dialog>${modal}`);
    await typeTooMuch(user);
    await user.read(`window.events = []; for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "blur"])
      addEventListener(type, () => events.push(type), true)`);
    await expect.poll(() => placement(user)).toBe("beside the field");
    const [{ box }] = await user.parts("fix");
    await user.clickAt(box.x + 10, box.y + 10);
    expect(await user.read("[n.value, document.activeElement.id, events]")).toEqual(["99", "n", []]);
  });
}

test("Escape and leaving dismiss an error, and a blocked submit brings it back", async ({ user }) => {
  await user.open(form('max="99"'));
  await typeTooMuch(user);
  await user.press("Escape");
  expect(await user.says("error")).toEqual([]);
  await user.press("Enter");
  expect(await user.says("error")).toEqual(["The most is 99."]);
  await user.leave();
  expect(await user.says("error")).toEqual([]);
  await user.click("#send");
  await expect.poll(() => user.says("error")).toEqual(["The most is 99."]);
});

test("an error that leaving raises stays until the next edit", async ({ user }) => {
  await user.open(`${field()}<input type="number">`);
  await user.click();
  await user.type("1e");
  expect(await user.says("error")).toEqual([]);
  await user.press("Tab");
  await user.nextFrame();
  expect(await user.says("error")).toEqual(["The number is not finished."]);
  await user.type("1");
  expect(await user.says("error")).toEqual([]);
});

test("the hint goes with its field", async ({ user }) => {
  await user.open(field('max="99"'));
  await typeTooMuch(user);
  await user.read("n.remove()");
  await expect.poll(() => user.read("document.documentElement.children.length")).toBe(2);
});

test("a note tells how a text was read, and counts a long number's digits", async ({ user }) => {
  await user.open(field('step="any"'));
  await user.paste("1.000.000.000,5 €");
  expect(await user.says("note")).toEqual([
    "Read “1.000.000.000,5 €” as 1000000000.5, leaving out €\n1,000,000,000.5\n11 digits, 1 after the decimal mark",
  ]);
});

for (const [handler, text, rounded] of [
  ["this.value = Number(this.value)", "9007199254740993", "9,007,199,254,740,992"],
  ["window.read = this.valueAsNumber", "0.10000000000000000001", "0.1"],
  ["window.read = this.valueAsNumber", "0.1"],
  ["this.value = Math.min(100, this.value)", "9007199254740993"],
  ["this.value = BigInt(this.value) - 1n", "18446744073709551616"],
]) {
  test(`${handler} on ${text} gets ${rounded ? "a" : "no"} warning`, async ({ user }) => {
    await user.open(field(`step="any" oninput="${handler}"`));
    await user.paste(text);
    expect(await user.says("warning")).toEqual(rounded ? [expect.stringMatching(`holds ${rounded}$`)] : []);
  });
}

test("the read-back of a number that a float would round says that a page may round it", async ({ user }) => {
  await user.open(field());
  await user.paste("9007199254740993");
  await expect.poll(async () => (await user.parts("note"))[0]?.text).toMatch(/16 digits\nSome pages round/);
  await user.paste("9007199254740992");
  await expect.poll(async () => (await user.parts("note"))[0]?.text).toMatch(/992\n16 digits$/);
});

test("errors and their offers are announced", async ({ user }) => {
  await user.open(field('max="99"'));
  await user.probe("recordAnnouncements");
  await typeTooMuch(user);
  const spoken = [expect.stringMatching(/^The most is 99\. To use 99, press (Alt|Option)\+Enter\.$/)];
  // ariaNotify does not always reach Orca.
  const isLive = process.platform === "linux";
  await expect
    .poll(() => user.probe("announcements"))
    .toEqual(isLive ? { notified: [], live: spoken } : { notified: spoken, live: [] });
});
