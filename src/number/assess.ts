import { check, isCurable } from "./check";
import type { Constraints } from "./constraints";
import type { Fault, Reading, TextFault } from "./fault";
import { offersForText, offersForValue } from "./offers";
import type { Separators } from "./options";
import { hasOpenGroup, read } from "./read";
import { isSum, workOut } from "./sum";

export interface Draft {
  reading: Reading;
  isSum: boolean;
  /** More typing may change the reading, so the page should not hear of it yet. */
  isOpen: boolean;
}

export interface Verdict {
  fault: Fault;
  /** When to show it while the user is typing. */
  due: "now" | "pause" | "commit";
  offers: string[];
}

/** Reads a field's text, be it a number or a sum. */
export function readDraft(text: string, separators: Separators): Draft {
  if (isSum(text)) return { reading: workOut(text, separators), isSum: true, isOpen: true };
  const reading = read(text, separators);
  return { reading, isSum: false, isOpen: reading.fault?.cause === "ambiguous" || hasOpenGroup(text, separators) };
}

function dueOf({ cause }: TextFault, draft: Draft): Verdict["due"] {
  if (cause === "unfinished" || cause === "sumUnfinished" || (cause === "badGroups" && draft.isOpen)) return "commit";
  return cause === "ambiguous" || cause === "divisionByZero" || cause === "endlessDivision" ? "pause" : "now";
}

/** What to tell the user about a draft, or undefined where it is valid. */
export function assess(draft: Draft, constraints: Constraints): Verdict | undefined {
  const { value, fault: textFault } = draft.reading;
  if (textFault) {
    return { fault: textFault, due: dueOf(textFault, draft), offers: offersForText(textFault, constraints) };
  }
  const faults = check(value, constraints);
  const lasting = faults.find((each) => !isCurable(each, value, constraints));
  const fault = lasting ?? faults[0];
  if (!fault) return undefined;
  const due = draft.isSum ? "pause" : draft.isOpen ? "commit" : lasting ? "now" : "pause";
  return { fault, due, offers: offersForValue(value, constraints) };
}
