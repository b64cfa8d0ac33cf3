import { translate } from "../platform/translate";
import { byId, setText } from "../settings-form/dom";
import type { LastField } from "../settings/messages";

function noteOn({ nativeReason, columnSelector }: LastField, selector: string | undefined): string {
  if (nativeReason && nativeReason !== "switchedOff" && nativeReason !== "hidden") {
    return translate(`native_${nativeReason}`);
  }
  return selector === columnSelector ? translate("fieldInEveryRow") : "";
}

/** Names the field that last had focus. `selector` is that of its rule. */
export function showField(field: LastField | undefined, selector: string | undefined): void {
  const name = field && (field.label ? translate("lastField", field.label) : translate("fieldUnnamed"));
  setText(byId("field-name"), name ?? "");
  setText(byId("field-note"), field ? noteOn(field, selector) : translate("noFieldYet"));
}
