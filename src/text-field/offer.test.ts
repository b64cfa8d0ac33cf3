import { expect, test } from "vitest";
import { judge } from "../fields/misreading/judge";
import { beginOffer, nextOffer, visitAfter } from "./offer";

const FACTS = {
  user: { decimalSeparator: ".", groupSeparator: "," },
  pageMark: ".",
  isNumeric: false,
  isAmount: true,
  declaresDecimals: true,
  placeholder: "",
};

type Rewrite = (text: string) => string;
const same: Rewrite = (text) => text;
const inGerman: Rewrite = (text) =>
  text && Number(text.replaceAll(".", "").replace(",", ".")).toLocaleString("de", { minimumFractionDigits: 2 });

/** Pastes into a page that rewrites on input and on leaving, and takes the offer. `left` has each text it could save. */
function take(text: string, { onInput = same, onLeave = same, facts = {}, steps = Infinity, onWarning = same }) {
  const field = { text: onLeave(onInput(text)), isFocused: false, facts: { ...FACTS, ...facts }, digitsNearby: 0 };
  const entered = { text, isTyped: false, original: "", previous: "", before: "", after: "" };
  const mismatch = judge(entered, field.text, field.facts, true)!;
  field.text = onWarning(field.text);
  const left: string[] = [];
  let outcome = beginOffer(mismatch.meanings[0]!, { mismatch }, field);
  let entry;
  while ("entry" in outcome && steps-- > 0) {
    ({ entry } = outcome);
    if (entry.step === "enter") field.text = onInput(entry.text);
    if (entry.step === "leave") left.push((field.text = onLeave(field.text)));
    outcome = nextOffer(entry, field);
  }
  const result = "result" in outcome ? outcome.result : "interrupted";
  return { result, shown: field.text, left, warning: visitAfter(entry!, result, field)[0]?.warning };
}

test("a spelling that holds only while the field has the focus gives way to the next", () => {
  const page = { onInput: (text: string) => (text.includes("$") ? "" : text), onLeave: inGerman };
  expect(take("$1,234.56", page)).toEqual({ result: "accepted", shown: "1.234,56", left: ["123.456,00", "1.234,56"] });
});

test("the field is not left with a spelling that is wrong at once", () => {
  const onInput = (text: string) => (/^[\d,]*$/.test(text) ? text : "");
  expect(take("1,234.56", { onInput })).toMatchObject({ result: "accepted", left: ["1234,56"] });
});

test("a field that fills from the right gets all of its places", () => {
  const onInput = (text: string) => (Number(text.replace(/\D/g, "")) / 100).toFixed(2);
  expect(take("12.5", { onInput })).toMatchObject({ result: "accepted", left: ["12.50"] });
});

test("lost cents are no success, and the earlier number comes back with a warning", () => {
  const onLeave = (text: string) => String(parseInt(text));
  expect(take("1,234.56", { onLeave })).toMatchObject({
    result: "failed",
    shown: "1",
    left: ["1234", "1234", "1"],
    warning: { hasOfferFailed: true, mismatch: { shownValue: "1", meanings: ["1234.56"] } },
  });
});

test("a field that misreads its own format gets the user's text back", () => {
  const onLeave = (text: string) => (parseInt(text.replace(".", "")) || 0).toLocaleString("en");
  expect(take("1234.5", { onLeave })).toMatchObject({ result: "failed", shown: "12,345" });
});

test("a field that was emptied after the warning is not given the wrong number back", () => {
  const onInput = (text: string) => text.replace(/\D/g, "");
  expect(take("12,5", { onInput, onWarning: () => "" })).toMatchObject({ result: "failed", shown: "", left: [""] });
});

test("a text on show does not count while the field states its earlier value", () => {
  const onInput = (text: string) => text.replace(",", "");
  expect(take("12,5", { onInput }).result).toBe("accepted");
  expect(take("12,5", { onInput, facts: { valueNow: "125" } })).toMatchObject({ result: "failed", shown: "125" });
});

test("a wrong trial that the user cuts short is warned of, with the offer again", () => {
  const page = { onInput: (text: string) => (text.includes("$") ? "" : text), onLeave: inGerman, steps: 4 };
  expect(take("$1,234.56", page).warning).toMatchObject({
    hasOfferFailed: false,
    mismatch: { shownValue: "123456.00" },
  });
});
