import { Event, ProgressEvent, Promise, WeakMap, XMLHttpRequest } from "../../../platform/built-ins";
import { dispatch, listen } from "../../../platform/channel";
import { patchAll, patch, type Undo } from "../../../platform/patch";

// The browser fires nothing for a request that it was never given, so a waiting one is ended here.

const RESULTS = ["status", "statusText", "response", "responseText", "responseXML", "responseURL"] as const;
const HEADER_METHODS = ["getResponseHeader", "getAllResponseHeaders"] as const;

/** How a request ended: the event, and the object that has its answer. */
export interface Ending {
  type: string;
  answered?: XMLHttpRequest;
}

const undos = new WeakMap<XMLHttpRequest, Undo | undefined>();

export function endingOf(xhr: XMLHttpRequest): Promise<Ending> {
  return new Promise((resolve) => {
    const end = ({ type }: Event): void => {
      for (const stop of stops) stop();
      resolve({ type, answered: xhr });
    };
    const stops = ["load", "error", "abort", "timeout"].map((type) => listen(xhr, type, end));
  });
}

/** Lets the object answer for itself again, as it must once the page opens it anew. */
export function forgetEnding(xhr: XMLHttpRequest): void {
  undos.get(xhr)?.();
  undos.delete(xhr);
}

export function end(xhr: XMLHttpRequest, { type, answered }: Ending): void {
  const borrowed = answered
    ? [
        ...RESULTS.map((name) => () => patch(xhr, name, { get: (): unknown => answered[name] })),
        ...HEADER_METHODS.map((name) => () => patch(xhr, name, { value: answered[name].bind(answered) })),
      ]
    : [];
  undos.set(xhr, patchAll([() => patch(xhr, "readyState", { get: () => XMLHttpRequest.DONE }), ...borrowed]));
  dispatch(xhr, new Event("readystatechange"));
  for (const each of [type, "loadend"]) dispatch(xhr, new ProgressEvent(each));
  if (!answered) forgetEnding(xhr);
}
