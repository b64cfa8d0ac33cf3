import { listen } from "../../platform/channel";
import { type Method, type Undo, wrapMethod } from "../../platform/patch";
import { isA } from "./bodies";

type Restore = (address: string) => string;

/** `location` cannot be wrapped, but the Navigation API tells of each change that a script makes through it. */
function redirectNavigations(restore: Restore): Undo {
  const { navigation } = window as Partial<Window>;
  if (!navigation) return () => undefined;
  return listen(navigation, "navigate", (event) => {
    const { destination, navigationType: history, formData, downloadRequest, cancelable } = event as NavigateEvent;
    if ((history !== "push" && history !== "replace") || formData || downloadRequest !== null || !cancelable) return;
    // An address that the page has already, as in a link to one of its headings, stays as it is.
    const isAsBefore = restore(location.href) !== location.href;
    const address = restore(destination.url);
    if (address === destination.url || isAsBefore) return;
    event.preventDefault();
    if (history === "push") location.assign(address);
    else location.replace(address);
  });
}

/** Restores the addresses that the page goes to, so that a reload or a bookmark opens the same record. */
export function wrapNavigation(restore: Restore): (() => Undo)[] {
  const restoringArgument =
    (index: number) =>
    (original: Method<object>): Method<object> =>
      function (...args) {
        const given = args[index];
        const address = typeof given === "string" || isA("URL", given) ? String(given) : "";
        const restored = restore(address);
        return original.apply(this, restored === address ? args : args.with(index, restored));
      };
  return [
    () => wrapMethod(History.prototype, "pushState", restoringArgument(2)),
    () => wrapMethod(History.prototype, "replaceState", restoringArgument(2)),
    () => wrapMethod(window, "open", restoringArgument(0)),
    () => redirectNavigations(restore),
  ];
}
