// Takes the README's pictures and the stores' from the built extension.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/launch";
import { ROOT } from "./lib/run.js";
import * as scenes from "./pictures/scenes";
import { promoTile, storeIcon, storeScreenshot } from "./pictures/store-frames";

const README_PICTURES = ["try-it", "hint", "options"];
const SCENES: [name: string, take: scenes.Scene, caption: string][] = [
  ["try-it", scenes.tryIt, "Every digit reaches the server"],
  ["hint", scenes.hint, "It catches a page that rounds your number"],
  ["help", scenes.help, "Paste numbers as people write them, or work out a sum"],
  ["popup", scenes.popup, "Set up a site, or one field"],
  ["options", scenes.options, "Rules for money, ids and token amounts"],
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
    if (README_PICTURES.includes(name)) save(`docs/images/${name}.png`, picture);
    save(`dist/store/screenshot-${index + 1}-${name}.png`, await storeScreenshot(page, caption, picture));
  }
  // The stores take five screenshots at most.
  save("docs/images/fill.png", await scenes.fill(app));
  save("dist/store/tile.png", await promoTile(page, 440, 280));
  save("dist/store/marquee.png", await promoTile(page, 1400, 560));
  save("dist/store/icon.png", await storeIcon(page));
} finally {
  await app.context.close();
}
