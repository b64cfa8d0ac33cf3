import { addHost, createClosedRoot, removeHost } from "./hosts";
import css from "./layer.css?inline";

let root: ShadowRoot | undefined;

/** Creates the shadow root for the hint and the spin buttons, without adding it to the page. */
export function prepareLayer(): ShadowRoot {
  return (root ??= createRoot());
}

function createRoot(): ShadowRoot {
  const created = createClosedRoot();
  try {
    // A constructed sheet is allowed under any content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    created.adoptedStyleSheets = [sheet];
  } catch {
    // Older Firefox does not let content scripts adopt a sheet, but exempts their style elements from the policy.
    created.append(element("style", "", css));
  }
  return created;
}

export function element(tag: string, className = "", ...children: (Node | string)[]): HTMLElement {
  const created = document.createElementNS("http://www.w3.org/1999/xhtml", tag);
  if (className) created.className = className;
  created.append(...children);
  return created;
}

/** Shows a box in the top layer, above any dialog that is open. It lives in a closed shadow root outside `<body>`. */
export function raise(box: HTMLElement): void {
  const layer = prepareLayer();
  if (!layer.host.isConnected) addHost(layer.host, document.documentElement);
  // Positions are in the viewport's pixels, so a zoom on <html> is undone.
  box.style.zoom = String(1 / (document.documentElement.currentCSSZoom || 1));
  box.popover = "manual";
  layer.append(box);
  box.showPopover();
}

/** Removes a box. The shadow host is removed with the last one, so nothing of ours stays in the page. */
export function lower(box: HTMLElement): void {
  box.remove();
  if (root && !root.querySelector("[popover]")) removeHost(root.host);
}
