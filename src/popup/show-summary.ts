import { translate } from "../platform/translate";
import { byId, setText } from "../settings-form/dom";
import type { Summary } from "./summary";

function hasFields({ exactFields, amountFields, nativeFields }: Summary): boolean {
  return exactFields + amountFields > 0 || Object.keys(nativeFields).some((reason) => reason !== "hidden");
}

/** Shows what the user may want to act on. On most pages that is nothing. */
export function showSummary(summary: Summary): void {
  const { longNumbers, showsRoundedIds } = summary;
  byId("nothing").hidden = hasFields(summary) || showsRoundedIds || longNumbers !== undefined;
  byId("rounded").hidden = !summary.hasRounded || showsRoundedIds;
  const mayGiveAll = longNumbers?.asText === "ids" && !longNumbers.needsReload;
  byId("rounded-ids").hidden = !showsRoundedIds || (longNumbers !== undefined && !mayGiveAll);
  byId("switch-on").hidden = mayGiveAll;
  byId("all-as-text").hidden = !mayGiveAll;
  byId("text-ids").hidden = (longNumbers?.asText ?? "none") === "none";
  byId("reload-banner").hidden = !longNumbers?.needsReload;
  setText(byId("reload-text"), longNumbers?.needsReload ? translate("needsReload") : "");
}
