import { say } from "../say";
import type { LiveSettings, SaveState } from "../settings/live-settings";
import { changeField, type Change, type Scope } from "../settings/scope";
import { byId, setText } from "../ui/dom";
import { describeFailure } from "../ui/labels";

const SAVED_MS = 2000;

/** The notices at the foot of the page: that an edit is saved, why it is not, and how to undo a deletion. */
export class Notices {
  private shownState: SaveState = "idle";
  private timer?: ReturnType<typeof setTimeout>;
  private readonly deletions: { scope: Scope; restore: Change }[] = [];

  constructor(
    private readonly settings: LiveSettings,
    private readonly open: (scope: Scope, moveFocus?: boolean) => void,
  ) {
    byId("retry").addEventListener("click", () => void settings.save());
    byId("undo").addEventListener("click", () => this.undo());
  }

  show(): void {
    const { state } = this.settings;
    if (state === this.shownState) return;
    this.shownState = state;
    clearTimeout(this.timer);
    setText(byId("status"), state === "saved" ? say("saved") : "");
    if (state === "saved") this.timer = setTimeout(() => setText(byId("status"), ""), SAVED_MS);
    if (state === "saving") return;
    byId("failure").hidden = typeof state === "string";
    setText(byId("failure-text"), typeof state === "string" ? "" : say("notSaved", describeFailure(state)));
  }

  /** Deletes a site's or a field's rule, and offers to bring it back. */
  delete(scope: Scope): void {
    const within = (change: Change): Change =>
      scope.selector === undefined ? change : changeField(scope.selector, change);
    let deleted: unknown;
    this.settings.edit(
      scope,
      within((stored) => void (deleted = stored ?? deleted)),
    );
    this.deletions.push({ scope, restore: within(() => deleted) });
    this.open({ site: scope.selector === undefined ? undefined : scope.site });
    this.showDeletion();
    byId("undo").focus();
  }

  private undo(): void {
    const deletion = this.deletions.pop();
    if (!deletion) return;
    this.settings.edit(deletion.scope, deletion.restore);
    this.open(deletion.scope, true);
    this.showDeletion();
  }

  private showDeletion(): void {
    const scope = this.deletions.at(-1)?.scope;
    byId("deleted").hidden = !scope;
    setText(byId("deleted-text"), say("deleted", scope?.selector ?? scope?.site ?? ""));
  }
}
