import { expect, field, onSite, test } from "../support/test";

const WORD = onSite({ precision: "u64", format: "hex" });

for (const [keys, shown, value] of [
  [["ArrowUp"], "0xFF", "255"],
  [["End", "Backspace"], "0xF", "15"],
  [["End", "ArrowLeft", "Alt+ArrowUp", "Alt+ArrowUp"], "0x11E", "286"],
  [["ArrowUp", "Command+z"], "0xFE", "254"],
]) {
  test(`${keys} on 0xFE gives ${shown}`, async ({ user }) => {
    await user.open(field('value="254"'), WORD);
    await user.click();
    await user.press(...keys);
    expect([await user.shown(), await user.value()]).toEqual([shown, value]);
  });
}

test("typed letters show at once, and are offered as hexadecimal", async ({ user }) => {
  await user.open(field(), WORD);
  await user.click();
  await user.type("ff");
  await expect.poll(() => user.says("fix")).toEqual(["Use 0xFF"]);
  await user.press("Enter");
  expect([await user.shown(), await user.value()]).toEqual(["0xFF", "255"]);
});

test("a sum can be typed onto the value", async ({ user }) => {
  await user.open(field('value="254"'), WORD);
  await user.click();
  await user.press("End");
  await user.type("+1&0x0f");
  await user.press("Enter");
  expect([await user.shown(), await user.value()]).toEqual(["0xF", "15"]);
});
