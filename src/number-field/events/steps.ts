import type { Field } from "../element/field";

export type Modifiers = Pick<KeyboardEvent, "ctrlKey" | "metaKey" | "shiftKey">;

/** With Shift or Ctrl a step has the size that the rule gives it, or else counts 10 or 100 times. */
export function stepSizeFor(
  { rule }: Field,
  { ctrlKey, metaKey, shiftKey }: Modifiers,
): [size: string | undefined, times: number] {
  return ctrlKey || metaKey ? [rule.ctrlStep, 100] : shiftKey ? [rule.shiftStep, 10] : [undefined, 1];
}

export function commitAndStep(field: Field, count: number, modifiers: Modifiers): void {
  const [size, times] = stepSizeFor(field, modifiers);
  field.apply({ name: "committed" });
  field.apply({ name: "stepped", count: size ? count : count * times, size });
}

/** One step with its `change`, as an arrow key or the wheel makes. */
export function stepAndReport(field: Field, count: number, modifiers: Modifiers): void {
  commitAndStep(field, count, modifiers);
  field.apply({ name: "changeDue" });
}
