import { URL } from "../../../platform/built-ins";
import { recordFault } from "../../../platform/faults";
import type { MeaningTable } from "../table/meaning-table";
import { blobsIn, bytesOf, isTextual, MAX_BODY_BYTES, openBody } from "./bodies";
import { type Outgoing, textOfBytes } from "./outgoing";
import type { Caller } from "./queue";
import type { Deferred, Requests } from "./requests";

/** The parts of a call that may carry a number. */
export interface Parts {
  address: string;
  body?: unknown;
}

export interface Call extends Parts {
  method: string;
  /** Where a socket's message goes. It has no address of its own. */
  socketUrl?: string;
  /** The call cannot be made with another address or body. */
  isFixed?: boolean;
}

/** A call that has been copied, so that it can be made later with the parts that it is given. */
export type LaterCall = Caller<Parts> & Pick<Deferred, "isUrgent"> & { kind: string };

/** `cancel` is set where the call waits, and `changed` where it goes now with other parts. */
export interface Reviewed {
  cancel?: () => void;
  changed?: Parts;
}

/** The last two labels of a host. Where a country has three, more hosts count as the page's own, and are asked about. */
const siteOf = (hostname: string): string =>
  /[a-z]/i.test(hostname) ? hostname.split(".").slice(-2).join(".") : hostname;

/** Undefined for an address that the browser will refuse. */
export function destinationOf(address: string): Pick<Outgoing, "origin" | "isToOwnSite"> | undefined {
  const base = document.baseURI;
  if (!URL.canParse(address, base)) return undefined;
  const { origin, hostname } = new URL(address, base);
  return { origin, isToOwnSite: siteOf(hostname) === siteOf(new URL(base).hostname) };
}

/** Opens the page's calls for `Requests` to decide on. Whatever goes wrong here, the call goes as the page made it. */
export class Reviewer {
  readonly #table: MeaningTable;
  readonly #requests: Requests;
  /** A fault of ours has kept a request from being checked. */
  readonly #onUnchecked: () => void;

  constructor(table: MeaningTable, requests: Requests, onUnchecked: () => void) {
    this.#table = table;
    this.#requests = requests;
    this.#onUnchecked = onUnchecked;
  }

  /** `prepareWait` is given where the call could wait. Both functions may throw for a call that the browser would refuse. */
  review(read: () => Call | undefined, prepareWait?: () => LaterCall | undefined): Reviewed {
    try {
      if (this.#table.loadedWithSendExact) this.#table.setAddress(location.href);
      const call = this.#table.isEmpty && !this.#requests.isWaiting ? undefined : unlessRefused(read);
      return call ? this.#review(call, () => prepareWait && unlessRefused(prepareWait)) : {};
    } catch (error) {
      this.#fail(error);
      return {};
    }
  }

  /** A Blob can be read only after its request has gone, so its float gets a warning and no more. */
  reviewLater(body: Blob | Promise<Blob>, { address, method, socketUrl }: Call): void {
    const destination = destinationOf(socketUrl ?? address);
    const read = async (): Promise<void> => {
      const blob = await body;
      if (!destination || blob.size > MAX_BODY_BYTES) return;
      const isBinary = !isTextual(blob.type);
      const text = isBinary ? textOfBytes(await blob.arrayBuffer()) : await blob.text();
      this.#requests.review({ ...destination, method, address: "", body: [text], isBinary, isFixed: true });
    };
    read().catch((error: unknown) => this.#fail(error));
  }

  #fail(error: unknown): void {
    recordFault("check a request", error);
    if (!this.#table.isEmpty) this.#onUnchecked();
  }

  #review(call: Call, prepareWait: () => LaterCall | undefined): Reviewed {
    const { address, body, isFixed } = call;
    const destination = destinationOf(call.socketUrl ?? address);
    if (!destination) return {};
    for (const blob of unlessRefused(() => blobsIn(body)) ?? []) this.reviewLater(blob, call);
    const opened = unlessRefused(() => openBody(body));
    const texts = opened?.texts ?? [];
    const outgoing = {
      ...destination,
      method: call.method.toUpperCase(),
      address,
      body: texts,
      isBinary: opened?.isBinary,
      isFixed,
    };
    const bodyWith = (newTexts: string[] | undefined, otherwise: unknown): unknown =>
      newTexts?.some((text, index) => text !== texts[index]) ? opened?.copy(newTexts) : otherwise;

    const decision = this.#requests.review(outgoing, () => {
      const later = prepareWait();
      if (!later) return undefined;
      const copy = opened ? opened.copy() : body;
      return {
        ...later,
        kind: opened && !opened.hasFile && !isFixed ? later.kind : undefined,
        bytes: opened ? bytesOf(copy) : Infinity,
        send: (changed, isClosing) =>
          later.send({ address: changed?.address ?? address, body: bodyWith(changed?.body, copy) }, isClosing),
      };
    });
    const changed = decision.texts && { address: decision.texts.address, body: bodyWith(decision.texts.body, body) };
    return { cancel: decision.cancel, changed };
  }
}

/** What the page's own arguments throw is no fault of ours. The browser then throws it for the page. */
function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
