import { translate } from "../platform/translate";
import type { NativeReason } from "../settings/messages";
import { byId, h, setText } from "../settings-form/dom";
import type { Summary } from "./summary";

type Count = [name: string, count: number];

function showCounts(list: HTMLElement, counts: Count[]): void {
  const rows = counts.map(([name, count]) => h("div", {}, h("dt", {}, name), h("dd", {}, String(count))));
  // Replacing unchanged rows would lose a screen reader's place.
  if (rows.map(({ textContent }) => textContent).join("") !== list.textContent) list.replaceChildren(...rows);
  list.hidden = rows.length === 0;
}

function fieldCounts({ exactFields, nativeFields, amountFields }: Summary): Count[] {
  const native = Object.entries(nativeFields) as [NativeReason, number][];
  const counts: Count[] = [
    [translate("foundExact"), exactFields],
    [translate("foundAmounts"), amountFields],
    ...native.map(([reason, count]): Count => [translate("foundNative", translate(`native_${reason}`)), count]),
  ];
  return counts.filter(([, count]) => count > 0);
}

export function showSummary(summary: Summary): void {
  const fields = fieldCounts(summary);
  showCounts(byId("counts"), fields);
  const { longNumbers, showsRoundedIds } = summary;
  byId("nothing").hidden = fields.length > 0 || showsRoundedIds || longNumbers !== undefined;
  byId("rounded").hidden = !summary.hasRounded || showsRoundedIds;
  const mayGiveAll = longNumbers?.asText === "ids" && !longNumbers.needsReload;
  byId("rounded-ids").hidden = !showsRoundedIds || (longNumbers !== undefined && !mayGiveAll);
  byId("switch-on").hidden = mayGiveAll;
  byId("all-as-text").hidden = !mayGiveAll;
  byId("text-ids").hidden = (longNumbers?.asText ?? "none") === "none";
  byId("reload-banner").hidden = !longNumbers?.needsReload;
  setText(byId("reload-text"), longNumbers?.needsReload ? translate("needsReload") : "");
}
