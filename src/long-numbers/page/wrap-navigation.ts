import { listen } from "../../platform/channel";
import { type Method, type Undo, wrapMethod } from "../../platform/patch";
import { isA } from "./bodies";

export interface AddressHooks {
  note(address: string): void;
  restore(address: string): string;
}

/** A router has read the new address within this time. */
const ROUTED_MS = 100;

/** `location` cannot be wrapped, but the Navigation API tells of a script that loads another page through it. */
function redirectNavigations(hooks: AddressHooks): Undo {
  const { navigation } = window as Partial<Window>;
  if (!navigation) return () => undefined;
  return listen(navigation, "navigate", (event) => {
    const { destination, navigationType, formData, downloadRequest, cancelable } = event as NavigateEvent;
    const isPlain = /^(?:push|replace)$/.test(navigationType) && !formData && downloadRequest === null && cancelable;
    const address = isPlain && !destination.sameDocument ? hooks.restore(destination.url) : destination.url;
    if (address === destination.url) return;
    event.preventDefault();
    location[navigationType === "push" ? "assign" : "replace"](address);
  });
}

/** Restores the addresses that the page goes to, so that a reload or a bookmark opens the same record. */
export function wrapNavigation(hooks: AddressHooks): (() => Undo)[] {
  const { replaceState } = History.prototype;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // The router gets the address as the page made it, since it may look the id up among its floats.
  function restoreLater(): void {
    hooks.note(location.href);
    clearTimeout(timer);
    if (hooks.restore(location.href) === location.href) return;
    timer = setTimeout(() => replaceState.call(history, history.state, "", hooks.restore(location.href)), ROUTED_MS);
  }
  const changingAddress = (original: Method<object>): Method<object> =>
    function (...args) {
      original.apply(this, args);
      restoreLater();
    };
  const opening = (open: Method<object>): Method<object> =>
    function (...args) {
      const address = typeof args[0] === "string" || isA("URL", args[0]) ? String(args[0]) : "";
      const restored = hooks.restore(address);
      return open.apply(this, restored === address ? args : args.with(0, restored));
    };
  return [
    () => wrapMethod(History.prototype, "pushState", changingAddress),
    () => wrapMethod(History.prototype, "replaceState", changingAddress),
    // It is fired for a new fragment too, and before `hashchange`.
    () => listen(window, "popstate", restoreLater),
    () => wrapMethod(window, "open", opening),
    () => redirectNavigations(hooks),
    () => () => clearTimeout(timer),
  ];
}
