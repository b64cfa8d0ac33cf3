import { ANY_MARKS } from "../../engine/options";
import { read } from "../../engine/read";
import { ancestorsOf, fieldsIn, textsIn } from "../form/tree";

/** What it takes to know a field again after the page has redrawn, sorted or changed its rows. */
interface Known {
  element: HTMLElement;
  /** Its place among the fields of the scope, and among those of its row. */
  index: number;
  indexInRow: number;
  /** How many levels up its row is. */
  rowLevel: number;
  /** The texts of its row that no other has, such as a pupil's name. A total and a common status are none. */
  names: string[];
  /** Its `id` and `name`, where no other field has them. */
  key?: string;
}

/** What the fill knows of a field's value. */
export interface ValueClues {
  hasItsValue(field: HTMLElement): boolean;
  isWritten: boolean;
}

const NO_CLUES: ValueClues = { hasItsValue: () => true, isWritten: false };

const keyOf = (field: HTMLElement): string => `${field.id} ${field.getAttribute("name") ?? ""}`.trim();
const firstWordOf = (text: string): string | undefined => /\p{L}+/u.exec(text)?.[0];
/** `1001 Ann` may be a name, and `CHF 20.00` is none. */
const mayBeName = (text: string): boolean => firstWordOf(text) !== undefined && !read(text, ANY_MARKS).value;

function countsOf(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** For each field, the largest element around it that has no field of another row. */
function rowLevelsOf(fields: { element: HTMLElement; row: number }[], scope: Element): number[] {
  const paths = fields.map(({ element }) => [element, ...ancestorsOf(element)]);
  const rowOf = new Map<Element, number | "several">();
  for (const [at, path] of paths.entries()) {
    const { row } = fields[at]!;
    for (const each of path) rowOf.set(each, (rowOf.get(each) ?? row) === row ? row : "several");
  }
  return paths.map((path) => {
    const marked = path.findIndex((each) => each.matches("tr, li, [role=row]"));
    const shared = path.findIndex((each) => each === scope || rowOf.get(each) === "several");
    return marked >= 0 && marked < shared ? marked : Math.max(0, shared - 1);
  });
}

/** Finds the fields of one fill again. */
export class FieldFinder {
  /** The scope, and the elements around it, since the page may draw the scope anew too. */
  readonly #roots: Element[];
  readonly #known: Known[];
  readonly #count: number;
  /** How often the scope had each text at the start. */
  readonly #texts: Map<string, number>;
  #fields: HTMLElement[];
  #root: Element;

  constructor(scope: Element, fields: { element: HTMLElement; row: number }[]) {
    this.#roots = [scope, ...ancestorsOf(scope)];
    this.#root = scope;
    this.#fields = fieldsIn(scope);
    this.#count = this.#fields.length;
    const indexes = new Map(this.#fields.map((field, index) => [field, index]));
    const keys = countsOf(this.#fields.map(keyOf));
    this.#texts = countsOf(textsIn(scope));
    const rows = new Map<Element, Pick<Known, "names"> & { fields: HTMLElement[] }>();
    const levels = rowLevelsOf(fields, scope);
    this.#known = fields.map(({ element }, at) => {
      const rowLevel = levels[at]!;
      const row = rowAround(element, rowLevel);
      const { names, fields: own } = rows.get(row) ?? {
        names: textsIn(row).filter((text) => this.#isName(text)),
        fields: fieldsIn(row),
      };
      rows.set(row, { names, fields: own });
      const key = keys.get(keyOf(element)) === 1 ? keyOf(element) : undefined;
      return {
        element,
        index: indexes.get(element) ?? -1,
        indexInRow: own.indexOf(element),
        rowLevel,
        names,
        key: key || undefined,
      };
    });
  }

  /**
   * The field as it is now, or undefined where its row is gone or in doubt. In a row with no name, a new element is
   * known by its place, if it has its value too.
   */
  find(at: number, clues = NO_CLUES): HTMLElement | undefined {
    const known = this.#known[at]!;
    const { element, names, key } = known;
    const inPlace = element.isConnected ? element : this.#successorOf(known);
    const isSure =
      inPlace &&
      (inPlace === element ||
        (key && keyOf(inPlace) === key) ||
        (this.#fields.length >= this.#count && clues.hasItsValue(inPlace)));
    const found =
      names.length > 0 ? this.#byName(known, inPlace, Boolean(isSure), clues) : isSure ? inPlace : undefined;
    if (found) known.element = found;
    return found;
  }

  #isName(text: string): boolean {
    return this.#texts.get(text) === 1 && mayBeName(text);
  }

  #successorOf({ index, key, element }: Known): HTMLElement | undefined {
    // The list is made again only once it is seen to be old.
    if (!this.#fields[index]?.isConnected) this.#refresh();
    const inPlace = this.#fields[index];
    if (!key || (inPlace && keyOf(inPlace) === key)) {
      return inPlace?.localName === element.localName ? inPlace : undefined;
    }
    return this.#fields.find((each) => keyOf(each) === key) ?? inPlace;
  }

  #refresh(): void {
    if (!this.#root.isConnected) {
      const [scope] = this.#roots as [Element];
      const parent = this.#roots.find(({ isConnected }) => isConnected) ?? document.documentElement;
      // A form's `id` is its field of that name, where it has one.
      const [only, other] = [...parent.querySelectorAll(scope.localName)].filter((each) =>
        ["id", "class"].every((name) => each.getAttribute(name) === scope.getAttribute(name)),
      );
      if (only && !other) this.#root = only;
    }
    this.#fields = this.#root.isConnected ? fieldsIn(this.#root) : [];
  }

  /** A list may keep its elements and move only its data, so a name that another row now shows is followed there. */
  #byName(known: Known, inPlace: HTMLElement | undefined, isSure: boolean, clues: ValueClues): HTMLElement | undefined {
    const { names, rowLevel, indexInRow } = known;
    const scoreOf = (texts: string[]): number => names.filter((name) => texts.includes(name)).length;
    // A label may show the value, as in `Volume: 5`.
    const isAlike = (text: string): boolean => names.some((name) => firstWordOf(text) === firstWordOf(name));
    const isNew = (text: string): boolean => !this.#texts.has(text) && mayBeName(text);
    const own = inPlace ? textsIn(rowAround(inPlace, rowLevel)) : [];
    const score = scoreOf(own);
    if (score === names.length) return inPlace;

    const hasValue = inPlace !== undefined && clues.hasItsValue(inPlace);
    const isAnswer = hasValue && clues.isWritten;
    const mayBeSame = score > 0 || (isSure && (isAnswer || own.some(isAlike) || !own.some(isNew)));
    // After an entry, `Total: 30` may happen to be what another row said.
    const hasOtherName = own.some(
      (text) => this.#isName(text) && !names.includes(text) && !(isAnswer && isAlike(text) && /\d/.test(text)),
    );
    if (mayBeSame && hasValue && !hasOtherName) return inPlace;

    this.#refresh();
    const rows = [...new Set(this.#fields.map((field) => rowAround(field, rowLevel)))];
    const texts = rows.map((row) => textsIn(row));
    const scores = texts.map(scoreOf);
    const best = Math.max(0, ...scores);
    if (best <= score) return score > 0 || (mayBeSame && !hasOtherName) ? inPlace : undefined;
    // Sorting makes no new names, as a running total does.
    const isLive = texts.flat().some((text) => isNew(text) && isAlike(text));
    if (scores.indexOf(best) !== scores.lastIndexOf(best) || (isLive && hasValue)) return undefined;
    return fieldsIn(rows[scores.indexOf(best)]!)[indexInRow];
  }
}

function rowAround(field: HTMLElement, level: number): Element {
  return level === 0 ? field : (ancestorsOf(field)[level - 1] ?? field);
}
