import { IS_FIREFOX, isMac, isWindows } from "../platform/environment";
import { element } from "./layer";
import { type AnyRootElement, focusedElement } from "../platform/dom";

/** A live region speaks only of changes, so the screen reader has to learn of it while it is empty. */
const EMPTY_MS = 100;
const LIVE_REGION_MS = 3000;
const UNSEEN = "all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);";

type Notifier = Element & { ariaNotify?: (text: string) => void };

/** The parent in the flat tree. `assignedSlot` hides the slots of a closed root. */
function shownIn(child: Element): Element | undefined {
  const parent: AnyRootElement | null = child.parentElement;
  const slots = [...(parent?.openOrClosedShadowRoot?.querySelectorAll("slot") ?? [])];
  const slot = slots.find((each) => each.assignedElements().includes(child));
  return slot ?? parent ?? (child.parentNode as Partial<ShadowRoot> | null)?.host;
}

/** The modal dialog that makes all else inert. Of several, it is the one with the focus. */
function topModal(): Element | null {
  let at: Element | null | undefined = focusedElement("openOrClosedShadowRoot");
  while (at && !at.matches(":modal")) at = shownIn(at);
  return at ?? document.querySelector("dialog:modal");
}

/** Has a screen reader say the text. */
export function announce(source: Element, text: string): void {
  // Firefox's ariaNotify does not reach older versions of Orca, and fails silently. Chromium has a fallback of its own.
  const isIgnored = IS_FIREFOX && !isWindows() && !isMac();
  // Chromium drops what an inert element says, but the root is heard even behind a modal dialog.
  const speaker: Notifier = source.matches(":focus") || !topModal() ? source : document.documentElement;
  if (speaker.ariaNotify && !isIgnored) return speaker.ariaNotify(text);
  const region = element("div");
  region.ariaLive = "polite";
  const host = element("div");
  host.style.cssText = UNSEEN.replaceAll(";", "!important;");
  host.attachShadow({ mode: "closed" }).append(region);
  (topModal() ?? document.documentElement).append(host);
  setTimeout(() => region.append(element("div", "", text)), EMPTY_MS);
  setTimeout(() => host.remove(), LIVE_REGION_MS);
}
