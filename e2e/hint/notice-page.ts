// Shows the longest kind of notice at any element, with no request needed to raise it.
import { Hint } from "../../src/hint/hint";

export function showNotice(element: HTMLElement): void {
  new Hint("en", "ltr").show(
    { element, lastBox: element.getBoundingClientRect() },
    {
      warning: "The page is about to send 1234567890123456800\nYou entered 1234567890123456789",
      note: "A setting made in a private window stores this site’s name, and the browser may sync it.",
      offers: [
        { label: "Send all the digits, and keep them on this site", keys: "Alt+Enter" },
        { label: "Send it as the page made it", keys: "Alt+Shift+Enter" },
      ],
    },
  );
}
