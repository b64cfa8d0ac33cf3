// Pages that draw the field anew while the user is typing in it.
import { setTimeout as sleep } from "node:timers/promises";
import { PAUSE_MS } from "../../src/fields/pause";
import { expect, field, test } from "../support/test";

/** `redraw(value)` replaces the field, as a page does with its server's answer. */
async function typeInto(user, text, { focuses = true, attributes = 'id="n"' } = {}) {
  await user.open(`<p id="box"><input ${attributes} type="number" step="any" value="8"></p><script>
    addEventListener("input", ({ target }) => (window.last = target.value));
    redraw = (value = box.firstChild.value) => {
      box.innerHTML = '<input ${attributes} type="number" step="any" value="' + value + '">';
      if (${focuses}) box.firstChild.focus();
    }</script>`);
  await user.tabIn();
  await user.type(text);
}
const stateOf = async (user) => [await user.shown("#box input"), await user.read("box.firstChild.value")];

for (const [start, rest, value] of [
  ["1,", "250", "1250"],
  ["1,25", "0", "1250"],
  ["200+", "15", "215"],
  ["12.", "5", "12.5"],
  ["12", "50", "1250"],
  ["-", "5", "-5"],
]) {
  test(`${start} goes on to ${start}${rest} in the new field`, async ({ user }) => {
    await typeInto(user, start);
    await user.read("redraw()");
    await user.type(rest);
    expect(await user.shown()).toBe(start + rest);
    await user.leave();
    expect(await user.read("[n.value, last]")).toEqual([value, value]);
  });
}

test("the caret moves too, and a name is as good as an id", async ({ user }) => {
  await typeInto(user, "20+5", { attributes: 'name="hours"' });
  await user.press("ArrowLeft");
  await user.read("redraw()");
  await user.type("1");
  expect(await stateOf(user)).toEqual(["20+15", "20"]);
});

test("a draft gets the focus back where the page drops it", async ({ user }) => {
  await typeInto(user, "20+", { focuses: false });
  await user.read("redraw()");
  await expect.poll(() => user.shown()).toBe("20+");
  await user.type("5");
  expect(await user.shown()).toBe("20+5");
});

test("a late answer to the start of a number does not cut it, and the page is given the whole again", async ({
  user,
}) => {
  await typeInto(user, "1,250");
  await user.read("last = '', redraw(1)");
  await expect.poll(async () => [await user.shown(), await user.read("last")]).toEqual(["1,250", "1250"]);
});

test("a page that answers each save with its own number is not given the user's over and over", async ({ user }) => {
  await typeInto(user, "1,250");
  await user.read(`saves = 0, addEventListener("input", () => (saves++, setTimeout(redraw, 50, 1))), redraw(1)`);
  await expect.poll(() => user.read("saves")).toBe(1);
  await sleep(2 * PAUSE_MS);
  expect(await user.read("saves")).toBe(1);
});

test("a page that redraws at each input comes to rest on a sum", async ({ user }) => {
  await typeInto(user, "200+15");
  await user.read(`saves = 0, addEventListener("input", () => (saves++, setTimeout(redraw, 50)))`);
  await sleep(3 * PAUSE_MS);
  expect(await user.read("saves")).toBeLessThan(3);
  expect(await user.shown()).toBe("200+15");
});

for (const key of ["Escape", "Tab", "ArrowDown"]) {
  test(`a field that the page draws anew at ${key} does not get the draft`, async ({ user }) => {
    await typeInto(user, "7:45");
    await user.read(`onkeydown = () => (redraw(8), false), 0`);
    await user.press(key);
    await user.nextFrame();
    expect(await stateOf(user)).toEqual(["8", "8"]);
  });
}

test("a field that the page resets once it has the number stays reset", async ({ user }) => {
  await typeInto(user, "$5");
  await user.read("redraw(8)");
  await user.nextFrame();
  expect(await stateOf(user)).toEqual(["8", "8"]);
});

test("a field with another value is another record", async ({ user }) => {
  await typeInto(user, "1,2");
  await user.read("redraw(99)");
  await user.nextFrame();
  expect(await stateOf(user)).toEqual(["99", "99"]);
});

test("so is a field with another id", async ({ user }) => {
  await typeInto(user, "1,2");
  await user.read(`box.innerHTML = '${field('value="1"').replaceAll('"n"', '"m"')}', m.focus()`);
  await user.nextFrame();
  expect(await stateOf(user)).toEqual(["1", "1"]);
});
