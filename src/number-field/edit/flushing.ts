import { isUnfinished, isUnreadable } from "../../engine/assess";
import type { ActionNamed, Outcome, Terms } from "./actions";
import { show } from "./display";
import { commit, givePending, withExponentWrittenOut } from "./entering";
import { draftOf, type Edit, isPending } from "./state";

// How the page gets the number on screen while the user is still typing.

function flushExponent(edit: Edit, terms: Terms): Outcome {
  const flushed = withExponentWrittenOut(edit, terms);
  return flushed === edit ? [edit] : [flushed, { name: "fireInput" }];
}

/** Gives the page the value of pending text, and leaves the text so that the user can go on typing. */
export function flush(edit: Edit, to: ActionNamed<"flushed">["to"], terms: Terms): Outcome {
  const { phase } = edit;
  if (phase.name === "typing" && to === "page") return flushExponent(edit, terms);
  if (phase.name !== "pending") return [edit];
  const { draft: given, isComposing } = phase;
  // A script may ask after every key. The text stays pending, so that the page's correction of `1,2` does not replace it.
  const isAsked = to === "validation" || to === "formData";
  const isKept = isUnreadable(given);
  const flushed = givePending(
    edit,
    isAsked || isKept ? { ...phase, given, wasAskedFor: isAsked } : { name: "typing", given, isComposing },
    terms,
  );
  // A handler of `input` may ask again, which must not start a loop.
  if ((isAsked && phase.wasAskedFor) || (isKept && flushed.value === edit.value)) return [flushed];
  return [
    flushed,
    // While form data is being built, a handler that built its own would throw.
    { name: to === "formData" ? "fireInputLater" : "fireInput" },
  ];
}

/** Gives the page the value of the text, which stays pending so that the page's answer does not replace it. */
export function pause(edit: Edit, terms: Terms): Outcome {
  const { phase } = edit;
  if (phase.name === "typing") return flushExponent(edit, terms);
  if (phase.name !== "pending" || isUnfinished(phase.draft)) return [edit];
  // Unreadable text only makes the field invalid.
  if (phase.draft.reading.fault) return [{ ...edit, phase: { ...phase, given: phase.draft } }];
  // `100-` reads as -100, and is more often the start of `100-15`.
  if (/\d ?[-−–－]\s*$/.test(edit.text)) return [edit];
  if (phase.given === phase.draft || phase.draft.reading.value === edit.value) return [edit];
  return [givePending(edit, { ...phase, given: phase.draft, wasGivenAtPause: true }, terms), { name: "fireInput" }];
}

/** Commits readable text. Of unreadable pending text the page has only the start, so it gets back what it had before. */
export function abandon(edit: Edit, terms: Terms): Outcome {
  if (!draftOf(edit)?.reading.fault) return commit(edit, terms);
  if (!isPending(edit) || edit.value === edit.valueBefore) return [edit];
  return [...show({ ...edit, phase: { name: "page" }, value: edit.valueBefore }, terms), { name: "fireInput" }];
}
