import { SITE_PREFIX, siteKeysFor } from "./hosts";
import { browserStyle } from "./locale";
import { resolveRule } from "./resolve";
import { BUILT_IN, isRecord, type ResolvedRule, type Rule, validFieldRules, validRule, type StoredItems } from "./rule";

/** Where a rule applies: everywhere, on a site, or in one field of a site. */
export interface Scope {
  site?: string;
  selector?: string;
  /** What the page calls the field. An edit stores it with the field's rule. */
  label?: string;
}

/** Turns a stored item into its next state. Undefined stands for no item. */
export type Change = (stored: unknown) => unknown;

export function storageKeyOf({ site }: Scope): string {
  return site === undefined ? "defaults" : SITE_PREFIX + site;
}

export function ownRule(items: StoredItems, scope: Scope): Rule {
  const stored = items[storageKeyOf(scope)];
  if (scope.selector === undefined) return validRule(stored);
  return validRule(validFieldRules(stored).findLast(({ selector }) => selector === scope.selector));
}

/** The label that is stored with a field's rule. */
export function storedLabel(items: StoredItems, scope: Scope): string | undefined {
  return validFieldRules(items[storageKeyOf(scope)]).findLast(({ selector }) => selector === scope.selector)?.label;
}

export function hasRule(items: StoredItems, scope: Scope): boolean {
  const key = storageKeyOf(scope);
  if (scope.selector !== undefined) {
    return validFieldRules(items[key]).some(({ selector }) => selector === scope.selector);
  }
  return scope.site === undefined || key in items;
}

/** The scopes that a scope inherits from, the weakest first. */
export function parentsOf({ site, selector }: Scope): Scope[] {
  if (site === undefined) return [];
  const sites = siteKeysFor(site).map((key) => ({ site: key.slice(SITE_PREFIX.length) }));
  return [{}, ...(selector === undefined ? sites.slice(0, -1) : sites)];
}

/** The rule that applies in a scope, if `own` is what the scope itself sets. */
export function effectiveRule(items: StoredItems, scope: Scope, own: Rule = ownRule(items, scope)): ResolvedRule {
  return resolveRule([...parentsOf(scope).map((parent) => ownRule(items, parent)), own], browserStyle());
}

const recordOf = (stored: unknown): Record<string, unknown> => (isRecord(stored) ? stored : {});

const unlessEmpty = (rule: object): object | undefined => (Object.keys(rule).length > 0 ? rule : undefined);

function merged(stored: unknown, changes: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries({ ...recordOf(stored), ...changes }).filter(([, value]) => value !== undefined),
  );
}

function fieldsOf(stored: unknown): unknown[] {
  const { fields } = recordOf(stored);
  return Array.isArray(fields) ? [...(fields as unknown[])] : [];
}

function indexOfField(fields: unknown[], selector: string): number {
  return fields.findLastIndex((each) => recordOf(each).selector === selector);
}

/** Changes the entry for one field in a site's list. Every other entry stays as it is, damaged or not. */
function changeField(selector: string, change: Change, placeIfNew = Infinity): Change {
  return (stored) => {
    const fields = fieldsOf(stored);
    const found = indexOfField(fields, selector);
    const next = change(fields[found]);
    fields.splice(found < 0 ? placeIfNew : found, found < 0 ? 0 : 1, ...(next === undefined ? [] : [next]));
    return merged(stored, { fields: fields.length > 0 ? fields : undefined });
  };
}

export function deleteRule({ selector }: Scope): Change {
  return selector === undefined ? () => undefined : changeField(selector, () => undefined);
}

/** Restores a scope's rule from an earlier item. A field's rule keeps its position, since later rules win. */
export function restoreRule({ selector }: Scope, item: unknown): Change {
  if (selector === undefined) return () => item;
  const place = indexOfField(fieldsOf(item), selector);
  return changeField(selector, () => fieldsOf(item)[place], place);
}

/** Removes a field's rule if it sets nothing, and then the site's if that leaves it empty. */
export function dropIfEmpty(selector: string): Change {
  const isSetting = (key: string): boolean => key !== "selector" && key !== "label";
  const drop = changeField(selector, (field) => (Object.keys(recordOf(field)).some(isSetting) ? field : undefined));
  return (stored) => unlessEmpty(recordOf(drop(stored)));
}

export function renameField(from: string, to: string): Change {
  return changeField(from, (field) => merged(field, { selector: to }));
}

/** Sets the keys of `changes` in a scope's rule, and resets those that are undefined. Unknown keys survive. */
export function changeRule({ site, selector, label }: Scope, changes: Rule): Change {
  if (selector !== undefined) {
    return changeField(selector, (field) => merged(field, { selector, ...(label && { label }), ...changes }));
  }
  if (site !== undefined) return (stored) => merged(stored, changes);
  return (stored) => {
    const differing = Object.entries(merged(stored, changes)).filter(
      ([key, value]) => value !== (BUILT_IN as Rule)[key as keyof Rule],
    );
    return unlessEmpty(Object.fromEntries(differing));
  };
}

/** Switches a site on or off. A site that then sets nothing is deleted. */
export function switchSite(items: StoredItems, site: string, enabled: boolean): Change {
  const isInherited = effectiveRule(items, { site }, {}).enabled === enabled;
  return (stored) => unlessEmpty(merged(stored, { enabled: isInherited ? undefined : enabled }));
}
