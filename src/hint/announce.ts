import { IS_FIREFOX, isMac, isWindows } from "../platform/environment";
import { addHost, createClosedRoot, removeHost } from "./hosts";
import { element } from "./layer";
import { topModal } from "./modals";

/** Screen readers announce only changes to a live region, so it stays empty until they have noticed it. */
const EMPTY_MS = 100;
const LIVE_REGION_MS = 3000;
/** Longer than the interval of a repeating key. */
const STEP_PAUSE_MS = 120;
const VISUALLY_HIDDEN = "all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);";

type Notifier = Element & { ariaNotify?: (text: string) => void };

function mayUseOrca(): boolean {
  return !isWindows() && !isMac();
}

/** Announces the text to screen readers. */
export function announce(source: Element, text: string): void {
  // Chromium ignores `ariaNotify` on an inert element. On the root element it works even behind a modal dialog.
  const speaker: Notifier = source.matches(":focus") || !topModal() ? source : document.documentElement;
  // With older versions of Orca, `ariaNotify` is silent in Firefox, and often lost in Chromium.
  if (speaker.ariaNotify && !mayUseOrca()) return speaker.ariaNotify(text);
  const region = element("div");
  region.ariaLive = "polite";
  const root = createClosedRoot();
  const host = root.host as HTMLElement;
  host.style.cssText = VISUALLY_HIDDEN.replaceAll(";", "!important;");
  root.append(region);
  addHost(host, topModal() ?? document.documentElement);
  setTimeout(() => region.append(element("div", "", text)), EMPTY_MS);
  setTimeout(() => removeHost(host), LIVE_REGION_MS);
}

let stepTimer: ReturnType<typeof setTimeout> | undefined;

/**
 * Announces a field's text once the user stops stepping it. With Chromium, Orca speaks a step only when
 * `aria-valuenow` changes, and a swapped field has none.
 */
export function announceStep(input: HTMLInputElement): void {
  if (IS_FIREFOX || !mayUseOrca()) return;
  clearTimeout(stepTimer);
  stepTimer = setTimeout(() => announce(input, input.value), STEP_PAUSE_MS);
}
