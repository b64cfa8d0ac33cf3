import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../test-results",
  // The tests share the clipboard and the keyboard focus.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  // The specs of `fields` run in both browsers. Playwright cannot load an extension in Firefox, so puppeteer drives that.
  projects: [
    { name: "chromium", testDir: ".", testIgnore: "firefox/**" },
    { name: "firefox", testDir: ".", testMatch: ["fields/*.spec.js", "firefox/*.spec.js"] },
  ],
});
