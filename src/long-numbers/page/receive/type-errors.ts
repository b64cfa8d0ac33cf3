import { TypeError } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";
import type { Patch } from "../../../platform/patch";

/** Browsers give a `TypeError` for a request or an import that fails, too. */
const NETWORK_FAILURE = /fetch|network|load failed|imported module/i;

/** Tells of each `TypeError` that the page does not catch. One may mean that it has taken a text id for a number. */
export function watchTypeErrors(onError: () => void): Patch[] {
  function check(event: Event): void {
    const error: unknown = (event as ErrorEvent).error ?? (event as PromiseRejectionEvent).reason;
    if (error instanceof TypeError && !NETWORK_FAILURE.test(error.message)) onError();
  }
  return ["error", "unhandledrejection"].map((type) => () => listen(window, type, check));
}
