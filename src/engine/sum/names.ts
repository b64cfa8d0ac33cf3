import { FUNCTIONS } from "./real";

// The words of a sum.

const NAMES = [...Object.keys(FUNCTIONS), "pi"];

/** A function's bracket, or pi where it can be no other word. `PI-2024` is a code. */
export const NAME_IN_SUM =
  /(?<!\p{L})(?:sqrt|ln|log|exp|abs|SQRT|LN|LOG|EXP|ABS|Sqrt|Ln|Log)\(|[√π]|^(?:(?:sqrt|ln|log) ?\d|e\^)|(?:^|[-+*×/÷^(] *|\d)(?:pi *(?:$|[-+*×/÷^)])|P[Ii] *(?:$|[+*×/÷^()]))/u;

export const isName = (word: string): boolean => NAMES.includes(word.toLowerCase()) || word === "π";

export const isStartOfName = (word: string): boolean => NAMES.some((name) => name.startsWith(word.toLowerCase()));
