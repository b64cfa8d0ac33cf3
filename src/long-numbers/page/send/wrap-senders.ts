import { Navigator, String, WebSocket } from "../../../platform/built-ins";
import { type Patch, patchAll, type Undo, wrapMethod } from "../../../platform/patch";
import { nativeSenders } from "./native-senders";
import { destinationOf, type Reviewer } from "./review";
import { wrapFetch, wrapFetchLater, wrapRequest } from "./wrap-fetch";
import { wrapXhr } from "./wrap-xhr";

function wrapSocket(reviewer: Reviewer): Patch {
  return () =>
    wrapMethod(
      WebSocket.prototype,
      "send",
      (send) =>
        function (...args) {
          const { changed } = reviewer.review(() => ({
            method: "POST",
            address: "",
            socketUrl: this.url,
            body: args[0],
          }));
          return send.apply(this, changed ? [changed.body] : args);
        },
      nativeSenders.socketSend,
    );
}

function wrapBeacon(reviewer: Reviewer): Patch {
  return () =>
    wrapMethod(
      Navigator.prototype,
      "sendBeacon",
      (sendBeacon) =>
        function (...args) {
          const { changed } = reviewer.review(() => {
            const address = String(args[0]);
            // A beacon to another site is for statistics, and saves nothing.
            return destinationOf(address)?.isToOwnSite ? { method: "POST", address, body: args[1] } : undefined;
          });
          return sendBeacon.apply(this, changed ? [changed.address, changed.body] : args);
        },
    );
}

/** Wraps each way of sending by itself, since the page may have frozen any one of them. */
export function wrapSenders(reviewer: Reviewer): Undo {
  const ways = [
    wrapFetch(reviewer),
    wrapRequest(),
    wrapFetchLater(reviewer),
    wrapXhr(reviewer),
    [wrapSocket(reviewer)],
    [wrapBeacon(reviewer)],
  ];
  const undos = ways.map(patchAll);
  return () => undos.forEach((undo) => undo?.());
}
