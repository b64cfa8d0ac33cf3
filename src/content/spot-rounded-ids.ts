import { RoundedIdSpotter } from "../long-numbers/hints/spot-rounded";

const AFTER_LOAD_MS = [700, 2500, 7000];
const AFTER_PRESS_MS = [700, 2500];

/** Makes the listener that has the top frame look for rounded ids, after it has loaded or come into view and after a press. */
export function spotRoundedIds(
  isWanted: () => boolean,
  onFound: (element: HTMLElement, id: string) => void,
): ((event: Event) => void) | undefined {
  if (window !== top) return undefined;
  const spotter = new RoundedIdSpotter(isWanted, onFound);
  return (event) => {
    const { type } = event;
    if (type === "pageshow" || type === "visibilitychange") {
      spotter.lookAfter(...(document.hidden ? [] : AFTER_LOAD_MS));
    } else if (type === "click" || (type === "keydown" && (event as KeyboardEvent).key === "Enter")) {
      spotter.lookAfter(...AFTER_PRESS_MS);
    }
  };
}
