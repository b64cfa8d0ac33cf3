import { expect, form, test } from "../support/test";

test("the options page previews a preset, and governs a site", async ({ alone }) => {
  const { app, user } = await alone();
  const options = app.welcome;
  await options.evaluate("document.querySelector('a').click()");
  await expect
    .poll(() => options.evaluate("document.querySelectorAll('#presets button').length").catch(() => 0))
    .toBe(6);
  await user.open(form());
  await options.bringToFront();
  // Puppeteer sends no real keys or clicks to an extension's page in Firefox.
  await options.evaluate(() => {
    document.getElementById("new-site").value = "127.0.0.1";
    document.getElementById("add-site").requestSubmit();
    [...document.querySelectorAll("#presets button")].find((button) => button.textContent.startsWith("Money")).click();
  });
  await expect
    .poll(() => options.evaluate("[preview.value, document.getElementById('status').textContent]"))
    .toEqual(["1,234,567.80", "✓ Saved"]);
  await user.page.bringToFront();
  await user.paste("1.005");
  expect(await user.says("fix")).toEqual(["Use 1.01", "Use 1"]);
});
