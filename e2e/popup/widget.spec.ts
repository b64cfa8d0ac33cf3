import { expect, expectAccessible, test } from "../support/surfaces";

test("it shows a widget's number, and says that a format does not apply there", async ({
  user,
  storage,
  openSurface,
}) => {
  await user.open('<label>Price <input id="n" value="1.234,50 €"></label>');
  await user.click();
  const popup = await openSurface("popup", user.page);
  await expect(popup.locator("#number")).toContainText("1,234.50");

  await popup.click("#more-label");
  await popup.getByRole("button", { name: "Token" }).click();
  await expect(popup.locator("#state")).toContainText("Saved");
  await expect(popup.locator("#own-format")).toBeHidden();

  await popup.getByRole("button", { name: "Money" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1", "format"], "thousand");
  await expect(popup.locator("#own-format")).toContainText("formats this field itself");
  await expect(popup.locator("#state")).toHaveText("EveryDigit is on here");
  await expectAccessible(popup);
});
