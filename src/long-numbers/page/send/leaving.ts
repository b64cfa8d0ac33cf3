import { DOMException, fetch, Promise } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";
import type { Undo } from "../../../platform/patch";
import { type FetchArguments, requestIn } from "./fetch-arguments";

/** Each sends a request with the browser's own `fetch`, unless the page's wrapper has sent it by then. */
const fallbacks: (() => void)[] = [];

/**
 * Sends a request as its page closes. It goes through the page's own wrapper of `fetch`, which may add a header.
 * A wrapper that first waits for a timer would never get to send it, so then the browser's `fetch` takes over.
 */
export function fetchAsPageCloses(
  pagesFetch: (...args: FetchArguments) => unknown,
  args: FetchArguments,
): Promise<unknown> {
  const [input, init] = args;
  const closing = { ...init, keepalive: true };
  let sender: "page" | "browser" | undefined;
  // Only the browser turns this option into a string, as it takes the request.
  const redirect = {
    toString(): string {
      if ((sender ??= "page") !== "page") throw new DOMException("The request has been sent.", "AbortError");
      return init?.redirect ?? requestIn(args)?.redirect ?? "follow";
    },
  } as RequestRedirect;
  const spare = requestIn(args)?.clone() ?? input;
  return new Promise((resolve, reject) => {
    fallbacks.push(() => {
      if ((sender ??= "browser") === "browser") resolve(fetch(spare as RequestInfo, closing));
    });
    const answer = Promise.resolve(pagesFetch(input, { ...closing, redirect }));
    answer.then(resolve, (error: Error) => sender !== "browser" && reject(error));
  });
}

/** Calls `onLeave` as the page closes, and as its tab is frozen, after which it may be discarded with no event. */
export function watchLeaving(onLeave: (isClosing: boolean) => void): Undo {
  const stopFirst = listen(window, "pagehide", () => onLeave(true));
  const stopFreeze = listen(window, "freeze", () => onLeave(false));
  // The promises of the page's wrappers run between two listeners.
  const stopSecond = listen(window, "pagehide", () => {
    for (const send of fallbacks.splice(0)) send();
    stopSecond();
  });
  return () => {
    stopFirst();
    stopFreeze();
    if (fallbacks.length === 0) stopSecond();
  };
}
