// Takes the docs' pictures and the stores' from the built extension.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/launch";
import { ROOT } from "./lib/run.js";
import * as scenes from "./pictures/scenes";
import { promoTile, storeIcon, storeScreenshot } from "./pictures/store-frames";

/** The stores take five screenshots at most. Those have a caption. */
const SCENES: [name: string, take: scenes.Scene, caption?: string][] = [
  ["welcome", scenes.welcomePage, "Number fields that read what you mean"],
  ["fill", scenes.fill, "Fill a form from spreadsheet cells"],
  ["unit", scenes.unit, "Enter any unit, and get the field’s"],
  ["long-number", scenes.longNumber, "It catches a page that rounds your number"],
  ["popup", scenes.popup, "Set up a site, or one field"],
  ["price", scenes.price],
  ["sum", scenes.sum],
  ["widget", scenes.widget],
  ["rounded-ids", scenes.roundedIds],
  ["try-it", scenes.tryIt],
  ["options", scenes.options],
];

function save(path: string, picture: Buffer): void {
  writeFileSync(join(ROOT, path), picture);
  console.log(`${path}: ${picture.readUInt32BE(16)} × ${picture.readUInt32BE(20)}`);
}

mkdirSync(join(ROOT, "dist", "store"), { recursive: true });
const app = await launchChromium({
  deviceScaleFactor: 2,
  viewport: { width: 900, height: 700 },
  reducedMotion: "reduce",
});
try {
  const page = await app.context.newPage();
  for (const [index, [name, take, caption]] of SCENES.entries()) {
    const picture = await take(app);
    save(`docs/images/${name}.png`, picture);
    if (caption) save(`dist/store/screenshot-${index + 1}-${name}.png`, await storeScreenshot(page, caption, picture));
  }
  save("dist/store/tile.png", await promoTile(page, 440, 280));
  save("dist/store/marquee.png", await promoTile(page, 1400, 560));
  save("dist/store/icon.png", await storeIcon(page));
} finally {
  await app.context.close();
}
