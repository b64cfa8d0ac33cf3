import { translate } from "../platform/translate";
import { browserStyle } from "../settings/locale";
import { byId, h } from "../settings-form/dom";
import { ruleButton } from "./rule-button";

const USERS_MARK = browserStyle().decimalSeparator;
const EXAMPLES = {
  long: "9007199254740993",
  foreign: "1.234,56 €",
  negative: "(500)",
  digits: "١٢٣٫٥",
  sum: `19${USERS_MARK}98+3${USERS_MARK}24`,
  percent: "200+10%",
  power: "=2^64-1",
  exponent: `1${USERS_MARK}5e6`,
};

/** Enters text as a keyboard would, so that the field reads it as the user's, and commits it. */
function enterInPreview(text: string): void {
  const input = byId<HTMLInputElement>("preview");
  input.focus();
  // A field that a script focuses is swapped in a microtask, and a native one would drop part of the text.
  queueMicrotask(() => {
    input.select();
    document.execCommand("insertText", false, text);
    // Leaving the field commits the text, which a script's Enter key cannot.
    input.blur();
    input.focus();
  });
}

export function setUpExamples(): void {
  for (const [name, text] of Object.entries(EXAMPLES) as [keyof typeof EXAMPLES, string][]) {
    const sample = h("code", { dir: "ltr" }, text);
    byId("examples").append(ruleButton(sample, () => enterInPreview(text), translate(`example_${name}`)));
  }
}
