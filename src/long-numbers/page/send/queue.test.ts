import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.useRealTimers());

test("requests take turns for two seconds in all, however many join them", async () => {
  vi.useFakeTimers();
  // The queue takes its timer as it loads.
  const { Queue } = await import("./queue");
  const queue = new Queue({ isUndecided: () => false, contentOf: ({ name }) => name });
  const sent = [];
  const send = (name) => (sent.push(name), new Promise((resolve) => setTimeout(resolve, 900)));
  const advance = () => queue.advance(advance);
  for (const name of "abcdef") queue.add({ origin: "own", name }, { send });
  advance();
  const after = async (time) => (await vi.advanceTimersByTimeAsync(time), sent.join(""));
  expect([await after(0), await after(1900), await after(100)]).toEqual(["a", "abc", "abcdef"]);
});
