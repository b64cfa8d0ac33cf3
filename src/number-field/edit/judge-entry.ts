import { type Draft, readDraft } from "../../engine/assess";
import { constraintsFor } from "../../engine/constraints";
import { Exact, isSameNumber } from "../../engine/exact";
import { floatMisprint } from "../../engine/float";
import { offersForText } from "../../engine/offers";
import { ANY_NUMBER } from "../../engine/options";
import { digitsOf } from "../../engine/read/groups";
import type { Facts } from "../../fields/misreading/facts";
import { judge } from "../../fields/misreading/judge";
import { meaningsOf } from "../../fields/misreading/meanings";
import type { Terms } from "./actions";
import { plainText } from "./display";
import type { Entry } from "./entry";
import { draftOf, type Edit } from "./state";

/** An entry of which the page's own filter has made another number. */
export interface ChangedEntry {
  text: string;
  meanings: string[];
  held: string;
  isOffer: boolean;
  /** False while more keys may come, or may change what the entry means. */
  isDue: boolean;
}

interface Case extends Pick<ChangedEntry, "text" | "held"> {
  entry: Entry;
  meant: string;
  read: (text: string) => string;
  /** The field holds what a known misreading makes of the text. */
  isMisread: () => boolean;
}

/** Filters are there to drop the separators of a sort code, a long reference or an expiry date. */
const CODE = /[-/].*\d[-/]|^(?:0\d|1[0-2])\/\d\d$/;

/** Why a field may rightly hold another number than was entered. */
const EXCUSES: Record<string, (known: Case) => boolean> = {
  /** 12345 → 1234, where the page takes no more keys. A letter may have been a magnitude. */
  lengthLimit: ({ entry: { before, after, cancelled = "" }, held, read }) =>
    /^\P{L}+$/u.test(cancelled) && isSameNumber(read(before.slice(0, -cancelled.length) + after), held),
  /** A page that rounds to a float, once or at each key, is asked before it sends that. Entering it again would not help. */
  float: ({ meant, held }) => floatMisprint(meant) !== undefined && Math.abs(Number(held) / Number(meant) - 1) < 1e-14,
  /** 1250 → 12.50 */
  filledFromRight: ({ text, held }) => /^\d+$/.test(text) && held.includes(".") && isSameNumber(text, digitsOf(held)),
  /** 5000 → 100. The entry lies beyond the value to which the page last corrected, on the side that it corrected from. */
  limit({ entry: { correction }, meant, held, isMisread }) {
    if (!correction?.from || !isSameNumber(correction.to, held)) return false;
    return new Exact(meant).comparedTo(held) === new Exact(correction.from).comparedTo(held) && !isMisread();
  },
  /** A page may refuse a paste, or share it out among its fields. */
  pagesPaste: ({ entry, isMisread }) => entry.source === "paste" && !isMisread(),
};

function meaningsIn(text: string, { reading: { value, fault } }: Draft, facts: Facts): string[] {
  if (value) return [value];
  if (!fault || /^(?:magnitude|ambiguous)$/.test(fault.cause)) return meaningsOf(text, facts);
  const [first] = offersForText(fault, constraintsFor({ step: "any" }, ANY_NUMBER));
  // A result that leaves a word out, or that is below zero as that of `1234-5678` is, may not have been meant.
  return first && !first.startsWith("-") && !fault.leftOut?.[0] && !CODE.test(text) ? [first] : [];
}

/** Compares the entry with what the field holds. */
export function judgeEntry(edit: Edit, { rule, constraints }: Terms): ChangedEntry | undefined {
  const { entry } = edit;
  const draft = draftOf(edit);
  const held = draft ? draft.reading.value : edit.value;
  if (!entry || !held || edit.loss || edit.text === entry.previous) return undefined;
  const text = entry.before + entry.after;
  if (entry.source === "offer") {
    return isSameNumber(text, held)
      ? undefined
      : { text: plainText(text, { rule }), meanings: [], held, isOffer: true, isDue: true };
  }
  const facts: Facts = {
    user: rule,
    pageMark: rule.decimalSeparator,
    isNumeric: true,
    isAmount: false,
    declaresDecimals: false,
    placeholder: "",
    valueNow: held,
    min: constraints.min?.limit.toFixed(),
    max: constraints.max?.limit.toFixed(),
  };
  const entered = readDraft(text, rule);
  const meanings = meaningsIn(text, entered, facts);
  const [meant] = meanings;
  if (!meant || meanings.some((each) => isSameNumber(each, held))) return undefined;
  const isMisread = (): boolean =>
    (entered.isOpen && isSameNumber(digitsOf(text), held)) ||
    judge(
      { text, isTyped: false, original: "", previous: "", before: "", after: "" },
      plainText(held, { rule }),
      facts,
      false,
    ) !== undefined;
  const read = (part: string): string => readDraft(part, rule).reading.value ?? "";
  if (Object.values(EXCUSES).some((excuses) => excuses({ entry, text, meant, held, read, isMisread }))) {
    return undefined;
  }
  const isDue = entry.end === "committed" || (entry.end === "paused" && (entered.isSum || !entered.isOpen));
  return { text, meanings, held, isOffer: false, isDue };
}
