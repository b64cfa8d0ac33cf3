import { isSameNumber } from "../exact";
import { type Candidate, type Reading, type TextFault, withCandidates } from "../fault";
import type { Separators } from "../options";
import { fold, SURE_DECIMAL, unfoldIndex } from "../read/fold";
import { workOut } from "../sum";
import { NAME_IN_SUM } from "../sum/names";
import { listNotations, type Notation, UNCHANGED } from "./table";

/** A longer text is not searched, which keeps the patterns quick. Two 256-bit numbers fit. */
const LONGEST_NOTATION = 200;
/** Most typed texts are one number or a plain sum, and `=` says that a text is a sum. */
const HAS_NO_NOTATION = /^-?(?:[\d,]*\.?|[\d.]*,)\d*$|^(?:[\d.,]+[+*])+[\d.,]*$(?<![.,]\d\d+[+*])|^\s*[=＝]/;

let notations: Notation[] | undefined;

type Reader = (text: string, separators: Separators) => Reading;

function candidatesOf({ value, fault }: Reading): Candidate[] {
  return value ? [[value, ""]] : (fault?.candidates?.map((each, index) => [each, fault.leftOut?.[index] ?? ""]) ?? []);
}

/** Fills a row's reading in with the groups of a match. */
function fillIn(template: string, groups: (string | undefined)[], separators: Separators): string {
  // NFKC turns raised digits into plain ones, and `½` into `1⁄2`.
  const filled = template.replace(/\$(\d)/g, (_, index: string) => groups[Number(index)]?.normalize("NFKC") ?? "");
  return fold(filled.replace("⁄", "/"), separators).replace(/\{(.*)\}/, (unread, sum: string) => {
    const [result] = candidatesOf(workOut(`=${sum}`, separators));
    return result?.[0].replace(".", SURE_DECIMAL) ?? unread;
  });
}

/** The fault for the first of `rows` that gives folded `text` another reading than `read` does. */
function findIn(rows: Notation[], text: string, separators: Separators, read: Reader): TextFault | undefined {
  for (const [index, { cause, pattern, readings }] of rows.entries()) {
    const match = text.match(pattern);
    if (!match) continue;
    const { leftOut = "", word = match[0] } = match.groups ?? {};
    const lists = readings.map((template): Candidate[] => {
      const isUnchanged = template === UNCHANGED;
      const rewritten = isUnchanged ? text : text.replace(pattern, (...groups) => fillIn(template, groups, separators));
      const fault = findIn(rows.slice(index + 1), rewritten, separators, read);
      const ignored = isUnchanged ? "" : leftOut.replace(/^([^(]*)\)/, "$1");
      return candidatesOf(fault ? { fault } : read(rewritten, separators)).map(([value, words]) => [
        value,
        `${ignored} ${words}`,
      ]);
    });
    if (!lists[0]?.length) continue;
    // Only two are shown, so each reading's best comes before any reading's second.
    const all = [...lists.flatMap((list) => list.slice(0, 1)), ...lists.flatMap((list) => list.slice(1))].filter(
      ([value], at, list) => list.findIndex(([each]) => isSameNumber(each, value)) === at,
    );
    const { value } = read(text, separators);
    if (value && all.length === 1 && isSameNumber(all[0]![0], value)) continue;
    return withCandidates({ cause, at: text.search(pattern), word: word.trim() }, all);
  }
  return undefined;
}

/** The fault for a text in one of the table's notations, with its candidates. `read` reads any other text. */
export function findNotation(text: string, separators: Separators, read: Reader): TextFault | undefined {
  if (text.length > LONGEST_NOTATION || HAS_NO_NOTATION.test(text) || NAME_IN_SUM.test(text)) return undefined;
  const rows = (notations ??= listNotations()).filter(
    ({ onlyWith, orLanguage }) => !onlyWith || orLanguage?.test(separators.language ?? "") || onlyWith.test(text),
  );
  const folded = fold(text, separators);
  // Folding has replaced any separators of the user's own, other than a point or a comma.
  const decimalSeparator = separators.decimalSeparator.replace(/[^.,]+/, SURE_DECIMAL);
  const fault = findIn(rows, folded.trim(), { ...separators, decimalSeparator, groupSeparator: "" }, read);
  return fault && { ...fault, at: unfoldIndex(text, folded.search(/\S/) + fault.at!, separators) };
}
