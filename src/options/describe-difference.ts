import { leftToRight, translate } from "../platform/translate";
import type { Difference } from "../settings/differences";
import { type Rule, RULE_KEYS, validFieldRules, type StoredItems } from "../settings/rule";
import { ownRule, storageKeyOf } from "../settings/scope";
import { describeValue } from "../settings-form/labels";

function changedKeys(was: Rule, now: Rule): string[] {
  return RULE_KEYS.filter((key) => was[key] !== now[key]).map((key) =>
    translate("importKeyChange", translate(`setting_${key}`), describeValue(key, was), describeValue(key, now)),
  );
}

/** One line for each setting that an import would change in a site's rule or its fields' rules. */
export function describeDifference({ scope, kind }: Difference, before: StoredItems, after: StoredItems): string[] {
  const fields = [before, after].flatMap((items) => validFieldRules(items[storageKeyOf(scope)]));
  const fieldLines = [...new Set(fields.map(({ selector }) => selector))].flatMap((selector) =>
    changedKeys(ownRule(before, { ...scope, selector }), ownRule(after, { ...scope, selector })).map(
      (line) => `${leftToRight(selector)} › ${line}`,
    ),
  );
  const lines = [...changedKeys(ownRule(before, scope), ownRule(after, scope)), ...fieldLines];
  return lines.length > 0 ? lines : [translate(kind === "changed" ? "importOtherChange" : "summaryNothing")];
}
