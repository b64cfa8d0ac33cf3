import { isNumberField } from "../../fields/kind";
import { isRoundingOf, showsSame } from "../../fields/misreading/readings";
import type { Target, Targets } from "../../fields/target";
import { targetOf } from "../form/form-place";
import type { Kind } from "../place/grid";
import type { Plan } from "../plan";
import { FieldFinder, type ValueClues } from "./field-finder";

type Find = (clues: ValueClues) => HTMLElement | undefined;

/** What a field has. A widget's text may be no number, or have more than the number. */
interface Content {
  value: string;
  text: string;
}

/** One field of a fill, with the value that it gets and the one that it had. */
export class FilledField {
  readonly #kind: Kind;
  readonly #find: Find;
  readonly #targets: Targets;
  readonly #before: Content;
  #after?: Content;
  #isWritten = false;
  #element: HTMLInputElement;
  #target?: Target;

  constructor(
    readonly value: string,
    /** The value as the user reads it. */
    readonly shown: string,
    { element, kind, target }: { element?: HTMLElement; kind: Kind; target?: Target },
    find: Find,
    targets: Targets,
  ) {
    this.#element = element as HTMLInputElement;
    this.#kind = kind;
    this.#target = target;
    this.#find = find;
    this.#targets = targets;
    this.#before = this.#content();
  }

  /** Where it was last seen. */
  get element(): HTMLInputElement {
    return this.#element;
  }

  find(): HTMLInputElement | undefined {
    const known = [this.#before.value, this.value, this.#after?.value ?? this.value];
    const found = this.#find({
      hasItsValue: (field) => {
        const target = targetOf(field, this.#kind, this.#targets);
        return known.some((value) => target?.holds(value));
      },
      isWritten: this.#isWritten,
    });
    if (found && found !== this.#element) {
      this.#element = found as HTMLInputElement;
      this.#target = targetOf(found, this.#kind, this.#targets);
    }
    return found && this.#target && this.#element;
  }

  /** Resolves to false where the field could not be written to. */
  async fill(): Promise<boolean> {
    this.#isWritten = true;
    return (await this.#target!.write(this.value)) !== "refused";
  }

  /** What the page has made of the value. */
  state(): "kept" | "rounded" | "changed" | "gone" {
    if (!this.find()) return "gone";
    if (this.#target!.holds(this.value)) return "kept";
    const held = this.#kind === "number" && this.#target!.read();
    return held && isRoundingOf(this.value, held) ? "rounded" : "changed";
  }

  /** The fill has ended. An undo replaces only what the field has now. */
  noteEnd(): void {
    this.#after = this.find() && this.#content();
  }

  isAsFilled(): boolean {
    return this.#has(this.#after) || (this.#after !== undefined && this.state() === "kept");
  }

  isAsBefore(): boolean {
    return this.#has(this.#before);
  }

  async restore(): Promise<void> {
    const { value, text } = this.#before;
    const isWidget = this.#kind === "number" && !isNumberField(this.#element);
    if (!isWidget || value || !text) await this.#target!.write(value);
    // A widget that does not format its text gets the old one back, letter for letter.
    if (!isWidget || !this.find() || this.#element.value === text) return;
    if (value && this.#element.value.replace(",", ".") !== value) return;
    this.#element.focus({ preventScroll: true });
    await this.#targets.textTarget(this.#element)?.write(text);
  }

  #content(): Content {
    return { value: this.#target!.read(), text: this.#element.value };
  }

  #has(content: Content | undefined): boolean {
    if (!content || !this.find()) return false;
    const isUnread = content.value === "" && content.text !== "" && !isNumberField(this.#element);
    return (
      this.#element.value === content.text ||
      (isUnread
        ? showsSame(this.#element.value, content.text)
        : this.#kind === "number" && this.#target!.holds(content.value))
    );
  }
}

/** The fields that a plan fills. Their old values are read now, before the page can answer the first entry. */
export function fieldsOf({ cells, scope }: Plan, targets: Targets): FilledField[] {
  const filled = cells.flatMap((cell) => (cell.skipped ? [] : cell));
  const finder = new FieldFinder(
    scope,
    filled.map(({ place, row }) => ({ element: place!.element!, row })),
  );
  return filled.map(
    ({ value, shown, place }, at) =>
      new FilledField(value, shown ?? value, place!, (clues) => finder.find(at, clues), targets),
  );
}
