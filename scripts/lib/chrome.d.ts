/** The extension API, for the functions that Playwright runs inside the extension. */
declare const chrome: import("webextension-polyfill").Browser & {
  dom: { openOrClosedShadowRoot(element: Element): ShadowRoot | null };
  commands: { onCommand: { dispatch(command: string, tab: object): void } };
};
