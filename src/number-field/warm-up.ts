import { autoUpdate } from "@floating-ui/dom";
import { obstacleToSwap } from "./element/eligible";
import { Field } from "./element/field";
import { prepareNative } from "./element/native";
import { swapTypes } from "./element/swap";
import { Spinner } from "./events/spinner";
import { prepareLayer } from "../hint/layer";
import { scanSheets } from "./styles/sheets";
import type { ResolvedRule } from "../settings/rule";

type RuleFor = (input: HTMLInputElement) => ResolvedRule;

const ignore = (): void => undefined;

/** Starts Intl, and gets the code of a hover compiled by running it on a field that is outside the document. */
function dryRun(ruleFor: RuleFor): void {
  // The name is there for the patterns that look for a year or a postcode.
  const input = Object.assign(prepareNative().cloneNode() as HTMLInputElement, { name: "width" });
  const field = new Field(input, ruleFor(input), { onUpdate: ignore, review: ignore, fail: ignore });
  obstacleToSwap(input);
  swapTypes([field], false);
  field.apply({ name: "editingEnded" });
  field.guard(() => field.catchUp());
  new Spinner(field).remove();
  autoUpdate(input, null, ignore)();
  prepareLayer();
  field.release();
}

/** The work without which the first hover would take longer than a frame. */
export function warmUpSteps(ruleFor: RuleFor): (() => unknown)[] {
  return [() => scanSheets(document), () => dryRun(ruleFor)];
}
