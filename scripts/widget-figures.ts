// Enters texts in the widgets of real libraries, and counts what the page then holds. It gives the figures in the docs.
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { mount, openLibraries } from "../e2e/fixtures/library-page";
import { startBrowser } from "../e2e/support/browsers";
import { type Site, User } from "../e2e/support/user";
import { copyText } from "./lib/clipboard";
import { serve } from "./lib/serve";

/** The watch has made its first check by then, and an offer has been read back. */
const JUDGED_MS = 350;
const OFFER_MS = 700;

/** What is entered, how, and what it means to a user whose browser is in English. The meanings are model-labelled. */
const ENTRIES: [text: string, how: "type" | "paste", meaning: number, label?: string][] = [
  ["1250", "type", 1250],
  ["-40", "type", -40],
  ["12.5", "type", 12.5],
  ["12,5", "type", 12.5],
  ["1,234.56", "paste", 1234.56],
  ["1.234,56", "paste", 1234.56],
  ["−3.5", "paste", -3.5],
  ["(45.00)", "paste", -45],
  ["250 kr", "paste", 250],
  ["2.5k", "type", 2500],
  ["1800+250*2", "type", 2300],
  ["=10/4", "type", 2.5],
  ["=5-35", "type", -30],
  ["120/4", "type", 30],
  ["7:30", "type", 7.5, "Total hours"],
  ["6 ft 2 in", "paste", 187.96, "Total height (cm)"],
  ["10\n20\n30", "paste", 60],
];

const OUTCOMES = {
  right: "Right, with no hint",
  falseWarning: "Right, with a hint",
  mended: "Wrong or kept back, and right after the first offer",
  mendedLate: "The same, but the page got another value in between",
  notMended: "Wrong after the first offer, with a hint",
  notMendedInSilence: "Wrong after the first offer, with no hint",
  missed: "Wrong, with no hint",
};

async function outcomeOf(
  user: User,
  library: string,
  isGerman: boolean,
  entry: (typeof ENTRIES)[number],
): Promise<keyof typeof OUTCOMES> {
  const [text, how, meaning, label] = entry;
  const isRight = async (): Promise<boolean> => (await user.read("state()")) === meaning;
  const hasHint = async (): Promise<boolean> => (await user.parts("hint")).length > 0;
  const leave = (): Promise<unknown> => user.leave().then(() => sleep(JUDGED_MS));

  await openLibraries(user);
  if (how === "paste") await copyText(user.page, text);
  await mount(user, library, { isGerman, isMoney: true, value: 7.25, label });
  await (how === "paste" ? user.press("Command+v") : user.page.keyboard.type(text, { delay: 20 }));
  await leave();
  if (await isRight()) return (await hasHint()) ? "falseWarning" : "right";
  if (!(await hasHint())) return "missed";

  await user.read("values.splice(0, values.length - 1)");
  await user.press("Alt+Enter");
  await sleep(OFFER_MS);
  await leave();
  if (!(await isRight())) return (await hasHint()) ? "notMended" : "notMendedInSilence";
  return (await user.read<number>("new Set(values).size")) > 2 ? "mendedLate" : "mended";
}

const { values: options } = parseArgs({
  options: { browser: { type: "string", default: "chromium" }, only: { type: "string", default: "" } },
});
const site = { files: {}, received: [] } as unknown as Site;
Object.assign(site, await serve(({ pathname }) => site.files[pathname]));
const app = await startBrowser(options.browser);
const user = new User(await app.newPage(), site);
const counts = new Map(Object.keys(OUTCOMES).map((outcome) => [outcome, 0]));

await openLibraries(user);
for (const library of await user.read<string[]>("libraries")) {
  if (!library.includes(options.only)) continue;
  for (const isGerman of [false, true]) {
    for (const entry of ENTRIES) {
      const outcome = await outcomeOf(user, library, isGerman, entry);
      counts.set(outcome, counts.get(outcome)! + 1);
      if (outcome === "right" || outcome === "mended") continue;
      const held = await user.read<string>("JSON.stringify([n.value, state()])");
      console.log(
        `${library}, ${isGerman ? "German" : "English"}, ${JSON.stringify(entry[0])}: ${OUTCOMES[outcome]}: ${held}`,
      );
    }
  }
}
console.table(Object.fromEntries(Object.entries(OUTCOMES).map(([outcome, name]) => [name, counts.get(outcome)])));
await app.close();
site.close();
