import { IS_FIREFOX, isMac, isWindows } from "../platform/environment";
import { element } from "./layer";
import { type AnyRootElement, focusedElement } from "../platform/dom";

/** Screen readers announce only changes to a live region, so it stays empty until they have noticed it. */
const EMPTY_MS = 100;
const LIVE_REGION_MS = 3000;
const VISUALLY_HIDDEN = "all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);";

type Notifier = Element & { ariaNotify?: (text: string) => void };

/** The parent in the flat tree. `assignedSlot` hides the slots of a closed root. */
function flatTreeParent(child: Element): Element | undefined {
  const parent: AnyRootElement | null = child.parentElement;
  const slots = [...(parent?.openOrClosedShadowRoot?.querySelectorAll("slot") ?? [])];
  const slot = slots.find((each) => each.assignedElements().includes(child));
  return slot ?? parent ?? (child.parentNode as Partial<ShadowRoot> | null)?.host;
}

/** The modal dialog that makes all else inert. Of several, it is the one with the focus. */
function topModal(): Element | null {
  let at: Element | null | undefined = focusedElement("openOrClosedShadowRoot");
  while (at && !at.matches(":modal")) at = flatTreeParent(at);
  return at ?? document.querySelector("dialog:modal");
}

/** Announces the text to screen readers. */
export function announce(source: Element, text: string): void {
  // Firefox's ariaNotify does not reach older versions of Orca, and fails silently. Chromium has a fallback of its own.
  const isIgnored = IS_FIREFOX && !isWindows() && !isMac();
  // Chromium ignores `ariaNotify` on an inert element. On the root element it works even behind a modal dialog.
  const speaker: Notifier = source.matches(":focus") || !topModal() ? source : document.documentElement;
  if (speaker.ariaNotify && !isIgnored) return speaker.ariaNotify(text);
  const region = element("div");
  region.ariaLive = "polite";
  const host = element("div");
  host.style.cssText = VISUALLY_HIDDEN.replaceAll(";", "!important;");
  host.attachShadow({ mode: "closed" }).append(region);
  (topModal() ?? document.documentElement).append(host);
  setTimeout(() => region.append(element("div", "", text)), EMPTY_MS);
  setTimeout(() => host.remove(), LIVE_REGION_MS);
}
