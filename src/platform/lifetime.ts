import { Event, MutationObserver } from "./built-ins";
import { dispatch, listen } from "./channel";

/** The event with which a script announces its start. */
export function takeoverOf(name: string): string {
  return `${name}:takeover`;
}

/**
 * Lets only one copy of a script run in a frame: an update injects a new one beside the old.
 * `attach` adds the script's listeners, and runs again after document.open(), which drops them all.
 * Returns the function that retires this copy.
 */
export function runAsOnlyCopy(name: string, attach: () => (() => void)[], retire: () => void): () => void {
  const takeover = takeoverOf(name);
  dispatch(window, new Event(takeover));

  let removers: (() => void)[] = [];
  const attachAll = (): void => void (removers = [...attach(), listen(window, takeover, stop)]);
  const rewrites = new MutationObserver(attachAll);
  function stop(): void {
    rewrites.disconnect();
    for (const remove of removers) remove();
    retire();
  }
  attachAll();
  rewrites.observe(document, { childList: true });
  return stop;
}
