import { WebSocket, XMLHttpRequest } from "../../../platform/built-ins";

/**
 * The browser's own ways of sending, taken before the page can wrap them.
 * A wrapper of ours falls back on these where the page's wrappers would call it in a loop.
 */
export const nativeSenders = {
  open: XMLHttpRequest.prototype.open,
  send: XMLHttpRequest.prototype.send,
  socketSend: WebSocket.prototype.send,
};
