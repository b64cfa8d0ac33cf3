import { expect, form, test } from "../support/test";

for (const [text, labels, value] of [
  ["9.81+-0.02", ["Use 9.81, leaving out +-0.02", "Use 9.79"], "9.81"],
  ["¥10,000-", ["Use 10000", "Use -10000"], "10000"],
  ["73.9857° W", ["Use -73.9857", "Use 73.9857, leaving out W"], "-73.9857"],
  ["1-1/2 in", ["Use 1.5, leaving out in"], "1.5"],
  ["33.1234, -112.1234", ["Use 33.1234", "Use -112.1234"], "33.1234"],
]) {
  test(`a paste of ${text} is not sent until an offer is taken`, async ({ user }) => {
    await user.open(form('step="any"'));
    await user.paste(text);
    await expect.poll(() => user.says("fix")).toEqual(labels);
    expect([await user.value(), await user.submit()]).toEqual(["", null]);
    await user.press("Alt+Enter");
    expect(await user.submit()).toBe(`n=${value}`);
  });
}

test("a power of ten that is copied from a page keeps its exponent", async ({ user }) => {
  await user.open(`<p id="source">1.6×10<sup>−19</sup></p>${form('step="any"')}`);
  await user.read("getSelection().selectAllChildren(source)");
  await user.press("Command+c");
  await user.click();
  await user.press("Command+v");
  await expect.poll(() => user.value()).toBe("1.6e-19");
});

test("a sum that is typed through another notation still gives its result", async ({ user }) => {
  await user.open(form('step="any"'));
  await user.click();
  await user.type("100+-20+5");
  await user.leave();
  expect(await user.value()).toBe("85");
});
