import { Fill } from "../fill/fill";
import { HintControls } from "../hint/hint-controls";
import { Presenter } from "../hint/presenter";
import { NumberFields } from "../number-field/number-fields";
import { standInForFacade } from "../number-field/stand-in-facade";
import { TrustedEvents } from "../platform/trusted-events";
import { effectiveRule } from "../settings/scope";

/** Makes this page's number fields work as on any site, under the default settings. No content script runs here. */
export function startFields(): NumberFields {
  const rule = effectiveRule({}, {});
  const presenter = new Presenter();
  const controls = new HintControls(presenter);
  const fields = new NumberFields(() => rule, presenter);
  const fill = new Fill(presenter, {
    numberTarget: (field) => fields.targetFor(field),
    beginWrites: (inputs) => fields.beginWrites(inputs),
    endWrites: () => fields.endWrites(),
    forgetPaste: (field) => fields.forgetPaste(field),
    // The page has no text field.
    textTarget: () => undefined,
    pasteAsItIs: () => undefined,
  });
  standInForFacade();
  new TrustedEvents((event, target) => {
    if (!controls.take(event) && !fill.take(event, target)) fields.handle(event, target);
  }).attach();
  return fields;
}
