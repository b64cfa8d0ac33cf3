import { exclusionOf } from "../../platform/exclusion";
import type { ResolvedRule } from "../../settings/rule";
import type { Registry } from "../element/registry";
import type { FillerHooks } from "./filler";
import type { PlanHooks } from "./plan";

/** How a fill reaches the fields of one document. */
export function fillHooksFor(
  registry: Registry,
  fields: {
    ruleFor(input: HTMLInputElement): ResolvedRule;
    readValue(input: HTMLInputElement): string;
    swap(inputs: HTMLInputElement[]): void;
  },
): PlanHooks & FillerHooks {
  return {
    ruleFor: (input) => fields.ruleFor(input),
    readValue: (input) => fields.readValue(input),
    swap: (inputs) => fields.swap(inputs),
    onEnd() {
      for (const field of registry.all) registry.releaseIfIdle(field);
      for (const field of registry.all) field.guard(() => field.publish());
    },
    canSwap: (input) => fields.ruleFor(input).enabled && !exclusionOf(input) && !registry.hasFailed(input),
    enter(input, value, replacesPaste) {
      fields.swap([input]);
      const field = registry.get(input);
      field?.guard(() => {
        field.catchUp();
        field.apply({ name: "filled", value, replacesPaste });
        field.apply({ name: "changeDue" });
      });
      return field !== undefined;
    },
  };
}
