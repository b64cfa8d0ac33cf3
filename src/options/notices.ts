import { say } from "../say";
import type { LiveSettings, SaveState } from "../settings/live-settings";
import { type Change, deleteRule, hasRule, restoreRule, type Scope, storageKeyOf } from "../settings/scope";
import { byId, setText } from "../ui/dom";
import { describeFailure } from "../ui/labels";

const SAVED_MS = 2000;

/** The page's notices: that an edit is saved, why it is not, and how to undo a deletion. */
export class Notices {
  private shownState: SaveState = "idle";
  private timer?: ReturnType<typeof setTimeout>;
  private deletions: { scope: Scope; restore: Change }[] = [];

  constructor(
    private readonly settings: LiveSettings,
    private readonly open: (scope: Scope, moveFocus?: boolean) => void,
  ) {
    byId("retry").addEventListener("click", () => {
      byId("scope-name").focus();
      void settings.save();
    });
    byId("undo").addEventListener("click", () => this.undo());
    byId("dismiss").addEventListener("click", () => {
      this.deletions = [];
      this.showDeletion();
      byId("scope-name").focus();
    });
  }

  /** Beside an error, "Saved" would seem to be about the bad value. */
  show(hasProblem: boolean): void {
    // An undo must not overwrite a rule that has been made since.
    this.deletions = this.deletions.filter(({ scope }) => !hasRule(this.settings.items, scope));
    this.showDeletion();
    const { state } = this.settings;
    if (state === this.shownState) return;
    this.shownState = state;
    clearTimeout(this.timer);
    setText(byId("status"), state === "saved" && !hasProblem ? say("saved") : "");
    if (state === "saved") this.timer = setTimeout(() => setText(byId("status"), ""), SAVED_MS);
    if (state === "saving") return;
    byId("failure").hidden = typeof state === "string";
    setText(byId("failure-text"), typeof state === "string" ? "" : say("notSaved", describeFailure(state)));
  }

  /** Deletes a site's or a field's rule, and offers to bring it back. */
  delete(scope: Scope): void {
    const restore = restoreRule(scope, this.settings.items[storageKeyOf(scope)]);
    this.settings.edit(scope, deleteRule(scope));
    this.deletions.push({ scope, restore });
    this.open({ site: scope.selector === undefined ? undefined : scope.site });
    byId("undo").focus();
  }

  private undo(): void {
    const deletion = this.deletions.pop();
    if (!deletion) return;
    this.settings.edit(deletion.scope, deletion.restore);
    this.open(deletion.scope, true);
  }

  private showDeletion(): void {
    const scope = this.deletions.at(-1)?.scope;
    byId("deleted").hidden = !scope;
    setText(byId("deleted-text"), say("deleted", scope?.selector ?? scope?.site ?? ""));
  }
}
