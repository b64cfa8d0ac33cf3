import { isMac } from "../platform/environment";
import { type MessageKey, translate } from "../platform/translate";
import { byId, h, setText } from "../settings-form/dom";

export interface Example {
  /** The id of its form. */
  id: string;
  /** What Copy puts on the clipboard, and how that is shown. */
  text: string;
  sample: HTMLElement;
  /** The hint makes an offer first, which Enter takes. */
  hasOffer?: boolean;
  /** What the fields hold, in words. Undefined while that is nothing. */
  result: () => string | undefined;
  /** What a native field makes of the text. */
  nativeResult?: string;
}

/** Adds the sample, its Copy button and a line that leads from one step to the next, and then gives the result. */
export function setUpExample({ id, text, sample, hasOffer, result, nativeResult }: Example): void {
  const form = byId<HTMLFormElement>(id);
  const heading = byId(`${id}-heading`);
  const first = form.querySelector("input")!;
  const ariaLabel = translate("numberCopyAs", heading.textContent);
  const copy = h("button", { type: "button", className: "primary", ariaLabel }, translate("numberCopy"));
  const status = h("p", { className: "status", role: "status" });
  const native = h("p", { className: "help" }, nativeResult && translate("exampleWithout", nativeResult));
  const keys = [`${isMac() ? "⌘" : translate("keyCtrl")}+V`, translate("keyEnter")];
  let step: MessageKey = "exampleCopy";

  function show(done?: string): void {
    setText(status, done ?? translate(step, ...keys));
    form.classList.toggle("done", done !== undefined);
  }

  copy.addEventListener("click", () => {
    void navigator.clipboard
      .writeText(text)
      .then(
        () => (step = hasOffer ? "examplePasteAndTake" : "examplePaste"),
        () => (step = "numberNotCopied"),
      )
      .then(() => {
        first.focus();
        first.select();
        show();
      });
  });
  for (const type of ["input", "change"]) form.addEventListener(type, () => show(result()));
  heading.after(h("div", { className: "sample" }, sample, copy));
  form.append(h("footer", {}, status, native));
  show();
}
