import { autoUpdate } from "@floating-ui/dom";
import { obstacleToSwap } from "./element/eligible";
import { Field } from "./element/field";
import { prepareNative } from "./element/native";
import { swapTypes } from "./element/swap";
import { Spinner } from "./events/spinner";
import { prepareLayer } from "../hint/layer";
import { scanSheets } from "./styles/sheets";
import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";

// Each step gets code compiled by running it on a field that is outside the document.

/** The frame's own ways to a field's rule, and to handle an event. */
export interface WarmUpHost {
  ruleFor(input: HTMLInputElement): ResolvedRule;
  handle(event: Event, target: EventTarget): void;
}

const ignore = (): void => undefined;
/** The name is there for the patterns that look for a year or a postcode. */
const spareField = (): HTMLInputElement =>
  Object.assign(prepareNative().cloneNode() as HTMLInputElement, { name: "width" });

function dryRun(host: WarmUpHost): void {
  const input = spareField();
  const field = new Field(input, host.ruleFor(input), { onUpdate: ignore, review: ignore, fail: ignore });
  obstacleToSwap(input);
  swapTypes([field], false);
  field.apply({ name: "editingEnded" });
  field.guard(() => field.catchUp());
  new Spinner(field).remove();
  field.release();
}

/** The work that would make the first hover slow, in steps that each fit into a frame. The first rule starts Intl. */
export function warmUpSteps(host: WarmUpHost): (() => unknown)[] {
  return [
    // The browser compiles a regular expression at its first use, and again at its second, which is in `dryRun`.
    () => host.ruleFor(spareField()),
    () => scanSheets(document),
    () => dryRun(host),
    () => host.handle(new Event("pointerover"), spareField()),
    () => autoUpdate(spareField(), null, ignore)(),
    () => request(TO_PAGE, { name: "warmUp" }),
    () => [translate("language"), prepareLayer()],
  ];
}
