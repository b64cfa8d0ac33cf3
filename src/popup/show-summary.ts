import { translate } from "../platform/translate";
import type { NativeReason } from "../settings/messages";
import { byId, h } from "../settings-form/dom";
import type { Summary } from "./summary";

export function showSummary({ exactFields, nativeFields, amountFields, hasRounded }: Summary): void {
  const native = Object.entries(nativeFields) as [NativeReason, number][];
  const counts: [string, number][] = [
    [translate("foundExact"), exactFields],
    [translate("foundAmounts"), amountFields],
    ...native.map(([reason, count]): [string, number] => [
      translate("foundNative", translate(`native_${reason}`)),
      count,
    ]),
  ];
  const rows = counts
    .filter(([, count]) => count > 0)
    .map(([name, count]) => h("div", {}, h("dt", {}, name), h("dd", {}, String(count))));
  const list = byId("counts");
  // Replacing them would lose a screen reader's place.
  if (rows.map(({ textContent }) => textContent).join("") !== list.textContent) list.replaceChildren(...rows);
  list.hidden = rows.length === 0;
  byId("nothing").hidden = rows.length > 0;
  byId("rounded").hidden = !hasRounded;
}
