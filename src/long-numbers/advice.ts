import type { NumberStyle } from "../engine/options";
import type { Advice, Offer } from "../hint/advice";
import { type Remedy, remedyAdvice } from "../hint/keep-digits-offer";
import { formatDiffering, formatGrouped } from "../hint/wording";
import { translate } from "../platform/translate";
import type { SaveFailure } from "../settings/storage";
import type { Question, Report, Subject } from "./protocol";

const lines = (...texts: (string | false | undefined)[]): string | undefined =>
  texts.filter(Boolean).join("\n") || undefined;

/** The first long meaning and the float, marked from where they differ. */
function bothNumbers({ float, meanings }: Subject, style: NumberStyle): [string, string] {
  return formatDiffering(meanings.find((each) => each !== float) ?? float, float, style);
}

function doubtOf({ meanings }: Subject, style: NumberStyle): string {
  const [first = "", second, third] = meanings;
  if (third) return translate("doubtMany");
  if (second) return translate("doubtBetween", ...formatDiffering(first, second, style));
  return translate("doubtWhether", formatGrouped(first, style));
}

export interface QuestionOptions {
  style: NumberStyle;
  /** The first offer switches `sendExact` on, unless the field's own rule or a local file rules that out. */
  remedy?: Pick<Remedy, "isPrivate">;
  needsReload: boolean;
  answer: (digits?: string) => void;
}

/** What the hint asks while a request waits. */
export function adviceOnQuestion(question: Question, { style, remedy, needsReload, answer }: QuestionOptions): Advice {
  const { float, isInDoubt, choices, others } = question;
  const asItIs: Offer = { label: translate("offerSendAsIs"), take: () => answer() };
  if (isInDoubt) {
    const offers = choices.map((digits) => ({
      label: translate("offerSendDigits", formatGrouped(digits, style)),
      take: () => answer(digits),
    }));
    return {
      warning: `${translate("askInDoubt", formatGrouped(float, style))}\n${doubtOf(question, style)}`,
      note: lines(needsReload && translate("reloadToKeep")),
      offers: [...offers, asItIs],
    };
  }
  return {
    warning: translate("askRounded", ...bothNumbers(question, style)),
    note: lines(others > 0 && translate("askOthers", others), remedy?.isPrivate && translate("privateWindow")),
    offers: [
      { label: translate(remedy ? "offerSendAlways" : "offerSendOnce"), take: () => answer(choices[0]) },
      asItIs,
    ],
  };
}

interface ReportOptions {
  style: NumberStyle;
  remedy?: Remedy;
  needsReload: boolean;
}

/** What the hint says once a request has gone, or its answer has come. */
export function adviceOnReport(report: Report, { style, remedy, needsReload }: ReportOptions): Advice {
  const numbers = bothNumbers(report, style);
  const warning = translate("pageSentRounded", ...numbers);
  switch (report.outcome) {
    case "restored":
      return {
        note: lines(
          translate("sentExact", formatGrouped(report.meanings[0] ?? "", style)),
          needsReload && translate("reloadToKeep"),
        ),
        offers: [],
      };
    case "serverRounded":
      return { warning: translate("serverRounds", ...numbers), offers: [] };
    case "pageRounded":
      return { warning: translate("pageLosesDigits", ...numbers), offers: [] };
    case "inDoubt":
      return {
        warning: `${translate("sentInDoubt", formatGrouped(report.float, style))}\n${doubtOf(report, style)}`,
        offers: [],
      };
    default:
      // With `sendExact` on, digits are restored as JSON is made, before it becomes bytes or states its length.
      return remedy
        ? { warning, ...remedyAdvice(remedy) }
        : { warning, note: lines(report.outcome === "outOfReach" && translate("sentOutOfReach")), offers: [] };
  }
}

export function adviceOnRoundedValue(value: string, style: NumberStyle, remedy: Remedy): Advice {
  const { note, offers } = remedyAdvice(remedy);
  return { note: lines(translate("mayHaveBeenRounded", formatGrouped(value, style)), note), offers };
}

export function adviceOnFailure(failure: SaveFailure): Advice {
  return { error: translate("notSaved", translate(`saveFailed_${failure.cause}`, failure.detail)), offers: [] };
}
