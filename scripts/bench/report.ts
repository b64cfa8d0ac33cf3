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

/** Measures a row, and returns its line of the report. */
export async function reportRow(browsers: Browsers, row: Row, rounds: number): Promise<string> {
  const { name, goal, measure, against, unit = "ms", mostRounds = rounds } = row;
  const measured: number[] = [];
  const compared: number[] = [];
  for (let round = 0; round < Math.min(rounds, mostRounds); round++) {
    // The two sides take turns at going first.
    if (against && round % 2 === 1) compared.push(await against(browsers));
    measured.push(await measure(browsers));
    if (against && round % 2 === 0) compared.push(await against(browsers));
  }
  const figures = measured.map((figure, round) => figure / (compared[round] ?? 1));
  const verdict = goal === undefined ? "" : `${median(figures) <= goal ? "within" : "OVER"} ${goal}`;
  const sides = against ? [measured, compared].map((side) => `${median(side).toFixed(0)} ${unit}`).join(" ÷ ") : "";
  return `${name.padEnd(70)}${summary(figures).padEnd(26)}${verdict.padEnd(13)}${sides}`;
}
