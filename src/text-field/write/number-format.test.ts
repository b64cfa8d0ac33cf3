import { expect, test } from "vitest";
import { numberFormatFrom, type Signs } from "./number-format";

const none = () => undefined;
const formatFrom = (signs: Partial<Signs>) =>
  numberFormatFrom({
    shown: "",
    placeholder: "",
    markOfLikeFields: none,
    markOfOtherWidgets: none,
    pageMark: ".",
    ...signs,
  });
const answer = (text: string, shown: string, original = "") => ({ shown, entered: { text, original } });

test.each<[string, Partial<Signs>, string]>([
  ["its decimals", { shown: "7,50 €" }, ", shown"],
  ["its groups", { shown: "1.234.567" }, ", shown"],
  ["a lone group and the stated value", { shown: "1.234", valueNow: "1234" }, ", shown"],
  ["a lone group that it added to typed digits", answer("1234", "1.234"), ", shown"],
  ["its text before the edit", answer("12", "12", "0,00"), ", shown"],
  ["a mark that it dropped", answer("12.5", "125"), ", shown"],
  ["a mark that it stopped at", { ...answer("12,5", "12"), pageMark: "," }, ". shown"],
  ["a field like it", { markOfLikeFields: () => ",", placeholder: "0.00" }, ", shown"],
  ["its placeholder", { placeholder: "z. B. 0,00", typed: "1.5*3" }, ", shown"],
  ["another kind of widget", { markOfOtherWidgets: () => ",", typed: "1.5*3" }, ", guessed"],
  ["the user's mark", { typed: "3*.5" }, ". typed"],
  ["the user's mark, against the language", { typed: "1,5*3" }, ", guessed"],
  ["the user's text that it has yet to read", { ...answer("12,5", "12,5") }, ". guessed"],
  ["a typed group", { typed: "1,000/3" }, ". guessed"],
  ["a lone group", { shown: "1.234", pageMark: "," }, ", guessed"],
])("a field's mark by %s", (_, signs, expected) => {
  const { mark, markIs } = formatFrom(signs);
  expect(`${mark} ${markIs}`).toBe(expected);
});

test.each<[Partial<Signs>, number]>([
  [{ shown: "$7.00" }, 2],
  [answer("1234", "12.34"), 2],
  [answer("12", "12", "7,500.50"), 2],
  [answer("12.50", "12.50"), 0],
  [{ shown: "12.5" }, 0],
  [{ shown: "1.000" }, 0],
])("%j pads to %i places", (signs, places) => expect(formatFrom(signs).places).toBe(places));
