import { ArrayBuffer, FormData, Object, String, Uint8Array, URLSearchParams } from "../../../platform/built-ins";
import { textOfBytes } from "./outgoing";

/** More bytes than this are an upload, and are not searched. */
export const MAX_BODY_BYTES = 2 ** 20;
/** Stands between a name and its value. */
const SEPARATOR = "\0";

/** A body as texts. */
export interface OpenBody {
  texts: string[];
  isBinary?: boolean;
  /** A body of the same type that the page can no longer change, with other texts if they are given. */
  copy(texts?: string[]): unknown;
}

/** `instanceof` would fail where a page takes its classes from another frame. */
export function isA(type: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${type}]`;
}

function openPairs(body: FormData): OpenBody {
  const entries = [...body];
  const texts = entries.map(([name, value]) => (typeof value === "string" ? name + SEPARATOR + value : ""));
  return {
    texts,
    copy(newTexts = texts): FormData {
      const copy = (isA("FormData", body) ? new FormData() : new URLSearchParams()) as FormData;
      entries.forEach(([name, value], index) => {
        const text = newTexts[index] ?? "";
        const at = text.indexOf(SEPARATOR);
        if (text === texts[index]) copy.append(name, value);
        else copy.append(text.slice(0, at), text.slice(at + 1));
      });
      return copy;
    },
  };
}

function openBytes(body: ArrayBuffer | ArrayBufferView): OpenBody | undefined {
  if (body.byteLength > MAX_BODY_BYTES) return undefined;
  const view = ArrayBuffer.isView(body)
    ? new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
    : new Uint8Array(body);
  return { texts: [textOfBytes(view)], isBinary: true, copy: () => view.slice() };
}

/** Undefined for a body that is streamed, has too many bytes or is of no known type. A Blob can only be read later. */
export function openBody(body: unknown): OpenBody | undefined {
  if (body === undefined || body === null || isA("Blob", body) || isA("File", body)) {
    return { texts: [], copy: () => body };
  }
  if (isA("FormData", body) || isA("URLSearchParams", body)) return openPairs(body as FormData);
  if (ArrayBuffer.isView(body) || isA("ArrayBuffer", body)) return openBytes(body as ArrayBuffer);
  // The browser sends a bare number as its text.
  const text = typeof body === "number" ? String(body) : body;
  if (typeof text !== "string") return undefined;
  return { texts: [text], copy: (texts) => texts?.[0] ?? body };
}

/** The Blobs that the page made for a body. Forms with an upload often carry their fields in one. The user's files are not read. */
export function blobsIn(body: unknown): Blob[] {
  if (isA("Blob", body)) return [body as Blob];
  const parts = isA("FormData", body) ? [...(body as FormData).values()] : [];
  return parts.filter((part): part is File => typeof part !== "string" && part.name === "blob" && isTextual(part.type));
}

/** True for a media type whose content is text. */
export function isTextual(type: string | null): boolean {
  return /^text\/|json|urlencoded/.test(type ?? "");
}
