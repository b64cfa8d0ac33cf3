import { console } from "./built-ins";

/**
 * Logs for `npm run dev`. Put each call behind `import.meta.env.MODE === "development"`, so that a release has neither
 * the call nor its words.
 */
export function debug(what: string, ...details: unknown[]): void {
  console.log(`EveryDigit ${what}`, ...details);
}
