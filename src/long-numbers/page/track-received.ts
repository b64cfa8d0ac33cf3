import { patchAll, type Undo } from "../../platform/patch";
import type { Outcomes } from "./outcomes";
import type { Origin } from "./received";
import type { Restorer } from "./restore";
import type { ShownDigits } from "./shown-digits";
import type { KnownNumbers } from "./table";
import { wrapParseAndStringify } from "./wrap-json";
import { wrapNavigation } from "./wrap-navigation";
import { wrapResponseJson, wrapXhrJson } from "./wrap-responses";
import { watchInlineState } from "./inline-state";

export interface TrackingParts {
  table: KnownNumbers;
  outcomes: Outcomes;
  restorer: Restorer;
  shownDigits: ShownDigits;
  /** Called once, when the table has no more room. */
  onFull(): void;
}

/** A fault of ours must not become the page's, so the text then stays as it is. */
function guarded<Rest extends unknown[]>(work: (text: string, ...rest: Rest) => string | void) {
  return (text: string, ...rest: Rest): string => {
    try {
      return work(text, ...rest) ?? text;
    } catch {
      return text;
    }
  };
}

/** Notes the long numbers that the page parses, and restores them wherever the page puts their floats. */
export function trackReceived(parts: TrackingParts): Undo {
  const { table, outcomes, restorer, shownDigits } = parts;
  const { received, isFromStart } = table;
  let isFullTold = false;

  function note(text: string, origin: Origin): void {
    const { doubtsRaised } = received;
    received.note(text, origin, origin === "server" ? () => outcomes.roundingCheck(text) : undefined);
    if (!isFromStart || received.isEmpty) return;
    shownDigits.observe();
    if (received.doubtsRaised > doubtsRaised) shownDigits.revise();
    if (received.isFull && !isFullTold) parts.onFull();
    isFullTold = received.isFull;
  }
  const hooks = {
    note: guarded(note),
    restore: guarded((json) => restorer.inJson(json)),
    isNeeded: () => !table.isEmpty,
  };
  const addressHooks = {
    note: (address: string) => hooks.note(address, "page"),
    restore: guarded((address) => restorer.inAddress(address)),
  };
  const noteResponse = (text: string): void => void hooks.note(text, "server");

  const reading = [...wrapParseAndStringify(JSON, Storage.prototype, hooks), () => wrapResponseJson(noteResponse)];
  // Started late, no received number is certain, so none is shown. The page's own wrappers may then be beneath ours.
  const fromStart = [
    () => wrapXhrJson(noteResponse),
    () => watchInlineState(noteResponse),
    () => shownDigits.wrapShadowRoots(),
    ...wrapNavigation(addressHooks),
  ];
  const undo = patchAll(isFromStart ? [...reading, ...fromStart] : reading);
  noteResponse(location.href);
  return () => undo?.();
}
