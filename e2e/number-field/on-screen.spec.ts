// The page holds the number that is on screen, and that is the one that was meant.
import { setTimeout as sleep } from "node:timers/promises";
import { pressWithCommand } from "../../scripts/lib/clipboard";
import { bundle } from "../support/bundle";
import { expect, field, form, onlyIn, onSite, test, THOUSANDS } from "../support/test";

const ANY = field('step="any"');
const COMMA = onSite({ decimalSeparator: ",", groupSeparator: "." });

async function typeInto(user, html, text, options) {
  await user.open(html, options);
  await user.click();
  await user.press("Command+a");
  await user.type(text);
}

for (const [text, saved] of [
  ["84,50", "84.50"],
  ["200+10%", "220"],
  ["3e4", "30000"],
]) {
  test(`a page that saves by itself gets ${saved} after a pause in ${text}`, async ({ user }) => {
    await typeInto(user, field('step="any" oninput="window.saved = value" onchange="window.changed = value"'), text);
    await expect.poll(() => user.read("saved")).toBe(saved);
    expect(await user.shown()).toBe(text);
    await user.leave();
    expect([await user.read("changed"), await user.shown()]).toEqual([saved, saved]);
  });
}

test("the typing goes on after a pause, however late the page answers", async ({ user }) => {
  const save =
    "const sent = value; if (sent.includes('.')) setTimeout(() => (window.answer = value = parseInt(sent)), 2200)";
  await typeInto(user, field(`oninput="${save}"`), "1,2");
  await expect.poll(() => user.read("window.answer")).toBe(1);
  await user.type("34");
  expect([await user.value(), await user.shown()]).toEqual(["1234", "1,234"]);
});

for (const update of ["set(value)", "set(Math.trunc(value))", "setTimeout(() => set(value), 20)"]) {
  test(`a pause leaves the text of a React field that does ${update}`, async ({ user }) => {
    const files = { "/app.js": await bundle(new URL("../fixtures/react-field.ts", import.meta.url)) };
    await user.open(
      `<div id="app"></div><script>update = (value, set) => ${update}</script><script src="/app.js"></script>`,
      { files },
    );
    await user.nextFrame();
    await user.click();
    await user.page.keyboard.type("=7/2", { delay: 60 });
    await expect.poll(() => user.read("Math.trunc(state)")).toBe(3);
    await user.type("+0.5");
    expect(await user.shown()).toBe("=7/2+0.5");
    await user.leave();
    await expect.poll(() => user.read("Number(state)")).toBe(4);
  });
}

test("a form gets 3e4 written out", async ({ user }) => {
  await typeInto(user, form(), "3e4");
  expect(await user.submit()).toBe("n=30000");
});

test("so does a page that writes parseInt back at each key", async ({ user }) => {
  await typeInto(user, form('oninput="value = parseInt(value)"'), "3e4");
  expect(await user.shown()).toBe("3e4");
  expect(await user.submit()).toBe("n=30000");
});

test("a rule with both marks reads 1.000 as it shows it", async ({ user }) => {
  await typeInto(user, form(), "1.000", COMMA);
  expect(await user.submit()).toBe("n=1000");
});

for (const [key, options, shown] of [
  [".", COMMA, "1,250"],
  [",", {}, "1.250"],
]) {
  test(`a keypad whose decimal key gives “${key}” types ${shown}`, async ({ user, app }) => {
    onlyIn("chromium", "Only its protocol can play another layout.");
    await typeInto(user, ANY, "1", options);
    const devtools = await app.context.newCDPSession(user.page);
    await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key, text: key, code: "NumpadDecimal" });
    await user.type("250");
    expect([await user.shown(), await user.value()]).toEqual([shown, "1.250"]);
  });
}

test("switching the site off gives back the value from before unreadable text", async ({ user }) => {
  await user.open(field('step="any" value="7" oninput="window.saved = value"'), onSite({ decimalSeparator: "," }));
  await user.click();
  await user.press("Command+a");
  await user.type("12.500");
  await user.store(onSite({ enabled: false }).settings);
  await expect.poll(() => user.isSwapped()).toBe(false);
  expect([await user.value(), await user.read("saved")]).toEqual(["7", "7"]);
});

test.describe("a field that is left with an error", () => {
  const marks = (user) => expect.poll(async () => (await user.parts("error-mark")).length);

  for (const [text, attributes] of [
    ["12 kg", ""],
    ["500", 'max="100"'],
  ]) {
    test(`keeps a mark for ${text}, until the page writes another value`, async ({ user }) => {
      await typeInto(user, `<style>* { outline: none !important }</style>${field(attributes)}`, text);
      await marks(user).toBe(0);
      await user.leave();
      await user.type("The hint goes");
      await sleep(600);
      expect((await user.parts("error-mark")).map(({ box }) => box.x)).toEqual([
        expect.closeTo((await user.field()).box.x),
      ]);
      await user.read("n.value = 5");
      await marks(user).toBe(0);
    });
  }

  test("loses it while it is covered or edited, and when the site is switched off", async ({ user }) => {
    await typeInto(user, `${field('max="100"')}<div id="menu" hidden style="position: fixed; inset: 0"></div>`, "500");
    await user.leave();
    await marks(user).toBe(1);
    await user.read("menu.hidden = false");
    await marks(user).toBe(0);
    await user.read("menu.hidden = true");
    await marks(user).toBe(1);
    await user.click();
    await marks(user).toBe(0);
    await user.leave();
    await marks(user).toBe(1);
    await user.store(onSite({ enabled: false }).settings);
    await marks(user).toBe(0);
  });
});

test.describe("a number that is copied from a page", () => {
  async function pasteQuote(user, markup, options) {
    await user.open(`<p id="quote">${markup}</p>${ANY}`, options);
    await user.read("getSelection().selectAllChildren(quote)");
    await pressWithCommand(user.page, "c");
    await user.click();
    await pressWithCommand(user.page, "v");
  }

  for (const [markup, value] of [
    ["$24<sup>99</sup>", "24.99"],
    ['<a href="#">$24<sup>99</sup></a>', "24.99"],
    ['<sup>$</sup>1,299<span style="vertical-align: super">95</span>', "1299.95"],
    ['$24<span style="position: relative; bottom: 6px">99</span>', "24.99"],
    [
      '<span style="position: relative">$24<span style="position: absolute; top: 0; font-size: 60%">99</span></span>',
      "24.99",
    ],
    ['$24<span style="vertical-align: top; font-size: 10px">99</span>', "24.99"],
    ['<span style="position: relative; top: -1px">$24<sup>99</sup></span>', "24.99"],
    ["0.0<sub>5</sub>731", "0.00000731"],
    ['8,848<sup><a href="#">3</a></sup>', "8848"],
    ['8,848<a href="#"><sup>12</sup></a>', "8848"],
    ['8,848<sup><a href="#">1</a>,<a href="#">2</a></sup>', "8848"],
    ["1.6·10<sup>−19</sup>", "1.6e-19"],
  ]) {
    test(`${markup} is offered as ${value}`, async ({ user }) => {
      await pasteQuote(user, markup);
      await expect.poll(() => user.says("fix")).not.toEqual([]);
      expect(await user.value()).toBe("");
      await user.press("Alt+Enter");
      expect(await user.value()).toBe(value);
    });
  }

  for (const markup of ["$24.<sup>99</sup>", "24<sup>.99</sup>", "<sup>24.99</sup>", "<b>24</b>.99"]) {
    test(`${markup} needs no offer`, async ({ user }) => {
      await pasteQuote(user, markup);
      await expect.poll(() => user.value()).toBe("24.99");
    });
  }

  test("a span at the top of the line is not raised, where it has the same size", async ({ user }) => {
    await pasteQuote(user, '$24<span style="vertical-align: top">99</span>');
    await expect.poll(() => user.value()).toBe("2499");
  });

  test("is read as inert data, under a strict policy too", async ({ user }) => {
    const policy = "require-trusted-types-for 'script'; style-src 'self'";
    await user.open(`<p id="quote">x</p>${ANY}`, { headers: { "content-security-policy": policy } });
    await user.page.evaluate(() => {
      window.seen = [];
      addEventListener("securitypolicyviolation", (event) => seen.push(event.violatedDirective));
      addEventListener("copy", (event) => {
        event.clipboardData.setData("text/plain", "$2499");
        event.clipboardData.setData(
          "text/html",
          '<img src="/send?image" onerror="seen.push(1)">$24<sup style="color: red">99</sup>',
        );
        event.preventDefault();
      });
      getSelection().selectAllChildren(quote);
    });
    await pressWithCommand(user.page, "c");
    await user.click();
    await pressWithCommand(user.page, "v");
    await expect
      .poll(() => user.says("fix"))
      .toEqual([expect.stringContaining("24.99"), expect.stringContaining("24")]);
    expect([await user.read("seen"), user.site.received]).toEqual([[], []]);
  });
});

test("a year takes a format from its own rule, and not from its site's", async ({ user }) => {
  const fields = ["year", "amount", "zip"].map((id) => `<input id="${id}" type="number" value="1984">`).join("");
  await user.open(fields, onSite({ format: "thousand", fields: [{ selector: "#zip", format: "thousand" }] }));
  await expect
    .poll(() => Promise.all(["#year", "#amount", "#zip"].map(user.shown)))
    .toEqual(["1984", "1,984", "1,984"]);
  expect(await user.isSwapped("#year")).toBe(false);
});

test("a phone number gets no groups and no sum", async ({ user }) => {
  await typeInto(user, `<label>Phone ${field()}</label>`, "5551234567", THOUSANDS);
  await user.leave();
  expect(await user.shown()).toBe("5551234567");
  await user.paste("1234-5678");
  await expect.poll(() => user.says("fix")).toEqual([expect.stringContaining("12345678")]);
});

for (const [where, html] of [
  [
    "around a shadow root",
    `<div data-everydigit="off"><p id="host"><template shadowrootmode="open">${ANY}</template></p></div>`,
  ],
  [
    "around a slot",
    `<div id="host"><template shadowrootmode="open"><p data-everydigit="off"><slot></slot></p></template>${ANY}</div>`,
  ],
]) {
  test(`an opt-out ${where} keeps a field native`, async ({ user }) => {
    await user.open(`${html}<input id="other" type="number">`);
    await user.tabIn();
    await user.type("1+1");
    await user.press("Tab");
    await user.type("1+1");
    await user.leave();
    expect(await user.read("[(window.n ?? host.shadowRoot.firstChild).value === '2', other.value]")).toEqual([
      false,
      "2",
    ]);
  });
}
