import { URL } from "../../../platform/built-ins";
import { recordFault } from "../../../platform/faults";
import type { MeaningTable } from "../table/meaning-table";
import { blobsIn, isTextual, MAX_BODY_BYTES, openBody } from "./bodies";
import type { Requests } from "./requests";

/** The parts of a call that may carry a number. */
export interface Parts {
  address: string;
  body?: unknown;
}

export interface Call extends Parts {
  method: string;
  /** Where it goes, if that is not `address`. A socket's message has no address of its own. */
  destination?: string;
  /** The call cannot be made with another address or body. */
  isFixed?: boolean;
  /** A body that can be read only after the call. */
  lateBody?: Promise<Blob>;
}

/** The last two labels of a host. Where a country has three, more hosts count as the page's own, and are asked about. */
const siteOf = ({ hostname }: URL): string =>
  /[a-z]/i.test(hostname) ? hostname.split(".").slice(-2).join(".") : hostname;

/** Throws for an address that the browser will refuse. */
export function isToOwnSite(address: string): boolean {
  return siteOf(new URL(address, document.baseURI)) === siteOf(new URL(document.baseURI));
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

  /** Returns the call's parts where they have changed. `read` may throw for a call that the browser would refuse. */
  review(read: () => Call | undefined): Parts | "cancelled" | undefined {
    try {
      if (this.#table.loadedWithSendExact) this.#table.setAddress(location.href);
      const call = this.#table.isEmpty ? undefined : unlessRefused(read);
      return call && this.#review(call);
    } catch (error) {
      return void this.#fail(error);
    }
  }

  /** A Blob can be read only after its request has gone, so its float gets a warning and no more. */
  #reviewLater(body: Blob | Promise<Blob>, { method, address, destination = address }: Call): void {
    const read = async (): Promise<void> => {
      const blob = await body;
      if (blob.size > MAX_BODY_BYTES) return;
      const content = await (isTextual(blob.type) ? blob.text() : blob.arrayBuffer());
      this.#review({ method, address: "", destination, body: content, isFixed: true });
    };
    read().catch((error: unknown) => this.#fail(error));
  }

  #fail(error: unknown): void {
    recordFault("check a request", error);
    if (!this.#table.isEmpty) this.#onUnchecked();
  }

  #review(call: Call): Parts | "cancelled" | undefined {
    const { address, body, isFixed } = call;
    const isOwn = unlessRefused(() => isToOwnSite(call.destination ?? address));
    if (isOwn === undefined) return undefined;
    const opened = unlessRefused(() => openBody(body));
    const { texts = [], isBinary } = opened ?? {};
    const method = call.method.toUpperCase();
    const changed = this.#requests.review({ method, isToOwnSite: isOwn, address, body: texts, isBinary, isFixed });
    if (changed === "cancelled") return changed;
    for (const blob of [call.lateBody ?? [], unlessRefused(() => blobsIn(body)) ?? []].flat()) {
      this.#reviewLater(blob, call);
    }
    if (!changed) return undefined;
    const isBodyNew = changed.body.some((text, index) => text !== texts[index]);
    return { address: changed.address, body: isBodyNew ? opened?.copy(changed.body) : body };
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
