function fromEnvironment(name: string, fallback: number): number {
  const text: string | undefined = import.meta.env[name];
  if (!text) return fallback;
  if (!/^-?\d+$/.test(text)) throw new Error(`${name} must be a whole number, not "${text}"`);
  return Number(text);
}

/** fast-check's parameters: seeded and short, unless `scripts/verify.ts` asks for a long run. */
export const runs = { seed: fromEnvironment("CONTRACT_SEED", 1), numRuns: fromEnvironment("CONTRACT_RUNS", 1_000) };

/** In milliseconds. It is far more than a contract needs, so that a busy machine fails no test. */
export const timeout = 60_000 + 20 * runs.numRuns;
