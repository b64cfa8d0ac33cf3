import { type Recorder, startRecorder } from "../support/recorder";
import { expect, field, onSite, test } from "../support/test";
import { FIRST_CODE, loadAsSet } from "./send-exact-page";

export const ID = "1234567890123456789";
export const FLOAT = "1234567890123456800";
export const EXACT = onSite({ sendExact: true });
/** The text of a warning with two numbers, whose table has no white space between its cells. */
const comparing = (heading, ...labels) =>
  `${heading}${labels[0]}1,234,567,890,123,456,789${labels[1]}1,234,567,890,123,456,800`;
export const QUESTION = comparing("This page is about to send a rounded number.", "Your number", "The page has");
export const WARNING = comparing("This page sent a rounded number.", "Your number", "The page sent");
export const ANSWERS = ["Send 1,234,567,890,123,456,789", "Send it rounded (…800)", "Don’t send"];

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

  async function saveAndBeAsked(user, question = QUESTION) {
    await user.click("#go");
    await expect.poll(() => user.says("warning")).toEqual([question]);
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
    saveAndBeAsked,
    origin: () => api.origin,
  };
}
