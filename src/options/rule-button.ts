import { h, setText } from "../settings-form/dom";

/** A button in a list of rules: a name over a summary. */
export function ruleButton(name: string, onClick: () => void, summary = ""): HTMLButtonElement {
  return h(
    "button",
    { type: "button", className: "entry", onclick: onClick },
    h("span", {}, name),
    h("span", { className: "help" }, summary),
  );
}

export function setSummary(entry: HTMLElement, summary: string): void {
  setText(entry.lastElementChild as HTMLElement, summary);
}
