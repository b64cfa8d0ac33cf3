// @ts-check
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail } from "./run.js";

/** @param {string} variable */
function chosenBy(variable) {
  const path = process.env[variable];
  if (path && !existsSync(path)) fail(`${variable} is set to ${path}, and there is no such file.`);
  return path || undefined;
}

/**
 * @param {string[]} names
 * @param {string[]} otherPlaces
 */
function firstInstalled(names, otherPlaces) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return [...onPath, ...otherPlaces].find((path) => existsSync(path));
}

/** Google's own Chrome is not looked for: it ignores --load-extension. */
export async function findChromium() {
  const { chromium } = await import("@playwright/test");
  const places = ["/Applications/Chromium.app/Contents/MacOS/Chromium", chromium.executablePath()];
  return chosenBy("CHROMIUM_PATH") ?? firstInstalled(["chromium", "chromium-browser"], places);
}

export function findFirefox() {
  const places = [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
  ];
  return chosenBy("FIREFOX_PATH") ?? firstInstalled(["firefox-esr", "firefox"], places);
}
