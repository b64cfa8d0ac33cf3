import { afterFirstCheck, afterLastCheck, warningOf } from "../fixtures/amount-page";
import { expect, onlyIn, onSite, test } from "../support/test";

const poll = (read) => expect.poll(read, { intervals: [50] });
const STRIP = String.raw`oninput="value = value.replace(/[^\d.]/g, '')"`;
const widget = (attributes = STRIP) =>
  `<form id="f" action="/send"><input id="n" name="n" inputmode="decimal" ${attributes}><button id="send">Send</button></form>`;
const GERMAN_ON_BLUR = `onblur="value &&= Number(value.replaceAll('.', '').replace(',', '.')).toLocaleString('de')"`;

async function typeIn(user, html, text, options?) {
  await user.open(html, options);
  await user.tabIn();
  await user.type(text);
}

test("the page sees no key of a sum, reads its own number meanwhile, and gets the result before Tab", async ({
  user,
}) => {
  await typeIn(user, widget(), "12");
  await user.read(`log = [], ["keydown", "keypress", "keyup", "input", "change", "blur"].forEach((type) =>
    document.addEventListener(type, ({ key, isTrusted }) => isTrusted && log.push([type, key, n.value].join()), true))`);
  await user.type("*8");
  expect(await user.read("[log, n.value, new FormData(f).get('n')]")).toEqual([[], "12", "12"]);
  expect(await user.shown()).toBe("12*8");
  await user.press("Tab");
  expect(await user.read("log.slice(0, 4)")).toEqual(["input,,96", "keydown,Tab,96", "change,,96", "blur,,96"]);
  expect(await user.read("Object.getOwnPropertyNames(n)")).toEqual([]);
});

test("a change is fired where the result is the number that the sum began with, and after Escape", async ({ user }) => {
  for (const keys of [["Tab"], ["Escape", "Tab"]]) {
    await typeIn(user, widget('value="7" onchange="changed = value"'), "12*1");
    await user.press(...keys);
    expect(await user.read("window.changed"), keys.join()).toBe("12");
  }
});

test("Enter only works the sum out, a screen reader hears the result, and the next Enter sends it", async ({
  user,
}) => {
  await user.open(widget());
  await user.probe("recordAnnouncements");
  await user.tabIn();
  await user.type("200+10%");
  expect(await user.submit()).toBeNull();
  await poll(async () => Object.values(await user.probe("announcements")).flat()).toEqual(["= 220"]);
  expect(await user.submit()).toBe("n=220");
});

test("a sum begins with what was typed, and not with what the widget made of it", async ({ user }) => {
  for (const [text, value] of [
    ["120/4+5", "35"],
    ["12,5*2", "25"],
    ["(12+8)*2", "40"],
    ["100-15+3", "88"],
  ]) {
    await typeIn(user, widget(), text);
    await user.press("Tab");
    expect(await user.value(), text).toBe(value);
  }
});

test("a longest length and a ban on pasting do not get in the way", async ({ user }) => {
  await typeIn(user, widget(`maxlength="5" onpaste="return false" ${STRIP}`), "1800+250*2");
  await user.press("Enter");
  await poll(() => user.value()).toBe("2300");
});

test("a page that writes its text and its caret back all the time leaves the sum alone", async ({ user }) => {
  await typeIn(user, widget(), "120+");
  await user.read(
    "timer = setInterval(() => ((n.value = n.value.length > 3 ? '120' : '120.0'), n.setSelectionRange(0, 0)), 5)",
  );
  await user.typeSlowly("35");
  await user.read("clearInterval(timer)");
  await user.press("Enter");
  expect(Number(await user.value())).toBe(155);
});

test("a sum waits while another tab has the focus", async ({ app, user }) => {
  onlyIn("firefox", "Playwright has each of Chromium's tabs keep the focus.");
  await typeIn(user, widget(), "120+3");
  await user.read("void addEventListener('blur', () => (window.wasAway = true))");
  const other = await app.newPage();
  await other.bringToFront();
  await poll(() => user.read("window.wasAway")).toBe(true);
  await other.close();
  await user.page.bringToFront();
  await poll(() => user.read("document.hasFocus()")).toBe(true);
  await user.type("5");
  await user.press("Enter");
  expect(await user.value()).toBe("155");
});

test("a sum that is erased leaves the field to the page", async ({ user }) => {
  await typeIn(user, widget('onblur="value ||= 1"'), "12+");
  await user.press("Backspace", "Backspace", "Backspace", "Tab");
  await afterLastCheck();
  expect([await user.value(), await user.says("hint")]).toEqual(["1", []]);
});

test("a sum moves to a field that the page draws anew", async ({ user }) => {
  await typeIn(user, widget(), "120+3");
  await user.read("f.innerHTML = f.innerHTML, n.value = '120', n.focus()");
  await user.type("5");
  await user.press("Enter");
  expect(await user.value()).toBe("155");
});

test("an unreadable sum stays, is marked, stops one save, and then the page sends its own number", async ({ user }) => {
  await typeIn(user, widget(`pattern="\\d+" onblur="value = parseInt(value)" ${STRIP}`), "12+abcdefgh");
  await user.leave();
  await poll(() => user.parts("error-mark")).toHaveLength(1);
  await user.click("#send");
  expect([await user.shown(), await user.says("note"), user.site.received]).toEqual([
    "12+abcdefgh",
    ["Until this is a number, the page keeps 12."],
    [],
  ]);
  await user.click("#send");
  await poll(() => user.site.received).toEqual(["n=12"]);
});

test("a sum that was left ends when the page puts another number there", async ({ user }) => {
  await typeIn(user, widget(), "12+");
  await user.read("after.focus(), n.value = '99'");
  await poll(() => user.shown()).toBe("99");
  expect(await user.says("hint")).toEqual([]);
});

test("a division that does not end is offered, to the places that the widget pads to", async ({ user }) => {
  await typeIn(user, widget(`value="7.00" ${STRIP}`), "=10/3");
  await user.press("Enter");
  expect(await user.says("fix")).toEqual(["Use 3.33, rounded"]);
  expect(await user.submit()).toBeNull();
  await poll(() => user.value()).toBe("3.33");
});

test("a step and a shortcut get the result, and what they make of it is no misreading", async ({ user }) => {
  for (const [key, value] of [
    ["ArrowUp", "21.5"],
    ["F9", ""],
  ]) {
    const handler = `onkeydown="if (event.key === 'ArrowUp') value++; if (event.key === 'F9') value = ''"`;
    await typeIn(user, widget(handler), "12.5+8");
    await user.press(key);
    await afterLastCheck();
    expect([await user.value(), await user.says("hint")], key).toEqual([value, []]);
  }
});

test("a result that is misread as the field is left is mended, and the focus stays where it went", async ({ user }) => {
  await typeIn(user, widget(GERMAN_ON_BLUR), "=10/4");
  await user.press("Tab");
  await poll(() => user.read("[n.value, document.activeElement.id]")).toEqual(["2,5", "send"]);
  await afterLastCheck();
  expect(await user.says("hint")).toEqual([]);
});

test("one that may have been sent is warned of", async ({ user }) => {
  await typeIn(user, widget(GERMAN_ON_BLUR).replace("<form", '<form onsubmit="return false"'), "1.25*2");
  await user.click("#send");
  await poll(() => warningOf(user)).toContain("It now holds");
});

test("a like field's text gives the mark", async ({ user }) => {
  const html = widget(GERMAN_ON_BLUR) + '<input inputmode="decimal" value="1.234,50">';
  await typeIn(user, html, "=10/4");
  await user.click("#send");
  await poll(() => user.site.received).toEqual(["n=2,5"]);
});

test("a grid's cell editor gets the result before it closes", async ({ user }) => {
  const grid = `<div role="grid"><div role="columnheader" aria-colindex="2">Price</div><div role="gridcell" aria-colindex="2" id="cell"><input id="n"></div></div>
    <script>cell.onkeydown = ({ key }) => { if (/Enter|Tab|Escape/.test(key)) cell.textContent = key === "Escape" ? "" : parseFloat(n.value) }</script>`;
  for (const [keys, text] of [
    [["Tab"], "20"],
    [["Enter", "Enter"], "20"],
    [["Escape", "Enter"], "12"],
  ]) {
    await typeIn(user, grid, "12+8");
    await user.press(...keys);
    await afterFirstCheck();
    expect([await user.read("cell.textContent"), await user.says("hint")]).toEqual([text, []]);
  }
});

test("a sum goes on from the `=` with which a grid has opened its editor", async ({ user }) => {
  await typeIn(user, widget('value="="'), "");
  await user.press("End");
  await user.type("10/4");
  await user.press("Tab");
  expect(await user.value()).toBe("2.5");
});

test("a page's own formula is the page's from its first name on", async ({ user }) => {
  await typeIn(user, widget(`oninput="seen = value" onblur="value = 84"`), "=2*A1");
  expect(await user.read("seen")).toBe("=2*A1");
  await user.type("*2");
  await user.press("Tab");
  await afterLastCheck();
  expect([await user.read("seen"), await user.says("hint")]).toEqual(["=2*A1*2", []]);
});

test("a widget that takes no formula does not join one in silence", async ({ user }) => {
  for (const [text, held] of [
    ["=120+85+e", "12,085"],
    ["=sin(16)", "16"],
  ]) {
    await user.open(widget());
    await user.tabIn();
    await user.typeSlowly(text);
    await user.leave();
    await poll(() => warningOf(user)).toContain(`You entered ${text}\nIt now holds ${held}`);
    expect(await user.says("fix")).toEqual([]);
  }
});

test("after Escape, what the widget made of the first number is judged", async ({ user }) => {
  await typeIn(user, widget(), "12,5+3");
  await user.press("Escape", "Tab");
  await poll(() => warningOf(user)).toContain("You entered 12,5\nIt now holds 125");
});

test("a field that is only called a price can keep its text", async ({ user }) => {
  await typeIn(user, '<form action="/send"><label>Price <input id="n" name="n"></label></form>', "100+");
  await user.press("Enter");
  expect(await user.says("fix")).toEqual(["Keep it as typed"]);
  await user.press("Alt+Enter");
  expect(await user.submit()).toBe("n=100+");
});

test("other text fields get their keys", async ({ user }) => {
  const fields = [
    'inputmode="numeric"',
    'inputmode="decimal" autocomplete="one-time-code"',
    'role="spinbutton" aria-label="Year"',
    'aria-label="Search by price"  role="searchbox"',
    'aria-label="Cost center"',
    'aria-label="Price list name"',
    'aria-label="Filter amount"',
    'class="OrderNumberField"',
    'class="phone-number-input"',
    'inputmode="decimal" data-everydigit="off"',
    'inputmode="decimal" id="off"',
  ];
  await user.open(
    fields.map((each) => `<input ${each}>`).join(""),
    onSite({ fields: [{ selector: "#off", watchText: false }] }),
  );
  await user.tabIn();
  for (let count = 0; count < fields.length; count++) await user.type("2+2").then(() => user.press("Tab"));
  expect(await user.read("[...document.querySelectorAll('main input')].map(({ value }) => value)")).toEqual(
    fields.map(() => "2+2"),
  );
});

test("a screen keyboard starts a sum too", async ({ user }) => {
  onlyIn("chromium", "Puppeteer cannot insert text in Firefox without a key.");
  await typeIn(user, widget(), "");
  for (const text of "12×3") await user.page.keyboard.insertText(text);
  await user.press("Tab");
  expect(await user.value()).toBe("36");
});

test("switching the watch off gives the page its text back", async ({ user }) => {
  await typeIn(user, widget(), "12+8");
  await user.store(onSite({ watchText: false }).settings);
  await poll(() => user.shown()).toBe("12");
  await user.type("5");
  expect(await user.value()).toBe("125");
});
