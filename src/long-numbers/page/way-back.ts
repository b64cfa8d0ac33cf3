import { patchAll, type Undo } from "../../platform/patch";
import type { Outcomes } from "./outcomes";
import type { Restorer } from "./restore";
import type { ShownDigits } from "./shown-digits";
import type { KnownNumbers } from "./table";
import { wrapParseAndStringify } from "./wrap-json";
import { wrapNavigation } from "./wrap-navigation";
import { wrapResponseJson, wrapXhrJson } from "./wrap-responses";

export interface WayBackParts {
  table: KnownNumbers;
  outcomes: Outcomes;
  restorer: Restorer;
  shownDigits: ShownDigits;
  /** Called once, when the table has no more room. */
  onFull(): void;
}

/** Notes the long numbers that the page parses, and restores them wherever the page puts their floats. */
export function startWayBack(parts: WayBackParts): Undo {
  const { table, outcomes, restorer, shownDigits } = parts;
  const { received, isFromStart } = table;
  let isFullTold = false;

  function note(text: string): void {
    const { doubtsRaised } = received;
    received.note(text, (digits, float) => outcomes.noteReceived(digits, float, text));
    if (!isFromStart || received.isEmpty) return;
    shownDigits.observe();
    if (received.doubtsRaised > doubtsRaised) shownDigits.revise();
    if (received.isFull && !isFullTold) parts.onFull();
    isFullTold = received.isFull;
  }
  // A fault of ours must not become the page's.
  const guarded =
    (work: (text: string) => string | void) =>
    (text: string): string => {
      try {
        return work(text) ?? text;
      } catch {
        return text;
      }
    };
  const hooks = { note: guarded(note), restore: guarded((json) => restorer.inJson(json)) };

  const reading = [...wrapParseAndStringify(JSON, hooks), () => wrapResponseJson(hooks.note)];
  // Started late, no received number is certain, so none is shown. The page's own wrappers may then be beneath ours.
  const fromStart = [
    () => wrapXhrJson(hooks.note),
    () => shownDigits.wrapShadowRoots(),
    ...wrapNavigation(guarded((address) => restorer.inAddress(address))),
  ];
  const undo = patchAll(isFromStart ? [...reading, ...fromStart] : reading);
  hooks.note(location.href);
  return () => undo?.();
}
