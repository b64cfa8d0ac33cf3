import { copyText } from "../../scripts/lib/clipboard";
import { afterFirstCheck, leave, warningOf } from "../fixtures/amount-page";
import { LIBRARIES, mount, openLibraries } from "../fixtures/library-page";
import { expect, test } from "../support/test";

const poll = (read) => expect.poll(read, { intervals: [50] });
const type = (user, text) => user.page.keyboard.type(text, { delay: 10 });

// The page's language is English throughout, so a German widget has to be told by its own signs.
for (const library of LIBRARIES) {
  for (const isGerman of [false, true]) {
    test(`${library} in ${isGerman ? "German" : "English"} gets sums and measures, each right the first time`, async ({
      user,
    }) => {
      const setup = { isGerman, isMoney: true, value: 7.5 };
      /** The page gets this value, and no other from here on. */
      async function expectOnly(value, act) {
        await user.read("values.splice(0, values.length - 1), (window.last = state())");
        await act();
        await poll(() => user.read("state()")).toBe(value);
        expect(await user.read("[...new Set(values)].filter((each) => each !== last)")).toEqual([value]);
      }
      await openLibraries(user);

      await mount(user, library, setup);
      await type(user, "1800");
      await expectOnly(2300.5, async () => {
        await type(user, "+1001/2");
        expect(await user.says("note")).toEqual(["= 2,300.5"]);
        await user.press("Tab");
      });

      await mount(user, library, setup);
      await user.read("n.setSelectionRange(99, 99)");
      await expectOnly(-22.5, () => type(user, "*-3").then(() => user.click("#save")));
      expect(await user.read("saved")).toBe(-22.5);

      await mount(user, library, setup);
      await type(user, "12+8");
      await user.press("Escape", "Tab");
      await poll(() => user.read("state()")).toBe(12);

      await mount(user, library, setup);
      await type(user, "12+8");
      await leave(user);
      await poll(() => user.read("[state(), document.activeElement.id]")).toEqual([20, "after"]);

      await copyText(user.page, "6 ft 2 in");
      await mount(user, library, { ...setup, label: "Total height (cm)" });
      await expectOnly(187.96, async () => {
        await user.press("Command+v", "Enter");
        await afterFirstCheck();
        await leave(user);
      });
      await afterFirstCheck();
      expect(await user.says("hint")).toEqual([]);
    });
  }
}

for (const [library, setup, how, text, said] of [
  ["Ant Design", {}, "type", "12345678901234567890123", "This page loses digits."],
  ["PrimeVue", {}, "type", "12345678901234567890123", "This page loses digits."],
  ["Mantine", { isMoney: true }, "type", "0.0004", "You entered 0.0004\nIt now holds 0.00"],
  ["react-currency-input-field", { isGerman: true }, "paste", "250 kr", "You entered 250 kr\nIt now holds 250,000"],
  ["react-currency-input-field", {}, "paste", "250 kr", "You entered 250 kr\nIt now holds 250,000"],
  ["react-number-format", {}, "paste", "10\n20\n30\n", "You entered 10 | 20 | 30\nIt now holds 102,030"],
  ["Vuetify", { label: "Hours" }, "type", "7:30", "You entered 7:30\nIt now holds 730"],
]) {
  test(`${JSON.stringify(text)} in ${library} with ${JSON.stringify(setup)} is warned of`, async ({ user }) => {
    await openLibraries(user);
    await copyText(user.page, text);
    await mount(user, library, setup);
    await (how === "paste" ? user.press("Command+v") : type(user, text));
    await leave(user);
    await poll(() => warningOf(user)).toContain(said);
  });
}

test("a sum works in a shadow root in a modal dialog, which its Escape does not close", async ({ user }) => {
  await openLibraries(user, { html: '<dialog id="d"><p id="host"></p></dialog>' });
  await user.read("d.showModal(), host.attachShadow({ mode: 'open' }), 0");
  await mount(user, "Mantine", { isMoney: true }, "host.shadowRoot");
  await type(user, "12+8");
  await user.press("Escape");
  await type(user, "*3");
  expect(await user.says("note")).toEqual(["= 36"]);
  await user.press("Enter");
  await poll(() => user.read("[state(), d.open]")).toEqual([36, true]);
});

test("a mark that is only guessed stops the press, and is then known for the next field of that kind", async ({
  user,
}) => {
  await openLibraries(user);
  for (const savedAtFirstPress of [null, 2.5]) {
    await user.read("saved = null");
    await mount(user, "React Aria", { isGerman: true });
    await type(user, "=10/4");
    await user.click("#save");
    await poll(() => user.read("[state(), document.activeElement === n]")).toEqual([2.5, savedAtFirstPress === null]);
    expect(await user.read("saved")).toBe(savedAtFirstPress);
  }
  expect(await user.read("values")).toEqual([null, 2.5]);
});

test("a result that the widget rounds gets a note, and one that it cuts an offer", async ({ user }) => {
  await openLibraries(user);
  await mount(user, "React Aria", { isMoney: true });
  await type(user, "19.99*1.19");
  await user.press("Tab");
  await poll(() => user.says("note")).toEqual(["The field rounded 23.7881 to 23.79."]);
  await mount(user, "react-number-format", { isMoney: true });
  await type(user, "19.99*1.19");
  await user.press("Tab");
  await poll(() => user.says("fix")).toEqual(["Use 23.79"]);
});
