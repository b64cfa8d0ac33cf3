import { debug } from "./debug";

let count = 0;

/** Every error of our own code ends here, so that the page never sees it and the problem report can count it. */
export function recordFault(task: string, error: unknown): void {
  count++;
  if (import.meta.env.MODE === "development") debug(`failed to ${task}:`, error);
}

/** Gives what `work` returns, or undefined where it throws. */
export function guarded<Result>(task: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    recordFault(task, error);
    return undefined;
  }
}

/** The faults of this script. The content script and the one in the page's world count apart. */
export function faultCount(): number {
  return count;
}
