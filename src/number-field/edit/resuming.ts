import { isSameNumber } from "../../engine/exact";
import { isFloatDamage } from "../../engine/float";
import type { ActionNamed, Outcome } from "./actions";
import { give } from "./entering";
import { type Edit, hasUsersValue, isPending, isTyping } from "./state";

// How an edit goes on after its field was native for a while, or in another element.

/** What the user left in a field that was released is still theirs, unless the page has changed it. */
export function resume(edit: Edit, { before, isUnchanged, isFocused }: ActionNamed<"resumed">): Outcome {
  const { value, text, history } = before;
  const { given } = before.phase;
  // A reset clears the dirty flag, even where it leaves the value as it was.
  if (!isUnchanged || edit.isDirty !== before.isDirty) {
    return [
      hasUsersValue(before) && isFloatDamage(value, edit.value)
        ? { ...edit, loss: { entered: value, float: edit.value } }
        : edit,
    ];
  }
  // The tab was hidden in the middle of the typing.
  if (isFocused && isTyping(before)) {
    return [
      { ...before, lastChange: { by: "us", text } },
      { name: "show", text },
    ];
  }
  if (!given || (isPending(before) && given.reading.fault) || text === "") return [{ ...edit, history }];
  const resumed = {
    ...give(edit, { name: "settled", given }),
    value,
    reported: value,
    history,
    shortened: before.shortened,
  };
  return given.reading.fault
    ? [
        { ...resumed, text },
        { name: "show", text },
      ]
    : [resumed];
}

/** Moves an edit into a field that the page has drawn anew. That may hold a value which the page was given some keys ago. */
export function moveEdit({ value }: Edit, { before, caret }: ActionNamed<"redrawn">): Outcome {
  const { phase, text } = before;
  const isBehind = phase.name === "typing" && value !== before.value && !isSameNumber(value, before.value);
  const moved: Edit = {
    ...before,
    // An `input` now would be lost on htmx, which listens to a new field only after a moment. The next pause gives one.
    phase: isBehind ? { name: "pending", draft: phase.given } : phase,
    value,
    reported: value,
    lastChange: { by: "us", text },
  };
  return [moved, { name: "markDirty" }, { name: "show", text, caret }];
}
