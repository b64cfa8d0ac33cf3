import type { Constraints } from "../engine/constraints";
import type { NumberStyle } from "../engine/options";
import type { ResolvedRule } from "../settings/rule";

/** What a field made of a value, once the page's handlers have run. */
export type WriteResult = "kept" | "changed" | "refused";

/** A field, as shared code sees it. */
export interface Target {
  read(): string;
  holds(value: string): boolean;
  /** Enters the value as the user would. The field must have the focus, and may lose it. */
  write(value: string): Promise<WriteResult>;
}

/** A number field or a widget. Its values are decimal strings in HTML's form. */
export interface NumberTarget extends Target {
  readonly rule: ResolvedRule;
  /** How a text for this field is read, with its unit. */
  readonly style: NumberStyle;
  /** What the field asks of this value. */
  constraints(value: string): Constraints;
}

/** The targets of one document. There is none for a field that EveryDigit leaves alone. */
export interface Targets {
  numberTarget(field: HTMLInputElement): NumberTarget | undefined;
  /** Any text field or text area, a widget too, whose values are its texts. */
  textTarget(field: HTMLInputElement): Target | undefined;
  /** Gets fields ready for writes together, which lays the page out a few times in all and not for each. */
  beginWrites(fields: HTMLInputElement[]): void;
  endWrites(): void;
  /** The last paste was kept from the field, so the page is not to blame that it is missing. */
  forgetPaste(field: HTMLInputElement): void;
  /** Gives a text field a paste that was kept from it. */
  pasteAsItIs(field: HTMLInputElement, text: string, selection: [number | null, number | null]): void;
}
