import type { EnteredText } from "../../fields/misreading/entered-text";
import { markIn } from "../../fields/misreading/readings";
import type { ResolvedRule } from "../../settings/rule";
import { pageMarkOf, valueNowOf } from "../field-view";
import { type NumberFormat, numberFormatFrom } from "./number-format";

/** Reading labels is slow, so no more fields than this are asked for their mark. */
const MOST_FIELDS_ASKED = 30;

/** Fields of one library share this. Later classes tell a field's state. */
function kindOf({ role, inputMode, ariaRoleDescription, classList }: HTMLInputElement): string {
  return [role, inputMode, ariaRoleDescription, classList[0]].join();
}

/** Gathers the signs of how a page's fields write numbers, and remembers the marks that they have taken. */
export class PageFormats {
  readonly #isWidget: (input: HTMLInputElement) => boolean;
  readonly #learntMarks = new Map<string, string>();

  constructor(isWidget: (input: HTMLInputElement) => boolean) {
    this.#isWidget = isWidget;
  }

  of(input: HTMLInputElement, rule: ResolvedRule, entered?: EnteredText, typed?: string): NumberFormat {
    const kind = kindOf(input);
    const format = numberFormatFrom({
      shown: input.value.trim(),
      entered,
      valueNow: valueNowOf(input),
      placeholder: input.placeholder,
      markOfLikeFields: () => this.#learntMarks.get(kind) ?? this.#markOfOthers(input, (each) => kindOf(each) === kind),
      markOfOtherWidgets: () => this.#markOfOthers(input, (each) => kindOf(each) !== kind),
      typed,
      pageMark: pageMarkOf(input, rule),
    });
    // DevExtreme drops a pasted minus, and shows that only once the page has been given the number.
    return { ...format, needsMinusKey: input.closest(".dx-numberbox") !== null };
  }

  /** The field has been left, and still shows the value that it was given. */
  learnFrom(input: HTMLInputElement, value: string): void {
    const mark = markIn(input.value, [value]);
    if (mark) this.#learntMarks.set(kindOf(input), mark);
  }

  /** Fields that disagree give no sign. */
  #markOfOthers(input: HTMLInputElement, isWanted: (other: HTMLInputElement) => boolean): string | undefined {
    const all = [...(input.getRootNode() as ParentNode).querySelectorAll("input")];
    const start = Math.max(0, all.indexOf(input) - MOST_FIELDS_ASKED / 2);
    const others = all
      .slice(start, start + MOST_FIELDS_ASKED)
      .filter((each) => each !== input && isWanted(each) && this.#isWidget(each));
    const [mark, other] = new Set(others.flatMap((each) => markIn(each.value, [valueNowOf(each)]) ?? []));
    return other ? undefined : mark;
  }
}
