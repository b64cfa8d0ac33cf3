import { copyText, pressWithCommand } from "../../scripts/lib/clipboard";
import {
  afterFirstCheck,
  afterLastCheck,
  enter,
  leave,
  openWidgets,
  pressOffer,
  warningOf,
} from "../fixtures/amount-page";
import { expect, onlyIn, onSite, test } from "../support/test";

const poll = (read, message) => expect.poll(read, { message, intervals: [50] });
const changed = (entered, held) => `This field changed your number.\nYou entered ${entered}\nIt now holds ${held}`;
const expectWarning = (user, text) => poll(() => warningOf(user)).toBe(text);
const STRIP = String.raw`oninput="value = value.replace(/[^\d.]/g, '')"`;

test("a misread number is caught, and the offer corrects the widget's own state", async ({ user }) => {
  await openWidgets(user);
  for (const [name, how, text, value] of [
    ["AutoNumeric point", "paste", "1.234,56", 1234.56],
    ["AutoNumeric comma", "paste", "1,234.56", 1234.56],
    ["IMask point", "type", "12,5", 12.5],
    ["IMask comma", "paste", "12.5", 12.5],
    ["Inputmask point", "paste", "1.234,56", 1234.56],
    ["Inputmask comma", "paste", "1,234.56", 1234.56],
    ["NumericFormat point", "paste", "\u22123.5", -3.5],
    ["NumericFormat comma", "paste", "1,234.56", 1234.56],
    ["cents first", "paste", "12.5", 12.5],
    ["tel amount", "type", ",5", 0.5],
    ["slow stripper", "paste", "12,5", 12.5],
    ["comma on leaving", "type", "12.5", 12.5],
  ]) {
    await enter(user, name, how, text);
    if (how === "type") await leave(user);
    await poll(() => warningOf(user), name).toContain("This field changed your number.");
    await user.press("Alt+Enter");
    await poll(() => warningOf(user), name).toBe("");
    await leave(user);
    expect(Number((await user.read("state()")).replace(",", ".")), name).toBe(value);
  }
  await afterLastCheck();
  expect(await warningOf(user)).toBe("");
});

test("a minus that is dropped before the engine is loaded still counts", async ({ user }) => {
  await user.open(`<input id="n" ${STRIP}>`);
  await user.tabIn();
  await user.type("-35");
  await expectWarning(user, changed("-35", "35"));
});

test("a pause part-way through a group is no misreading", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "stripper", "type", "1,2");
  await afterLastCheck();
  expect(await warningOf(user)).toBe("");
  await leave(user);
  await expectWarning(user, changed("1,2", "12"));
});

test("keys after a field's own zero are watched, and those after other digits are not", async ({ user }) => {
  await user.open(`<input id="n" value="0" ${STRIP}>`);
  await user.tabIn();
  await user.press("End");
  await user.type("12,5");
  await leave(user);
  await expectWarning(user, changed("12,5", "0125"));
  await user.press("Escape");
  await user.tabIn();
  await user.press("End");
  await user.type("1,5");
  await leave(user);
  await afterFirstCheck();
  expect(await warningOf(user)).toBe("");
});

test("the warning is read out, outlasts the caret and the focus, and ends with an edit", async ({ user }) => {
  await user.open(`<input id="n" ${STRIP}>`);
  await user.probe("recordAnnouncements");
  await user.paste("12,5");
  await expectWarning(user, changed("12,5", "125"));
  await user.press("ArrowLeft", "x");
  await user.leave();
  await afterFirstCheck();
  expect(Object.values(await user.probe("announcements")).flat()).toEqual([
    `${changed("12,5", "125")} To use 12.5, press ${await user.read("navigator.platform.startsWith('Mac') ? 'Option' : 'Alt'")}+Enter.`,
  ]);
  await expectWarning(user, changed("12,5", "125"));
  await user.tabIn();
  await user.press("End", "Backspace");
  await expectWarning(user, "");
});

test("a text that was edited after the paste is compared as it was left", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "float on leaving", "paste", "12,5");
  await user.press("Backspace", "7");
  await leave(user);
  await expectWarning(user, changed("12,7", "127"));
});

test("Enter straight after a paste is not delayed, and the warning outlasts the form's reset", async ({ user }) => {
  await user.open(`<form onsubmit="sent = n.value; reset(); return false"><input id="n" ${STRIP}></form>`);
  await user.paste("12,5");
  await user.press("Enter");
  await afterFirstCheck();
  expect([await user.read("sent"), await user.value()]).toEqual(["125", ""]);
  await expectWarning(user, changed("12,5", "125"));
});

test("what the page does after Enter or a stepper's click is no misreading", async ({ user }) => {
  await user.open(`<input id="n" inputmode="decimal" onkeydown="if (event.key === 'Enter') value = ''">
    <button id="up" onclick="n.value++">+</button>`);
  for (const act of [() => user.press("Enter"), () => user.click("#up")]) {
    await user.paste("12.5");
    await act();
    await afterFirstCheck();
    expect([await user.value(), await warningOf(user)]).toEqual([expect.not.stringMatching("12.5"), ""]);
  }
});

test("what a control beside the field writes is no misreading", async ({ user }) => {
  await user.open(`<input id="n" inputmode="decimal" onwheel="value++"><br>
    <b id="stepper" onmousedown="event.preventDefault(), n.value++">+</b>
    <button id="max" onclick="n.value = 150">Max</button>
    <button id="currency" onpointerup="n.value *= 1000" onkeydown="n.value *= 1000">mBTC</button>
    <b id="slider" tabindex="0" onmousedown="focus(), n.value = 15">slider</b>
    <b id="dragged" onmousedown="setTimeout(() => (n.value = 15), 60)">slider</b>`);
  async function turnWheel() {
    const { box } = await user.field();
    await user.page.mouse.move(box.x + 9, box.y + 9);
    await user.page.mouse.wheel(...(user.page.context ? [0, 100] : [{ deltaY: 100 }]));
  }
  for (const [name, act] of Object.entries({
    stepper: () => user.click("#stepper"),
    "stepper, then a key": () => user.click("#stepper").then(() => user.type("5")),
    wheel: turnWheel,
    max: () => user.click("#max"),
    currency: () => user.click("#currency"),
    "currency by keys": () => user.press("Tab", "Tab", "ArrowDown"),
    slider: () => user.click("#slider"),
    "dragged slider": () => user.click("#dragged", 0.5, 300),
  })) {
    await user.tabIn();
    await user.type("1.5");
    await act();
    await poll(() => user.value(), name).not.toBe("1.5");
    await leave(user);
    await afterFirstCheck();
    expect(await warningOf(user), name).toBe("");
  }
});

for (const [way, act] of Object.entries({
  "a click in another field": (user) => user.leave(),
  "a click on the background": (user) => user.clickAt(700, 20),
  Tab: (user) => user.press("Tab"),
})) {
  test(`a rewrite on change, or a moment after leaving, is caught after ${way}`, async ({ user }) => {
    await openWidgets(user);
    for (const name of ["stripper on change", "late stripper"]) {
      await enter(user, name, "type", "12,5");
      await act(user);
      await expectWarning(user, changed("12,5", "125"));
      await user.press("Escape");
      await expectWarning(user, "");
    }
  });
}

test("a button that may write excuses no rewrite on leaving, and a submit button none at all", async ({ user }) => {
  const strip = "n.value = n.value.replace(',', '')";
  for (const [onblur, type] of [
    [strip, "button"],
    [`setTimeout(() => (${strip}), 60)`, "submit"],
  ]) {
    await user.open(
      `<form onsubmit="return false"><input id="n" onblur="${onblur}"><button id="b" type="${type}">Go</button></form>`,
    );
    await user.paste("12,5");
    await user.click("#b");
    await expectWarning(user, changed("12,5", "125"));
  }
});

test("a number input that says so only by its wrapper's class may refuse a number", async ({ user }) => {
  await user.open(`<p class="ui-input-number"><input id="n" onblur="if (isNaN(value)) value = ''"></p>`);
  await user.paste("1,234.56");
  await user.leave();
  await expect.poll(() => warningOf(user)).toContain("did not take your number");
});

test("a float that is made at each key is caught", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "float at each key", "type", "777777777777777777");
  await leave(user);
  await poll(() => warningOf(user)).toContain("This page loses digits.");
});

test("an offer is judged once the field is left, and gives the focus back", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "late German", "paste", "$2,480.75");
  await poll(() => warningOf(user)).toContain("did not take your number");
  await user.press("Alt+Enter");
  await expectWarning(user, "");
  expect(await user.read("[state(), document.activeElement.id]")).toEqual(["2480.75", "n"]);
});

test("an offer that loses its cents is taken back", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "whole on leaving", "paste", "2,480.75");
  await leave(user);
  await expectWarning(user, changed("2,480.75", "2"));
  await pressOffer(user);
  await expectWarning(user, "This field would not take 2,480.75.\nIt now holds 2");
  await leave(user);
  await afterLastCheck();
  expect([await user.value(), await warningOf(user)]).toEqual(["2", expect.stringContaining("would not take")]);
});

test("a key that is pressed while an offer is checked goes to the field", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "slow stripper", "paste", "12,5");
  await expectWarning(user, changed("12,5", "125"));
  await user.press("Alt+Enter");
  await poll(() => user.read("[n.value, document.activeElement.id]")).toEqual(["12.5", ""]);
  await user.type("7");
  expect(await user.value()).toBe("12.57");
  await expectWarning(user, "");
});

test("a typo that is removed with Backspace does not end the watch", async ({ user }) => {
  await user.open(`<label>One-time donation <input id="n" inputmode="decimal" ${STRIP}></label>`);
  await user.tabIn();
  await user.type("13");
  await user.press("Backspace");
  await user.type("2,5");
  await user.leave();
  await expectWarning(user, changed("12,5", "125"));
});

test("an offer that fails says so, and a rounded id gets none", async ({ user }) => {
  await openWidgets(user);
  await enter(user, "whole numbers", "paste", "12,5");
  await expectWarning(user, changed("12,5", "125"));
  await pressOffer(user);
  await expectWarning(user, "This field would not take 12.5.\nIt now holds 125");
  await user.press("Escape");

  await enter(user, "float on leaving", "type", "9007199254740993");
  await leave(user);
  await poll(() => warningOf(user)).toContain("The page holds 9,007,199,254,740,992");
  expect(await user.says("fix")).toEqual([]);
});

test("an ambiguous text gets both offers", async ({ user }) => {
  await openWidgets(user, onSite({ decimalSeparator: ",", groupSeparator: "." }));
  await enter(user, "AutoNumeric point", "paste", "1.234");
  await poll(() => user.says("fix")).toEqual(["Use 1234", "Use 1,234"]);
  await user.press("Alt+Enter");
  await poll(() => user.read("state()")).toBe("1234");
});

test("a field in a shadow root in a modal dialog is corrected by a press", async ({ user }) => {
  await openWidgets(user, { html: '<dialog id="d"><p id="host"></p></dialog>' });
  await user.read("d.showModal(), mount('NumericFormat point', host.attachShadow({ mode: 'open' }))");
  await user.paste("12,5");
  await expectWarning(user, changed("12,5", "125"));
  await pressOffer(user);
  await poll(() => user.read("[state(), d.open]")).toEqual(["12.5", true]);
});

test("a field in a frame of another origin is corrected", async ({ user, site }) => {
  const files = { "/frame": `<!doctype html><p style="margin: 150px 0"><input id="n" ${STRIP}>` };
  await user.open(`<iframe src="${site.otherOrigin}/frame" width="500" height="300"></iframe>`, { files });
  const frame = user.page.frames().at(-1);
  await user.probe("stored", undefined, frame);
  await copyText(user.page, "12,5");
  await frame.click("#n");
  await pressWithCommand(user.page, "v");
  await poll(() => user.probe("visible", "[data-part=fix]", frame)).toHaveLength(1);
  await user.press("Alt+Enter");
  await poll(() => frame.evaluate("n.value")).toBe("12.5");
});

test("switching the watch off ends its warning, and no other comes", async ({ user }) => {
  await user.open(`<input id="n" ${STRIP}>`);
  await user.paste("12,5");
  await expectWarning(user, changed("12,5", "125"));
  await user.store(onSite({ fields: [{ selector: "#n", watchText: false }] }).settings);
  await expectWarning(user, "");
  await user.paste("13,5");
  await afterFirstCheck();
  expect([await user.value(), await warningOf(user)]).toEqual(["135", ""]);
});

test("a drop and an input method are watched", async ({ user }) => {
  onlyIn("chromium", "Both are played through the DevTools protocol.");
  await user.open(`<input id="n" onblur="value = value.normalize('NFKC').replace(',', '')">`);
  const session = await user.page.context().newCDPSession(user.page);
  const { box } = await user.field();
  const data = { items: [{ mimeType: "text/plain", data: "12,5" }], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: box.x + 9, y: box.y + 9, data });
  }
  await poll(() => user.value()).toBe("12,5");
  await leave(user);
  await expectWarning(user, changed("12,5", "125"));

  await user.tabIn();
  for (const text of ["３", "３，", "３，５"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await session.send("Input.insertText", { text: "３，５" });
  await leave(user);
  await expectWarning(user, changed("３，５", "35"));
});

test("after an error of ours the field goes on working", async ({ user }) => {
  await user.open(`<input id="n" ${STRIP}>`);
  await user.paste("12,5");
  await expectWarning(user, changed("12,5", "125"));
  await user.probe("breakEditor");
  await user.press("Alt+Enter");
  await expectWarning(user, "");
  await user.type("7x");
  expect(await user.value()).toBe("7");
  await poll(() => user.takeFaults()).toBe(1);
});
