import { RANGE_ATTRIBUTE } from "./protocol";

/** The start of `[type=number]`, or a range pseudo-class. Escapes and strings are matched only to be skipped. */
const NUMBER_ONLY =
  /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(\[\s*type\s*=)(?=\s*(["']?)number\b\2\s*(?:[is]\s*)?\])|:((?:in|out-of)-range)\b/gi;

/** Makes a selector that matches a number field match a swapped one too, at the same specificity. */
export function widenSelector(selector: string): string {
  if (!/number|-range/i.test(selector)) return selector;
  return selector.replace(NUMBER_ONLY, (match, type?: string, _quote?: string, range?: string) =>
    type ? "[type~=" : range ? `:is(${match}, :where([${RANGE_ATTRIBUTE}="${range}" i]:read-write))` : match,
  );
}
