import { isCurrency } from "./currency";
import type { TextFault } from "./fault";

export interface Affixes {
  negative: boolean;
  dropped?: string;
  fault?: TextFault;
}

const TOKEN = /[-+()%]|[^-+()%\s](?:[^-+()%]*[^-+()%\s])?/g;

function tokensOf(
  text: string,
  offset: number,
  side: "before" | "after",
): { token: string; at: number; side: typeof side }[] {
  return [...text.matchAll(TOKEN)].map((match) => ({ token: match[0], at: offset + match.index, side }));
}

/** Reads what stands around the digits, which run from `start` to `end` of the folded text. */
export function readAffixes(text: string, start: number, end: number): Affixes {
  // `100.–` and `100,-` are prices: the dash stands for no cents.
  const endsInMark = !/\d/.test(text.charAt(end - 1));
  const suffixStart = end + (endsInMark ? (/^(?:--?|—)/.exec(text.slice(end))?.[0].length ?? 0) : 0);
  const tokens = [
    ...tokensOf(text.slice(0, start), 0, "before"),
    ...tokensOf(text.slice(suffixStart), suffixStart, "after"),
  ];

  let sign: string | undefined;
  let closed = false;
  let dropped: string | undefined;
  let fault: TextFault | undefined;
  for (const { token, at, side } of tokens) {
    const isSign = side === "before" ? /^[-+(]$/.test(token) : token === "-" && at === end;
    if (isSign && !sign) sign = token;
    else if (token === ")" && side === "after" && sign === "(" && !closed) closed = true;
    else if (!dropped && (token === "%" || isCurrency(token, side))) dropped = token;
    else if (/\p{L}|°/u.test(token)) fault ??= { cause: "letters", at };
    else
      return {
        negative: false,
        fault: fault ? { cause: "badCharacter", at: fault.at } : { cause: "badCharacter", at },
      };
  }
  if (sign === "(" && !closed) fault = { cause: "unfinished" };
  return { negative: sign !== undefined && sign !== "+", dropped, fault };
}
