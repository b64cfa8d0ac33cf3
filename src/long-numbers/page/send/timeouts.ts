import { AbortController, now, queueMicrotask, setTimeout } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";

/** The timers that fell due during the dialog have run within this time after it. */
const OVERDUE_MS = 250;

// The page stands still during the question, but its clock does not.
let dialog = { ms: 0, closedAt: -Infinity, isInCall: false };

export function noteDialog(ms: number): void {
  dialog = { ms, closedAt: now(), isInCall: true };
  queueMicrotask(() => (dialog.isInCall = false));
}

export const hasDialogJustClosed = (): boolean => now() - dialog.closedAt < OVERDUE_MS;

/** True where an abort at this moment most likely comes from a timer that ran out during the dialog. */
export const isTimerOverdue = (): boolean => hasDialogJustClosed() && !dialog.isInCall;

/** A signal that follows the page's, but whose timeout does not count the time of the dialog. */
export function withoutDialogTime(signal: AbortSignal): AbortSignal {
  const { ms } = dialog;
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal.reason);
  if (signal.aborted) return signal;
  listen(signal, "abort", () => {
    if (isTimerOverdue() || (signal.reason as Partial<Error> | null)?.name === "TimeoutError") setTimeout(abort, ms);
    else abort();
  });
  return controller.signal;
}
