import { expect, field, test } from "../support/test";

for (const [form, button] of [
  ["novalidate", ""],
  ["", "formnovalidate"],
]) {
  test(`a form with ${form || button} is submitted with a number that is out of range`, async ({ user }) => {
    await user.open(`<form action="/send" ${form}>${field('max="5"')}<button ${button}>Send</button></form>`);
    await user.click();
    await user.type("7");
    expect(await user.submit()).toBe("n=7");
  });
}

test("a required field that is disabled does not miss its value", async ({ user }) => {
  await user.open(field("required"));
  await user.click();
  const missing = await user.read("[n.validity.valueMissing, (n.disabled = true, n.validity.valueMissing)]");
  expect(missing).toEqual([true, false]);
});
