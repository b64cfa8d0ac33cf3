import { browser } from "../platform/browser";
import { translate } from "../platform/translate";
import type { StoredItems } from "../settings/rule";
import { effectiveRule } from "../settings/scope";
import { byId, setText } from "../settings-form/dom";
import type { Summary } from "./summary";
import { fieldScopeOf, type FramedField } from "./inspect-tab";

interface Subject {
  host: string;
  lastField?: FramedField;
}

/** The field's label and selector stay out: they are made of the page's text, which may quote a value. */
function reportOn({ host, lastField }: Subject, items: StoredItems, found: Summary | undefined): object {
  return {
    everyDigit: browser.runtime.getManifest().version,
    browser: navigator.userAgent,
    languages: { interface: browser.i18n.getUILanguage(), content: navigator.language },
    host,
    rule: effectiveRule(items, { site: host }),
    found,
    field: lastField && {
      host: lastField.host,
      attributes: lastField.attributes,
      rule: effectiveRule(items, fieldScopeOf(lastField, items)),
    },
  };
}

export async function copyReport(subject: Subject, items: StoredItems, found: Summary | undefined): Promise<void> {
  const outcome = await navigator.clipboard.writeText(JSON.stringify(reportOn(subject, items, found), null, 2)).then(
    () => translate("reportCopied"),
    () => translate("reportNotCopied"),
  );
  setText(byId("report-status"), outcome);
}
