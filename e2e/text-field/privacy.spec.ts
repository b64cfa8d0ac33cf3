import { afterFirstCheck } from "../fixtures/amount-page";
import { expect, onlyIn, onSite, test } from "../support/test";

/** Runs in the extension's own world, and notes each way of reading the field's text that is used there. */
function noteReads() {
  globalThis.reads = new Set();
  for (const [{ prototype }, name] of [
    [HTMLInputElement, "value"],
    [InputEvent, "data"],
    [ClipboardEvent, "clipboardData"],
  ]) {
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      set,
      get() {
        if ((this.target ?? this).id === "n") globalThis.reads.add(name);
        return get.call(this);
      },
    });
  }
}

/** Types and pastes into a text field, and gives what the extension read of it. */
async function readsOf(user, { settings, attributes = "", isAwake }) {
  // A number field wakes its frame.
  const other = isAwake ? '<input id="other" type="number">' : "";
  await user.open(`<input id="n" inputmode="decimal" ${attributes}>${other}`, { settings });
  const session = await user.page.context().newCDPSession(user.page);
  const worlds = [];
  session.on("Runtime.executionContextCreated", ({ context }) => worlds.push(context));
  await session.send("Runtime.enable");
  const contextId = worlds.find(({ origin }) => origin.startsWith("chrome-extension:")).id;
  const run = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, contextId, returnByValue: true })).result.value;
  await run(`(${noteReads})()`);
  if (isAwake) await user.click("#other");
  await user.tabIn();
  await user.type("12,5");
  await user.press("Backspace");
  await user.paste("1.234,56");
  await user.leave();
  await afterFirstCheck();
  return run("[...reads]");
}

for (const isAwake of [false, true]) {
  const frame = isAwake ? "a frame that is in use" : "an idle frame";

  test(`${frame} reads a text field that is watched`, async ({ user }) => {
    onlyIn("chromium", "The extension's world is reached through the DevTools protocol.");
    expect(await readsOf(user, { isAwake })).toEqual(expect.arrayContaining(["value", "clipboardData"]));
  });

  for (const [when, options] of Object.entries({
    "the site is off": onSite({ enabled: false }),
    "the watch is off": onSite({ watchText: false }),
    "the watch is off for that field": onSite({ fields: [{ selector: "#n", watchText: false }] }),
    "it is a secret": { attributes: 'name="pin"' },
  })) {
    test(`${frame} reads nothing of a text field when ${when}`, async ({ user }) => {
      onlyIn("chromium", "The extension's world is reached through the DevTools protocol.");
      expect(await readsOf(user, { ...options, isAwake })).toEqual([]);
    });
  }
}
