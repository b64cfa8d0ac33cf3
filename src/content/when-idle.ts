const LEAST_PAUSE_MS = 60;
/** A page that never stops changing spends at most one part in this many on being searched. */
const PAUSE_PER_SEARCH = 300;

/** Runs each step in an idle task of its own. */
export function whileIdle([step, ...rest]: (() => void)[]): void {
  if (step) requestIdleCallback(() => (step(), whileIdle(rest)));
}

/** Calls `onFound` once `search` succeeds: now, or after a change of the document. It pauses between searches. */
export function whenFound(search: () => boolean, onFound: () => void): void {
  const start = performance.now();
  if (search()) return onFound();
  const pause = Math.max(LEAST_PAUSE_MS, (performance.now() - start) * PAUSE_PER_SEARCH);
  const changes = new MutationObserver(() => {
    changes.disconnect();
    setTimeout(whileIdle, pause, [() => whenFound(search, onFound)]);
  });
  changes.observe(document, { childList: true, subtree: true });
}

export function hasNumberField(): boolean {
  return document.querySelector('input[type^="number"]') !== null;
}

/** A custom element may hold a number field that no selector finds. XPath looks for one without making an object for each element. */
export function mayHaveNumberField(): boolean {
  return (
    hasNumberField() ||
    document.evaluate("//*[contains(local-name(), '-')]", document, null, XPathResult.BOOLEAN_TYPE).booleanValue
  );
}
