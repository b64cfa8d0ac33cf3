import { wordsIn } from "../../fields/names";
import { areWords, widthOf } from "../source/sheet";
import type { FieldFacts, Grid, Place } from "./grid";

// Compares the headings and row names of the cells with those of the form.

const wordsOf = (text: string): string[] => wordsIn(text.toLowerCase()).join("").split(" ").filter(Boolean);
const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

/** `Price` and `Price (EUR)` are part of `Unit price`. `Price on request` is not. */
function isPartOf(text: string, name: string): boolean {
  const [words, others] = [wordsOf(text.replace(/[([][^()[\]]*[)\]]\s*$/, "")), wordsOf(name)];
  return words.length > 0 && words.every((word) => others.includes(word));
}

const matches = (one: string, other: string): boolean => isPartOf(one, other) || isPartOf(other, one);

/** True where a row of words has the names of the form's columns. */
export function namesColumns<Each extends Place>(row: string[], grid: Grid<Each>, facts: FieldFacts<Each>): boolean {
  const [first, second = first] = grid.rows;
  if (matches(row[0]!, first!.label) && !matches(row[0]!, second!.label)) return false;
  const [names, namesBelow] = [first!, second!].map(({ places }) =>
    places.slice(0, row.length).flatMap((place) => (place ? facts.namesOf(place) : [])),
  );
  // A line of data may have a remark in place of one number, but hardly of two.
  const isSure = row.filter((text, at) => text && first!.places[at]?.kind === "number").length > 1;
  const isAmong = (text: string, all: string[]): boolean =>
    all.some((name) => (isSure ? matches : isPartOf)(text, name));
  const texts = row.filter(Boolean);
  // What only one row's field is called is that row's name.
  const matching = texts.filter(
    (text) =>
      isAmong(text, grid.headings.slice(0, row.length)) || (isAmong(text, names!) && isAmong(text, namesBelow!)),
  );
  return matching.length * 2 >= Math.min(texts.length, grid.headings.length);
}

/** True where the first column of the cells only names their rows. */
export function namesRows(rows: string[][], grid: Grid<Place>): boolean {
  const names = rows.map(([name = ""]) => name);
  if (grid.rows[0]!.places[0]!.kind !== "number" || widthOf(rows) < 2 || !areWords(names)) return false;
  const words = new Set(grid.rows.flatMap(({ label }) => wordsOf(label)).filter(hasLetter));
  if (words.size === 0) return widthOf(rows) === grid.headings.length + 1;
  return names.some((name) => wordsOf(name).some((word) => words.has(word)));
}

export function isOtherRow(name: string, label = ""): boolean {
  return name !== "" && hasLetter(label) && !matches(name, label);
}

/** True where a column of cells is headed as another of the form's. */
export function isOtherColumn(heading: string, column: number, { headings }: Grid<Place>): boolean {
  const words = wordsOf(heading).join();
  return (
    words !== "" &&
    Boolean(headings[column]) &&
    !matches(heading, headings[column]!) &&
    headings.some((other) => wordsOf(other).join() === words)
  );
}
