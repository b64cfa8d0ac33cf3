import { translate } from "../platform/translate";
import type { LiveSettings, SaveState } from "../settings/live-settings";
import { type Change, deleteRule, hasRule, restoreRule, type Scope, storageKeyOf } from "../settings/scope";
import { byId, setText } from "../settings-form/dom";
import { describeFailure } from "../settings-form/labels";

const SAVED_MS = 2000;

interface Undoable {
  text: string;
  scope: Scope;
  restore: Change;
  /** An undo must not overwrite what has been set since. */
  isStale(): boolean;
}

/** Shows that an edit is saved or why it is not, and offers to undo a large one. */
export class StatusMessages {
  readonly #settings: LiveSettings;
  readonly #open: (scope: Scope, moveFocus?: boolean) => void;
  #shownState: SaveState = "idle";
  #timer?: ReturnType<typeof setTimeout>;
  #undoables: Undoable[] = [];

  constructor(settings: LiveSettings, open: (scope: Scope, moveFocus?: boolean) => void) {
    this.#settings = settings;
    this.#open = open;
    byId("retry").addEventListener("click", () => {
      byId("scope-name").focus();
      void settings.save();
    });
    byId("undo").addEventListener("click", () => this.#undo());
    byId("dismiss").addEventListener("click", () => {
      this.#undoables = [];
      this.#showUndo();
      byId("scope-name").focus();
    });
  }

  /** Beside an error, "Saved" would seem to be about the bad value. */
  show(hasProblem: boolean): void {
    this.#undoables = this.#undoables.filter((each) => !each.isStale());
    this.#showUndo();
    const { state } = this.#settings;
    if (state === this.#shownState) return;
    this.#shownState = state;
    clearTimeout(this.#timer);
    setText(byId("status"), state === "saved" && !hasProblem ? translate("saved") : "");
    if (state === "saved") this.#timer = setTimeout(() => setText(byId("status"), ""), SAVED_MS);
    if (state === "saving") return;
    byId("failure").hidden = typeof state === "string";
    setText(byId("failure-text"), typeof state === "string" ? "" : translate("notSaved", describeFailure(state)));
  }

  /** Deletes a site's or a field's rule, and offers to bring it back. */
  delete(scope: Scope): void {
    const restore = restoreRule(scope, this.#settings.items[storageKeyOf(scope)]);
    this.#settings.edit(scope, deleteRule(scope));
    this.#open({ site: scope.selector === undefined ? undefined : scope.site });
    const text = translate("deleted", scope.selector ?? scope.site ?? "");
    this.offerUndo({ text, scope, restore, isStale: () => hasRule(this.#settings.items, scope) });
  }

  offerUndo(undoable: Undoable): void {
    this.#undoables.push(undoable);
    this.#showUndo();
    byId("undo").focus();
  }

  #undo(): void {
    const last = this.#undoables.pop();
    if (!last) return;
    this.#settings.edit(last.scope, last.restore);
    this.#open(last.scope, true);
  }

  #showUndo(): void {
    const last = this.#undoables.at(-1);
    byId("undoable").hidden = !last;
    setText(byId("undoable-text"), last?.text ?? "");
  }
}
