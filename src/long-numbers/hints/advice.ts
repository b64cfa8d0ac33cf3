import type { NumberStyle } from "../../engine/options";
import type { Advice, Offer } from "../../hint/advice";
import { type Remedy, remedyAdvice } from "../../hint/send-exact-offer";
import { formatDiffering, formatGrouped } from "../../hint/wording";
import { type MessageKey, translate } from "../../platform/translate";
import type { Answer, Doubt, Question, Report } from "../protocol";
import { alignDigits, endOf } from "./align-digits";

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
function labelOf({ reason, fieldId }: Doubt, offersDigits = false): MessageKey {
  if (reason === "joined") return "labelId";
  if (reason === "severalMeanings") return offersDigits ? "labelInView" : "labelOneOfThem";
  return fieldId === undefined ? "labelReceived" : "labelYours";
}

function headingOf({ reason }: Doubt): "rounded" | "inDoubt" | "changed" {
  return reason === "inView" ? "rounded" : reason === "clamped" || reason === "joined" ? "changed" : "inDoubt";
}

function explanationOf({ reason }: Doubt): string | undefined {
  if (reason === "inView") return undefined;
  return translate(`reason_${reason}`, translate("setting_asText"), translate("asText_none"));
}

/** What the hint asks while a request waits. Each answer has the same keys, whichever are on offer. */
export function adviceOnQuestion(question: Question, style: NumberStyle, answer: (answer: Answer) => void): Advice {
  const { float, meaning = float, offersDigits, mayBeItself, isDelete, others } = question;
  const heading = headingOf(question);
  const printed = formatGrouped(float, style);
  const asThePageHasIt =
    heading === "changed"
      ? translate("offerSendAnyway")
      : mayBeItself
        ? translate("offerSendDigits", printed)
        : translate("offerSendRounded", endOf(printed, formatGrouped(meaning, style)));
  const offers: Offer[] = [
    { label: translate("offerSendDigits", formatGrouped(meaning, style)), keys: "first", take: () => answer("digits") },
    { label: asThePageHasIt, keys: "second", take: () => answer("rounded") },
    { label: translate("offerDontSend"), keys: "escape", take: () => answer("nothing") },
  ];
  return {
    title: translate("extensionName"),
    warning: translate(`ask_${heading}`) + (isDelete ? `\n${translate("askDelete")}` : ""),
    numbers: compared(question, style, [labelOf(question, offersDigits), "labelPageHas"]),
    note: paragraphs(
      mayBeItself ? translate("reason_itself") : explanationOf(question),
      others > 0 && translate("askOthers", others),
    ),
    offers: offers.slice(offersDigits ? 0 : 1),
  };
}

interface ReportOptions {
  style: NumberStyle;
  remedy?: Remedy;
  needsReload: boolean;
}

/** What the hint says once a request has gone or been dropped, or its answer has come. */
export function adviceOnReport(report: Report, { style, remedy, needsReload }: ReportOptions): Advice {
  const { outcome, float, meaning = float } = report;
  const { note: caution, offers } = remedyAdvice(remedy);
  const aboutSendExact = remedy
    ? paragraphs(translate("sendExactDoes"), caution)
    : needsReload && translate("reloadForSendExact");
  switch (outcome) {
    case "sentExact":
      return { note: paragraphs(translate("sentExact", formatGrouped(meaning, style)), aboutSendExact), offers };
    case "declined":
      return { note: translate("notSent_declined"), offers: [] };
    case "gaveUp":
    case "unanswered":
      return { warning: translate(`notSent_${outcome}`), offers: [] };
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
