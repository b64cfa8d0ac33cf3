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
  /** Gives the field a text that is the page's own business, and does not watch what comes of it. */
  handOver(input: HTMLInputElement, text: string, how: "paste" | "keys"): void;
  /** After an error of ours, everything is put back and forgotten. */
  guard(act: () => void): void;
}
