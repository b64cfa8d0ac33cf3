import { formatPlain } from "../hint/wording";
import { translate } from "../platform/translate";
import { browserStyle } from "../settings/locale";
import { byId, h, setText, translatePage } from "../settings-form/dom";
import { type Example, setUpExample } from "./example";
import { invoiceExample } from "./invoice";
import { setUpKeyList } from "./key-list";
import { startFields } from "./live-fields";

translatePage();
const style = browserStyle();
const fields = startFields();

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

function valueIn(id: string): string {
  const value = fields.readValue(byId(id).querySelector("input")!);
  return value && formatPlain(value, style);
}

function fieldExample(id: string, text: string, hasOffer = false): Example {
  const native = nativeValueOf(text);
  return {
    id,
    text,
    sample: h("bdi", { dir: "ltr" }, text),
    hasOffer,
    result: () => (valueIn(id) ? translate("exampleResult", valueIn(id)) : undefined),
    nativeResult: native ? formatPlain(native, style) : translate("previewNothing"),
  };
}

const mark = style.decimalSeparator;
setUpExample(fieldExample("price", mark === "," ? "$1,234.56" : "1.234,56 €"));
setUpExample(fieldExample("sum", `19${mark}98+3${mark}24`));
setUpExample(fieldExample("unit", "6 ft 2 in", true));
setUpExample(invoiceExample(fields));

const showLongNumber = (): void =>
  setText(byId("long").querySelector("output")!, valueIn("long") || translate("previewNothing"));
byId("long").addEventListener("input", showLongNumber);
showLongNumber();

// Enter in a form's only field would load the page again.
addEventListener("submit", (event) => event.preventDefault());
for (const form of document.forms) Object.assign(form, { autocomplete: "off", noValidate: true });
setUpKeyList();
