import {
  ArrayBuffer,
  Blob,
  Boolean,
  FormData,
  Object,
  String,
  TextEncoder,
  Uint8Array,
  URLSearchParams,
} from "../../../platform/built-ins";
import { textOfBytes } from "./outgoing";

/** More bytes than this are an upload, and are not searched. */
export const MAX_BODY_BYTES = 2 ** 20;
/** Stands between a name and its value. */
const SEPARATOR = "\0";
/** About what the boundary and headers of one part of a multipart body take. */
const PART_BYTES = 200;

/** A body as texts. */
export interface OpenBody {
  texts: string[];
  isBinary?: boolean;
  /** It has a file, which is not among the texts. */
  hasFile?: boolean;
  /** A body of the same type that the page can no longer change, with other texts if they are given. */
  copy(texts?: string[]): unknown;
}

/** `instanceof` would fail where a page takes its classes from another frame. */
export function isA(type: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${type}]`;
}

function isBytes(body: unknown): body is ArrayBuffer | ArrayBufferView {
  return ArrayBuffer.isView(body) || isA("ArrayBuffer", body);
}

function openPairs(body: FormData): OpenBody {
  const entries = [...body];
  const texts = entries.map(([name, value]) => (typeof value === "string" ? name + SEPARATOR + value : ""));
  return {
    texts,
    hasFile: texts.includes(""),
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
    return { texts: [], hasFile: Boolean(body), copy: () => body };
  }
  if (isA("FormData", body) || isA("URLSearchParams", body)) return openPairs(body as FormData);
  if (isBytes(body)) return openBytes(body);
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

/** The size of a body on the wire, or a little more. */
export function bytesOf(body: unknown): number {
  // A Blob of a long text takes several times as long to make.
  if (typeof body === "string" || isA("URLSearchParams", body)) return new TextEncoder().encode(String(body)).length;
  if (isBytes(body)) return body.byteLength;
  if (!isA("FormData", body)) return new Blob([(body ?? "") as BlobPart]).size;
  return [...(body as FormData)].reduce((sum, entry) => sum + PART_BYTES + new Blob(entry).size, 0);
}

/** True for a media type whose content is text. */
export function isTextual(type: string | null): boolean {
  return /^text\/|json|urlencoded/.test(type ?? "");
}
