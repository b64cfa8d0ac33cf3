import { PageNumbers } from "../long-numbers/page/page-numbers";
import type { ToPage } from "../long-numbers/protocol";
import { restoreFields, serveField } from "../number-field/page/facade";
import type { FacadeRequest } from "../number-field/protocol";
import { paste } from "../text-field/page/paste";

let longNumbers: PageNumbers | undefined;

export function keepDigitsFromStart(): void {
  (longNumbers ??= new PageNumbers()).keepFromStart();
}

/** Passes a request from the content script to the feature that it is for. */
export function serve(body: object, event: Event): unknown {
  if ("feature" in body) return (longNumbers ??= new PageNumbers()).serve(body as ToPage, event);
  const message = body as FacadeRequest | { name: "paste"; text: string };
  if (message.name === "paste") return paste(message.text, event);
  return serveField(message, event, (input, text) => longNumbers?.valueFor(input, text) ?? text);
}

export function restoreAll(): void {
  longNumbers?.stop();
  restoreFields();
}
