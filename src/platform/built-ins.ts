// The browser's globals, taken before the page's first script runs. Pages declare their own `URL`, `Range` or `Map`,
// replace `Promise` and patch the timers. ESLint forbids the bare names in all code that runs in the page's world.
// The classes of elements are in dom-classes.ts.

/* @__NO_SIDE_EFFECTS__ */
function take<Name extends keyof typeof globalThis>(name: Name): (typeof globalThis)[Name] {
  return globalThis[name];
}

export const Array = take("Array");
export const ArrayBuffer = take("ArrayBuffer");
export const Boolean = take("Boolean");
export const Float64Array = take("Float64Array");
export const Function = take("Function");
export const JSON = take("JSON");
export const Map = take("Map");
export const Math = take("Math");
export const Number = take("Number");
export const Object = take("Object");
export const Promise = take("Promise");
export const Proxy = take("Proxy");
export const Reflect = take("Reflect");
export const RegExp = take("RegExp");
export const Set = take("Set");
export const String = take("String");
export const Symbol = take("Symbol");
export const TypeError = take("TypeError");
export const Uint8Array = take("Uint8Array");
export const WeakMap = take("WeakMap");
export const WeakSet = take("WeakSet");
export const decodeURIComponent = take("decodeURIComponent");
export const parseFloat = take("parseFloat");

export const AbortController = take("AbortController");
export const ClipboardEvent = take("ClipboardEvent");
export const CustomEvent = take("CustomEvent");
export const DataTransfer = take("DataTransfer");
export const Document = take("Document");
export const DOMException = take("DOMException");
export const Event = take("Event");
export const EventTarget = take("EventTarget");
export const FormData = take("FormData");
export const Headers = take("Headers");
export const MutationObserver = take("MutationObserver");
export const Node = take("Node");
export const PerformanceObserver = take("PerformanceObserver");
export const ProgressEvent = take("ProgressEvent");
export const Request = take("Request");
export const Response = take("Response");
export const TextDecoder = take("TextDecoder");
export const URL = take("URL");
export const URLSearchParams = take("URLSearchParams");
export const WebSocket = take("WebSocket");
export const XMLHttpRequest = take("XMLHttpRequest");
export const XMLSerializer = take("XMLSerializer");
export const clearTimeout = take("clearTimeout");
export const console = take("console");
export const fetch = take("fetch");
export const getComputedStyle = take("getComputedStyle");
export const queueMicrotask = take("queueMicrotask");
export const setTimeout = take("setTimeout");

// The browser builds a class when it is first named. These two spare an idle frame 20 KB for that.

/** The time by the clock of `performance.now()`. */
export const now = (): number => new Event("").timeStamp;

const navigatorProperty = /* @__PURE__ */ Object.getOwnPropertyDescriptor(globalThis, "navigator");
export const navigatorPrototype = (): Navigator =>
  Object.getPrototypeOf(navigatorProperty!.get!.call(globalThis)) as Navigator;
