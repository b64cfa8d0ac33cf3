import type { Field } from "../element/field";

export function stepsFor({ ctrlKey, metaKey, shiftKey }: KeyboardEvent | MouseEvent): number {
  return ctrlKey || metaKey ? 100 : shiftKey ? 10 : 1;
}

export function commitAndStep(field: Field, count: number): void {
  field.apply({ name: "committed" });
  field.apply({ name: "stepped", count });
}

/** One step with its `change`, as an arrow key or the wheel makes. */
export function stepAndReport(field: Field, count: number): void {
  commitAndStep(field, count);
  field.apply({ name: "changeDue" });
}
