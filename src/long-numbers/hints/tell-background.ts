import { browser } from "../../platform/browser";
import type { Request } from "../../settings/messages";

/** Gives undefined once the extension has been disabled or updated. */
export async function tellBackground(request: Request): Promise<unknown> {
  try {
    return await browser.runtime.sendMessage(request);
  } catch {
    return undefined;
  }
}
