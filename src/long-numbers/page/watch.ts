import { request } from "../../platform/channel";
import type { Undo } from "../../platform/patch";
import type { AtRisk, SendingReport } from "../protocol";
import { TO_LONG_NUMBERS } from "../../platform/protocol";
import { isA, isTextual, MAX_BODY_LENGTH, openBody, UNKNOWN } from "./bodies";
import { inspect } from "./tokens";
import { wrapFetch } from "./wrap-fetch";
import { type Outgoing, type Screen, wrapSenders } from "./wrap-senders";

let numbers: AtRisk[] = [];
let stop: Undo | undefined;
/** The ids of the numbers that the page has been seen to send with all their digits. */
const sentExactly = new Set<number>();

/** Returns the texts as they should go. Nothing of them is kept, and only the number's id leaves this world. */
function screenTexts(texts: string[], canMend: boolean): string[] {
  const isLikelySaving = ({ id }: AtRisk): boolean => navigator.userActivation.isActive && !sentExactly.has(id);
  const { findings, mended } = inspect(texts, numbers, { canMend, isLikelySaving });
  for (const { number, fate } of findings) {
    if (fate === "exact") sentExactly.add(number.id);
    else if (request(TO_LONG_NUMBERS, { id: number.id, fate } satisfies SendingReport) === undefined) {
      // Firefox has destroyed the content script, and nobody would tell the user of a change.
      watchRequests([]);
      return texts;
    }
  }
  return mended;
}

/** A blob can be read only after the request has gone. */
function screenLater(address: string, body: Blob | Promise<Blob>): void {
  void Promise.resolve(body)
    .then((blob) => (blob.size > MAX_BODY_LENGTH ? "" : blob.text()))
    .then((text) => screenTexts([address, text], false))
    .catch(() => undefined);
}

function screen({ url, body }: Outgoing): Outgoing | undefined {
  const address = typeof url === "string" || isA("URL", url) ? String(url) : "";
  if (body instanceof Promise || (isA("Blob", body) && isTextual((body as Blob).type))) {
    return void screenLater(address, body as Blob | Promise<Blob>);
  }
  // Forms with an upload often carry their fields as a JSON part. The user's own files are not read.
  for (const part of isA("FormData", body) ? (body as FormData).values() : []) {
    if (typeof part !== "string" && part.name === "blob" && isTextual(part.type)) screenLater("", part);
  }
  const opened = openBody(body);
  const [newAddress, ...texts] = screenTexts([address, ...(opened?.texts ?? [])], body !== UNKNOWN);
  const isBodyNew = texts.some((text, index) => text !== opened?.texts[index]);
  if (!isBodyNew && newAddress === address) return undefined;
  return { url: newAddress === address ? url : newAddress, body: isBodyNew ? opened?.rebuild(texts) : body };
}

function start(): Undo {
  // A wrapper that the page puts on top keeps ours in its chain, which must then pass calls through.
  let isOn = true;
  const guarded: Screen = (outgoing, rebuild) => {
    try {
      const mended = isOn ? screen(outgoing()) : undefined;
      return mended && rebuild(mended);
    } catch {
      return undefined;
    }
  };
  const undos = [...wrapFetch(guarded), ...wrapSenders(guarded)].flatMap((wrap) => {
    try {
      return wrap();
    } catch {
      // The page has frozen or removed this one.
      return [];
    }
  });
  return () => {
    isOn = false;
    for (const undo of undos) undo();
  };
}

/** Looks for these numbers in the page's requests. With none, nothing is wrapped. */
export function watchRequests(atRisk: AtRisk[]): void {
  numbers = atRisk;
  for (const id of sentExactly) if (!numbers.some((number) => number.id === id)) sentExactly.delete(id);
  if (numbers.length > 0) return void (stop ??= start());
  stop?.();
  stop = undefined;
}
