import { PageSide } from "../long-numbers/page/page-side";
import type { ToPage } from "../long-numbers/protocol";
import { restoreFields, serveField, setLayerInEditor } from "../number-field/page/facade";
import type { FacadeRequest } from "../number-field/protocol";
import { faultCount } from "../platform/faults";
import type { AsText } from "../settings/rule";
import { type DraftRequest, endDrafts, serveDraft } from "../text-field/page/drafts";
import { paste } from "../text-field/page/paste";

let longNumbers: PageSide | undefined;

export function startWithSendExact(asText: AsText): void {
  (longNumbers ??= new PageSide()).startWithSendExact(asText);
}

/** Passes a request from the content script to the feature that it is for. */
export function serve(body: object, event: Event): unknown {
  if ("feature" in body) return (longNumbers ??= new PageSide()).serve(body as ToPage, event);
  if ("draftId" in body) return serveDraft(body as DraftRequest, event);
  const message = body as
    | FacadeRequest
    | { name: "paste"; text: string }
    | { name: "faultCount" }
    | { name: "layerInEditor"; isThere: boolean };
  if (message.name === "faultCount") return faultCount();
  if (message.name === "layerInEditor") return setLayerInEditor(message.isThere === true);
  if (message.name === "paste") return paste(message.text, event);
  return serveField(message, event, (input, text) => longNumbers?.valueFor(input, text) ?? text);
}

export function restoreAll(): void {
  longNumbers?.stop();
  restoreFields();
  endDrafts();
}
