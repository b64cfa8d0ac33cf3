import { type Method, type Undo, wrapMethod } from "../../platform/patch";
import { natives } from "./natives";
import type { Call, Reviewer } from "./review";

/** What the page gave to `open` and `setRequestHeader`. `cancel` is set while the request waits. */
interface Opened {
  args: unknown[];
  base: string;
  headers: [name: string, value: string][];
  cancel?: () => void;
}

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

/** The browser fires nothing for a request that it was never given, and leaves its state as it was. */
function fireAbort(xhr: XMLHttpRequest): void {
  opened.delete(xhr);
  // A listener may open the request again.
  const get = (): number => (opened.has(xhr) ? XMLHttpRequest.OPENED : XMLHttpRequest.DONE);
  const isStateOurs =
    !Object.hasOwn(xhr, "readyState") && Reflect.defineProperty(xhr, "readyState", { get, configurable: true });
  xhr.dispatchEvent(new Event("readystatechange"));
  for (const type of ["abort", "loadend"]) xhr.dispatchEvent(new ProgressEvent(type));
  if (isStateOurs) Reflect.deleteProperty(xhr, "readyState");
}

/** An XMLHttpRequest dies with its page, and a `fetch` with `keepalive` does not. */
function sendAsPageCloses(xhr: XMLHttpRequest, { args, base, headers }: Opened, { address, body }: Call): void {
  const credentials = xhr.withCredentials ? "include" : "same-origin";
  const init = { method: String(args[0]), headers, body: body as BodyInit, credentials, keepalive: true } as const;
  const end = (): void => fireAbort(xhr);
  // A page that comes back from the back-forward cache must not wait for ever.
  natives.fetch.call(window, new URL(address, base), init).then(end, end);
}

function reviewing(reviewer: Reviewer, reopen: Reopen, send: Method<XMLHttpRequest>): Method<XMLHttpRequest> {
  return function (...args) {
    // It is undefined for a request that was opened before we were here.
    const request = opened.get(this);
    if (request?.cancel) throw new DOMException("The request has been sent already.", "InvalidStateError");
    const [method, address = "", isAsync] = request?.args ?? [];
    const go = (call: Call): unknown => {
      if (request && call.address !== String(address)) reopen(this, request, call.address);
      opened.delete(this);
      return send.call(this, call.body);
    };
    const sendLater = (call: Call, isClosing: boolean): void => {
      if (request) request.cancel = undefined;
      try {
        if (isClosing && request) sendAsPageCloses(this, request, call);
        else go(call);
      } catch (error) {
        reportError(error);
      }
    };
    // The browser sends no body with these methods.
    const body = /^(?:get|head)$/i.test(String(method)) ? undefined : args[0];
    const canWait = request && (request.args.length < 3 || Boolean(isAsync));
    const { cancel, changed } = reviewer.review(
      () => (this.readyState === XMLHttpRequest.OPENED ? { address: String(address), body } : undefined),
      () => (canWait ? sendLater : undefined),
    );
    if (cancel && request) return void (opened.has(this) && (request.cancel = cancel));
    if (changed) return go(changed);
    opened.delete(this);
    return send.apply(this, args);
  };
}

export function wrapXhr(reviewer: Reviewer): (() => Undo)[] {
  const { prototype } = XMLHttpRequest;
  const reopen = reopener(prototype);
  type Wrap = (original: Method<XMLHttpRequest>) => Method<XMLHttpRequest>;
  const opening: Wrap = (open) =>
    function (...args) {
      opened.get(this)?.cancel?.();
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
      fireAbort(this);
    };
  return [
    () => wrapMethod(prototype, "open", opening, natives.open),
    () => wrapMethod(prototype, "setRequestHeader", settingHeader),
    () => wrapMethod(prototype, "abort", aborting),
    () => wrapMethod(prototype, "send", (send) => reviewing(reviewer, reopen, send), natives.send),
  ];
}
