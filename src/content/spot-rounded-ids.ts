import { RoundedIdSpotter } from "../long-numbers/hints/spot-rounded";
import { siteKeysFor } from "../settings/hosts";
import type { Rule } from "../settings/rule";
import type { FrameSettings } from "./frame-settings";

const AFTER_LOAD_MS = [700, 2500, 7000];
const AFTER_PRESS_MS = [700, 2500];

/** The frame's full rules need the rest of the script, and are asked once something has been found. */
function isLookWanted({ items, host }: FrameSettings): boolean {
  const rule = Object.assign({}, ...["defaults", ...siteKeysFor(host)].map((key) => items[key])) as Rule;
  return host !== "" && rule.enabled !== false && rule.spotRounded !== false && rule.sendExact !== true;
}

/** Makes the listener that has the top frame look for rounded ids, after it has loaded or come into view and after a press. */
export function spotRoundedIds(
  currentSettings: () => FrameSettings | undefined,
  onFound: (element: HTMLElement, id: string) => void,
): ((event: Event) => void) | undefined {
  if (window !== top) return undefined;
  const spotter = new RoundedIdSpotter(() => {
    const settings = currentSettings();
    return settings !== undefined && isLookWanted(settings);
  }, onFound);
  return (event) => {
    const { type } = event;
    if (type === "pageshow" || type === "visibilitychange") {
      spotter.lookAfter(...(document.hidden ? [] : AFTER_LOAD_MS));
    } else if (type === "click" || (type === "keydown" && (event as KeyboardEvent).key === "Enter")) {
      spotter.lookAfter(...AFTER_PRESS_MS);
    }
  };
}
