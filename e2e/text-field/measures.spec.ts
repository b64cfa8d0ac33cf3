import { afterLastCheck, warningOf } from "../fixtures/amount-page";
import { expect, onSite, test } from "../support/test";

const poll = (read) => expect.poll(read, { intervals: [50] });
const STRIP = String.raw`oninput="value = value.replace(/[^\d.]/g, '')"`;
const widget = (label, attributes = STRIP) =>
  `<label>${label} <input id="n" inputmode="decimal" value="7" ${attributes}></label>`;

test("a pasted time is kept from the widget until its offer is taken", async ({ user }) => {
  await user.open(widget("Hours", `onpaste="window.wasPasted = true" ${STRIP}`));
  await user.paste("7:30");
  expect([await user.read("[n.value, window.wasPasted ?? false]"), await user.says("fix")]).toEqual([
    ["7", false],
    ["Use 7.5 h", "Paste it as it is"],
  ]);
  await user.press("Enter");
  await poll(() => user.value()).toBe("7.5");
});

test("the second offer pastes it as it is, and Escape leaves the field and its dialog alone", async ({ user }) => {
  await user.open(`<dialog id="d">${widget("Hours", "")}</dialog><script>d.showModal()</script>`);
  await user.paste("7:30");
  await user.press("Escape");
  expect([await user.read("[n.value, d.open]"), await user.says("hint")]).toEqual([["7", true], []]);
  await user.paste("7:30");
  await user.press("Alt+Shift+Enter");
  await afterLastCheck();
  expect([await user.value(), await user.says("hint")]).toEqual(["7:30", []]);
});

test("a paste in the field's own unit is the widget's", async ({ user }) => {
  await user.open(widget("Height (cm)"));
  await user.paste("180 cm");
  await afterLastCheck();
  expect([await user.value(), await user.says("hint")]).toEqual(["180", []]);
});

test("a typed measure that the widget joins is offered in the rule's unit", async ({ user }) => {
  await user.open(widget("Size"), onSite({ unit: "cm" }));
  await user.tabIn();
  await user.type("6 ft 2 in");
  await user.leave();
  await poll(() => warningOf(user)).toContain("You entered 6 ft 2 in\nIt now holds 62");
  expect(await user.says("fix")).toEqual(["Use 187.96 cm"]);
  await user.press("Alt+Enter");
  await poll(() => user.value()).toBe("187.96");
});

test("cents that only the clipboard's HTML raises are not joined in silence", async ({ user }) => {
  await user.open(widget("Price"));
  await user.paste("$2499", "$24<sup>99</sup>");
  await poll(() => user.says("fix")).toContain("Use 24.99");
});

test("cells that the page shares out among its fields get no warning", async ({ user }) => {
  const spread = String.raw`onpaste="[value, next.value] = event.clipboardData.getData('text').split('\n'); return false"`;
  await user.open(`${widget("Price", spread)}<input id="next">`);
  await user.paste("10\n20");
  await afterLastCheck();
  expect([await user.read("[n.value, next.value]"), await user.says("hint")]).toEqual([["10", "20"], []]);
});

test("a spin button that cuts at the comma is warned of", async ({ user }) => {
  await user.open('<input id="n" role="spinbutton" onblur="value = parseFloat(value)">');
  await user.tabIn();
  await user.type("12,5");
  await user.leave();
  await poll(() => warningOf(user)).toContain("You entered 12,5\nIt now holds 12");
});

for (const [label, text, value] of [
  ["Length (cm)", "1 m + 20 cm", "120"],
  ["Hours", "7:30+0:45", "8.25"],
  ["Value", "=sqrt(16)", "4"],
]) {
  test(`${text} typed into a widget for ${label} comes to ${value}`, async ({ user }) => {
    await user.open(widget(label));
    await user.tabIn();
    await user.type(text);
    await poll(async () => [...(await user.says("fix")), ...(await user.says("note"))].join()).toContain(value);
    await user.press("Enter");
    await poll(() => user.value()).toBe(value);
  });
}

test("a pasted percentage is offered as its fraction in a widget from 0 to 1", async ({ user }) => {
  await user.open(
    `<label>Share <input id="n" role="spinbutton" aria-valuemin="0" aria-valuemax="1" value="0.2" ${STRIP}></label>`,
  );
  await user.paste("80%");
  expect(await user.says("fix")).toEqual(["Use 0.8", "Paste it as it is"]);
});
