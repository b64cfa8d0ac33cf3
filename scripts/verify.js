// Runs every contract at length with a fresh seed. Usage: node scripts/verify.js [--seed N] [--runs N]
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const CONFIDENCE = 0.99;
const root = new URL("..", import.meta.url);

function wholeNumber(name, text, least) {
  const number = Number(text);
  if (/^\d+$/.test(text) && number >= least && number < 2 ** 31) return number;
  throw new Error(`--${name} must be a whole number from ${least} to ${2 ** 31 - 1}, not "${text}".`);
}

function readOptions() {
  try {
    const { values } = parseArgs({ options: { seed: { type: "string" }, runs: { type: "string" } } });
    return {
      seed: wholeNumber("seed", values.seed ?? String(randomInt(2 ** 31)), 0),
      runs: wholeNumber("runs", values.runs ?? "1000000", 1),
    };
  } catch (error) {
    console.error(`${error.message}\nUsage: node scripts/verify.js [--seed N] [--runs N]`);
    process.exit(2);
  }
}

const { seed, runs } = readOptions();
const cases = runs.toLocaleString("en");
const repeat = `node scripts/verify.js --seed ${seed} --runs ${runs}`;
console.log(`Running ${cases} cases of each contract with seed ${seed}.\nTo repeat: ${repeat}`);

const vitest = fileURLToPath(new URL("node_modules/vitest/vitest.mjs", root));
const started = Date.now();
const { status, error } = spawnSync(
  process.execPath,
  [vitest, "run", "contract", "--maxWorkers=1", "--reporter=verbose"],
  {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, CONTRACT_SEED: String(seed), CONTRACT_RUNS: String(runs) },
  },
);
if (status !== 0) {
  console.error(`The run failed${error ? `: ${error.message}` : ""}. To repeat: ${repeat}`);
  process.exit(1);
}

// A contract that failed at this rate would pass all its cases in only one run out of a hundred.
const bound = -Math.expm1(Math.log(1 - CONFIDENCE) / runs);
console.log(
  `Every contract held for ${cases} cases (seed ${seed}, ${Math.round((Date.now() - started) / 1000)} s).\n` +
    `At ${CONFIDENCE * 100}% confidence, each fails on less than ${bound.toExponential(2)} of the cases that its ` +
    `generators make (1 in ${Math.floor(1 / bound).toLocaleString("en")}). This says nothing of inputs that they never make.`,
);
