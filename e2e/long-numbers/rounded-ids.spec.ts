import { expect, field, onSite, test } from "../support/test";
import { FIRST_SCRIPT, loadAsSet } from "./send-exact-page";
import { EXACT, FLOAT, ID } from "./saving-page";

const IDS = [ID, "7234567890123456789"];
const ROUNDED = IDS.map(Number).join(" ");
const LIST = `${FIRST_SCRIPT}<p id="list"></p><script>list.textContent = JSON.parse("[${IDS}]").join(" ")</script>`;
const OFFER = ["Keep every digit on this site"];

async function openPlain(user, html) {
  await user.open(html);
  await loadAsSet(user);
}

test("a list of rounded ids gets a note, whose offer reloads it whole and then shows the way back", async ({
  user,
}) => {
  await openPlain(user, LIST);
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining(`look rounded, such as ${FLOAT}`)]);
  await user.clickToNavigate("[data-part=fix]");
  expect(await user.read("list.textContent")).toBe(IDS.join(" "));
  await expect.poll(() => user.says("fix")).toEqual(["Leave ids as numbers"]);
});

test("with the switch on, ids under another name get a note that offers all long numbers as text", async ({ user }) => {
  await user.open(LIST.replace(`"[${IDS}]")`, `'{"items":[${IDS}]}').items`), EXACT);
  await loadAsSet(user, EXACT.settings);
  await expect.poll(() => user.says("fix")).toEqual(["Give all long numbers as text"]);
  await user.clickToNavigate("[data-part=fix]");
  expect([await user.read("list.textContent"), await user.probe("stored")]).toEqual([
    IDS.join(" "),
    { version: 1, ...onSite({ sendExact: true, asText: "all" }).settings },
  ]);
});

test("numbers with a unit after them are no ids", async ({ user }) => {
  const measures = "<p>236980038258377020 m<p><b>347447295675927940</b> wei<p>447447295675927940<small>ns</small>";
  await openPlain(user, `${measures}<p>${ROUNDED} more`);
  // The note names the first id that was found.
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining(`such as ${FLOAT}`)]);
});

test("the offer does not reload a page that the user has edited", async ({ user }) => {
  await openPlain(user, LIST);
  await user.read("before.focus()");
  await user.type("a");
  await expect.poll(() => user.says("fix")).toEqual(OFFER);
  await user.press("Alt+Enter");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("once the page is reloaded")]);
  expect([await user.shown("#before"), await user.probe("stored")]).toEqual(["a", { version: 1, ...EXACT.settings }]);
});

test("only text that can be seen counts, in a shadow root too, and a press brings a new look", async ({ user }) => {
  const unseen = `<p hidden>${ROUNDED}</p><p data-everydigit="off">${ROUNDED}</p><script>[${IDS.map(Number)}]</script><p>0.${FLOAT} a${FLOAT}</p>`;
  await openPlain(user, `${unseen}<x-list id="host"></x-list><button id="go">Show</button>`);
  await user.read(
    `void (go.onclick = () => host.attachShadow({ mode: "open" }).append("${IDS.map(Number).reverse().join(" ")}"))`,
  );
  await user.click("#go");
  // The note names the first id that was found, so none of the unseen ones was.
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining(`such as ${Number(IDS[1])}`)]);
});

test("ids count next to Japanese words, and in the shadow root of a plain div", async ({ user }) => {
  const text = IDS.map((id) => `注文${Number(id)}を`).join("");
  await openPlain(user, `<div id="host"></div><script>host.attachShadow({ mode: "open" }).append("${text}")</script>`);
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining(`such as ${FLOAT}`)]);
});

test("a number field whose value looks rounded offers it too, unless spotRounded is off", async ({ user }) => {
  const html = `${FIRST_SCRIPT}${field()}<script>n.value = JSON.parse("${ID}")</script>`;
  await user.open(html, onSite({ spotRounded: false }));
  await loadAsSet(user);
  await user.click("#before");
  await user.store({});
  expect(await user.parts("hint")).toEqual([]);
  await user.click("#after");
  await expect.poll(() => user.says("note")).toEqual([expect.stringContaining("may have been rounded")]);
  await user.clickToNavigate("[data-part=fix]");
  expect(await user.shown()).toBe(ID);
});

test("a note that was dismissed stays away from its site, and not from another", async ({ alone, site }) => {
  const { user } = await alone();
  await user.open(`${field(`value="${FLOAT}"`)}`);
  await user.click("#before");
  await expect.poll(() => user.says("fix")).toEqual(OFFER);
  await user.press("Escape");
  const hintsOn = async (origin) => {
    await user.page.goto(origin);
    await user.probe("stored");
    await user.click("#before");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return user.says("fix");
  };
  expect([await hintsOn(site.origin), await hintsOn(site.otherOrigin)]).toEqual([[], OFFER]);
});
