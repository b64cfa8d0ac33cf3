import { request } from "../platform/channel";
import { LAYER_ATTRIBUTE, TO_PAGE } from "../platform/protocol";

// The only elements that we add to a page are the hosts of our shadow roots.

const inEditor = new Set<Element>();

export function addHost(host: Element, parent: Element): void {
  parent.append(host);
  if (!parent.matches(":read-write") && !document.body?.isContentEditable) return;
  inEditor.add(host);
  request(TO_PAGE, { name: "layerInEditor", isThere: true });
}

export function removeHost(host: Element): void {
  host.remove();
  if (inEditor.delete(host) && inEditor.size === 0) request(TO_PAGE, { name: "layerInEditor", isThere: false });
}

export function createClosedRoot(): ShadowRoot {
  const host = document.createElementNS("http://www.w3.org/1999/xhtml", "div");
  host.setAttribute(LAYER_ATTRIBUTE, "");
  return host.attachShadow({ mode: "closed" });
}
