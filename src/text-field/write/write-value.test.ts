import { expect, test } from "vitest";
import type { NumberFormat } from "./number-format";
import { type Write, writeValue } from "./write-value";

type Rewrite = (text: string, isTyped?: boolean) => string | undefined;
const same: Rewrite = (text) => text;
const inGerman: Rewrite = (text) =>
  text && Number(text.replaceAll(".", "").replace(",", ".")).toLocaleString("de", { minimumFractionDigits: 2 });
const GUESSED: NumberFormat = { mark: ".", markIs: "guessed", places: 0 };
const SHOWN: NumberFormat = { ...GUESSED, markIs: "shown" };

/** Writes to a page that rewrites on input and on leaving. `left` has each text that it could save. */
async function write(
  value: string,
  { text = "7", onInput = same, onLeave = same, valueNow = "" },
  how: Partial<Write> = {},
) {
  const [entered, left]: string[][] = [[], []];
  const field = {
    text,
    valueNow,
    async enter(spelling) {
      entered.push(spelling.isTyped ? `keys ${spelling.text}` : spelling.text);
      field.text = onInput(spelling.text, spelling.isTyped) ?? field.text;
    },
    leave: async () => void left.push((field.text = onLeave(field.text)!)),
  };
  const isUnderstood = await writeValue(field, {
    value,
    format: GUESSED,
    mustLeave: true,
    earlier: [text],
    tried: [],
    ...how,
  });
  return { isUnderstood, shown: field.text, entered, left };
}

test("a mark that the field has shown is the only spelling", async () => {
  const format = { ...SHOWN, mark: "," };
  expect(await write("1234.56", { onLeave: inGerman }, { format })).toMatchObject({
    entered: ["1234,56"],
    left: ["1.234,56"],
  });
});

test("a guess that holds only while the field has the focus is mended", async () => {
  expect(await write("1234.56", { onLeave: inGerman })).toMatchObject({
    isUnderstood: true,
    left: ["123.456,00", "1.234,56"],
  });
});

test("a guess with three decimals cannot pass for a group", async () => {
  expect(await write("1.234", { onLeave: inGerman })).toMatchObject({ entered: ["1.2340", "1,2340"] });
});

test("the field is not left with a spelling that is wrong at once", async () => {
  const onInput = (text: string) => (/^[\d,]*$/.test(text) ? text : "");
  expect(await write("1234.56", { onInput })).toMatchObject({ isUnderstood: true, left: ["1234,56"] });
});

test("a field that fills from the right gets all of its places", async () => {
  const onInput = (text: string) => (Number(text.replace(/\D/g, "")) / 100).toFixed(2);
  expect(await write("12.5", { onInput })).toMatchObject({ isUnderstood: true, left: ["12.50"] });
  expect(await write("20", { onInput }, { format: { ...SHOWN, places: 2 } })).toMatchObject({ entered: ["20.00"] });
});

test("a field that drops a pasted minus, or cancels a paste, gets keys", async () => {
  const dropsMinus: Rewrite = (text, isTyped) => (isTyped ? text : text.replace("-", ""));
  expect(await write("-30", { onInput: dropsMinus })).toMatchObject({ entered: ["-30", "keys -30"], left: ["-30"] });
  const onInput: Rewrite = (text, isTyped) => (isTyped ? text : undefined);
  expect(await write("2.5", { onInput }, { format: SHOWN })).toMatchObject({
    entered: ["2.5", "keys 2.5"],
    left: ["2.5"],
  });
});

test("another sign is no success, except in a field that is known to add it", async () => {
  const onInput = (text: string) => `-${text.replace("-", "")}`;
  expect(await write("12.5", { text: "-125", onInput })).toMatchObject({ isUnderstood: false, shown: "-125" });
  expect(await write("12.5", { text: "-125", onInput }, { addsMinus: true })).toMatchObject({
    isUnderstood: true,
    entered: ["12.5"],
  });
});

test("a field that rounds, or has met its limit, gets no other spelling", async () => {
  const format = SHOWN;
  expect(await write("23.7881", { onLeave: () => "23.79" })).toMatchObject({
    isUnderstood: true,
    entered: ["23.7881"],
  });
  expect(await write("150.5", { onLeave: () => "100" }, { format })).toMatchObject({
    isUnderstood: false,
    entered: ["150.5"],
    shown: "100",
  });
});

test("a comma is not tried where the point gave a rounded number or a limit, but a point is where the comma did", async () => {
  for (const held of ["26", "20"]) expect((await write("26.25", { onLeave: () => held })).entered).toEqual(["26.25"]);
  const onLeave = (text: string) => String(parseFloat(text));
  expect(await write("26.25", { onLeave }, { format: { ...GUESSED, mark: "," } })).toMatchObject({
    left: ["26", "26.25"],
  });
});

test("a correction that loses its cents is taken back", async () => {
  const onLeave = (text: string) => String(parseInt(text));
  expect(await write("1234.56", { text: "1", onLeave }, { isCorrection: true })).toMatchObject({
    isUnderstood: false,
    left: ["1234", "1"],
  });
});

test("a result that no spelling gives does not stay joined", async () => {
  const onInput = (text: string) => text.replace(/\D/g, "");
  expect(await write("12.5", { onInput })).toMatchObject({ isUnderstood: false, shown: "7" });
});

test("a field that misreads its own format gets the user's text back", async () => {
  const onLeave = (text: string) => (parseInt(text.replace(".", "")) || 0).toLocaleString("en");
  const how = { earlier: ["12,345", "1234.5"], isCorrection: true };
  expect(await write("1234.5", { text: "12,345", onLeave }, how)).toMatchObject({
    isUnderstood: false,
    shown: "12,345",
  });
});

test("a text on show does not count while the field states its earlier value", async () => {
  expect(await write("12.5", { text: "125" })).toMatchObject({ isUnderstood: true });
  expect(await write("12.5", { text: "125", valueNow: "125" })).toMatchObject({ isUnderstood: false, shown: "125" });
});
