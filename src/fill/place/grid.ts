/** "locked" is a field that cannot be filled, and "plain" is no field. Each keeps its place. */
export type Kind = "number" | "text" | "date" | "menu" | "locked" | "plain";

/** Where one cell would go. Its kind may be slow to read. */
export interface Place {
  readonly kind: Kind;
}

export interface GridRow<Each extends Place> {
  /** One for each column, from that of the first field on. */
  places: (Each | undefined)[];
  /** All fields of the row, also those before that column. */
  fields: Each[];
  /** The row's text before that column. */
  label: string;
}

/** A form as a spreadsheet, with the field that was pasted into at its first row and column. */
export interface Grid<Each extends Place> {
  headings: string[];
  rows: GridRow<Each>[];
}

/** What the page says of a field. Both are slow. */
export interface FieldFacts<Each> {
  namesOf(place: Each): string[];
  hasOption(menu: Each, text: string): boolean;
}

/** The places of up to `count` rows in one column. It ends where its kind of field does. */
export function columnOf<Each extends Place>(grid: Grid<Each>, column: number, count: number): (Each | undefined)[] {
  const places = grid.rows.slice(0, count).map((row) => row.places[column]);
  const kind = places.find(isFillable)?.kind;
  const end = places.findIndex((place) => isFillable(place) && place!.kind !== kind);
  return end < 0 ? places : places.slice(0, end);
}

export function isFillable(place: Place | undefined): boolean {
  return place !== undefined && place.kind !== "locked" && place.kind !== "plain";
}

/** True for a text between fields that is a number, as a price is. `/ 100` after a mark is not. */
export function isPlainNumber(text: string): boolean {
  return /^(?:[A-Z]{1,3}\s?)?[^\p{L}/]*\p{Nd}/u.test(text);
}
