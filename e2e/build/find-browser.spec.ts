import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("on Windows a browser on the PATH is found by its .exe", () => {
  const exe = test.info().outputPath("firefox.exe");
  writeFileSync(exe, "");
  const script = `import { findFirefox } from "${new URL("../../scripts/lib/find-browser.js", import.meta.url)}";
    Object.defineProperty(process, "platform", { value: "win32" });
    console.log(findFirefox());`;
  const env = { ...process.env, FIREFOX_PATH: "", PATH: test.info().outputDir };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { env, encoding: "utf8" }).trim()).toBe(
    exe,
  );
});
