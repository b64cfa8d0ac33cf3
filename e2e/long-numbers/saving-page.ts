import { type Recorder, startRecorder } from "../support/recorder";
import { expect, field, onSite, test } from "../support/test";

export const ID = "1234567890123456789";
export const FLOAT = "1234567890123456800";
export const EXACT = onSite({ sendExact: true });
export const QUESTION =
  "This page is about to send a rounded number.\nYour number is 1,234,567,890,123,456,789\nThe page has 1,234,567,890,123,456,800";
export const WARNING =
  "This page sent a rounded number.\nYou entered 1,234,567,890,123,456,789\nThe page sent 1,234,567,890,123,456,800";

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
    const files = { "/app.js": scriptOf(send, before) };
    await user.open(`${markupOf(box)}<script src="/app.js"></script>`, { ...options, files });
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

  async function save(user, count = 1) {
    await user.click("#go");
    return received(count);
  }

  async function saveAndBeAsked(user, question = QUESTION) {
    await user.click("#go");
    await expect.poll(() => user.says("warning")).toEqual([question]);
  }

  return { markupOf, scriptOf, open, enter, received, save, saveAndBeAsked, origin: () => api.origin };
}
