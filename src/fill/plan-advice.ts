import type { NumberStyle } from "../engine/options";
import { isSecret } from "../fields/secrets";
import type { Advice, Offer } from "../hint/advice";
import { formatGrouped } from "../hint/wording";
import { translate } from "../platform/translate";
import type { Plan, PlannedCell } from "./plan";
import { MAX_CELLS } from "./source/sheet";

// What the hint says of a plan.

const LONGEST_QUOTE = 24;

/** A cell as the hint and the preview show it. One that was meant for a secret is not shown. */
export function quoteOf({ text, place }: PlannedCell): string {
  if (place?.kind === "locked" && isSecret(place.element!)) return "•••";
  const line = text.replaceAll("\n", " ");
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE - 1)}…` : line;
}

/** One sentence, with the first cell that is skipped for each reason. */
function leftOutIn({ cells, hasHeading, hasLabels }: Plan, style: NumberStyle): string | undefined {
  const reasons = new Set(cells.flatMap(({ skipped }) => skipped ?? []));
  const skipped = [...reasons].map((reason) => {
    const [first, ...more] = cells.filter((cell) => cell.skipped === reason);
    const why = translate(`skip_${reason}`);
    return more.length > 0
      ? translate("fillSkippedCells", quoteOf(first!), formatGrouped(more.length, style), why)
      : translate("fillSkippedCell", quoteOf(first!), why);
  });
  const parts = [hasHeading ? translate("fillHeading") : [], hasLabels ? translate("fillLabels") : [], skipped].flat();
  const list = new Intl.ListFormat(translate("language"), { style: "narrow" }).format(parts);
  return list ? translate("fillLeftOut", list) : undefined;
}

function fillLabel({ cells }: Plan, style: NumberStyle): string {
  const count = (isCounted: (cell: PlannedCell) => unknown): string =>
    formatGrouped(cells.filter(isCounted).length, style);
  const filled = count(({ skipped }) => !skipped);
  const label = cells.some(({ skipped }) => skipped)
    ? translate("fillOfferPart", filled, count(Boolean))
    : cells.length === 1
      ? translate("fillOfferOne")
      : translate("fillOffer", filled);
  return cells.some(({ isRounded }) => isRounded)
    ? translate(
        "fillRounding",
        label,
        count(({ isRounded }) => isRounded),
      )
    : label;
}

/** True where the plan fills more than the field that was pasted into could take by itself. */
export function isFill({ cells, fieldCount, tooMany }: Plan): boolean {
  return !tooMany && fieldCount > 1 && cells.some(({ skipped }) => !skipped);
}

export interface PlanActions {
  fill: () => void;
  /** A number field takes the total, and any other the paste as it is. */
  enterTotal?: (value: string) => void;
  pasteAsItIs?: () => void;
}

function otherOffers({ total }: Plan, style: NumberStyle, { enterTotal, pasteAsItIs }: PlanActions): Offer[] {
  if (pasteAsItIs) return [{ label: translate("pasteAsItIs"), take: pasteAsItIs }];
  if (!total || !enterTotal) return [];
  const value = formatGrouped(total.value, style);
  const label = translate(total.count > 1 ? "useTotal" : "useOffer", value);
  return [{ label, value, isDefault: true, take: () => enterTotal(total.value) }];
}

export function planAdvice(plan: Plan, style: NumberStyle, actions: PlanActions): Advice {
  const others = otherOffers(plan, style, actions);
  if (plan.tooMany) {
    return {
      error: translate("fillTooMany", formatGrouped(plan.tooMany, style), formatGrouped(MAX_CELLS, style)),
      offers: others,
    };
  }
  if (plan.fieldCount < 2) {
    const hasTotal = others[0]?.value !== undefined;
    return { [hasTotal ? "explanation" : "error"]: translate("severalValues"), offers: others };
  }
  const leftOut = leftOutIn(plan, style);
  if (!isFill(plan)) return { error: translate("fillNothing"), note: leftOut, offers: others };
  const fill = { label: fillLabel(plan, style), isDefault: true, take: actions.fill };
  return { explanation: leftOut ?? translate("fillPreview"), offers: [fill, ...others] };
}
