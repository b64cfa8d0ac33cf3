import { modalAt, topModal } from "./modals";

// The hint is in the top layer, where only a dialog, a popover or a full-screen element that opened later lies over it.

export function contains(box: Element, x: number, y: number): boolean {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}

/** No selector finds a dialog in a shadow root, so that is found by the focus, and by a point where one is given. */
export function topLayerOfPage(point?: [x: number, y: number]): Element[] {
  return [
    ...document.querySelectorAll(":modal, :popover-open"),
    topModal() ?? [],
    (point && modalAt(...point)) ?? [],
  ].flat();
}

/** True where an element of the page lies over this point of the box. `beneath` was open before the box. */
export function isCovered(box: Element, x: number, y: number, beneath: Element[]): boolean {
  const { host } = box.getRootNode() as ShadowRoot;
  // An element that takes no presses is not among these, and neither is the box while a modal dialog makes it inert.
  if (document.elementsFromPoint(x, y).indexOf(host) > 0) return true;
  return topLayerOfPage([x, y]).some(
    (each) => !beneath.includes(each) && (each.matches(":modal") || contains(each, x, y)),
  );
}
