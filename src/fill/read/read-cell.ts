import { PERCENT } from "../../engine/units/share";
import { format } from "../../engine/format";
import type { Separators } from "../../engine/options";
import type { NumberTarget } from "../../fields/target";
import { translate } from "../../platform/translate";
import type { FormPlace } from "../form/form-place";
import { readDateCell } from "./date-cell";
import { readNumberCell } from "./number-cell";
import type { Outcome } from "./outcome";

function readTextCell(cell: string, { localName, maxLength }: HTMLInputElement): Outcome {
  const value = localName === "textarea" ? cell : cell.replaceAll("\n", " ");
  return maxLength >= 0 && value.length > maxLength ? { skipped: "tooLong" } : { value };
}

export function readMenuCell(cell: string, menu: HTMLSelectElement): Outcome {
  const plain = (text: string): string => text.normalize("NFKC").replace(/\s+/g, " ").trim();
  const options = [...menu.options].filter((option) => !option.matches(":disabled"));
  const alike = options.filter(({ label }) => plain(label).toLowerCase() === plain(cell).toLowerCase());
  const same = alike.filter(({ label }) => plain(label) === plain(cell));
  const [option, ...others] = same.length > 0 ? same : alike;
  if (!option) return { skipped: "noOption" };
  return others.some(({ value }) => value !== option.value)
    ? { skipped: "twoReadings" }
    : { value: option.value, shown: option.label };
}

/** What a place gets of a cell, by its own rule and unit. `marks` are those that the cells share. */
export function readCell(
  cell: string,
  place: FormPlace | undefined,
  marks: Partial<Separators>,
  heading = "",
): Outcome {
  const input = place?.element as HTMLInputElement;
  switch (place?.kind) {
    case "number": {
      const target = place.target as NumberTarget;
      const { style } = target;
      const outcome = readNumberCell(cell, {
        // In a grid of divs, only the fill knows the heading.
        style: { ...style, ...marks, ...(PERCENT.test(heading) && { isShare: undefined }) },
        constraints: (value) => target.constraints(value),
      });
      return outcome.skipped ? outcome : { ...outcome, shown: format(outcome.value, "standard", style) };
    }
    case "text":
      return readTextCell(cell, input);
    case "date":
      return readDateCell(cell, input, [...navigator.languages, translate("language"), "en"]);
    case "menu":
      return readMenuCell(cell, place.element as HTMLSelectElement);
    default:
      return { skipped: place?.kind === "locked" ? "locked" : "noField" };
  }
}
