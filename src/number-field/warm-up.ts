import { Field } from "./element/field";
import { prepareNative } from "./element/native";
import { prepareLayer } from "../hint/layer";
import { keepStyles } from "./styles/keep-styles";
import { scanSheets } from "./styles/sheets";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";

/** Gets the code of a swap compiled by running it on a field that is outside the document. */
function dryRun(rule: ResolvedRule): void {
  const ignore = (): void => undefined;
  const input = prepareNative().cloneNode() as HTMLInputElement;
  const field = new Field(input, rule, { onUpdate: ignore, review: ignore, fail: ignore });
  keepStyles([field.overrides], ignore);
  field.apply({ name: "editingEnded" });
  field.release();
}

/** The work that would make the first hover slow, in steps that each fit into a frame. The first `ruleOf` starts Intl. */
export function warmUpSteps(ruleOf: () => ResolvedRule): (() => unknown)[] {
  return [ruleOf, () => scanSheets(document), () => dryRun(ruleOf()), () => [translate("language"), prepareLayer()]];
}
