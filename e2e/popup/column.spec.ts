import { expect, test } from "../support/surfaces";

const rows = (row) => [0, 1, 2].map(row).join("");
const table = (row, head = "<tr><th>Quantity<th>Price") => `<table>${head}${rows(row)}</table>`;
/** The field that the test clicks has the class `here`, and those that its rule must cover have `same`. */
const same = (index, attributes = "") =>
  `<input type="number" class="same ${index === 1 ? "here" : ""}" ${attributes}>`;
const other = (attributes = "") => `<input type="number" ${attributes}>`;
const onlySecond = (index, attributes) => (index === 1 ? same(index, attributes) : other(attributes));
const HASHES = ["c4ca4238a0b9", "ab1e728d9d4c", "eccbc87e4b5c"];

const COLUMNS = {
  "names with an index": table(
    (at) => `<tr><td>${other(`name="l[${at}][qty]"`)}<td>${same(at, `name="l[${at}][price]"`)}`,
  ),
  "one name for all rows": table((at) => `<tr><td>${other('name="qty[]"')}<td>${same(at, 'name="price[]"')}`),
  "names with a hash": table((at) => `<tr><td>Tea<td>${same(at, `name="cart[${HASHES[at]}][price]"`)}`),
  "no names": table((at) => `<tr><td>${other()}<td><span>${same(at)}</span>`),
  "a name for each row": table((at) => `<tr><td>${other()}<td>${same(at, `name="${["mon", "tue", "wed"][at]}"`)}`),
  "a matrix": table((at) => `<tr><td>${other(`name="m[${at}][0]"`)}<td>${same(at, `name="m[${at}][1]"`)}`, ""),
  "rows of divs": `<section>${rows((at) => `<div><label>Qty ${other()}</label><label>Price ${same(at)}</label></div>`)}</section>`,
  "a cart of divs": rows(
    (at) => `<div>${same(at, `name="updates[]" aria-label="Quantity for ${["tea", "mugs", "jam"][at]}"`)}</div>`,
  ),
  "widgets with counted ids": rows(
    (at) => `<p>${other(`id="qty-${at}"`)}${same(at, `id="price-${at}"`).replace("number", "text")}`,
  ),
};

const SINGLE_FIELDS = {
  "a form with numbered names": rows(
    (at) =>
      `<p><label>${["Width", "Depth", "Mass"][at]} ${at === 1 ? same(at, `name="input_${at}"`) : other(`name="input_${at}"`)}</label>`,
  ),
  "a table of settings": table(
    (at) => `<tr><th>A<td>${at === 1 ? same(at, 'name="tax"') : other(`name="${at ? "fee" : "tip"}"`)}`,
    "<tr><th>Setting<th>Value",
  ),
  "a form with examples as placeholders": rows((at) => `<p>${onlySecond(at, `placeholder="e.g. ${at}0"`)}`),
  "a form with unlinked captions": rows((at) => `<p><b>Caption</b>${onlySecond(at, `name="field${at}"`)}`),
  "a table of settings with units": table(
    (at) => `<tr><th>A<td>${onlySecond(at, `name="${["a", "b", "c"][at]}"`)}<select></select>`,
    "<tr><th>Setting<th>Value",
  ),
  "a form whose fields are named id and children": `<form><p>${same(1)}<p>${other('name="children"')}<p>${other('name="id"')}</form>`,
  "a form with no names": rows(
    (at) => `<p><span>${["Width", "Depth", "Mass"][at]}</span>${at === 1 ? same(at) : other()}`,
  ),
};

async function ruleFor({ user, storage, openSurface }, html) {
  await user.open(html);
  await user.click(".here", 0.3);
  const popup = await openSurface("popup", user.page);
  await popup.getByLabel("Only this field").check();
  await popup.getByRole("button", { name: "Money" }).click();
  await expect.poll(storage.get).toHaveProperty(["site:127.0.0.1", "fields"]);
  const [{ selector, label }] = (await storage.get())["site:127.0.0.1"].fields;
  const placesOf = (each) =>
    user.page.evaluate((css) => [...document.querySelectorAll("input")].map((input) => input.matches(css)), each);
  expect(await placesOf(selector), selector).toEqual(await placesOf(".same"));
  return { popup, label };
}

for (const [name, html] of Object.entries(COLUMNS)) {
  test(`a field's rule covers its column with ${name}`, async ({ user, storage, openSurface }) => {
    const { popup } = await ruleFor({ user, storage, openSurface }, html);
    await expect(popup.locator("#field-note")).toContainText("in every row");
  });
}

for (const [name, html] of Object.entries(SINGLE_FIELDS)) {
  test(`a field's rule covers no other in ${name}`, async ({ user, storage, openSurface }) => {
    const { popup } = await ruleFor({ user, storage, openSurface }, html);
    await expect(popup.locator("#field-note")).toBeHidden();
  });
}

test("a rule from an invoice's first row has its column's name, and covers a row that is added", async ({
  user,
  storage,
  openSurface,
}) => {
  const html = `<table><tr><th>Price<tr><td>${same(1, 'name="l[0][price]" aria-label="Price of tea"')}</table>`;
  expect((await ruleFor({ user, storage, openSurface }, html)).label).toBe("Price");
  await user.read(
    `document.querySelector("tbody").insertAdjacentHTML("beforeend", '<tr><td><input id="added" type="number" name="l[1][price]" value="1200">')`,
  );
  await user.page.bringToFront();
  await expect.poll(() => user.shown("#added")).toBe("1,200.00");
});

test("a rule that one row has for itself is still the one that the popup edits", async ({ user, openSurface }) => {
  const fields = [{ selector: 'input[name="l[1][price]"]', enabled: false }];
  await user.open(COLUMNS["names with an index"], { settings: { "site:127.0.0.1": { fields } } });
  await user.click(".here", 0.3);
  const popup = await openSurface("popup", user.page);
  await expect(popup.getByLabel("Switch EveryDigit off for this field")).toBeChecked();
});

test("a column's rule is not one for a framework's ids, and is found again once one row is left", async ({
  user,
  storage,
  openSurface,
}) => {
  const html = `<ul>${rows((at) => `<li>${same(at, `id="mat-input-${at}" aria-label="Price"`)}`)}</ul>`;
  await ruleFor({ user, storage, openSurface }, html);
  expect(JSON.stringify(await storage.get())).not.toContain("mat-input");
  await user.read("document.querySelectorAll('li:not(:has(.here))').forEach((row) => row.remove())");
  const popup = await openSurface("popup", user.page);
  await expect(popup.getByLabel("Only this field")).toBeChecked();
  await expect(popup.getByRole("button", { name: "Money", pressed: true })).toBeVisible();
});
