import { expect, field, test } from "../support/test";

const LONG = "1234567890123456789";
const STACKED = "<style>main input, label { display: block; margin: 6px 0 }</style>";
const WIDE = "<style>main input { width: 100%; box-sizing: border-box }</style>";

async function hintBox(user) {
  await expect.poll(() => user.parts("hint")).toHaveLength(1);
  await user.nextFrame();
  return (await user.parts("hint"))[0].box;
}

/** The elements of class `keep` that the hint covers. */
async function covered(user) {
  const hint = await hintBox(user);
  return (await user.probe("visible", ".keep")).filter(
    ({ box }) => box.left < hint.right && hint.left < box.right && box.top < hint.bottom && hint.top < box.bottom,
  );
}

const stackedForm = (input) =>
  `${STACKED}<input class="keep"><label for="n"><span class="keep">Amount</span></label>${input}<input class="keep">`;

for (const [where, html] of Object.entries({
  "in a stacked form": stackedForm(field('max="99"')),
  "right to left": `<div dir="rtl">${stackedForm(field('max="99"'))}</div>`,
  "with a button beside it": `${field('max="99"')} <button class="keep">Send</button><p><input class="keep">`,
  "under a caption that is no label": `<div><span class="keep">Amount</span></div>${field('max="99"')}`,
  "with a caption and a button on each side": `<div><span class="keep">Amount</span></div><button class="keep">-</button>${field('max="99"')}<button class="keep">+</button>`,
  "as wide as the page": `${STACKED}${WIDE}<label for="n"><span class="keep">Amount</span></label>${field('max="99"')}<input class="keep">`,
  "below a custom control": `<div class="keep" tabindex="0" style="width:200px;height:30px"></div>${field('max="99"')}`,
  "below a checkbox that its label draws": `<div><input type="checkbox" id="c" hidden><label class="keep" for="c">Tax</label></div>${field('max="99"')} kg a piece`,
  "in a slot": `<div><template shadowrootmode="open"><input class="keep"><br><slot></slot></template>${field('max="99"')}</div>`,
  "below a control in a shadow root": `<div><template shadowrootmode="open"><input class="keep"></template></div>${field('max="99"')}`,
})) {
  test(`the hint covers no control or label of a field ${where}`, async ({ user }) => {
    await user.open(html);
    await user.click();
    await user.type("500");
    expect(await covered(user)).toEqual([]);
  });
}

test("a press goes through a note to the field beneath it", async ({ user }) => {
  const others = '<input class="keep">'.repeat(5);
  await user.open(`${STACKED}${WIDE}${others}${field()}${others}`);
  await user.click();
  await user.type(LONG);
  const hint = await hintBox(user);
  const { box } = (await covered(user)).at(-1);
  await user.clickAt(hint.x + hint.width / 2, (Math.max(box.top, hint.top) + Math.min(box.bottom, hint.bottom)) / 2);
  await user.type("12");
  expect(await user.read("[n.value, document.activeElement.value]")).toEqual([LONG, "12"]);
});

test("the hint keeps its side while the user types, even when another becomes free", async ({ user }) => {
  await user.open(`<div id="above"><input></div>${field()}`);
  await user.click();
  await user.type(LONG);
  const { left } = await hintBox(user);
  expect(left).toBeGreaterThan((await user.field()).box.right);
  await user.read("above.style.visibility = 'hidden'");
  for (const digit of "012345678") {
    await user.type(digit);
    expect((await hintBox(user)).left).toBe(left);
  }
});

test("a hint that grows over a control moves to a free side", async ({ user }) => {
  await user.open(
    `<div style="margin-left:320px;height:0;translate:0 -40px"><button class="keep">Go</button></div>${field()}`,
  );
  await user.click();
  await user.type("1234567890000000");
  expect((await hintBox(user)).bottom).toBeLessThan((await user.field()).box.top);
  await user.typeSlowly("1".repeat(24));
  expect(await covered(user)).toEqual([]);
});
