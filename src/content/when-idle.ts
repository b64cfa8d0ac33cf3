const LEAST_PAUSE_MS = 60;
/** A page that never stops changing spends at most one part in this many on being looked at. */
const PAUSE_PER_LOOK = 300;

/** Runs each step in an idle task of its own. */
export function whileIdle([step, ...rest]: (() => void)[]): void {
  if (step) requestIdleCallback(() => (step(), whileIdle(rest)));
}

/** Calls `onFound` once the document has a number field. It observes only up to the next change, and then pauses. */
export function awaitNumberField(onFound: () => void): void {
  let pause = LEAST_PAUSE_MS;
  const changes = new MutationObserver(() => {
    changes.disconnect();
    setTimeout(whileIdle, pause, [look]);
  });
  function look(): void {
    const start = performance.now();
    if (document.querySelector('input[type^="number"]')) return onFound();
    pause = Math.max(LEAST_PAUSE_MS, (performance.now() - start) * PAUSE_PER_LOOK);
    changes.observe(document, { childList: true, subtree: true });
  }
  whileIdle([look]);
}
