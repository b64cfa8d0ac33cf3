import type { OutgoingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { expect, type Frame, type Page } from "@playwright/test";
import { copyText, pressWithCommand } from "../../scripts/lib/clipboard";
import type { Reply, Server } from "../../scripts/lib/serve";

/** What the extension's storage holds. */
export type Items = Record<string, unknown>;

export interface Site extends Server {
  /** The same server under another host name. */
  otherOrigin: string;
  files: Record<string, Reply>;
  /** The query of each request to /send. */
  received: string[];
}

interface PageOptions {
  settings?: Items;
  files?: Site["files"];
  headers?: OutgoingHttpHeaders;
}

interface Part {
  text: string;
  /** The keys that are shown beside it. */
  keys?: string;
  box: Omit<DOMRect, "toJSON">;
}

/** A field as the user sees it, which is not what the page's scripts are told. */
interface Field extends Part {
  type: string;
  caret: number | null;
}

/** A person at a page: real keys and a real pointer, in either browser. Methods act on the field `#n` by default. */
export class User {
  #knownFaults = 0;
  /** The text of each dialog that has been answered, and the button that the user presses in the next. */
  questions: string[] = [];
  answer: "OK" | "Cancel" = "Cancel";
  /** The extension takes a dialog that closes within 100 ms for one that was never shown. */
  readingMs = 200;

  constructor(
    readonly page: Page,
    readonly site: Site,
  ) {
    page.on("dialog", async (dialog) => {
      await sleep(this.readingMs);
      await (this.answer === "OK" ? dialog.accept() : dialog.dismiss());
      this.questions.push(dialog.message());
    });
  }

  /** Does something on which a dialog opens, answers that, and returns its text. */
  async answering(answer: User["answer"], act: () => Promise<unknown>): Promise<string> {
    const { length } = this.questions;
    this.answer = answer;
    await act();
    await expect.poll(() => this.questions.length, "the dialogs").toBe(length + 1);
    this.answer = "Cancel";
    return this.questions.pop()!;
  }

  /** Opens a page with these stored items. `files` are served beside it. */
  async open(html: string, { settings = {}, files = {}, headers }: PageOptions = {}): Promise<void> {
    const body = `<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/base.css">
      <p><input id="before"></p><main>${html}</main><p><input id="after"></p>`;
    const css = "body { margin: 0 } main { margin: 140px 20px }";
    this.site.files = { "/blank": "<!doctype html>", "/base.css": css, "/": { body, headers }, ...files };
    this.site.received = [];
    await this.expectNoNewFault();
    this.#knownFaults = 0;
    await this.page.goto(`${this.site.origin}/blank`);
    await this.store(settings);
    await this.page.goto(this.site.origin);
    // Reads are answered in order, so the content script has its settings once this one is back.
    await this.probe("stored");
  }

  async store(settings: Items): Promise<void> {
    const items = { version: 1, ...settings };
    // Chrome allows only 120 writes a minute.
    if (!isDeepStrictEqual(await this.probe("stored"), items)) await this.probe("store", items);
  }

  /** How many errors of its own the extension has recorded in this page since the last call. */
  async takeFaults(): Promise<number> {
    const known = this.#knownFaults;
    this.#knownFaults = await this.probe<number>("faults");
    return Math.max(0, this.#knownFaults - known);
  }

  async expectNoNewFault(): Promise<void> {
    // A test may have closed its page, or left it where the extension does not run.
    const canAsk = await this.hasExtension().catch(() => false);
    if (canAsk) expect(await this.takeFaults(), "faults that the extension recorded").toBe(0);
  }

  /** Runs one of the commands of probe.js. */
  async probe<T>(name: string, argument?: unknown, frame: Page | Frame = this.page): Promise<T> {
    const result = await frame.evaluate(
      (detail) =>
        new Promise<string>((resolve) => {
          addEventListener("test:result", (event) => resolve((event as CustomEvent<string>).detail), { once: true });
          dispatchEvent(new CustomEvent("test:command", { detail }));
        }),
      JSON.stringify({ name, argument }),
    );
    return JSON.parse(result);
  }

  read = <T>(expression: string): Promise<T> => this.page.evaluate<T>(expression);
  hasExtension = () => this.read<boolean>("!dispatchEvent(new Event('test:alive', { cancelable: true }))");
  value = () => this.read<string>("n.value");
  field = (selector = "#n") => this.probe<Field>("element", selector);
  shown = async (selector?: string) => (await this.field(selector)).text;
  isSwapped = async (selector?: string) => (await this.field(selector)).type === "text";
  parts = (name: string) => this.probe<Part[]>("visible", `[data-part=${name}]`);
  /** The texts of the hint's parts of one kind. */
  says = async (name: string) => (await this.parts(name)).map(({ text }) => text);
  type = (text: string) => this.page.keyboard.type(text);

  /** Lets the page's timers and renders run after each key, as they do for a person. */
  async typeSlowly(text: string): Promise<void> {
    for (const character of text) {
      await this.type(character);
      await this.nextFrame();
      await this.nextFrame();
    }
  }

  /** Each chord is like "Shift+ArrowUp". "Command" is Ctrl, or Cmd on a Mac. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) {
      const keys = chord.replace("Command", process.platform === "darwin" ? "Meta" : "Control").split("+");
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
  }

  async #moveAndClick(x: number, y: number, delay = 0): Promise<void> {
    await this.page.mouse.move(x, y);
    await this.nextFrame();
    await this.page.mouse.click(x, y, { delay });
  }

  async #pointIn(selector: string, across = 0.7): Promise<[x: number, y: number]> {
    const { box } = await this.field(selector);
    return [box.x + box.width * across, box.y + box.height / 2];
  }

  async clickAt(x: number, y: number, delay?: number): Promise<void> {
    await this.#moveAndClick(x, y, delay);
    await this.nextFrame();
  }

  async click(selector = "#n", across?: number, delay?: number): Promise<void> {
    await this.clickAt(...(await this.#pointIn(selector, across)), delay);
  }

  /** Clicks the field of the first frame, waits until it is swapped, and returns that frame. */
  async clickFieldInFrame(): Promise<Frame> {
    const frame = (await (await this.page.$("iframe"))!.contentFrame())!;
    // A press just after the load may not yet be routed to another origin's frame.
    await expect(async () => {
      await (await frame.$("#n"))!.click();
      expect(await frame.evaluate("document.activeElement.id")).toBe("n");
    }).toPass({ timeout: 5000 });
    await expect.poll(() => frame.evaluate("n.role")).toBe("spinbutton");
    return frame;
  }

  /** Waits for the next page, and not for a frame: the page that was clicked may be gone before it draws one. */
  async clickToNavigate(selector: string): Promise<void> {
    const point = await this.#pointIn(selector);
    await Promise.all([this.page.waitForNavigation(), this.#moveAndClick(...point)]);
  }

  async tabIn(): Promise<void> {
    await this.read("before.focus()");
    await this.press("Tab");
  }

  leave = () => this.click("#after");

  /** Replaces the text of the field through the clipboard. */
  async paste(text: string, html?: string): Promise<void> {
    await copyText(this.page, text, html);
    await this.read("n.focus()");
    await pressWithCommand(this.page, "a");
    await pressWithCommand(this.page, "v");
  }

  /** Presses Enter, and returns the query that reached the server, or null. */
  async submit(): Promise<string | null> {
    await this.read("window.isSent = false, addEventListener('submit', () => (isSent = true), { once: true })");
    await this.press("Enter");
    if (!(await this.read("isSent"))) return null;
    while (this.site.received.length === 0) await sleep(10);
    return this.site.received.pop()!;
  }

  nextFrame = () => this.read("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
}
