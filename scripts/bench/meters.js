// The ways of measuring. Each takes a page with its DevTools session.

/** The CPU time of the page's main thread, in ms. */
export async function cpuOf({ devtools }, work) {
  await devtools.send("Performance.enable");
  const now = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value * 1000;
  const start = await now();
  await work();
  return (await now()) - start;
}

/** The CPU time of script, with the layout that it forces, in ms: in all, and of its longest call. On these pages all script is ours. */
export async function scriptTimeOf({ devtools }, work) {
  const events = [];
  devtools.on("Tracing.dataCollected", ({ value }) => events.push(...value));
  await devtools.send("Tracing.start", { traceConfig: { includedCategories: ["devtools.timeline", "v8.execute"] } });
  await work();
  await Promise.all([
    new Promise((resolve) => devtools.once("Tracing.tracingComplete", resolve)),
    devtools.send("Tracing.end"),
  ]);

  const { pid } = events.find(({ name, args }) => name === "FunctionCall" && args.data.url?.includes("content/main"));
  const calls = events.filter(
    (event) => event.pid === pid && ["FunctionCall", "RunMicrotasks"].includes(event.name) && event.tdur,
  );
  const times = [];
  let end = 0;
  for (const { ts, dur, tdur } of calls.sort((a, b) => a.ts - b.ts)) {
    // A call within another is counted already.
    if (ts < end) continue;
    times.push(tdur / 1000);
    end = ts + dur;
  }
  return { total: times.reduce((sum, time) => sum + time), longest: Math.max(...times) };
}

/** The script heap after a collection, in KB. */
export async function heapOf({ devtools }) {
  for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
  return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1024;
}

export function quantile(numbers, share) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  return sorted[Math.floor(place)] + (sorted[Math.ceil(place)] - sorted[Math.floor(place)]) * (place % 1);
}

/** The median, with the quartiles for its spread. */
export function summary(numbers, digits = 2) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(numbers, share).toFixed(digits));
  return `${median} (${low}–${high})`;
}
