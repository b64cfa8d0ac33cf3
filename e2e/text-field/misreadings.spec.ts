import { afterLastCheck, enter, leave, openWidgets, warningOf } from "../fixtures/amount-page";
import { expect, test } from "../support/test";

const poll = (read) => expect.poll(read, { intervals: [50] });
const FILTER = String.raw`oninput="value = value.replace(/[^\d.]/g, '')"`;

async function typeAndLeave(user, attributes, text) {
  await user.open(`<input id="n" inputmode="decimal" ${attributes}>`);
  await user.tabIn();
  await user.type(text);
  await user.leave();
}

for (const [text, handler, value] of [
  ["4e6", FILTER, "4000000"],
  ["250 kr", `onchange="value = parseFloat(value) * (value.includes('k') ? 1000 : 1)"`, "250"],
  ["1.5k", `onblur="value = parseFloat(value)"`, "1500"],
  ["2k", FILTER, "2000"],
  ["12,5 kg", `oninput="value = value.replace(/[ a-z]/g, '')" onblur="value = value.replace(',', '')"`, "12.5"],
]) {
  test(`a misread ${text} is warned of, and the offer enters ${value}`, async ({ user }) => {
    await typeAndLeave(user, handler, text);
    await poll(() => warningOf(user)).toContain("This field changed your number.");
    await user.press("Alt+Enter");
    await poll(() => warningOf(user)).toBe("");
    await poll(() => user.value()).toBe(value);
  });
}

for (const [text, handler, shown] of [
  ["8.05", `onblur="value = value.split('.').map(Number).join('.')"`, "8.5"],
  ["375", `onchange="value *= 1000"`, "375,000"],
]) {
  test(`${text} that settles at ${shown} is warned of`, async ({ user }) => {
    await typeAndLeave(user, handler, text);
    await poll(() => warningOf(user)).toContain(`It now holds ${shown}`);
    expect(await user.says("fix")).toEqual([expect.stringContaining(text)]);
  });
}

test("100.00 that a widget with a decimal comma makes 10000 is warned of", async ({ user }) => {
  await typeAndLeave(
    user,
    String.raw`onchange="value = Number(value.replaceAll('.', '').replace(',', '.')).toLocaleString('de')"`,
    "100.00",
  );
  await poll(() => warningOf(user)).toContain("It now holds 10,000");
  await user.press("Alt+Enter");
  await poll(() => user.value()).toBe("100");
});

test("a receipt's dash, a unit and a currency may be dropped", async ({ user }) => {
  await openWidgets(user);
  for (const [how, text] of [
    ["paste", "¥8,800-"],
    ["type", "250 kr"],
    ["type", "1.8 m"],
  ]) {
    await enter(user, "stripper", how, text);
    await leave(user);
    await afterLastCheck();
    expect(await warningOf(user), text).toBe("");
  }
  await enter(user, "stripper", "paste", "$8,800-");
  await poll(() => user.says("fix")).toEqual(["Use -8800"]);
});
