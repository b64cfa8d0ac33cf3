"use strict";
import { takeoverOf } from "../platform/lifetime";
import { KEEP_DIGITS, TO_CONTENT, TO_PAGE } from "../platform/protocol";

// The background registers this script for the sites that have "Keep every digit" on. It tells the two scripts of the
// manifest so before the page's first script runs, which reading the settings would be too slow for.

function announce(): void {
  dispatchEvent(new Event(KEEP_DIGITS));
}

announce();
// Browsers do not promise which script runs first. One that runs later listens once its start-up is over.
const started = new AbortController();
for (const name of [TO_PAGE, TO_CONTENT]) {
  addEventListener(takeoverOf(name), () => queueMicrotask(announce), { signal: started.signal });
}
// A copy that an update injects later has missed the page's first responses.
setTimeout(() => started.abort());
