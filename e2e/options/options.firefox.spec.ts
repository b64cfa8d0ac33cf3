import { expect, form, test } from "../support/test";

test("the options page opens on install, previews a preset, and governs a site", async ({ alone }) => {
  const { app, user } = await alone();
  const options = app.welcome;
  const comparison = "['without', 'with'].map((id) => document.getElementById(id).textContent)";
  await expect.poll(() => options.evaluate(comparison)).toEqual(["nothing", "1234.56"]);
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
