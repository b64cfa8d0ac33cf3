import {
  Boolean,
  DOMException,
  fetch,
  Object,
  Reflect,
  String,
  URL,
  WeakMap,
  XMLHttpRequest,
} from "../../../platform/built-ins";
import { nativeSenders } from "./native-senders";
import { recordFault } from "../../../platform/faults";
import { type Method, type Patch, wrapMethod } from "../../../platform/patch";
import type { LaterCall, Parts, Reviewer } from "./review";
import { end, type Ending, endingOf, forgetEnding } from "./xhr-endings";

/** What the page gave to `open` and `setRequestHeader`. `cancel` is set while the request waits. */
interface Opened {
  args: unknown[];
  base: string;
  headers: [name: string, value: string][];
  cancel?: () => void;
}

const ABORTED = { type: "abort" };
const opened = new WeakMap<XMLHttpRequest, Opened>();

type Reopen = (xhr: XMLHttpRequest, request: Opened, address: string) => void;

/** Only `open` takes an address, so the request is opened again. That drops its headers. */
function reopener({ open, setRequestHeader }: XMLHttpRequest): Reopen {
  return (xhr, { args, base, headers }, address) => {
    // A page's wrapper of `open` may set a header, and a header that is set twice holds both values.
    const again: Opened = { args, base, headers: [] };
    opened.set(xhr, again);
    Reflect.apply(open, xhr, args.with(1, base === document.baseURI ? address : new URL(address, base).href));
    const names = again.headers.map(([name]) => name);
    for (const header of headers) if (!names.includes(header[0])) setRequestHeader.apply(xhr, header);
  };
}

/** An XMLHttpRequest dies with its page, and a `fetch` with `keepalive` does not. */
function sendAsPageCloses(
  xhr: XMLHttpRequest,
  { args, base, headers }: Opened,
  { address, body }: Parts,
): Promise<unknown> {
  const credentials = xhr.withCredentials ? "include" : "same-origin";
  const init = { method: String(args[0]), headers, body: body as BodyInit, credentials, keepalive: true } as const;
  return fetch(new URL(address, base), init);
}

function laterCall(xhr: XMLHttpRequest, request: Opened, go: (parts: Parts) => unknown): LaterCall {
  function finish(ending: Ending): Ending {
    // The page may have aborted it, or opened it again.
    if (opened.get(xhr) === request && opened.delete(xhr)) end(xhr, ending);
    return ending;
  }
  const abort = (): Ending => finish(ABORTED);
  return {
    kind: `xhr ${xhr.responseType}`,
    async send(parts, isClosing): Promise<Ending> {
      // A page that comes back from the back-forward cache must not wait for ever.
      if (isClosing) return sendAsPageCloses(xhr, request, parts).then(abort, abort);
      request.cancel = undefined;
      const ending = endingOf(xhr);
      try {
        go(parts);
      } catch (error) {
        recordFault("send a request that had waited", error);
        end(xhr, { type: "error" });
      }
      return ending;
    },
    share: (ending) => void ending.then((each) => finish(each as Ending), abort),
    abort,
  };
}

function reviewing(reviewer: Reviewer, reopen: Reopen, send: Method<XMLHttpRequest>): Method<XMLHttpRequest> {
  return function (...args) {
    // It is undefined for a request that was opened before we were here.
    const request = opened.get(this);
    if (request?.cancel) throw new DOMException("The request has been sent already.", "InvalidStateError");
    const [method = "POST", address = "", isAsync] = request?.args ?? [];
    const go = (parts: Parts): unknown => {
      if (request && parts.address !== String(address)) reopen(this, request, parts.address);
      opened.delete(this);
      return send.call(this, parts.body);
    };
    // The browser sends no body with these methods.
    const body = /^(?:get|head)$/i.test(String(method)) ? undefined : args[0];
    const canWait = request && (request.args.length < 3 || Boolean(isAsync));
    const { cancel, changed } = reviewer.review(
      () =>
        this.readyState === XMLHttpRequest.OPENED
          ? { method: String(method), address: String(address), body }
          : undefined,
      () => (canWait ? laterCall(this, request, go) : undefined),
    );
    if (cancel && request) return void (opened.has(this) && (request.cancel = cancel));
    if (changed) return go(changed);
    opened.delete(this);
    return send.apply(this, args);
  };
}

export function wrapXhr(reviewer: Reviewer): Patch[] {
  const { prototype } = XMLHttpRequest;
  const reopen = reopener(prototype);
  type Wrap = (original: Method<XMLHttpRequest>) => Method<XMLHttpRequest>;
  const opening: Wrap = (open) =>
    function (...args) {
      opened.get(this)?.cancel?.();
      forgetEnding(this);
      if (this instanceof Object) opened.set(this, { args, base: document.baseURI, headers: [] });
      return open.apply(this, args);
    };
  const settingHeader: Wrap = (setRequestHeader) =>
    function (...args) {
      setRequestHeader.apply(this, args);
      opened.get(this)?.headers.push([String(args[0]), String(args[1])]);
    };
  const aborting: Wrap = (abort) =>
    function () {
      const cancel = opened.get(this)?.cancel;
      abort.call(this);
      if (!cancel) return;
      cancel();
      opened.delete(this);
      end(this, ABORTED);
    };
  return [
    () => wrapMethod(prototype, "open", opening, nativeSenders.open),
    () => wrapMethod(prototype, "setRequestHeader", settingHeader),
    () => wrapMethod(prototype, "abort", aborting),
    () => wrapMethod(prototype, "send", (send) => reviewing(reviewer, reopen, send), nativeSenders.send),
  ];
}
