import { growsWithText, isTextAgainstButtons, StyleOverrides, override, type Styles } from "./overrides";
import { widenSheetsFor } from "./sheets";
import { isAndroid } from "../../platform/environment";

const SIZE = ["width", "height"];
/** What a sheet that cannot be read may have set through `[type=number]`. A star stands for each side. */
const STYLED_PROPERTIES =
  `width height minWidth maxWidth minHeight maxHeight boxSizing margin* padding* border*Width border*Style border*Color
  display position top right bottom left cssFloat verticalAlign flexGrow flexShrink flexBasis alignSelf justifySelf order zIndex
  transform appearance opacity cursor color caretColor boxShadow outlineWidth outlineStyle outlineColor outlineOffset
  backgroundColor backgroundImage backgroundPosition backgroundSize backgroundRepeat
  borderTopLeftRadius borderTopRightRadius borderBottomLeftRadius borderBottomRightRadius
  fontFamily fontSize fontWeight fontStyle fontVariantNumeric lineHeight letterSpacing textAlign textIndent textShadow`
    .split(/\s+/)
    .flatMap((name) =>
      name.includes("*") ? ["Top", "Right", "Bottom", "Left"].map((side) => name.replace("*", side)) : name,
    );

/** Shrinks a field to its content. What a number field then has over a text input is its spin buttons. */
const SHRINK_WRAP: Styles = {
  fieldSizing: "content",
  boxSizing: "content-box",
  width: "max-content",
  minWidth: "0",
  maxWidth: "none",
  flex: "none",
  letterSpacing: "0",
};
/** The swap may cost a field its font, so the probe holds on to that. Any other font would take milliseconds to load. */
const FONT = ["fontFamily", "fontSize", "fontWeight", "fontStyle", "fontStretch", "fontVariantNumeric"];
const USUAL_SPIN_WIDTH = 16;

const widthOf = (input: HTMLInputElement): number => parseFloat(getComputedStyle(input).width);
const outerSizeOf = (input: HTMLInputElement): number => input.offsetWidth + input.offsetHeight;

function stylesOf(input: HTMLInputElement, names: string[]): Styles {
  const style = getComputedStyle(input) as unknown as Styles;
  return Object.fromEntries(names.map((name) => [name, style[name] ?? ""]));
}

/** A transition would report its first frame, and then run on to the styles that we mean to avoid. */
function finishTransitions(allOverrides: StyleOverrides[]): void {
  for (const each of allOverrides.flatMap(({ input }) => input.getAnimations())) {
    if (each instanceof CSSTransition) each.finish();
  }
}

/** Runs `swap`, and notes how wide the spin buttons were that it took away. */
function swapMeasuringSpin(allOverrides: StyleOverrides[], swap: () => void): void {
  const fields = allOverrides.map((overrides) => ({
    overrides,
    // A field that fits its content already is no narrower under the probe.
    width: growsWithText(overrides.input) ? undefined : widthOf(overrides.input),
    appearance: getComputedStyle(overrides.input).appearance,
    font: stylesOf(overrides.input, FONT),
  }));
  const probes = fields.map(({ overrides, font }) => override(overrides.input, { ...SHRINK_WRAP, ...font }));
  const wrapped = fields.map((field) => ({ ...field, wrappedWidth: widthOf(field.overrides.input) }));
  swap();
  const canShrink = CSS.supports("field-sizing", "content");
  for (const { overrides, width, appearance, wrappedWidth } of wrapped) {
    overrides.isSpinMeasured = true;
    // Android has no spin buttons. An !important width defeats the probe.
    if (isAndroid()) overrides.spinWidth = 0;
    else if (canShrink && wrappedWidth !== width) {
      overrides.spinWidth = Math.max(0, Math.round(wrappedWidth - widthOf(overrides.input)));
    } else overrides.spinWidth = appearance === "textfield" ? 0 : USUAL_SPIN_WIDTH;
  }
  for (const probe of probes) probe.cancel();
}

/**
 * Measures number fields, has `swap` change their type, and overrides the styles that changed. Each pass covers all the fields,
 * so the page is laid out a few times in all and not once for each. Returns those whose size cannot be kept.
 */
export function keepStyles(allOverrides: StyleOverrides[], swap: () => void, areResting = false): StyleOverrides[] {
  const areSheetsReadable = widenSheetsFor(allOverrides.map(({ input }) => input));
  // A selector can also depend on an attribute that the facade disables.
  const isOnlySizeAtRisk =
    areSheetsReadable && !allOverrides.some(({ input }) => input.matches("[maxlength], [minlength], [pattern]"));
  const names = isOnlySizeAtRisk ? SIZE : STYLED_PROPERTIES;

  if (!isOnlySizeAtRisk) finishTransitions(allOverrides);
  const fields = allOverrides.map((overrides) => ({
    overrides,
    before: stylesOf(overrides.input, names),
    size: outerSizeOf(overrides.input),
  }));
  // That measuring lays the page out twice more. At rest it can wait, unless the text is set against the buttons.
  swapMeasuringSpin(areResting ? allOverrides.filter(({ input }) => isTextAgainstButtons(input)) : allOverrides, swap);
  if (!isOnlySizeAtRisk) finishTransitions(allOverrides);

  const changes = fields.map(({ overrides, before }) => {
    const after = stylesOf(overrides.input, names);
    const changed = names.filter(
      (name) => after[name] !== before[name] && (name !== "width" || !growsWithText(overrides.input)),
    );
    overrides.hasLostStyles ||= changed.some((name) => !SIZE.includes(name));
    return {
      overrides,
      naturalWidth: after.width ?? "",
      styles: Object.fromEntries(changed.map((name) => [name, before[name] ?? ""])),
    };
  });
  for (const { overrides, styles, naturalWidth } of changes) overrides.apply(styles, naturalWidth);

  StyleOverrides.planPadding(allOverrides);
  return fields
    .filter(({ overrides, size }) => Math.abs(outerSizeOf(overrides.input) - size) > 1)
    .map(({ overrides }) => overrides);
}
