import { format } from "../engine/format";
import { read } from "../engine/read";
import { translate } from "../platform/translate";
import { browserStyle } from "../settings/locale";
import { byId, h, setText } from "../settings-form/dom";

/** What this browser's own number field makes of a text. Browsers and languages differ, so it is tried. */
function nativeValueOf(text: string): string {
  const input = h("input", { type: "number", step: "any", className: "visually-hidden" });
  input.dataset.everydigit = "off";
  document.body.prepend(input);
  input.focus({ preventScroll: true });
  document.execCommand("insertText", false, text);
  const { value } = input;
  input.remove();
  return value;
}

/** Shows what a price from another country becomes in a native field, and in ours. */
export function showComparison(): void {
  const style = browserStyle();
  const pasted = style.decimalSeparator === "," ? "$1,234.56" : "1.234,56 €";
  const asShown = (value = ""): string => format(value, "standard", style) || translate("previewNothing");
  setText(byId("pasted"), pasted);
  setText(byId("without"), asShown(nativeValueOf(pasted)));
  setText(byId("with"), asShown(read(pasted, style).value));
}
