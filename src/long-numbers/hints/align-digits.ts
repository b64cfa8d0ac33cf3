import { MARK } from "../../hint/marks";

const firstDifference = (one: string, other: string): number => {
  const at = [...one].findIndex((character, index) => character !== other[index]);
  return at < 0 ? one.length : at;
};

/** Pads two numbers so that their places line up in a font of fixed width, and marks each from where they differ. */
export function alignDigits(numbers: string[], decimalMark: string): string[] {
  const wholeLength = (number: string): number => number.split(decimalMark)[0]!.length;
  const widest = Math.max(...numbers.map(wholeLength));
  const [one = "", other = ""] = numbers.map((each) => " ".repeat(widest - wholeLength(each)) + each);
  const differsAt = firstDifference(one, other);
  return [one, other].map((each) => {
    const at = Math.max(differsAt, each.search(/[^ ]/));
    return each.slice(0, at) + MARK + each.slice(at) + MARK;
  });
}

/** The end of a number that sets it apart from another, as in `…800`. A short one is given whole. */
export function endOf(number: string, other: string): string {
  const at = Math.min(firstDifference(number, other), number.length - 3);
  return at > 3 ? `…${number.slice(at).replace(/^\D/, "")}` : number;
}
