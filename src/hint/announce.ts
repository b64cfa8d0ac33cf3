import { IS_FIREFOX, isMac, isWindows } from "../platform/environment";
import { element } from "./layer";
import { type AnyRootElement, focusedElement } from "../platform/dom";

/** Screen readers announce only changes to a live region, so it stays empty until they have noticed it. */
const EMPTY_MS = 100;
const LIVE_REGION_MS = 3000;
/** Longer than the interval of a repeating key. */
const STEP_PAUSE_MS = 120;
const VISUALLY_HIDDEN = "all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);";

/** Only Firefox can look into closed shadow roots. */
const ROOTS = IS_FIREFOX ? "openOrClosedShadowRoot" : "shadowRoot";

type Notifier = Element & { ariaNotify?: (text: string) => void };

/** The parent in the flat tree. `assignedSlot` hides the slots of a closed root. */
function flatTreeParent(child: Element): Element | undefined {
  const parent: AnyRootElement | null = child.parentElement;
  const slots = [...(parent?.[ROOTS]?.querySelectorAll("slot") ?? [])];
  const slot = slots.find((each) => each.assignedElements().includes(child));
  return slot ?? parent ?? (child.parentNode as Partial<ShadowRoot> | null)?.host;
}

/** The modal dialog that makes all else inert. Of several, it is the one with the focus. */
function topModal(): Element | null {
  let at: Element | null | undefined = focusedElement(ROOTS);
  while (at && !at.matches(":modal")) at = flatTreeParent(at);
  return at ?? document.querySelector("dialog:modal");
}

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
  const host = element("div");
  host.style.cssText = VISUALLY_HIDDEN.replaceAll(";", "!important;");
  host.attachShadow({ mode: "closed" }).append(region);
  (topModal() ?? document.documentElement).append(host);
  setTimeout(() => region.append(element("div", "", text)), EMPTY_MS);
  setTimeout(() => host.remove(), LIVE_REGION_MS);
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
