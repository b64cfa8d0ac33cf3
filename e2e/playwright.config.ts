import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../test-results",
  // The tests share the clipboard and the keyboard focus.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  // Playwright cannot load an extension in Firefox, so Puppeteer drives it. Puppeteer cannot open extension pages.
  projects: [
    { name: "chromium", testDir: ".", testIgnore: "*.firefox.spec.ts" },
    {
      name: "firefox",
      testDir: ".",
      testMatch: ["{content,fill,hint,long-numbers,number-field,text-field}/*.spec.ts", "*.firefox.spec.ts"],
    },
  ],
});
