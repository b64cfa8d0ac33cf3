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

/** It walks outwards from the field, so a fill does not search the whole page for each. */
function inputsNear(input: HTMLInputElement): HTMLInputElement[] {
  const walker = document.createTreeWalker(input.getRootNode(), NodeFilter.SHOW_ELEMENT);
  const found: HTMLInputElement[] = [];
  for (const [step, most] of [
    ["previousNode", MOST_FIELDS_ASKED / 2],
    ["nextNode", MOST_FIELDS_ASKED],
  ] as const) {
    walker.currentNode = input;
    for (let node; found.length < most && (node = walker[step]() as HTMLInputElement | null);) {
      if (node.localName === "input") found.push(node);
    }
  }
  return found;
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
    const others = inputsNear(input).filter((each) => isWanted(each) && this.#isWidget(each));
    const [mark, other] = new Set(others.flatMap((each) => markIn(each.value, [valueNowOf(each)]) ?? []));
    return other ? undefined : mark;
  }
}
