import { expect, test } from "../support/test";
import { FLOAT, ID, savingPage } from "./saving-page";

const { enter, received, saveAndAnswer } = savingPage();

test("the page runs no timer during the question, and its calls are passed on in their order", async ({ user }) => {
  const before =
    "const seen = [], plain = fetch; fetch = (url, init) => (seen.push(String(init.body)), plain(url, init))";
  await enter(user, "setTimeout(() => post('timer')); post(v); post('same'); post('same')", { before });
  await saveAndAnswer(user);
  await received(4);
  expect(await user.read("seen")).toEqual([ID, "same", "same", "timer"]);
});

test("a large save goes with its headers, although the page leaves right after it", async ({ user }) => {
  const send =
    "post(v + ' '.repeat(200000), { headers: new Map([['x-token', 't']]) }).then(() => (location = '/blank'))";
  await enter(user, send);
  await user.answering("OK", () => user.clickToNavigate("#go"));
  const [{ body, headers }] = await received();
  expect([body.trim(), headers["x-token"]]).toEqual([ID, "t"]);
});

for (const [way, leave] of Object.entries({
  "its address": "location = '/blank'",
  "a link": "Object.assign(document.createElement('a'), { href: '/blank' }).click()",
  "a form": "box.appendChild(Object.assign(document.createElement('form'), { action: '/blank' })).submit()",
})) {
  test(`no dialog loses a request that is made once the page has begun to leave by ${way}`, async ({ user }) => {
    await enter(user, `${leave}; navigator.sendBeacon(api, v)`);
    user.answer = "OK";
    await user.clickToNavigate("#go");
    // Chromium begins to submit a form only after the dialog.
    expect((await received())[0].body).toBe(user.questions.splice(0).length > 0 ? ID : FLOAT);
  });
}

const ENDING = ".then(({ status }) => (window.ending = status), ({ name }) => (window.ending = name))";
const BY_TIMER = "const stop = new AbortController(); setTimeout(() => stop.abort(), 300)";

for (const [way, send] of Object.entries({
  "AbortSignal.timeout": "post(v, { signal: AbortSignal.timeout(300) })",
  "a timer": `${BY_TIMER}; post(v, { signal: stop.signal })`,
  "a timer and a Request": `${BY_TIMER}; fetch(new Request(api, { ...OPTIONS, body: v, signal: stop.signal }))`,
})) {
  test(`the time of the question does not count toward a timeout by ${way}`, async ({ user }) => {
    await enter(user, send + ENDING);
    user.readingMs = 1500;
    await saveAndAnswer(user);
    const [{ body, headers }] = await received();
    expect([body, headers.referer]).toEqual([ID, `${user.site.origin}/`]);
    await expect.poll(() => user.read("window.ending")).toBe(204);
  });
}

test("a fetch that the page itself aborts right after the question is aborted", async ({ user }) => {
  await enter(
    user,
    `const stop = new AbortController(); fetch("/send?" + v, { signal: stop.signal })${ENDING}; stop.abort()`,
  );
  await saveAndAnswer(user);
  await expect.poll(() => user.read("window.ending")).toBe("AbortError");
});

test("an XMLHttpRequest that a timer aborts after the question gets a warning", async ({ user }) => {
  await enter(user, "let x; setTimeout(() => x.abort()); x = xhr('/send', v)");
  await saveAndAnswer(user);
  await expect.poll(() => user.says("warning")).toEqual([expect.stringContaining("time limit ran out")]);
});
