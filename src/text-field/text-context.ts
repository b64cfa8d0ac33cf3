import type { EnteredText } from "../fields/misreading/entered-text";
import type { Presenter } from "../hint/presenter";
import type { ResolvedRule } from "../settings/rule";
import type { PageFormats } from "./write/page-formats";
import type { Write } from "./write/write-value";
import type { Ending, Timing } from "./write/writer";

/** What the parts of this feature share. */
export interface TextContext {
  readonly presenter: Presenter;
  readonly formats: PageFormats;
  ruleFor(input: HTMLInputElement): ResolvedRule;
  /** False where the settings leave the field alone. */
  isOn(input: HTMLInputElement): boolean;
  isWidget(input: HTMLInputElement): boolean;
  /** Enters a value, and has the watch read it back. */
  write(input: HTMLInputElement, write: Write, timing: Timing, onEnd?: (ending: Ending) => void): void;
  /** These give the field a text that is the page's own business. The second replaces all of its text. */
  pasteAsItIs(input: HTMLInputElement, text: string, selection: [number | null, number | null]): void;
  typeAsItIs(input: HTMLInputElement, text: string): void;
  /** Has the watch judge an entry that it was kept from. */
  watchEntry(input: HTMLInputElement, entered: EnteredText): void;
  /** After an error of ours, everything is put back and forgotten. */
  readonly guard: (act: () => void) => void;
}
