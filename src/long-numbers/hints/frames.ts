import { browser } from "../../platform/browser";
import type { Request } from "../../settings/messages";

/** A frame that is smaller than this has no room for a question. */
const LEAST_WIDTH = 320;
const LEAST_HEIGHT = 220;

/** False for a frame that is too small for a question, or is known to be hidden. Only its own origin can tell the latter. */
export function isFrameInSight(): boolean {
  if (window === top) return true;
  const isShown = frameElement?.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ?? true;
  return isShown && innerWidth >= LEAST_WIDTH && innerHeight >= LEAST_HEIGHT;
}

/** A page can search the text of a hint that it shows, so only a page that could read this frame anyway is given one. */
export function hasSameOriginTop(): boolean {
  try {
    return window !== top && top?.origin === origin;
  } catch {
    // The browser does not tell a frame of another origin.
    return false;
  }
}

/** Gives undefined once the extension has been disabled or updated. */
export async function tellBackground(request: Request): Promise<unknown> {
  try {
    return await browser.runtime.sendMessage(request);
  } catch {
    return undefined;
  }
}
