import { watchRequests } from "../long-numbers/page/watch";
import type { WatchRequest } from "../long-numbers/protocol";
import { restoreFields, serveField } from "../number-field/page/facade";
import type { FacadeRequest } from "../number-field/protocol";
import { paste } from "../text-field/page/paste";

/** Passes a request from the content script to the feature that it is for. */
export function serve(body: object, event: Event): unknown {
  const message = body as FacadeRequest | WatchRequest | { name: "paste"; text: string };
  if (message.name === "paste") return paste(message.text, event);
  if (message.name === "watch") return watchRequests(message.numbers);
  return serveField(message, event);
}

export function restoreAll(): void {
  watchRequests([]);
  restoreFields();
}
