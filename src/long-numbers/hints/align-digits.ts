import { MARK } from "../../hint/marks";

/** Pads two numbers so that their places line up in a font of fixed width, and marks each from where they differ. */
export function alignDigits(numbers: string[], decimalMark: string): string[] {
  const wholeLength = (number: string): number => number.split(decimalMark)[0]!.length;
  const widest = Math.max(...numbers.map(wholeLength));
  const [one = "", other = ""] = numbers.map((each) => " ".repeat(widest - wholeLength(each)) + each);
  const differsAt = [...one, "\0"].findIndex((character, index) => character !== other[index]);
  return [one, other].map((each) => {
    const at = Math.max(differsAt, each.search(/[^ ]/));
    return each.slice(0, at) + MARK + each.slice(at) + MARK;
  });
}
