import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "../support/surfaces";

const V1 = readFileSync(new URL("../fixtures/settings-v1.json", import.meta.url), "utf8");
const BEFORE = { version: 1, "site:old.example": { wheel: true }, "site:bank.example": { format: "thousand" } };

const pick = (options, buffer) =>
  options.setInputFiles("#import-file", { name: "mine.json", mimeType: "application/json", buffer });

test("an import shows what will change, and changes nothing until it is confirmed", async ({
  storage,
  openSurface,
}) => {
  await storage.set(BEFORE);
  const options = await openSurface("options");
  await pick(options, Buffer.from(V1));
  await expect(options.getByRole("dialog")).toContainText("adds 2, changes 2 and removes 1");
  await expect(options.getByRole("dialog")).toContainText("Use EveryDigit: inherited → Off");
  await expectAccessible(options);
  await options.getByRole("button", { name: "Cancel" }).click();
  await expect(options.locator("#import-file")).toHaveValue("");
  expect(await storage.get()).toEqual(BEFORE);

  await pick(options, Buffer.from(`\ufeff${V1.replaceAll("\n", "\r\n")}`, "utf16le"));
  await options.getByRole("button", { name: "Replace settings" }).click();
  await expect.poll(storage.get).toEqual(JSON.parse(V1));
});

// A page's label may have the replacement character.
const MARKED = V1.replace('"fields": [', '"fields": [{ "selector": "#a", "label": "\ufffd" }, ');

for (const [encoding, bytes] of [
  ["UTF-8", Buffer.from(MARKED)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${MARKED}`)],
  ["big-endian UTF-16", Buffer.from(`\ufeff${MARKED}`, "utf16le").swap16()],
]) {
  test(`a file in ${encoding} opens whole`, async ({ storage, openSurface }) => {
    const options = await openSurface("options");
    await pick(options, bytes);
    await options.getByRole("button", { name: "Replace settings" }).click();
    await expect.poll(storage.get).toEqual(JSON.parse(MARKED));
  });
}

test("an export holds what is stored", async ({ storage, openSurface }) => {
  await storage.set(JSON.parse(V1));
  const options = await openSurface("options");
  await expect(options.locator("#sites li")).toHaveCount(3);
  const [download] = await Promise.all([
    options.waitForEvent("download"),
    options.getByRole("button", { name: "Export" }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toEqual(JSON.parse(V1));
});

test("sendExact and watchText go through an export and an import, at every level", async ({ storage, openSurface }) => {
  const items = {
    version: 1,
    defaults: { sendExact: true, watchText: false },
    "site:a.example": {
      sendExact: false,
      watchText: true,
      fields: [{ selector: "#id", sendExact: true, watchText: false }],
    },
  };
  await storage.set(items);
  const options = await openSurface("options");
  await expect(options.getByRole("switch", { name: "Keep every digit" })).toBeChecked();
  await expect(options.getByText("Long numbers stay whole on this site, to its server and back.")).toBeVisible();
  const [download] = await Promise.all([
    options.waitForEvent("download"),
    options.getByRole("button", { name: "Export" }).click(),
  ]);
  await options.evaluate(() => chrome.storage.sync.clear());
  await expect(options.locator("#sites li")).toHaveCount(0);
  await pick(options, readFileSync(await download.path()));
  await expect(options.getByRole("dialog")).toContainText("#id › Keep every digit: inherited → On");
  await options.getByRole("button", { name: "Replace settings" }).click();
  await expect.poll(storage.get).toEqual(items);
});

test("500 sites can replace 500 others", async ({ storage, openSurface }) => {
  const sites = (name) => ({
    version: 1,
    ...Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`site:${name}${index}.example`, {}])),
  });
  await storage.set(sites("old"));
  const options = await openSurface("options");
  await pick(options, Buffer.from(JSON.stringify(sites("new"))));
  await options.getByRole("button", { name: "Replace settings" }).click();
  await expect.poll(storage.get).toEqual(sites("new"));
});

for (const [text, cause] of [
  [V1.slice(0, 200), /no longer JSON/],
  [V1.replace('"u64"', '"u63"'), /site:127.0.0.1 › precision cannot be "u63"/],
  [V1.replace('"version": 1', '"version": 2'), /format version 2, from a newer/],
  [V1.padEnd(1_000_001), /at most 1 MB/],
  [Buffer.from(V1, "latin1"), /not text in UTF-8/],
]) {
  test(`a file is refused with its cause: ${cause.source}`, async ({ storage, openSurface }) => {
    await storage.set(BEFORE);
    const options = await openSurface("options");
    await pick(options, Buffer.from(text));
    await expect(options.locator("#import-problem")).toHaveText(cause);
    expect(await storage.get()).toEqual(BEFORE);
  });
}
