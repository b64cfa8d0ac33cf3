// Draws the PNG icons from icons/on.svg.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchPlainChromium } from "./lib/launch";
import { ROOT } from "./lib/run.js";

const on = readFileSync(join(ROOT, "icons", "on.svg"), "utf8");
const off = on.replace("#2563eb", "#72767f").replace("#fde047", "#c9ccd3");
const icons = [
  ...[16, 32, 48, 128].map((size) => ({ name: "on", svg: on, size })),
  ...[16, 32].map((size) => ({ name: "off", svg: off, size })),
];

const context = await launchPlainChromium();
const page = await context.newPage();
for (const { name, svg, size } of icons) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<body style="margin:0">${svg}`);
  await page.screenshot({ path: join(ROOT, "icons", `${name}-${size}.png`), omitBackground: true });
}
await context.close();
