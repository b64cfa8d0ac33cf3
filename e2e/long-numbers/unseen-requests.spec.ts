import { expect, test } from "../support/test";
import { ID, savingPage } from "./saving-page";

const { enter, bodies, save, saveAndAnswer } = savingPage();

const before = "const early = fetch";

for (const [where, send] of Object.entries({
  JSON: "early(api, { method: 'POST', body: JSON.stringify({ v }) })",
  "JSON that it stores again afterwards":
    "early(api, { method: 'POST', body: JSON.stringify({ v }) }); for (const end = performance.now() + 20; performance.now() < end; ); JSON.stringify([v])",
  "its address": "early(api + v)",
})) {
  test(`a fetch that the page took early gets a warning for a float in ${where}`, async ({ user }) => {
    await enter(user, send, { before });
    await save(user);
    await expect
      .poll(() => user.says("warning"))
      .toEqual([expect.stringMatching(/^This page may have sent.*456,800$/)]);
    expect(await user.says("fix")).toEqual(["Keep every digit on this site"]);
  });
}

/** Observers are called in the order in which they began, so ours has had this request by then. */
async function timingHasCome(user) {
  await user.read(`new Promise((resolve) => {
    new PerformanceObserver((list) => list.getEntriesByName(origin + "/blank").length && resolve()).observe({ type: "resource" });
    fetch("/blank").then((answer) => answer.text()) })`);
  await user.nextFrame();
}

for (const [what, send] of Object.entries({
  "JSON that is only stored, beside a request that was seen": "sessionStorage.v = JSON.stringify({ v }); post('other')",
  "a request that was not seen, with no float in any JSON":
    "early(api, { method: 'POST', body: JSON.stringify({ text }) })",
})) {
  test(`${what} gets no warning`, async ({ user }) => {
    await enter(user, send, { before });
    await save(user);
    await timingHasCome(user);
    expect(await user.parts("hint")).toEqual([]);
  });
}

test("a request that was not seen gets no warning beside the save that was asked about", async ({ user }) => {
  await enter(user, "post(JSON.stringify(v)); early(api + 'other')", { before });
  await saveAndAnswer(user);
  expect((await bodies(2)).sort()).toEqual(["", ID]);
  await timingHasCome(user);
  expect(await user.says("warning")).toEqual([]);
});
