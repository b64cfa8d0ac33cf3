import { expect, field, onSite, test } from "../support/test";

const MONEY = { precision: "decimal", decimalPlaces: 2, format: "thousand", padDecimals: true, max: "10000" };
const BY_RULE = "That is your own rule in EveryDigit, not the site’s.";

for (const markup of [field('value="20260042"'), '<input id="n" inputmode="decimal" value="20260042">']) {
  test(`a site's rule spares an invoice number in ${markup}`, async ({ user }) => {
    await user.open(`<label>Invoice no. ${markup}</label><input id="sum" type="number" value="1200">`, onSite(MONEY));
    await expect.poll(() => user.shown("#sum")).toBe("1,200.00");
    expect(await user.shown()).toBe("20260042");
    await user.paste("20260043");
    await user.leave();
    // The error of an amount would have come by the time that this one's has.
    await user.click("#sum");
    await user.press("Command+a");
    await user.type("20000");
    await expect.poll(() => user.says("error")).toEqual([`The most is 10,000. ${BY_RULE}`]);
    expect([await user.shown(), await user.read("n.validity.valid"), await user.parts("error-mark")]).toEqual([
      "20260043",
      true,
      [],
    ]);
  });
}

test("the page's own limit is not put down to the rule", async ({ user }) => {
  await user.open(field('max="500"'), onSite(MONEY));
  await user.paste("600");
  await expect.poll(() => user.says("error")).toEqual(["The most is 500."]);
});
