// Captured before the page runs: frameworks patch these, and zone.js would redraw on each message.
const { addEventListener, removeEventListener, dispatchEvent } = EventTarget.prototype;
const { parse, stringify } = JSON;
const Message = CustomEvent;

const REPLY = ":reply";

/** Returns false where a listener has prevented the event. */
export function dispatch(target: EventTarget, event: Event): boolean {
  return dispatchEvent.call(target, event);
}

export function listen(target: EventTarget, type: string, listener: (event: Event) => void): () => void {
  addEventListener.call(target, type, listener, true);
  return () => removeEventListener.call(target, type, listener, true);
}

function post(target: EventTarget, type: string, body: unknown): void {
  // Firefox lets only primitives cross between the worlds.
  dispatch(target, new Message(type, { detail: stringify(body), composed: true }));
}

function bodyOf(event: Event): unknown {
  try {
    return parse((event as CustomEvent<string>).detail);
  } catch {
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
    const reply = typeof body === "object" && body !== null ? answer(body, event) : undefined;
    if (reply !== undefined) post(window, event.type + REPLY, reply);
  };
}
