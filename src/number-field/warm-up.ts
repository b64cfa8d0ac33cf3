import { isCodeField } from "./element/code-field";
import { obstacleToSwap } from "./element/eligible";
import { Field } from "./element/field";
import { prepareNative } from "./element/native";
import { prepareLayer } from "../hint/layer";
import { keepStyles } from "./styles/keep-styles";
import { scanSheets } from "./styles/sheets";
import { request } from "../platform/channel";
import { TO_PAGE } from "../platform/protocol";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";

/** Gets the code of a swap compiled by running it on a field that is outside the document. */
function dryRun(rule: ResolvedRule): void {
  const ignore = (): void => undefined;
  const input = prepareNative().cloneNode() as HTMLInputElement;
  const field = new Field(input, rule, { onUpdate: ignore, review: ignore, fail: ignore });
  obstacleToSwap(input);
  keepStyles([field.overrides], ignore);
  field.apply({ name: "editingEnded" });
  field.release();
}

/** The work that would make the first hover slow, in steps that each fit into a frame. The first `ruleOf` starts Intl. */
export function warmUpSteps(ruleOf: () => ResolvedRule): (() => unknown)[] {
  return [
    ruleOf,
    () => scanSheets(document),
    // The browser compiles a regular expression at its first use, and again at its second.
    () => [isCodeField(prepareNative()), isCodeField(prepareNative())],
    () => dryRun(ruleOf()),
    () => request(TO_PAGE, { name: "warmUp" }),
    () => [translate("language"), prepareLayer()],
  ];
}
