import { element, lower, raise } from "./layer";

const LIVE_REGION_MS = 5000;

/** Has a screen reader say the text. A live region is the fallback, as one is inert outside a modal dialog. */
export function announce(source: Element & { ariaNotify?: (text: string) => void }, text: string): void {
  if (source.ariaNotify) return source.ariaNotify(text);
  const region = element("div");
  region.role = "alert";
  region.style.cssText = "width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  region.textContent = text;
  raise(region);
  setTimeout(() => lower(region), LIVE_REGION_MS);
}
