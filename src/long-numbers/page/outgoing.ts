import { isDistinctive } from "../scan";
import { findFloats, type FoundFloat, replaceSpans } from "./find-floats";
import type { KnownNumbers } from "./table";
import { asSent } from "../as-sent";

/** A request or a socket message, as texts. */
export interface Outgoing {
  address: string;
  body: string[];
  /** The body is bytes, with one character for each. It is never changed. */
  isBinary?: boolean;
  /** The parts that the way of sending does not let us change. */
  fixed?: "body" | "all";
}

export type Texts = Pick<Outgoing, "address" | "body">;

/** A float in a request. `digits` is set once it is settled that they go in its place. */
export interface RequestFloat extends FoundFloat {
  place: "address" | "body";
  canChange: boolean;
  digits?: string;
}

/** STOMP, Engine.IO's polling and their like state a length, which other digits would make false. */
const STATED_LENGTH = /content-length\s*(?::|%3a)|^\d+[:#]\d*[[{"]|^~m~\d+~m~/i;
const LONGEST_HEADERS = 8000;
/** Each float costs two searches of the whole body. */
const MOST_BYTE_SEARCHES = 10;

export const textOfBytes = (bytes: AllowSharedBufferSource): string => new TextDecoder("latin1").decode(bytes);

/** Finds the floats of fields as their eight bytes, in either order. */
function findBytes([bytes = ""]: string[], table: KnownNumbers): FoundFloat[] {
  const floats = [...new Set(table.fieldNumbers.map(({ float }) => float))].filter(isDistinctive);
  return floats.slice(-MOST_BYTE_SEARCHES).flatMap((float) => {
    const eight = new Uint8Array(Float64Array.of(Number(float)).buffer);
    const isThere = [eight, eight.toReversed()].some((each) => bytes.includes(textOfBytes(each)));
    const verdict = isThere ? table.ask({ float, place: "body", count: 1 }) : undefined;
    return verdict ? { ...verdict, float, spans: [] } : [];
  });
}

/** The floats of a request, whose address and body are judged apart, and the fields' numbers that it has whole. */
export function inspect(outgoing: Outgoing, table: KnownNumbers): { floats: RequestFloat[]; exact: Set<string> } {
  const { isBinary, fixed } = outgoing;
  const address = findFloats([outgoing.address], "address", table);
  const body = findFloats(outgoing.body, "body", table);
  const inBody = isBinary && body.found.length === 0 ? findBytes(outgoing.body, table) : body.found;
  const isBodyOpen =
    inBody.length > 0 &&
    !fixed &&
    !isBinary &&
    !outgoing.body.some((text) => STATED_LENGTH.test(text.slice(0, LONGEST_HEADERS)));
  return {
    floats: [
      ...address.found.map((each): RequestFloat => ({ ...each, place: "address", canChange: fixed !== "all" })),
      ...inBody.map((each): RequestFloat => ({ ...each, place: "body", canChange: isBodyOpen })),
    ],
    // Digits in the address of a request with no body only look the number up, or check it.
    exact: new Set([...(outgoing.body.length > 0 ? address.exact : []), ...body.exact]),
  };
}

/** The request's texts with the digits that were settled on, or undefined where nothing changes. */
export function withDigits({ address, body }: Texts, floats: RequestFloat[]): Texts | undefined {
  const changes = floats.flatMap(({ place, spans, digits }) =>
    digits ? { place, spans, digits: asSent(digits) } : [],
  );
  if (changes.length === 0) return undefined;
  const changesIn = (place: string): typeof changes => changes.filter((each) => each.place === place);
  return { address: replaceSpans([address], changesIn("address")).join(), body: replaceSpans(body, changesIn("body")) };
}
