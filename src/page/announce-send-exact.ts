import { CustomEvent, queueMicrotask, setTimeout } from "../platform/built-ins";
import { dispatch, listen } from "../platform/channel";
import { takeoverOf } from "../platform/lifetime";
import { SEND_EXACT, TO_CONTENT, TO_PAGE } from "../platform/protocol";
import type { AsText } from "../settings/rule";

/**
 * Tells the two scripts of the manifest that the site has "Keep every digit" on, before the page's first script runs.
 * Reading the settings would be too slow, so the background registers one script for each value of `asText`.
 */
export function announceSendExact(asText: AsText): void {
  const announce = (): void => void dispatch(window, new CustomEvent(SEND_EXACT, { detail: asText }));
  announce();
  // Browsers do not promise which script runs first. One that runs later listens once its start-up is over.
  const stops = [TO_PAGE, TO_CONTENT].map((name) => listen(window, takeoverOf(name), () => queueMicrotask(announce)));
  // A copy that an update injects later has missed the page's first responses.
  setTimeout(() => stops.forEach((stop) => stop()));
}
