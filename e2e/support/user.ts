import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { copyText, pressWithCommand } from "../../scripts/lib/clipboard.js";

/** A person at a page: real keys and a real pointer, in either browser. The field in question is `#n`. */
export class User {
  constructor(page, site) {
    this.page = page;
    this.site = site;
  }

  /** Opens a page with these stored items. `files` are served beside it. */
  async open(html, { settings = {}, files = {}, headers } = {}) {
    const body = `<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="/base.css">
      <p><input id="before"></p><main>${html}</main><p><input id="after"></p>`;
    const css = "body { margin: 0 } main { margin: 140px 20px }";
    this.site.files = { "/blank": "<!doctype html>", "/base.css": css, "/": { body, headers }, ...files };
    this.site.received = [];
    await this.page.goto(`${this.site.origin}/blank`);
    await this.store(settings);
    await this.page.goto(this.site.origin);
    // Reads are answered in order, so the content script has its settings once this one is back.
    await this.probe("stored");
  }

  async store(settings) {
    const items = { version: 1, ...settings };
    // Chrome allows only 120 writes a minute.
    if (!isDeepStrictEqual(await this.probe("stored"), items)) await this.probe("store", items);
  }

  async probe(name, argument, frame = this.page) {
    const result = await frame.evaluate(
      (detail) =>
        new Promise((resolve) => {
          addEventListener("test:result", (event) => resolve(event.detail), { once: true });
          dispatchEvent(new CustomEvent("test:command", { detail }));
        }),
      JSON.stringify({ name, argument }),
    );
    return JSON.parse(result);
  }

  read = (expression) => this.page.evaluate(expression);
  hasExtension = () => this.read("!dispatchEvent(new Event('test:alive', { cancelable: true }))");
  value = () => this.read("n.value");
  field = (selector = "#n") => this.probe("element", selector);
  shown = async (selector) => (await this.field(selector)).text;
  isSwapped = async (selector) => (await this.field(selector)).type === "text";
  parts = (name) => this.probe("visible", `[data-part=${name}]`);
  /** The texts of the hint's parts of one kind. */
  says = async (name) => (await this.parts(name)).map(({ text }) => text);
  type = (text) => this.page.keyboard.type(text);

  /** Lets the page's timers and renders run after each key, as they do for a person. */
  async typeSlowly(text) {
    for (const character of text) {
      await this.type(character);
      await this.nextFrame();
      await this.nextFrame();
    }
  }

  /** Each chord is like "Shift+ArrowUp". "Command" is Ctrl, or Cmd on a Mac. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = chord.replace("Command", process.platform === "darwin" ? "Meta" : "Control").split("+");
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
  }

  async clickAt(x, y, delay = 0) {
    await this.page.mouse.move(x, y);
    await this.nextFrame();
    await this.page.mouse.click(x, y, { delay });
    await this.nextFrame();
  }

  async click(selector = "#n", across = 0.7, delay = 0) {
    const { box } = await this.field(selector);
    await this.clickAt(box.x + box.width * across, box.y + box.height / 2, delay);
  }

  async tabIn() {
    await this.read("before.focus()");
    await this.press("Tab");
  }

  leave = () => this.click("#after");

  /** Replaces the text of the field through the clipboard. */
  async paste(text) {
    await copyText(this.page, text);
    await this.read("n.focus()");
    await pressWithCommand(this.page, "a");
    await pressWithCommand(this.page, "v");
  }

  /** Presses Enter, and returns the query that reached the server, or null. */
  async submit() {
    await this.read("window.isSent = false, addEventListener('submit', () => (isSent = true), { once: true })");
    await this.press("Enter");
    if (!(await this.read("isSent"))) return null;
    while (this.site.received.length === 0) await sleep(10);
    return this.site.received.pop();
  }

  nextFrame = () => this.read("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
}
