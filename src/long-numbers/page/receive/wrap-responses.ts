import { Response, String, TextDecoder, WeakMap, WeakSet, XMLHttpRequest } from "../../../platform/built-ins";
import { IS_FIREFOX } from "../../../platform/environment";
import { type Method, patchAll, type Undo, wrapAccessor, wrapMethod } from "../../../platform/patch";

type Parse = (text: string) => unknown;
type Wrap = (original: Method<XMLHttpRequest>) => Method<XMLHttpRequest>;

/** `json()` never shows its text, so the response is read as text. The browser's own method gives the errors. */
export function wrapResponseJson(parse: Parse): Undo {
  const { text: readText } = Response.prototype;
  return wrapMethod(
    Response.prototype,
    "json",
    (json) =>
      function () {
        if (!(this instanceof Response) || this.bodyUsed) return json.call(this);
        return readText.call(this).then((text) => {
          try {
            return parse(text);
          } catch {
            return json.call(new Response(this.body && text));
          }
        });
      },
  );
}

/** `Response.json(data)` makes its text without `JSON.stringify`, so it would put the text ids in quotes. */
export function wrapStaticJson(stringify: (data: unknown) => unknown): Undo {
  return wrapMethod(Response, "json", (json) => (...args) => {
    const text = stringify(args[0]);
    if (typeof text !== "string") return json.apply(Response, args);
    // The browser's own method checks the options, and adds the content type.
    return new Response(text, json.call(Response, null, args[1]) as Response);
  });
}

/** With the type "json" an XMLHttpRequest keeps no text. So it loads bytes, and answers the page as "json" would. */
export function wrapXhrJson(parse: Parse): Undo {
  const { prototype } = XMLHttpRequest;
  const asJson = new WeakSet<XMLHttpRequest>();
  const results = new WeakMap<ArrayBuffer, unknown>();
  let isOn = true;
  let wasUsed = false;

  const settingType: Wrap = (set) =>
    function (given) {
      const type = String(given);
      const isJson = isOn && type === "json";
      set.call(this, isJson ? "arraybuffer" : type);
      wasUsed ||= isJson;
      if (isJson) asJson.add(this);
      // The browser ignores a type that it does not know.
      else if (/^(?:arraybuffer|blob|document|json|text|)$/.test(type)) asJson.delete(this);
    };
  const gettingType: Wrap = (get) =>
    function () {
      return asJson.has(this) ? "json" : get.call(this);
    };
  const resultOf = (bytes: ArrayBuffer): unknown => {
    try {
      return parse(new TextDecoder().decode(bytes));
    } catch {
      // The browser gives null for a text that is no JSON.
      return null;
    }
  };
  const gettingResponse: Wrap = (get) =>
    function () {
      const bytes = get.call(this) as ArrayBuffer | null;
      if (!bytes || !asJson.has(this)) return bytes;
      // Chromium parses the text anew at each read.
      if (!results.has(bytes) || !IS_FIREFOX) results.set(bytes, resultOf(bytes));
      return results.get(bytes);
    };
  const undo = patchAll([
    () => wrapAccessor(prototype, "responseType", "set", settingType),
    () => wrapAccessor(prototype, "responseType", "get", gettingType),
    () => wrapAccessor(prototype, "response", "get", gettingResponse),
  ]);
  return () => {
    isOn = false;
    // A request that is loading bytes needs the wrappers for as long as the page holds it.
    if (!wasUsed) undo?.();
  };
}
