import { expect, field, onlyIn, test } from "../support/test";

const TIDIES = 'step="any" onchange="this.value = +this.value"';

for (const [attributes, keys, shown] of [
  ['value="1999"', ["ArrowLeft", "Alt+ArrowUp", "Alt+ArrowUp"], "2019"],
  ['value="1999"', ["Alt+ArrowUp", "Alt+ArrowUp", "Command+z"], "2000"],
  ['value="1999"', ["Shift+ArrowLeft", "Alt+ArrowUp"], "1999"],
  ['value="1999" readonly', ["Alt+ArrowUp"], "1999"],
  ['value="1999" onkeydown="return !event.altKey"', ["Alt+ArrowUp"], "1999"],
  ['value="1999" role="combobox"', ["Alt+ArrowDown"], "1999"],
  ['value="15" onchange="this.value = (+this.value).toFixed(2)"', ["ArrowLeft", "Alt+ArrowUp", "Alt+ArrowUp"], "35.00"],
  [`value="1.19" ${TIDIES}`, ["Alt+ArrowUp", "Alt+ArrowUp"], "1.21"],
  [`value="105" ${TIDIES}`, ["Home", "ArrowRight", "Alt+ArrowDown", "Alt+ArrowUp"], "105"],
  [`value="1e-6" ${TIDIES}`, ["Alt+ArrowUp", "Alt+ArrowUp"], "0.0001"],
  [`value="1.19" ${TIDIES}`, ["Alt+ArrowUp", "End", "Alt+ArrowUp"], "1.3"],
]) {
  test(`${keys} on ${attributes} gives ${shown}`, async ({ user }) => {
    await user.open(field(attributes));
    await user.click();
    await user.press("End", ...keys);
    expect([await user.shown(), await user.value()]).toEqual([shown, shown]);
  });
}

test("the new value is announced", async ({ user }) => {
  onlyIn("chromium", "Firefox tells screen readers by itself.");
  test.skip(process.platform !== "linux", "Elsewhere the browser tells screen readers by itself.");
  await user.open(field('value="6.02e23" step="any"'));
  await user.click();
  await user.press("End", "Alt+ArrowUp");
  await expect.poll(async () => (await user.probe("announcements")).live).toContain("6.02e24");
});
