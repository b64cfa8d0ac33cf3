import {
  Event,
  Object,
  ProgressEvent,
  Reflect,
  setTimeout,
  String,
  URL,
  WeakMap,
  XMLHttpRequest,
} from "../../../platform/built-ins";
import { dispatch, listen } from "../../../platform/channel";
import { type Method, type Patch, patch, wrapMethod } from "../../../platform/patch";
import { nativeSenders } from "./native-senders";
import type { Reviewer } from "./review";
import { hasDialogJustClosed, isTimerOverdue } from "./timeouts";
import { cancelError } from "./wrap-fetch";

type Wrap = (original: Method<XMLHttpRequest>) => Method<XMLHttpRequest>;

/** What the page gave to `open` and `setRequestHeader`. */
interface Opened {
  args: unknown[];
  base: string;
  headers: [name: string, value: string][];
}

const opened = new WeakMap<XMLHttpRequest, Opened>();

/** The browser fires nothing for a request that it was never given. A listener may open the request anew. */
function endAsAborted(xhr: XMLHttpRequest, request: Opened | undefined): void {
  const isCurrent = (): boolean => opened.get(xhr) === request;
  if (!isCurrent()) return;
  const readyState = (): unknown =>
    isCurrent() ? XMLHttpRequest.DONE : Reflect.get(XMLHttpRequest.prototype, "readyState", xhr);
  const undo = patch(xhr, "readyState", { get: readyState });
  dispatch(xhr, new Event("readystatechange"));
  for (const type of ["abort", "loadend"]) dispatch(xhr, new ProgressEvent(type));
  undo();
}

/** `onTimeout` is called where the page aborts a request by a timer that ran out during the question. */
export function wrapXhr(reviewer: Reviewer, onTimeout: () => void): Patch[] {
  const { prototype } = XMLHttpRequest;
  const { open, setRequestHeader } = prototype;

  /** Only `open` takes an address, so the request is opened again. That drops its headers. */
  function reopen(xhr: XMLHttpRequest, { args, base, headers }: Opened, address: string): void {
    // A page's wrapper of `open` may set a header, and a header that is set twice holds both values.
    const again: Opened = { args, base, headers: [] };
    opened.set(xhr, again);
    Reflect.apply(open, xhr, args.with(1, base === document.baseURI ? address : new URL(address, base).href));
    const names = again.headers.map(([name]) => name);
    for (const header of headers) if (!names.includes(header[0])) setRequestHeader.apply(xhr, header);
  }
  const sending: Wrap = (send) =>
    function (...args) {
      // It is undefined for a request that was opened before we were here.
      const request = opened.get(this);
      const [method = "POST", address = "", ...more] = request?.args ?? [];
      // The browser sends no body with these methods.
      const body = /^(?:get|head)$/i.test(String(method)) ? undefined : args[0];
      const call = { method: String(method), address: String(address), body };
      const changed = reviewer.review(() => (this.readyState === XMLHttpRequest.OPENED ? call : undefined));
      if (changed === "cancelled") {
        const isSynchronous = more.length > 0 && !more[0];
        if (isSynchronous) throw cancelError();
        return void setTimeout(() => endAsAborted(this, request));
      }
      if (changed && request && changed.address !== call.address) reopen(this, request, changed.address);
      if (hasDialogJustClosed()) listen(this, "abort", () => isTimerOverdue() && onTimeout());
      opened.delete(this);
      return send.apply(this, changed ? [changed.body] : args);
    };
  const opening: Wrap = (original) =>
    function (...args) {
      if (this instanceof Object) opened.set(this, { args, base: document.baseURI, headers: [] });
      return original.apply(this, args);
    };
  const settingHeader: Wrap = (original) =>
    function (...args) {
      original.apply(this, args);
      opened.get(this)?.headers.push([String(args[0]), String(args[1])]);
    };
  return [
    () => wrapMethod(prototype, "open", opening, nativeSenders.open),
    () => wrapMethod(prototype, "setRequestHeader", settingHeader),
    () => wrapMethod(prototype, "send", sending, nativeSenders.send),
  ];
}
