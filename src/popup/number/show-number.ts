import { shorten } from "../../hint/wording";
import { translate } from "../../platform/translate";
import { byId, h, setText } from "../../settings-form/dom";
import type { FieldNumber } from "../../settings/messages";
import { factsAbout, type Notation, notationsOf } from "./facts";
import "./number.css";

const COPIED_MS = 1500;

let drawn: string | undefined;

function rowOf([key, text, shown = text]: Notation, status: HTMLElement): HTMLElement {
  const name = translate(key);
  const [copy, ariaLabel] = [translate("numberCopy"), translate("numberCopyAs", name)];
  const button = h("button", { type: "button", className: "link", ariaLabel }, copy);
  const report = (outcome: string, isCopied: boolean): void => {
    setText(status, outcome);
    status.classList.toggle("visually-hidden", isCopied);
    if (!isCopied) return;
    button.textContent = translate("numberCopied");
    setTimeout(() => (button.textContent = copy), COPIED_MS);
  };
  button.addEventListener("click", () => {
    navigator.clipboard.writeText(text).then(
      () => report(`${translate("numberCopied")}: ${name}`, true),
      () => report(translate("numberNotCopied"), false),
    );
  });
  const digits = h("td", {}, h("span", { dir: "ltr" }, shorten(shown)));
  return h("tr", {}, h("th", { scope: "row" }, name), digits, h("td", {}, button));
}

/** Shows the number of the field that last had focus, or nothing where there is none to show. */
export function showNumber(number: FieldNumber | undefined): void {
  // The page is polled, and drawing the same again would take the focus from a button.
  if (JSON.stringify(number) === drawn) return;
  drawn = JSON.stringify(number);
  const section = byId("notations");
  byId("number").hidden = !number;
  if (!number) return section.replaceChildren();
  const status = h("p", { className: "help visually-hidden", role: "status" });
  section.replaceChildren(
    h("table", {}, h("tbody", {}, ...notationsOf(number).map((notation) => rowOf(notation, status)))),
    ...factsAbout(number).map((fact) => h("p", { className: "help" }, fact)),
    status,
  );
}
