import { Field } from "./element/field";
import { prepareNative } from "./element/native";
import { prepareLayer } from "../hint/layer";
import { keepStyles } from "./styles/keep-styles";
import { scanSheets } from "./styles/sheets";
import { translate } from "../platform/translate";
import type { ResolvedRule } from "../settings/rule";

/** Has a swap's code compiled, the facade's too, by running it on a field that is in no page. */
function rehearse(rule: ResolvedRule): void {
  const ignore = (): void => undefined;
  const input = prepareNative().cloneNode() as HTMLInputElement;
  const field = new Field(input, rule, { onUpdate: ignore, review: ignore, fail: ignore });
  keepStyles([field.overrides], ignore);
  field.apply({ name: "editingEnded" });
  field.release();
}

/** What would make the first hover slow, in steps that each fit a frame. The first `ruleOf` starts Intl. */
export function warmUpSteps(ruleOf: () => ResolvedRule): (() => unknown)[] {
  return [ruleOf, () => scanSheets(document), () => rehearse(ruleOf()), () => [translate("language"), prepareLayer()]];
}
