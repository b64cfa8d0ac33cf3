import { Float64Array, Number, Set, TextDecoder, Uint8Array } from "../../../platform/built-ins";
import { asSent } from "../../scan/as-sent";
import { isDistinctive } from "../../scan/significant-digits";
import type { OwnTexts } from "../receive/own-texts";
import { type Findings, judgeTexts, withMeanings } from "../table/find-floats";
import type { MeaningTable } from "../table/meaning-table";
import { judge, type Suspect, type Verdict } from "../table/verdict";

export interface Texts {
  address: string;
  body: string[];
}

/** A request or a socket message, as texts. */
export interface Outgoing extends Texts {
  /** In capitals. */
  method: string;
  /** It goes to the page's own site, and not to another's. */
  isToOwnSite: boolean;
  /** The body is bytes, with one character for each. It is never changed. */
  isBinary?: boolean;
  /** The way of sending lets us change nothing. */
  isFixed?: boolean;
}

/** A suspect number in a request. It has a `decision` once it is settled how it goes. */
export interface RequestFloat extends Suspect {
  place: "address" | "body";
  canChange: boolean;
  decision?: "digits" | "rounded";
  /** The decision is the user's answer to a question about this very request. */
  wasAsked?: boolean;
}

/** What a request has: suspect floats, and known numbers with all their digits. */
export interface Contents {
  floats: RequestFloat[];
  whole: Record<RequestFloat["place"], Findings["whole"]>;
}

/** STOMP, Engine.IO's polling and their like state a length, which other digits would make false. */
const STATED_LENGTH = /content-length\s*(?::|%3a)|^\d+[:#]\d*[[{"]|^~m~\d+~m~/i;
const LONGEST_HEADERS = 8000;
/** Each float costs two searches of the whole body. */
const MOST_BYTE_SEARCHES = 10;

export const textOfBytes = (bytes: AllowSharedBufferSource): string => new TextDecoder("latin1").decode(bytes);

export const isWrite = ({ method }: Outgoing): boolean => method !== "GET" && method !== "HEAD";

/** Many servers take a delete as a `POST` to an address that says so. */
export function isDelete({ method, address }: Outgoing): boolean {
  return method === "DELETE" || /[/=](?:delete|destroy|remove)(?:[/?&]|$)/i.test(address);
}

/** Finds the floats of fields as their eight bytes, in either order. */
function judgeBytes([bytes = ""]: string[], table: MeaningTable): Verdict[] {
  const floats = [...new Set(table.fieldNumbers.map(({ float }) => float))].filter(isDistinctive);
  return floats.slice(-MOST_BYTE_SEARCHES).flatMap((float) => {
    const eight = new Uint8Array(Float64Array.of(Number(float)).buffer);
    const isThere = [eight, eight.toReversed()].some((each) => bytes.includes(textOfBytes(each)));
    return isThere ? judge(table, { float, spans: [], within: "body", hasAsString: () => false }) : [];
  });
}

/** Judges a request's address and its body apart. */
export function inspect(outgoing: Outgoing, table: MeaningTable, ownTexts: OwnTexts): Contents {
  const { isBinary, isFixed } = outgoing;
  const context = { isDelete: isDelete(outgoing) };
  const body = judgeTexts(outgoing.body, { ...context, within: "body" }, table);
  const address = judgeTexts([outgoing.address], { ...context, within: "address", keysInBody: body.keysOf }, table);
  const inBody = isBinary && body.verdicts.length === 0 ? judgeBytes(outgoing.body, table) : body.verdicts;
  const statesLength =
    inBody.length > 0 && outgoing.body.some((text) => STATED_LENGTH.test(text.slice(0, LONGEST_HEADERS)));

  const floatsOf = (verdicts: Verdict[], place: RequestFloat["place"], isOpen: boolean): RequestFloat[] =>
    verdicts.flatMap((verdict) => {
      if (verdict.action === "leave") return [];
      const canChange = isOpen && verdict.action !== "warn";
      const decision = canChange && verdict.action === "restore" ? "digits" : undefined;
      return { ...verdict.suspect, place, canChange, decision };
    });
  const bodyFloats = floatsOf(inBody, "body", !isFixed && !isBinary && !statesLength);
  const textIds = bodyFloats.some(({ reason }) => reason === "itself")
    ? ownTexts.textIdsIn(outgoing.body.join())
    : undefined;
  return {
    floats: [
      ...floatsOf(address.verdicts, "address", !isFixed),
      ...bodyFloats.filter(({ float }) => !textIds?.has(float)),
    ],
    whole: { address: address.whole, body: body.whole },
  };
}

/** The request's texts with the digits that were decided on, or undefined where nothing changes. */
export function withDigits({ address, body }: Texts, floats: RequestFloat[]): Texts | undefined {
  const changed = floats.flatMap((each) =>
    each.decision === "digits" ? { ...each, meaning: asSent(each.meaning ?? each.float) } : [],
  );
  const changedIn = (place: RequestFloat["place"]): RequestFloat[] => changed.filter((each) => each.place === place);
  if (changed.length === 0) return undefined;
  return { address: withMeanings([address], changedIn("address")).join(), body: withMeanings(body, changedIn("body")) };
}
