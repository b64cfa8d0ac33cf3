import type { Constraints } from "../engine/constraints";
import { namesDifference } from "../engine/units/kinds";
import { LabelReader } from "../engine/units/label";
import { isUnit } from "../engine/units/lookup";
import { isRangeOfShare, PERCENT } from "../engine/units/share";
import type { ResolvedRule } from "../settings/rule";
import { headerTexts, labelTexts } from "./labels";
import { namesOf } from "./names";
import { chosenIn, isEntryField, isList, type Piece, piecesAfter, textOf } from "./visible-text";

// These read labels, styles and layout, so they are slow.

/** No measure has more fields than days, hours, minutes and seconds. */
const MOST_PARTS = 4;

function isBeside(element: Element, input: HTMLInputElement): boolean {
  const [own, other] = [input.getBoundingClientRect(), element.getBoundingClientRect()];
  // In a narrow window the two may wrap.
  return element.parentElement === input.parentElement || (other.top < own.bottom && own.top < other.bottom);
}

/** The options of a list or of radio buttons just after the field, the chosen one first. */
function optionsAfter(input: HTMLInputElement): string[] {
  const [first, second] = piecesAfter(input, 2);
  // After a slash or "per", a list has the period that the field counts over.
  const control = typeof first === "string" && /^(?:in|en|em|в)$/.test(first) ? second : first;
  if (!(control instanceof Element) || !isBeside(control, input)) return [];
  if (isList(control)) return [chosenIn(control), ...[...control.querySelectorAll("option")].map(({ text }) => text)];
  const radio = control instanceof HTMLLabelElement ? control.control : control;
  if (!(radio instanceof HTMLInputElement) || radio.type !== "radio") return [];
  const group = [...(radio.form ?? (radio.getRootNode() as ParentNode)).querySelectorAll("input")];
  return group
    .filter(({ type, name }) => type === "radio" && name === radio.name)
    .sort((a, b) => Number(b.checked) - Number(a.checked))
    .map((each) => (each.labels?.[0] ? textOf(each.labels[0], each) : textIn(piecesAfter(each, 1)[0])));
}

const textIn = (piece: Piece | undefined): string => (typeof piece === "string" ? piece : "");

/** The unit just after the field. One that stands right before a field with no label may be that field's. */
function suffixOf(input: HTMLInputElement, label: string, reader: LabelReader, part = 1): string | undefined {
  const [first, next] = piecesAfter(input, 2);
  const text = textIn(first);
  // A word with a capital, and more after it, is the heading of what follows.
  const unit = /^\p{Lu}\p{Ll}{3}/u.test(text) && textIn(next) ? undefined : reader.inSuffix(text, label);
  if (!unit || !isEntryField(next) || next.labels?.length || next.ariaLabel) return unit;
  // In "5 ft 11 in" the last field has a unit after it, and in "kg 5 lbs 11" it has none.
  return part < MOST_PARTS && suffixOf(next, label, reader, part + 1) ? unit : undefined;
}

/** The text just before a field with no label, where it is only a unit and no earlier field's. */
function prefixOf(input: HTMLInputElement, reader: LabelReader): string | undefined {
  const before = input.previousSibling;
  return before instanceof Text && !before.previousSibling ? reader.stated(before.data.trim()) : undefined;
}

/** The unit that the page gives a field. `labels` are its own. */
function unitOfField(input: HTMLInputElement, labels: string[], reader: LabelReader): string | undefined {
  const label = labels.join(", ");
  const [chosen, ...options] = optionsAfter(input).map((option) => reader.inSuffix(option, label));
  // Beside "pieces" in a list of units, the label's unit no longer holds.
  if (chosen ?? options.some(Boolean)) return chosen;
  const stated = (texts: string[]): string | undefined => texts.map((text) => reader.stated(text)).find(Boolean);
  const inPhrase = (texts: string[]): string | undefined => texts.map((text) => reader.inPhrase(text)).find(Boolean);
  const own = stated(labels) ?? suffixOf(input, label, reader) ?? inPhrase(labels) ?? prefixOf(input, reader);
  if (own) return own;
  const others = [...headerTexts(input), input.placeholder, input.ariaLabel ?? "", input.title];
  return stated(others) ?? inPhrase(others);
}

/** The unit of a field's rule, or else the page's. */
function unitFor(input: HTMLInputElement, { unit: own, isCode, language }: ResolvedRule): string | undefined {
  if (isCode) return undefined;
  const labels = labelTexts(input);
  const unit = own && isUnit(own, language) ? own : unitOfField(input, labels, new LabelReader(language));
  const mayBeTemperature = unit && /[°º]|^[CFK]$|cels|centig|fahr|kelv|цельс|摂氏|摄氏|华氏/i.test(unit);
  const names = mayBeTemperature ? [...labels, ...headerTexts(input), input.ariaLabel, input.placeholder] : [];
  return namesDifference(names.join()) ? `Δ${unit}` : unit;
}

function isInPercent(input: HTMLInputElement): boolean {
  const [after] = piecesAfter(input, 1);
  const texts = [
    ...labelTexts(input),
    after instanceof Element && isList(after) ? chosenIn(after) : textIn(after),
    ...headerTexts(input),
  ];
  return PERCENT.test(`${texts.join(" ")} ${namesOf(input)}`);
}

/** The rule, with the means to find the field's unit and whether it takes a share. */
export function withUnitOf(input: HTMLInputElement, rule: ResolvedRule, constraints: () => Constraints): ResolvedRule {
  return {
    ...rule,
    fieldUnit: () => unitFor(input, rule),
    isShare: () => isRangeOfShare(constraints()) && !isInPercent(input),
  };
}
