import { type Recorder, startRecorder } from "../support/recorder";
import { expect, field, onSite, test } from "../support/test";
import { FIRST_CODE, loadAsSet } from "./send-exact-page";

export const ID = "1234567890123456789";
export const FLOAT = "1234567890123456800";
export const EXACT = onSite({ sendExact: true });
/** The warning's table has no white space between its cells. */
export const WARNING =
  "This page sent a rounded number.Your number1,234,567,890,123,456,789The page sent1,234,567,890,123,456,800";
export const QUESTION = [
  "EveryDigit: This page is about to send a rounded number.",
  "1,234,567,890,123,456,789\u2003Your number\n1,234,567,890,123,456,800\u2003The page has",
  "OK sends 1,234,567,890,123,456,789.\nCancel sends nothing.",
].join("\n\n");

/** A Proxy prints no name. */
export const IS_PATCHED = "[fetch, JSON.parse].map((each) => !String(each).includes(each.name))";

const HELPERS = `
  const post = (body, more) => fetch(api, { method: "POST", body, ...more });
  const data = (v) => { const made = new FormData(); made.set("file", new File(["a"], "a.txt")); made.set("v", v); return made };
  const xhr = (url, body) => { const x = new XMLHttpRequest(); x.open("PUT", url); x.withCredentials = true; x.setRequestHeader("x-token", "t"); x.send(body); return x };
  const OPTIONS = { method: "PUT", headers: { "x-token": "t" }, credentials: "include", referrerPolicy: "unsafe-url" };`;

/** A page with a field and a Save button, and a server that records what the page sends. Call it once in a spec. */
export function savingPage() {
  let api: Recorder;
  test.beforeAll(async () => void (api = await startRecorder()));
  test.afterAll(() => api.close());
  test.beforeEach(() => void (api.requests.length = 0));

  const markupOf = (box = field('step="any"')) => `<div id="box">${box}</div><button id="go">Save</button>`;
  /** `send` runs on Save, with the field's `text` and its float `v`. */
  const scriptOf = (send, before = "") =>
    `const api = "${api.origin}/"; ${HELPERS}; ${before};
    go.onclick = () => { const text = n.value ?? n.innerText, v = +text; ${send} }`;

  async function open(user, send, { before, box, ...options } = {}) {
    // No script is inline, so that a test can set a strict policy.
    const files = { "/first.js": FIRST_CODE, "/app.js": scriptOf(send, before) };
    const html = `<script src="/first.js"></script>${markupOf(box)}<script src="/app.js"></script>`;
    await user.open(html, { ...options, files: { ...files, ...options.files } });
    await loadAsSet(user, options.settings);
  }

  async function enter(user, send, { text = ID, ...options } = {}) {
    await open(user, send, options);
    await user.click();
    await user.type(text);
  }

  /** Waits for this many requests, and returns them in the order of their URLs. */
  async function received(count = 1) {
    await expect.poll(() => api.requests.length).toBe(count);
    return api.requests.splice(0).sort((a, b) => a.url.localeCompare(b.url));
  }

  /** The bodies of this many requests, in the order in which they came. */
  async function bodies(count = 1) {
    await expect.poll(() => api.requests.length).toBe(count);
    return api.requests.splice(0).map(({ body }) => body);
  }

  /** Sends a request of its own from a new page, and expects that none came before it. */
  async function expectNothingSent(user) {
    await user.page.goto(`${user.site.origin}/blank`);
    await user.read(`fetch("${api.origin}", { method: "POST", body: "last" }).then(() => 0)`);
    expect(await bodies()).toEqual(["last"]);
  }

  async function save(user, count = 1) {
    await user.click("#go");
    return received(count);
  }

  const saveAndAnswer = (user, answer = "OK") => user.answering(answer, () => user.click("#go"));

  /** An edit comes between the last press and the save, as with a page that saves by itself. */
  async function autosave(user) {
    await user.read("after.focus()");
    await user.type("x");
    await user.read("go.click()");
  }

  return {
    markupOf,
    scriptOf,
    open,
    enter,
    received,
    bodies,
    expectNothingSent,
    save,
    saveAndAnswer,
    autosave,
    origin: () => api.origin,
  };
}
