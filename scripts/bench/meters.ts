import type { Tab } from "./browsers";

interface TraceEvent {
  name: string;
  pid: number;
  /** The start, the length and the CPU time, in µs. */
  ts: number;
  dur: number;
  tdur: number;
  args: { data: { url?: string } };
}

/** The CPU time of the page's main thread, in ms. */
export async function cpuOf({ devtools }: Tab, work: () => Promise<unknown>): Promise<number> {
  await devtools.send("Performance.enable");
  async function now(): Promise<number> {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN) * 1000;
  }
  const start = await now();
  await work();
  return (await now()) - start;
}

/** The CPU time of script and of the layout that it forces, in ms. The pages have next to no script of their own. */
export async function scriptTimeOf(
  { devtools }: Tab,
  work: () => Promise<unknown>,
): Promise<{ total: number; longest: number }> {
  const events: TraceEvent[] = [];
  devtools.on("Tracing.dataCollected", ({ value }) => events.push(...(value as unknown as TraceEvent[])));
  await devtools.send("Tracing.start", { traceConfig: { includedCategories: ["devtools.timeline", "v8.execute"] } });
  await work();
  await Promise.all([
    new Promise((resolve) => devtools.once("Tracing.tracingComplete", resolve)),
    devtools.send("Tracing.end"),
  ]);

  const ours = events.find(({ name, args }) => name === "FunctionCall" && args.data.url?.includes("content/main"));
  if (!ours) throw new Error("The trace shows no call of the content script.");
  const calls = events.filter(
    (event) => event.pid === ours.pid && ["FunctionCall", "RunMicrotasks"].includes(event.name) && event.tdur,
  );
  const times: number[] = [];
  let end = 0;
  for (const { ts, dur, tdur } of calls.sort((a, b) => a.ts - b.ts)) {
    // A call within another is counted already.
    if (ts < end) continue;
    times.push(tdur / 1000);
    end = ts + dur;
  }
  return { total: times.reduce((sum, time) => sum + time), longest: Math.max(...times) };
}

/** The script heap after a garbage collection, in KB. The contents of typed arrays lie outside it. */
export async function heapOf({ devtools }: Tab, { withTypedArrays = false } = {}): Promise<number> {
  for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  return (usedSize + (withTypedArrays ? backingStorageSize : 0)) / 1024;
}
