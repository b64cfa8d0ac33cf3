import { type Method, patchAll, type Undo, wrapAccessor, wrapMethod } from "../../platform/patch";
import { IS_FIREFOX } from "../../platform/environment";

type Note = (text: string) => void;
type Wrap = (original: Method<XMLHttpRequest>) => Method<XMLHttpRequest>;

/** `json()` never shows its text, so a copy of the response is read beside it. The result waits for that. */
export function wrapResponseJson(note: Note): Undo {
  return wrapMethod(
    Response.prototype,
    "json",
    (json) =>
      function () {
        let copy: Response;
        try {
          copy = this.clone();
        } catch {
          // The body has been used, and `json` has its own error for that.
          return json.call(this);
        }
        const text = copy.text().catch(() => "");
        return (json.call(this) as Promise<unknown>).then((result) => text.then((read) => (note(read), result)));
      },
  );
}

/** With the type "json" an XMLHttpRequest keeps no text. So it loads bytes, and answers the page as "json" would. */
export function wrapXhrJson(note: Note): Undo {
  const { prototype } = XMLHttpRequest;
  const { parse } = JSON;
  const asJson = new WeakSet<XMLHttpRequest>();
  const results = new WeakMap<ArrayBuffer, unknown>();
  let isOn = true;
  let wasUsed = false;

  const settingType: Wrap = (set) =>
    function (type) {
      const isJson = isOn && type === "json";
      set.call(this, isJson ? "arraybuffer" : type);
      wasUsed ||= isJson;
      if (isJson) asJson.add(this);
      else asJson.delete(this);
    };
  const gettingType: Wrap = (get) =>
    function () {
      return asJson.has(this) ? "json" : get.call(this);
    };
  const resultOf = (bytes: ArrayBuffer): unknown => {
    try {
      const text = new TextDecoder().decode(bytes);
      const result: unknown = parse(text);
      if (isOn) note(text);
      return result;
    } catch {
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
