import { CustomEvent, EventTarget, JSON } from "./built-ins";
import { guarded } from "./faults";

// Captured before the page runs: frameworks patch these, and zone.js would redraw on each message.
const { addEventListener, removeEventListener, dispatchEvent } = EventTarget.prototype;
const { parse, stringify } = JSON;

const REPLY = ":reply";

/** Returns false where a listener has prevented the event. */
export function dispatch(target: EventTarget, event: Event): boolean {
  return dispatchEvent.call(target, event);
}

export function listen(target: EventTarget, type: string, listener: (event: Event) => void): () => void {
  addEventListener.call(target, type, listener, true);
  return () => removeEventListener.call(target, type, listener, true);
}

/** Undoes the `toJSON` that Prototype.js and its like give to every array. */
function withoutToJson(this: Record<string, unknown>, key: string): unknown {
  return this[key];
}

function post(target: EventTarget, type: string, body: unknown): void {
  // Firefox lets only primitives cross between the worlds.
  const detail = stringify(body, "toJSON" in [] ? withoutToJson : undefined);
  dispatch(target, new CustomEvent(type, { detail, composed: true }));
}

function bodyOf(event: Event): unknown {
  try {
    return parse((event as CustomEvent<string>).detail);
  } catch {
    // Any script can send an event of this type.
    return undefined;
  }
}

let lastReply: unknown;
const keepReply = (event: Event): void => void (lastReply = bodyOf(event));

/** Sends a request to the other world and returns its answer, or undefined where nobody answers. */
export function request(type: string, body: object, target: EventTarget = window): unknown {
  // Adding it again is free, and document.open() may have dropped it.
  listen(window, type + REPLY, keepReply);
  lastReply = undefined;
  post(target, type, body);
  const reply = lastReply;
  lastReply = undefined;
  return reply;
}

/** Makes a listener that answers requests. Any script on the page can send one. */
export function responder(answer: (body: object, event: Event) => unknown): (event: Event) => void {
  return (event) => {
    // A first request is sent to the field itself, which a listener on any ancestor would receive.
    event.stopImmediatePropagation();
    const body = bodyOf(event);
    if (typeof body !== "object" || body === null) return;
    const reply = guarded("answer a message", () => answer(body, event));
    if (reply !== undefined) post(window, event.type + REPLY, reply);
  };
}
