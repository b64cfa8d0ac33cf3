import { DOMException, fetch, Object, Promise } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";
import type { Undo } from "../../../platform/patch";
import { type FetchArguments, hasBodyInInit, requestIn } from "./fetch-arguments";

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
  // A wrapper that has yet to read this member cannot have sent the request, so no request goes twice.
  const member = hasBodyInInit(args) ? "body" : "method";
  function read(): unknown {
    if ((sender ??= "page") !== "page") throw new DOMException("The request has been sent.", "AbortError");
    return closing[member];
  }
  const watched = Object.defineProperty({ ...closing }, member, {
    get: read,
    set: (value) => (closing[member] = value as string),
    enumerable: true,
  });
  return new Promise((resolve, reject) => {
    fallbacks.push(() => {
      sender ??= requestIn(args)?.bodyUsed ? "page" : "browser";
      if (sender === "browser") resolve(fetch(input as RequestInfo, closing));
    });
    Promise.resolve(pagesFetch(input, watched)).then(resolve, (error: Error) => sender !== "browser" && reject(error));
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
