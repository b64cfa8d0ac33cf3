import { patchAll, type Undo, wrapMethod } from "../../platform/patch";
import { natives } from "./natives";
import type { Reviewer } from "./review";
import { wrapFetch } from "./wrap-fetch";
import { wrapXhr } from "./wrap-xhr";

function wrapSocket(reviewer: Reviewer): Undo {
  return wrapMethod(
    WebSocket.prototype,
    "send",
    (send) =>
      function (...args) {
        const { changed } = reviewer.review(() => ({ address: "", body: args[0] }));
        return send.apply(this, changed ? [changed.body] : args);
      },
    natives.socketSend,
  );
}

function wrapBeacon(reviewer: Reviewer): Undo {
  return wrapMethod(
    Navigator.prototype,
    "sendBeacon",
    (sendBeacon) =>
      function (...args) {
        const { changed } = reviewer.review(() => {
          const address = String(args[0]);
          // A beacon to another host is for statistics, and saves nothing.
          const isOwn = new URL(address, document.baseURI).hostname === new URL(document.baseURI).hostname;
          return isOwn ? { address, body: args[1] } : undefined;
        });
        return sendBeacon.apply(this, changed ? [changed.address, changed.body] : args);
      },
  );
}

/** Wraps each way of sending by itself, since the page may have frozen any one of them. */
export function wrapSenders(reviewer: Reviewer): Undo {
  const ways = [wrapFetch(reviewer), wrapXhr(reviewer), [() => wrapSocket(reviewer)], [() => wrapBeacon(reviewer)]];
  const undos = ways.map(patchAll);
  return () => undos.forEach((undo) => undo?.());
}
