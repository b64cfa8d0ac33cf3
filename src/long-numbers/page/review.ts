import { blobsIn, bytesOf, isTextual, MAX_BODY_LENGTH, openBody } from "./bodies";
import { textOfBytes } from "./outgoing";
import type { Requests } from "./requests";
import type { KnownNumbers } from "./table";

/** The parts of a call that may carry a number. */
export interface Call {
  address: string;
  body?: unknown;
  /** The call cannot be made with another address or body. */
  isFixed?: boolean;
}

/** Makes the call later. It is given its parts as they should go. */
export type SendLater = (call: Call, isClosing: boolean) => void;

/** `cancel` is set where the call waits, and `changed` where it goes now with other parts. */
export interface Reviewed {
  cancel?: () => void;
  changed?: Call;
}

/** Opens the page's calls for `Requests` to decide on. Whatever goes wrong here, the call goes as the page made it. */
export class Reviewer {
  readonly #table: KnownNumbers;
  readonly #requests: Requests;

  constructor(table: KnownNumbers, requests: Requests) {
    this.#table = table;
    this.#requests = requests;
  }

  /** `prepareWait` is given where the call could wait. It copies what else the call has, or returns undefined. */
  review(read: () => Call | undefined, prepareWait?: () => SendLater | undefined): Reviewed {
    try {
      const call = this.#table.isEmpty && !this.#requests.mayBeRetried ? undefined : read();
      return call ? this.#review(call, prepareWait) : {};
    } catch {
      return {};
    }
  }

  /** A Blob can be read only after its request has gone, so its float gets a warning and no more. */
  reviewLater(body: Blob | Promise<Blob>): void {
    const read = async (blob: Blob): Promise<void> => {
      if (blob.size > MAX_BODY_LENGTH) return;
      const isBinary = !isTextual(blob.type);
      const text = isBinary ? textOfBytes(await blob.arrayBuffer()) : await blob.text();
      this.#requests.review({ address: "", body: [text], isBinary, fixed: "all" });
    };
    void Promise.resolve(body)
      .then(read)
      .catch(() => undefined);
  }

  #review({ address, body, isFixed }: Call, prepareWait: (() => SendLater | undefined) | undefined): Reviewed {
    for (const blob of blobsIn(body)) this.reviewLater(blob);
    const opened = openBody(body);
    const outgoing = { address, body: opened?.texts ?? [], isBinary: opened?.isBinary };
    const isBodyNew = (texts: string[] = outgoing.body): boolean =>
      texts.some((text, index) => text !== outgoing.body[index]);

    const { cancel, texts } = this.#requests.review({ ...outgoing, fixed: isFixed ? "all" : undefined }, () => {
      const sendLater = opened && prepareWait?.();
      if (!sendLater) return undefined;
      const copy = opened.copy();
      return {
        bytes: bytesOf(copy),
        send(later, isClosing): void {
          const call = {
            address: later?.address ?? address,
            body: isBodyNew(later?.body) ? opened.copy(later?.body) : copy,
          };
          sendLater(call, isClosing);
        },
      };
    });
    return {
      cancel,
      changed: texts && { address: texts.address, body: isBodyNew(texts.body) ? opened?.copy(texts.body) : body },
    };
  }
}
