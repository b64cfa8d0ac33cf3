import type { SiteChange } from "../settings/messages";
import type { ResolvedRule, Switches } from "../settings/rule";
import type { SaveFailure } from "../settings/storage";

/** The frame and its site's settings, as far as long numbers need them. Without a field, the answer is the site's. */
export interface Site {
  isPrivate: boolean;
  /** "" for a local file, which has no site to set up. */
  host(): string;
  /** False once the extension has been disabled or updated. */
  isAlive(): boolean;
  /** True once the user has entered something in this page, which a reload would lose. */
  hasEdits(): boolean;
  ruleFor(field?: HTMLElement): ResolvedRule;
  switchesFor(field?: HTMLElement): Switches;
  /** What the field's own rule has for `sendExact`, which overrules the site's. */
  ownSendExact(field?: HTMLElement): boolean | undefined;
  /** What the page reads from a number field. */
  readValue(input: HTMLInputElement): string;
  /** Resolves once the rules have the change, or with the reason why they do not. */
  change(change: SiteChange): Promise<SaveFailure | undefined>;
}
