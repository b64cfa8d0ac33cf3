import { navigatorPrototype, String, WebSocket } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";
import { HTMLAnchorElement, HTMLFormElement } from "../../../platform/dom-classes";
import { IS_FIREFOX } from "../../../platform/environment";
import { type Method, patchAll, type Undo, wrapMethod } from "../../../platform/patch";
import { nativeSenders } from "./native-senders";
import { isToOwnSite, type Reviewer } from "./review";
import { wrapFetch, wrapFetchLater, wrapRequest } from "./wrap-fetch";
import { wrapXhr } from "./wrap-xhr";

interface Hooks {
  onFetch(address: string): void;
  onTimeout(): void;
  onLeave(): void;
}

/** Wraps each way of sending by itself, since the page may have frozen any one of them. */
export function wrapSenders(reviewer: Reviewer, hooks: Hooks): Undo {
  const socket = (send: Method<WebSocket>): Method<WebSocket> =>
    function (...args) {
      const changed = reviewer.review(() => ({ method: "POST", address: "", destination: this.url, body: args[0] }));
      return changed === "cancelled" ? undefined : send.apply(this, changed ? [changed.body] : args);
    };
  const beacon = (send: Method<Navigator>): Method<Navigator> =>
    function (...args) {
      const changed = reviewer.review(() => {
        const address = String(args[0]);
        // A beacon to another site is for statistics, and saves nothing.
        return isToOwnSite(address) ? { method: "POST", address, body: args[1] } : undefined;
      });
      return changed !== "cancelled" && send.apply(this, changed ? [changed.address, changed.body] : args);
    };
  const leaving = (original: Method<object>): Method<object> =>
    function (...args) {
      const result = original.apply(this, args);
      hooks.onLeave();
      return result;
    };
  const undos = [
    wrapFetch(reviewer, (address) => hooks.onFetch(address)),
    wrapRequest(),
    wrapFetchLater(reviewer),
    wrapXhr(reviewer, () => hooks.onTimeout()),
    [() => wrapMethod(WebSocket.prototype, "send", socket, nativeSenders.socketSend)],
    [() => wrapMethod(navigatorPrototype(), "sendBeacon", beacon)],
    [() => listen(window, "beforeunload", () => hooks.onLeave())],
    // After these two, Firefox fires `beforeunload` only once the dialog is open.
    IS_FIREFOX ? [() => wrapMethod<object>(HTMLFormElement.prototype, "submit", leaving)] : [],
    IS_FIREFOX ? [() => wrapMethod<object>(HTMLAnchorElement.prototype, "click", leaving)] : [],
  ].map(patchAll);
  return () => undos.forEach((undo) => undo?.());
}
