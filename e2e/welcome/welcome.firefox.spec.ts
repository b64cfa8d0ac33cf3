import { expect, test } from "../support/test";

test("the welcome page opens on install, and its fields read a price and work out a sum", async ({ alone }) => {
  const { welcome } = (await alone()).app;
  const textOf = (selector) => welcome.evaluate(`document.querySelector("${selector}")?.textContent`);
  await expect.poll(() => textOf("#price .help")).toBe("Without EveryDigit: nothing");
  await welcome.bringToFront();
  for (const [id, result] of Object.entries({ price: "1234.56", sum: "23.22" })) {
    // Puppeteer sends no real keys or clicks to an extension's page in Firefox.
    await welcome.evaluate(async (form) => {
      const input = document.querySelector(`#${form} input`);
      input.focus();
      await new Promise((resolve) => setTimeout(resolve, 50));
      document.execCommand("insertText", false, document.querySelector(`#${form} bdi`).textContent);
      input.blur();
    }, id);
    await expect.poll(() => textOf(`#${id} .status`)).toBe(`The site gets ${result}`);
  }
});
