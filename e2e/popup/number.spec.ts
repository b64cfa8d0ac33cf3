import { expect, expectAccessible, test } from "../support/surfaces";
import { field } from "../support/test";

test("the popup shows the field's number in each notation, and copies one", async ({ user, openSurface }) => {
  await user.open(field('value="9007199254740993" max="9007199254741000"'));
  await user.click();
  const popup = await openSurface("popup", user.page);
  await popup.click("#number summary");
  await expect(popup.locator("#number td span")).toHaveText([
    "9007199254740993",
    "9,007,199,254,740,993",
    "9.007199254740993e15",
    "9.007199254740993e15",
    "0x20000000000001",
    `10 ${"0000 ".repeat(12)}0001`,
  ]);
  await expect(popup.locator("#number")).toContainText(
    /digits: 16.*7 below the maximum.*makes it 9,007,199,254,740,992/,
  );
  await expectAccessible(popup);
  await popup.bringToFront();
  await popup.getByRole("button", { name: "Copy: Hex" }).click();
  await expect(popup.locator("#number [role=status]")).toContainText("Copied");
  expect(JSON.stringify(await user.probe("stored"))).not.toContain("9007");

  await user.page.bringToFront();
  await user.click("#after");
  await user.press("Command+v");
  expect(await user.read("after.value")).toBe("0x20000000000001");
});

for (const attributes of [
  ...["PIN", "Security code", "Verification code", "Social security number"].map((label) => `aria-label="${label}"`),
  'autocomplete="cc-number"',
  'style="-webkit-text-security:disc"',
]) {
  test(`the number of a field with ${attributes} is not shown`, async ({ user, openSurface }) => {
    await user.open(field(`value="4711" ${attributes}`));
    await user.click();
    const popup = await openSurface("popup", user.page);
    await expect(popup.getByLabel("Only this field")).toBeEnabled();
    expect(await popup.content()).not.toContain("4711");
  });
}
