import type { Browsers } from "./browsers";
import type { Row } from "./row";

function quantile(numbers: number[], share: number): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = NaN, above = below] = sorted.slice(Math.floor(place));
  return below + (above - below) * (place % 1);
}

const median = (numbers: number[]): number => quantile(numbers, 0.5);

/** The median, with the quartiles for its spread. */
function summary(numbers: number[]): string {
  const digits = median(numbers) < 0.1 ? 3 : 2;
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(numbers, share).toFixed(digits));
  return `${middle} (${low}–${high})`;
}

/** What one build gave for a row, round by round. */
interface Results {
  browsers: Browsers;
  measured: number[];
  compared: number[];
}

function lineOf(label: string, { goal, against, unit = "ms" }: Row, { measured, compared }: Results): string {
  const figures = measured.map((figure, round) => figure / (compared[round] ?? 1));
  const verdict = goal === undefined ? "" : `${median(figures) <= goal ? "within" : "OVER"} ${goal}`;
  const sides = against ? [measured, compared].map((side) => `${median(side).toFixed(0)} ${unit}`).join(" ÷ ") : "";
  return `${label.padEnd(69)} ${summary(figures).padEnd(26)}${verdict.padEnd(13)}${sides}`;
}

/** Measures a row, and returns a line of the report for each build. */
export async function reportRow(builds: Browsers[], row: Row, rounds: number): Promise<string> {
  const { name, measure, against, mostRounds = rounds } = row;
  const results = builds.map((browsers): Results => ({ browsers, measured: [], compared: [] }));
  for (let round = 0; round < Math.min(rounds, mostRounds); round++) {
    // The builds take turns at going first, and so do the two sides.
    const isOdd = round % 2 === 1;
    for (const { browsers, measured, compared } of isOdd ? results.toReversed() : results) {
      if (against && isOdd) compared.push(await against(browsers));
      measured.push(await measure(browsers));
      if (against && !isOdd) compared.push(await against(browsers));
    }
  }
  return results.map((each, index) => lineOf(index === 0 ? name : `  build ${index + 1}`, row, each)).join("\n");
}
