import { browser } from "../platform/browser";
import type { StoredItems } from "./rule";
import { type Change, type Scope, storageKeyOf } from "./scope";
import { failureOf, loadItems, replaceItems, saveChange, type SaveFailure } from "./storage";

const RATE_LIMIT_RETRY_MS = 15_000;

export type SaveState = "idle" | "saving" | "saved" | SaveFailure;

/** The settings as a page shows them: what is stored, with the edits that are not yet saved on top. */
export class LiveSettings {
  readonly #onUpdate: () => void;
  items: StoredItems = {};
  state: SaveState = "idle";
  #stored: StoredItems = {};
  readonly #unsaved = new Map<string, Change[]>();
  #timer?: ReturnType<typeof setTimeout>;
  #work = Promise.resolve();

  constructor(onUpdate: () => void) {
    this.#onUpdate = onUpdate;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  async open(): Promise<void> {
    browser.storage.sync.onChanged.addListener(() => void this.#queue(() => this.#reload()));
    await this.#reload();
  }

  /** Chrome allows 120 writes a minute and 1,800 an hour, so an edit made by typing should pass a delay. */
  edit(scope: Scope, change: Change, delay = 0): void {
    const key = storageKeyOf(scope);
    const changes = [...(this.#unsaved.get(key) ?? []), change];
    this.#unsaved.delete(key);
    this.#unsaved.set(key, changes);
    this.state = "saving";
    this.#update();
    this.#saveAfter(delay);
  }

  save(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#queue(async () => {
      if (!this.hasUnsaved) return;
      let failure: SaveFailure | undefined;
      // The newest first: it may be the deletion that frees space for the others.
      for (const [key, changes] of [...this.#unsaved].reverse()) {
        try {
          await saveChange(key, (stored) => changes.reduce((item, change) => change(item), stored));
          this.#stored = await loadItems();
          const later = this.#unsaved.get(key)?.slice(changes.length) ?? [];
          if (later.length > 0) this.#unsaved.set(key, later);
          else this.#unsaved.delete(key);
        } catch (error) {
          failure = failureOf(error);
        }
      }
      this.state = failure ?? (this.hasUnsaved ? "saving" : "saved");
      if (failure?.cause === "rateLimited") this.#saveAfter(RATE_LIMIT_RETRY_MS);
      this.#update();
    });
  }

  /** Rejects where the storage refuses, and then nothing has changed. */
  replaceAll(items: StoredItems): Promise<void> {
    return this.#queue(async () => {
      await replaceItems(items);
      this.#unsaved.clear();
      this.state = "saved";
      await this.#reload();
    });
  }

  #saveAfter(delay: number): void {
    clearTimeout(this.#timer);
    if (delay === 0) void this.save();
    else this.#timer = setTimeout(() => void this.save(), delay);
  }

  #queue(task: () => Promise<void>): Promise<void> {
    const done = this.#work.then(task);
    this.#work = done.catch(() => undefined);
    return done;
  }

  async #reload(): Promise<void> {
    this.#stored = await loadItems();
    this.#update();
  }

  #update(): void {
    const edited = [...this.#unsaved].map(([key, changes]) => [
      key,
      changes.reduce((item, change) => change(item), this.#stored[key]),
    ]);
    const all = Object.entries({ ...this.#stored, ...(Object.fromEntries(edited) as StoredItems) });
    this.items = Object.fromEntries(all.filter(([, item]) => item !== undefined));
    this.#onUpdate();
  }
}
