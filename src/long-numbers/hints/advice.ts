import type { NumberStyle } from "../../engine/options";
import type { Advice } from "../../hint/advice";
import { type Remedy, remedyAdvice } from "../../hint/send-exact-offer";
import { formatDiffering, formatGrouped } from "../../hint/wording";
import { type MessageKey, translate } from "../../platform/translate";
import type { Doubt, Report } from "../protocol";
import { alignDigits } from "./align-digits";

export const paragraphs = (...texts: (string | false | undefined)[]): string | undefined =>
  texts.filter(Boolean).join("\n\n") || undefined;

function compared({ float, meaning }: Doubt, style: NumberStyle, labels: [MessageKey, MessageKey]): Advice["numbers"] {
  const numbers = alignDigits(
    [meaning ?? float, float].map((each) => formatGrouped(each, style)),
    style.decimalSeparator,
  );
  const rows = labels.map((label, index) => ({ label: translate(label), number: numbers[index]! }));
  return meaning === undefined ? [{ label: translate(labels[1]), number: formatGrouped(float, style) }] : rows;
}

/** Says what the upper number is. One that the user did not just enter is never called theirs. */
export function labelOf({ reason, fieldId }: Doubt, offersDigits = false): MessageKey {
  if (reason === "joined") return "labelId";
  if (reason === "severalMeanings" || reason === "itself") return offersDigits ? "labelInView" : "labelOneOfThem";
  return fieldId === undefined ? "labelReceived" : "labelYours";
}

export function headingOf({ reason }: Doubt): "rounded" | "inDoubt" | "changed" {
  return reason === "inView" ? "rounded" : reason === "clamped" || reason === "joined" ? "changed" : "inDoubt";
}

export function explanationOf({ reason }: Doubt): string | undefined {
  if (reason === "inView") return undefined;
  return translate(`reason_${reason}`, translate("setting_asText"), translate("asText_none"));
}

/** What the hint says after Cancel. A number that the page has changed in another way can be entered as such. */
export function adviceOnCancel(doubt: Doubt, style: NumberStyle, leaveRounded: () => void): Advice {
  if (headingOf(doubt) === "changed") return { note: translate("notSent"), offers: [] };
  const note = paragraphs(translate("notSent"), translate("howToSendRounded", formatGrouped(doubt.float, style)));
  return { note, offers: [{ label: translate("offerLeaveRounded"), take: leaveRounded }] };
}

interface ReportOptions {
  style: NumberStyle;
  remedy?: Remedy;
  needsReload: boolean;
}

/** What the hint says once a request has gone, or its answer has come. */
export function adviceOnReport(report: Report, { style, remedy, needsReload }: ReportOptions): Advice | undefined {
  const { outcome, float, meaning = float } = report;
  const { note: caution, offers } = remedyAdvice(remedy);
  const aboutSendExact = remedy
    ? paragraphs(translate("sendExactDoes"), caution)
    : needsReload && translate("reloadForSendExact");
  switch (outcome) {
    case "sentExact":
      return { note: paragraphs(translate("sentExact", formatGrouped(meaning, style)), aboutSendExact), offers };
    case "sentAsAgreed":
      if (!aboutSendExact) return undefined;
      return { note: paragraphs(translate("sentAsAgreed", formatGrouped(float, style)), aboutSendExact), offers };
    case "unseen":
      return {
        warning: translate("sentUnseen"),
        numbers: compared(report, style, [labelOf(report), "labelPageHas"]),
        note: paragraphs(translate("sentUnseenWhy"), aboutSendExact),
        offers,
      };
    case "serverRounded":
      return {
        warning: translate("serverRounds"),
        numbers: compared(report, style, ["labelSent", "labelAnswered"]),
        offers: [],
      };
    case "pageRounded":
      return { warning: translate("pageLosesDigits", ...formatDiffering(meaning, float, style)), offers: [] };
    default:
      return {
        warning: translate(`sent_${headingOf(report)}`),
        numbers: compared(report, style, [labelOf(report), "labelPageSent"]),
        // With `sendExact` on, digits are restored as JSON is made, before it becomes bytes or states its length.
        note: paragraphs(
          explanationOf(report),
          aboutSendExact || (outcome === "couldNotChange" && translate("sentOutOfReach")),
        ),
        offers,
      };
  }
}
