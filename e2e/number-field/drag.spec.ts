import { expect, field, test } from "../support/test";

const START = 18446744073709551000n;

/** Presses the lower button, and gives a function that moves the pointer up from there. */
async function pressButton(user, attributes = `value="${START}"`) {
  const count = 'onchange="changes++" onkeydown="window.key = event.key"';
  await user.open(`${field(`${attributes} style="width:300px" ${count}`)}<script>changes = 0</script>`);
  const { box } = await user.field();
  const [x, y] = [Math.round(box.right - 10), Math.round(box.top + box.height * 0.7)];
  await user.page.mouse.move(x, y);
  await user.nextFrame();
  await user.page.mouse.down();
  return (up) => user.page.mouse.move(x, y - up);
}
const outcome = async (user) => [BigInt(await user.value()) - START, await user.read("changes")];

test("a drag steps once for 4 px, ten times with Shift, with one change and one undo", async ({ user }) => {
  const moveUp = await pressButton(user);
  await moveUp(40);
  await user.page.keyboard.down("Shift");
  await moveUp(48);
  await user.page.keyboard.up("Shift");
  await expect.poll(() => outcome(user)).toEqual([30n, 0]);
  await user.page.mouse.up();
  expect(await outcome(user)).toEqual([30n, 1]);
  await user.press("Command+z");
  expect(await user.value()).toBe(String(START));
});

test("Escape takes a drag back, and is kept from the page", async ({ user }) => {
  const moveUp = await pressButton(user);
  await moveUp(-40);
  await expect.poll(() => outcome(user)).toEqual([-10n, 0]);
  await user.press("Escape");
  await moveUp(-80);
  await user.page.mouse.up();
  await user.leave();
  expect([await outcome(user), await user.read("'key' in window")]).toEqual([[0n, 0], false]);
});

for (const [attributes, shown] of [
  ['value="1.5e-9" step="any"', "2.5e-9"],
  ['value="1.5e-4" step="any" oninput="this.value = +this.value"', "2.5e-4"],
  ['value="1.5e-9" step="5e-10"', "0.0000000065"],
]) {
  test(`a drag of ten steps on ${attributes} gives ${shown}`, async ({ user }) => {
    const moveUp = await pressButton(user, attributes);
    await moveUp(20);
    await moveUp(40);
    await expect.poll(() => user.shown()).toBe(shown);
    await user.page.mouse.up();
    expect([Number(await user.value()), await user.read("changes")]).toEqual([Number(shown), 1]);
  });
}
