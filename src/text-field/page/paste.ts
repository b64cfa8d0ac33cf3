import { ClipboardEvent, DataTransfer } from "../../platform/built-ins";
import { dispatch } from "../../platform/channel";

/**
 * Sends a `paste` event to the field that a request came to, and answers whether the page prevented it.
 * It is made here because Firefox hides a content script's clipboard data from the page.
 */
export function paste(text: unknown, request: Event): boolean | undefined {
  const [field] = request.composedPath();
  if (!field || typeof text !== "string") return undefined;
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  // Firefox ignores `clipboardData`, and has `data` and `dataType` of its own.
  const init = { clipboardData, data: text, dataType: "text/plain", bubbles: true, cancelable: true, composed: true };
  return !dispatch(field, new ClipboardEvent("paste", init));
}
