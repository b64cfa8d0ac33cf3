import { DOMException, fetch, Promise, Proxy, Reflect, Request, String, URL } from "../../../platform/built-ins";
import { guarded } from "../../../platform/faults";
import { type Method, type Patch, patch, wrapMethod } from "../../../platform/patch";
import { isTextual } from "./bodies";
import { fetchAsPageCloses } from "./leaving";
import {
  bodies,
  copyArguments,
  type FetchArguments,
  hasBodyInInit,
  noteBody,
  requestIn,
  withParts,
} from "./fetch-arguments";
import { type Call, destinationOf, type LaterCall, type Parts, type Reviewer } from "./review";

function readCall(args: FetchArguments, reviewer: Reviewer): Call {
  const request = requestIn(args);
  const call = {
    address: request?.url ?? String(args[0]),
    method: String(args[1]?.method ?? request?.method ?? "GET"),
  };
  if (!request || hasBodyInInit(args)) return { ...call, body: args[1]?.body };
  // Firefox has no `body` on a Request, so there it is undefined whatever was given.
  if (bodies.has(request) || /^(?:GET|HEAD)$/.test(request.method) || request.body === null) {
    return { ...call, body: bodies.get(request) };
  }
  if (isTextual(request.headers.get("content-type"))) reviewer.reviewLater(request.clone().blob(), call);
  return { ...call, isFixed: true };
}

/** A Request that cannot be made again, such as one that was used already, is left for the browser to refuse. */
function changedArguments(args: FetchArguments, changed: Parts | undefined): FetchArguments {
  if (!changed || requestIn(args)?.bodyUsed) return args;
  return guarded("change a request", () => withParts(args, changed)) ?? args;
}

/** A `fetch` that waits. `response` is what the page is given meanwhile. */
class WaitingFetch {
  readonly response: Promise<unknown>;
  readonly signal?: AbortSignal | null;
  readonly call: LaterCall;
  #resolve!: (response: unknown) => void;
  reject!: (reason: unknown) => void;

  /** Throws for a call that the browser would refuse, which then goes and fails at once. */
  constructor(args: FetchArguments, pagesFetch: (...args: FetchArguments) => unknown) {
    const kept = copyArguments(args);
    const [input, init] = copyArguments(kept);
    // No text makes a call invalid, and a long one is slow to copy.
    const withoutText = typeof init?.body === "string" ? { ...init, body: "" } : init;
    const { keepalive, signal } = new Request(input as RequestInfo, withoutText);
    signal.throwIfAborted();
    const base = document.baseURI;
    this.signal = init?.signal ?? requestIn(args)?.signal;
    this.response = new Promise((resolve, reject) => ([this.#resolve, this.reject] = [resolve, reject]));
    const send = async ({ address, body }: Parts, isClosing: boolean): Promise<unknown> => {
      // A single-page app may have gone to another address meanwhile.
      const now = withParts(kept, { address: base === document.baseURI ? address : new URL(address, base).href, body });
      return await (isClosing ? fetchAsPageCloses(pagesFetch, now) : pagesFetch(...now));
    };
    this.call = {
      kind: "fetch",
      isUrgent: keepalive,
      send: (parts, isClosing) => {
        const ending = send(parts, isClosing);
        this.#resolve(ending);
        return ending;
      },
      share: (ending) => this.#resolve(ending.then((response) => (response as Response).clone())),
      abort: () => this.reject(new DOMException("The user did not let the request go.", "AbortError")),
    };
  }
}

function reviewing(reviewer: Reviewer, original: Method<unknown>): Method<unknown> {
  return function (...given) {
    const args = given as FetchArguments;
    let waiting: WaitingFetch | undefined;
    const { cancel, changed } = reviewer.review(
      () => readCall(args, reviewer),
      () => (waiting = new WaitingFetch(args, (...later) => original.apply(this, later))).call,
    );
    if (!cancel || !waiting) return original.apply(this, changedArguments(args, changed));
    const { response, signal, reject } = waiting;
    signal?.addEventListener("abort", () => (cancel(), reject(signal.reason)), { once: true });
    return response;
  };
}

/** The browser sends it at a time of its own, even after the page has gone, so it cannot wait. */
export function wrapFetchLater(reviewer: Reviewer): Patch[] {
  const wrap = (original: Method<unknown>): Method<unknown> =>
    function (...given) {
      const args = given as FetchArguments;
      const { changed } = reviewer.review(() => {
        const call = readCall(args, reviewer);
        return destinationOf(call.address)?.isToOwnSite ? call : undefined;
      });
      return original.apply(this, changedArguments(args, changed));
    };
  return "fetchLater" in window ? [() => wrapMethod<object>(window, "fetchLater", wrap)] : [];
}

export function wrapFetch(reviewer: Reviewer): Patch[] {
  return [() => wrapMethod(window, "fetch", (original) => reviewing(reviewer, original as Method<unknown>), fetch)];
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
