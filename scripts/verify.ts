// Runs the contracts and the comparison with the native field at length, with a fresh seed.
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { fail, run } from "./lib/run.js";

const CONFIDENCE = 0.99;
const USAGE = "Usage: npm run verify -- [--seed N] [--runs N] [--sequences N]";

function wholeNumber(name: string, text: string, least: number): number {
  const number = Number(text);
  if (/^\d+$/.test(text) && number >= least && number < 2 ** 31) return number;
  throw new Error(`--${name} must be a whole number from ${least} to ${2 ** 31 - 1}, not "${text}".`);
}

function readOptions(): { seed: number; runs: number; sequences: number } {
  try {
    const { values } = parseArgs({
      options: { seed: { type: "string" }, runs: { type: "string" }, sequences: { type: "string" } },
    });
    return {
      seed: wholeNumber("seed", values.seed ?? String(randomInt(2 ** 31)), 0),
      runs: wholeNumber("runs", values.runs ?? "1000000", 1),
      sequences: wholeNumber("sequences", values.sequences ?? "100", 1),
    };
  } catch (error) {
    fail(`${(error as Error).message}\n${USAGE}`);
  }
}

const { seed, runs, sequences } = readOptions();
const cases = runs.toLocaleString("en");
const repeat = `npm run verify -- --seed ${seed} --runs ${runs} --sequences ${sequences}`;
console.log(`Running ${cases} cases of each contract with seed ${seed}.\nTo repeat: ${repeat}`);

const env = {
  ...process.env,
  CONTRACT_SEED: String(seed),
  CONTRACT_RUNS: String(runs),
  ORACLE_SEED: String(seed),
  ORACLE_SEQUENCES: String(sequences),
};
const check = (...args: string[]) => run("npx", args, { env }) || fail(`The run failed. To repeat: ${repeat}`);

const started = Date.now();
check("vitest", "run", "contract", "--maxWorkers=1", "--reporter=verbose");

// A contract that failed at this rate would pass all its cases in only one run out of a hundred.
const bound = -Math.expm1(Math.log(1 - CONFIDENCE) / runs);
console.log(
  `Every contract held for ${cases} cases (seed ${seed}, ${Math.round((Date.now() - started) / 1000)} s).\n` +
    `At ${CONFIDENCE * 100}% confidence, each fails on less than ${bound.toExponential(2)} of the cases that its ` +
    `generators make (1 in ${Math.floor(1 / bound).toLocaleString("en")}). This says nothing of inputs that they never make.`,
);

console.log(`\nPlaying ${sequences} random sequences on a native field and on ours, in each browser.`);
check("playwright", "test", "--config", "e2e", "--reporter=dot", "native-oracle");
