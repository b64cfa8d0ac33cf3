// However the page saves, it gets the number that is shown.
import { expect, field, form, onlyIn, onSite, test } from "../support/test";

const KEEP_SENT = `<script>f.onsubmit = () => ((window.sent = n.value), false)</script>`;

async function typeInto(user, html, text, options) {
  await user.open(html, options);
  await user.click();
  await user.type(text);
}

for (const chord of ["Alt+s", "F9", "Command+Shift+S", "PageDown", "Escape", "Alt+ArrowDown", "Alt+End"]) {
  test(`${chord} flushes pending text, and keeps it`, async ({ user }) => {
    const save =
      "if (event.key.length > 1 || event.altKey || event.ctrlKey || event.metaKey) return saved = this.value, false";
    await typeInto(user, field(`step="any" onkeydown="${save}"`), "84,50");
    await user.press(chord);
    expect([await user.read("saved"), await user.shown()]).toEqual(["84.50", "84,50"]);
  });
}

test("Ctrl+S on a Russian layout flushes pending text", async ({ user, app }) => {
  onlyIn("chromium", "Only its protocol can play another layout.");
  await typeInto(user, field('step="any" onkeydown="window.saved = this.value"'), "84,50");
  const devtools = await app.context.newCDPSession(user.page);
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "ы", code: "KeyS", modifiers: 2 });
  expect(await user.read("saved")).toBe("84.50");
});

test("keys that edit or move the caret flush nothing", async ({ user }) => {
  await typeInto(user, field('oninput="this.value = parseInt(this.value)"'), "1,2");
  await user.press("Shift", "Home", "Command+a", "Command+c", "End", "3", "4");
  expect(await user.value()).toBe("1234");
});

for (const [script, attributes, text, sent] of [
  ["f.requestSubmit()", "", "84,50", "84.50"],
  ["send.click()", "", "84,50", "84.50"],
  ["send.click()", 'max="84"', "84,50", null],
  ["f.requestSubmit()", 'min="84.2"', "84,50", "84.50"],
  ["f.requestSubmit()", "", "84+", null],
  ["sent = new FormData(f).get('n')", 'oninput="new FormData(f)"', "84,50", "84.50"],
  ["sent = f.checkValidity() ? n.value : null", 'max="84"', "84,50", null],
]) {
  test(`${script} on ${text} ${attributes} sends ${sent}`, async ({ user }) => {
    await typeInto(user, form(`step="any" ${attributes}`) + KEEP_SENT, text);
    expect([await user.read(`window.sent = null, ${script}, sent`), await user.shown()]).toEqual([sent, text]);
  });
}

test("a press that keeps the focus flushes the value, and the typing goes on", async ({ user }) => {
  const button = '<button id="keep" onmousedown="return false" onclick="window.read = n.value">Keep</button>';
  await typeInto(user, field('step="any"') + button, "12.");
  await user.click("#keep");
  await user.type("5+1");
  await user.click("#keep");
  await user.type("0");
  expect([await user.read("read"), await user.shown()]).toEqual(["13.5", "12.5+10"]);
});

for (const [attributes, text, sent] of [
  ['value="0"', "1,000", "n=1000"],
  ["", "048 213", "n=048213"],
  ['step="any"', "Rs.100", "n=100"],
  ['step="any"', "1.5k", null],
  ["", "1O0", null],
]) {
  test(`${text} typed into a field with [${attributes}] sends ${sent}`, async ({ user }) => {
    await typeInto(user, form(attributes), text);
    expect(await user.submit()).toBe(sent);
    if (!sent) expect([await user.shown(), (await user.says("error")).length]).toEqual([text, 1]);
  });
}

test("each of two identical scans fires one change, where the page clears the field", async ({ user }) => {
  await typeInto(
    user,
    field(`onchange="(window.log ??= []).push(this.value); this.value = ''"`),
    "4012\n4012\n4012\n7\n",
  );
  expect(await user.read("log")).toEqual(["4012", "4012", "4012", "7"]);
});

for (const min of ["-9007199254740991", "-1.7976931348623157e308"]) {
  test(`a min of ${min} raises only the step errors of a native field`, async ({ user }) => {
    const verdicts = [];
    for (const wrapper of ['data-everydigit="off"', ""]) {
      await typeInto(user, `<div ${wrapper}>${form(`min="${min}" step="1"`)}</div>`, "19.99");
      verdicts.push([await user.submit(), await user.read("n.validity.stepMismatch")]);
    }
    expect(verdicts[1]).toEqual(verdicts[0]);
  });
}

test("a min of -2^63 is a real one", async ({ user }) => {
  await typeInto(user, form('min="-9223372036854775808"'), "19.99");
  expect(await user.submit()).toBe(null);
});

test("the mark on show is the native field's, and a lone mark is a question where the user's differs", async ({
  user,
}) => {
  onlyIn("firefox", "Chromium ignores a field's language.");
  await user.open(`<div lang="de">${form('step="any" value="1.5"')}</div>`);
  await user.tabIn();
  expect(await user.shown()).toBe("1,5");
  await user.type("1,234");
  expect([await user.submit(), await user.says("fix")]).toEqual([null, ["Use 1,234", "Use 1234"]]);
  await user.store(onSite({ decimalSeparator: "," }).settings);
  await expect.poll(async () => (await user.press("Command+a"), await user.type("1,234"), user.value())).toBe("1.234");
});

test("Chromium's mark follows its interface, not the first content language", async ({ user, app }) => {
  onlyIn("chromium", "Firefox goes by the field's language.");
  const devtools = await app.context.newCDPSession(user.page);
  await devtools.send("Emulation.setUserAgentOverride", { userAgent: "Chromium", acceptLanguage: "de-DE" });
  await user.open(form('step="any" value="1.5"'));
  await user.tabIn();
  expect(await user.shown()).toBe("1.5");
  await user.type("1,234");
  expect([await user.submit(), await user.says("fix")]).toEqual([null, ["Use 1234", "Use 1.234"]]);
});

for (const [page, script] of [
  ["filters it on keyup", "n.onkeyup = () => n.value < 1 && (n.value = 1)"],
  [
    "writes its state at each render",
    "let v = 5; n.oninput = () => (v = +n.value); setInterval(() => n.value !== `${v}` && (n.value = v), 20)",
  ],
]) {
  test(`unreadable text stays on a page that ${page}`, async ({ user }) => {
    await user.open(`${form('value="5"')}<script>${script}</script>`);
    await user.paste("25");
    await user.typeSlowly("k");
    await user.leave();
    await user.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
    expect([await user.shown(), await user.read("f.checkValidity()")]).toEqual(["25k", false]);
  });
}
