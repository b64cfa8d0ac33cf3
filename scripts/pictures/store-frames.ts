// Lays the stores' pictures out at the sizes that they ask for.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { ROOT } from "../lib/run.js";

const ICON = `data:image/svg+xml;base64,${readFileSync(join(ROOT, "icons", "on.svg"), "base64")}`;
const { extensionName, tagline }: Record<"extensionName" | "tagline", { message: string }> = JSON.parse(
  readFileSync(join(ROOT, "_locales", "en", "messages.json"), "utf8"),
);

interface Frame {
  width: number;
  height: number;
  share: number;
  background: string;
}

/** Centres the content, and scales it by its measured size to take `share` of the frame. */
async function framed(page: Page, { width, height, share, background }: Frame, content: string): Promise<Buffer> {
  await page.bringToFront();
  await page.setViewportSize({ width, height });
  await page.setContent(`<!doctype html><body style="margin: 0; overflow: hidden; height: 100vh; background: ${background}">
    <main style="position: absolute; left: 50%; top: 50%; translate: -50% -50%; width: max-content;
      display: grid; justify-items: center; font: 16px system-ui">${content}</main>`);
  await page.locator("main").evaluate((main: HTMLElement, part) => {
    main.style.scale = String(part * Math.min(innerWidth / main.offsetWidth, innerHeight / main.offsetHeight));
  }, share);
  return page.screenshot({ scale: "css", omitBackground: background === "none" });
}

export function storeScreenshot(page: Page, caption: string, picture: Buffer): Promise<Buffer> {
  // A PNG's width and height follow its signature and the head of its first chunk.
  const zoom = Math.min(1160 / picture.readUInt32BE(16), 640 / picture.readUInt32BE(20), 1);
  return framed(
    page,
    { width: 1280, height: 800, share: 0.92, background: "#e9f0fe" },
    `<h1 style="min-width: 1160px; margin: 0 0 28px; text-align: center; font-size: 34px; color: #10213f">${caption}</h1>
    <img src="data:image/png;base64,${picture.toString("base64")}" style="zoom: ${zoom}; border-radius: 24px; box-shadow: 0 8px 48px #10213f33">`,
  );
}

export function promoTile(page: Page, width: number, height: number): Promise<Buffer> {
  return framed(
    page,
    { width, height, share: 0.72, background: "#10213f" },
    `<img src="${ICON}" width="72" height="72">
    <b style="margin-top: 8px; font-size: 36px; color: #fff">${extensionName.message}</b>
    <span style="color: #b4cdff">${tagline.message}</span>`,
  );
}

/** The Chrome Web Store wants 96 pixels of icon, with 16 clear ones on each side. */
export function storeIcon(page: Page): Promise<Buffer> {
  return framed(
    page,
    { width: 128, height: 128, share: 0.75, background: "none" },
    `<img src="${ICON}" width="96" height="96">`,
  );
}
