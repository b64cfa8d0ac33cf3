import { DOMException, fetch, Promise, Proxy, Reflect, Request, String } from "../../../platform/built-ins";
import { guarded } from "../../../platform/faults";
import { type Method, type Patch, patch, wrapMethod } from "../../../platform/patch";
import { isTextual } from "./bodies";
import {
  bodies,
  type FetchArguments,
  hasBodyInInit,
  noteBody,
  requestIn,
  withParts,
  withSignal,
} from "./fetch-arguments";
import { type Call, isToOwnSite, type Parts, type Reviewer } from "./review";
import { hasDialogJustClosed, withoutDialogTime } from "./timeouts";

export const cancelError = (): Error => new DOMException("The user did not let the request go.", "AbortError");

const signalIn = (args: FetchArguments): AbortSignal | null | undefined =>
  args[1]?.signal === undefined ? requestIn(args)?.signal : args[1].signal;

/** Undefined for a call that the browser will refuse. */
function readCall(args: FetchArguments): Call | undefined {
  const request = requestIn(args);
  const call = {
    address: request?.url ?? String(args[0]),
    method: String(args[1]?.method ?? request?.method ?? "GET"),
  };
  const isRead = /^(?:GET|HEAD)$/i.test(call.method);
  if (signalIn(args)?.aborted || (hasBodyInInit(args) ? isRead : request?.bodyUsed)) return undefined;
  if (!request || hasBodyInInit(args)) return { ...call, body: args[1]?.body };
  // Firefox has no `body` on a Request, so there it is undefined whatever was given.
  if (bodies.has(request) || isRead || request.body === null) return { ...call, body: bodies.get(request) };
  const lateBody = isTextual(request.headers.get("content-type")) ? request.clone().blob() : undefined;
  return { ...call, isFixed: true, lateBody };
}

function changedArguments(args: FetchArguments, changed: Parts | undefined): FetchArguments {
  return (changed && guarded("change a request", () => withParts(args, changed))) ?? args;
}

/** `onFetch` gets the address of each call that is passed on. */
export function wrapFetch(reviewer: Reviewer, onFetch: (address: string) => void): Patch[] {
  const wrap = (original: Method<unknown>): Method<unknown> =>
    function (...given) {
      let args = given as FetchArguments;
      let call: Call | undefined;
      const changed = reviewer.review(() => (call = readCall(args)));
      if (changed === "cancelled") return Promise.reject(cancelError());
      if (!call) return original.apply(this, args);
      onFetch((changed ?? call).address);
      args = changedArguments(args, changed);
      const signal = hasDialogJustClosed() && signalIn(args);
      return original.apply(this, signal ? withSignal(args, withoutDialogTime(signal)) : args);
    };
  return [() => wrapMethod<object>(window, "fetch", wrap, fetch)];
}

/** As a beacon, it is for statistics where it goes to another site. */
export function wrapFetchLater(reviewer: Reviewer): Patch[] {
  const wrap = (original: Method<unknown>): Method<unknown> =>
    function (...given) {
      const args = given as FetchArguments;
      const changed = reviewer.review(() => {
        const call = readCall(args);
        return call && isToOwnSite(call.address) ? call : undefined;
      });
      if (changed === "cancelled") throw cancelError();
      return original.apply(this, changedArguments(args, changed));
    };
  return "fetchLater" in window ? [() => wrapMethod<object>(window, "fetchLater", wrap)] : [];
}

/** Notes the body that each `Request` is given. */
export function wrapRequest(): Patch[] {
  const construct: ProxyHandler<typeof Request>["construct"] = (target, args: FetchArguments, newTarget) =>
    noteBody(Reflect.construct(target, args, newTarget) as Request, args[0], args[1]?.body);
  const cloning = (original: Method<Request>): Method<Request> =>
    function () {
      return noteBody(original.call(this) as Request, this);
    };
  // The name may be the page's own for something else.
  if (window.Request?.prototype !== Request.prototype) return [];
  return [
    () => patch(window, "Request", { value: new Proxy(window.Request, { construct }), writable: true }),
    () => wrapMethod(Request.prototype, "clone", cloning),
  ];
}
