import { launchChromium } from "./lib/launch";
import { serve } from "./lib/serve";
const site = await serve(({pathname}) => pathname == "/" ? "<!doctype html><body>" : `<!doctype html><h1>A</h1>${"<p>text</p>".repeat(10)}<input type=text>`);
for (const extension of process.argv.slice(2)) {
const { context } = await launchChromium({ extension }); const sums: any = {};
for (let r = 0; r < 5; r++) { const page = await context.newPage(); await page.goto(site.origin); const s = await context.newCDPSession(page); const ev: any[] = []; s.on("Tracing.dataCollected", (d: any) => ev.push(...d.value));
await s.send("Tracing.start", { traceConfig: { includedCategories: ["devtools.timeline", "v8", "extensions"] } });
await page.evaluate(`Promise.all(Array.from({length:30},(_,i)=>new Promise(r=>document.body.append(Object.assign(document.createElement("iframe"),{src:"/f?"+i,onload:r})))))`); await page.waitForTimeout(200);
await s.send("Tracing.end"); await new Promise((r) => s.once("Tracing.tracingComplete", r)); const t: any = {};
for (const e of ev) { const u = e.args?.data?.url ?? e.args?.fileName ?? ""; if (e.ph == "X" && (u.startsWith("chrome-ext") || /Inject/.test(e.name))) { const k = e.name + " " + u.split("/").slice(-2).join("/"); (t[k] ??= [0,0])[0] += (e.tdur ?? 0) / 1000; t[k][1]++ } }
for (const k in t) (sums[k] ??= []).push(t[k]); await page.close() }
console.log(extension); for (const k in sums) console.log("  ", k, sums[k].sort((a: any, b: any) => a[0] - b[0])[sums[k].length >> 1].map((x: number) => x.toFixed(1)).join(" ms ×")); await context.close() }
site.close();
