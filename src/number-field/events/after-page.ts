import type { Field } from "../element/field";

/**
 * Runs `act` where the browser would run its default action: after the page's handlers, unless they prevented it.
 * Call it while the event is being captured.
 */
export function afterPage(field: Field, event: Event, act: () => void): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : path[0];
  const done = new AbortController();
  const finish = (): void => {
    done.abort();
    clearTimeout(timer);
    if (!event.defaultPrevented) field.guard(act);
  };
  // The page may stop the event at any node, so ours is the last listener on each.
  for (const capture of [true, false]) {
    const check = (seen: Event): void => {
      if (seen === event && (event.cancelBubble || (!capture && event.currentTarget === last))) finish();
    };
    for (const node of path) node.addEventListener(event.type, check, { capture, passive: false, signal: done.signal });
  }
  // stopImmediatePropagation() skips even those.
  const timer = setTimeout(finish);
}
