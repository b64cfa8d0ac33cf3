import type { Constraints } from "../engine/constraints";
import type { ResolvedRule } from "../settings/rule";

/** What a field made of a value, once the page's handlers have run. */
export type WriteResult = "kept" | "changed" | "refused";

/** A field that takes a number, as shared code sees it. Values are decimal strings in HTML's form. */
export interface NumberTarget {
  readonly rule: ResolvedRule;
  /** What the page reads. */
  read(): string;
  /** What the field asks of this value. */
  constraints(value: string): Constraints;
  /** Enters the value as the user would. The field must have the focus. */
  write(value: string): Promise<WriteResult>;
}

/** A paste that its field could not read as one number. */
export interface UnreadPaste {
  /** The text with its line breaks, and with the empty cells at its start. */
  readonly cells: string;
  readonly isTooLong: boolean;
}

/** The targets of one document. */
export interface NumberTargets {
  /** Undefined for a field that EveryDigit leaves alone. */
  targetFor(input: HTMLInputElement): NumberTarget | undefined;
  /** Gets fields ready for writes together, which lays the page out a few times in all and not for each. */
  beginWrites(inputs: HTMLInputElement[]): void;
  endWrites(): void;
}
