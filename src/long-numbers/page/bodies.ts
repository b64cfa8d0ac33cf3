export const MAX_BODY_LENGTH = 1_000_000;
/** Stands for a body that is inside a `Request`, where it can be neither read nor copied. */
export const UNKNOWN = Symbol();
/** Stands between a name and its value. */
const JOINT = "\0";

/** A body as texts, and the way back to a body of the same type. */
export interface OpenBody {
  texts: string[];
  rebuild(texts: string[]): unknown;
}

/** Not `instanceof`: a page may take its classes from another frame. */
export function isA(type: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${type}]`;
}

function openPairs(body: FormData): OpenBody | undefined {
  const entries = [...body];
  const texts = entries.map(([name, value]) => (typeof value === "string" ? name + JOINT + value : ""));
  if (texts.reduce((length, text) => length + text.length, 0) > MAX_BODY_LENGTH) return undefined;
  return {
    texts,
    rebuild(mended): FormData {
      const copy = (isA("FormData", body) ? new FormData() : new URLSearchParams()) as FormData;
      entries.forEach(([name, value], index) => {
        const text = mended[index] ?? "";
        const at = text.indexOf(JOINT);
        if (text === texts[index]) copy.append(name, value);
        else copy.append(text.slice(0, at), text.slice(at + 1));
      });
      return copy;
    },
  };
}

/** Undefined for a body that is not read: one that is binary, streamed or too long. */
export function openBody(body: unknown): OpenBody | undefined {
  if (isA("FormData", body) || isA("URLSearchParams", body)) return openPairs(body as FormData);
  // The browser sends a bare number as its text.
  const text = typeof body === "number" ? String(body) : body;
  return typeof text === "string" && text.length <= MAX_BODY_LENGTH
    ? { texts: [text], rebuild: ([mended]) => mended }
    : undefined;
}

/** True for a media type whose content is text. */
export function isTextual(type: string | null): boolean {
  return /^text\/|json|urlencoded/.test(type ?? "");
}
