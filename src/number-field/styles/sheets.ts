import { widenSelector } from "../widen-selector";

interface Scan {
  ruleCount: number;
  rules: CSSStyleRule[];
  isReadable: boolean;
}

const scans = new WeakMap<CSSStyleSheet, Scan>();
/** Each rewritten rule, with its selector as the page wrote it. */
const rewritten = new Map<CSSStyleRule, { original: string; widened: string }>();

function collect(rules: CSSRuleList, into: Scan): void {
  // An index is much quicker than an iterator on this list.
  for (let index = 0, { length } = rules; index < length; index++) {
    const rule = rules[index] as CSSStyleRule & Partial<CSSImportRule>;
    const { selectorText } = rule;
    if (selectorText === undefined) {
      if (rule.styleSheet) collectSheet(rule.styleSheet, into);
    } else if (rewritten.has(rule) || widenSelector(selectorText) !== selectorText) {
      into.rules.push(rule);
    }
    if (rule.cssRules?.length) collect(rule.cssRules, into);
  }
}

function collectSheet(sheet: CSSStyleSheet, into: Scan): void {
  try {
    const { cssRules } = sheet;
    let scan = scans.get(sheet);
    if (scan?.ruleCount !== cssRules.length) {
      scan = { ruleCount: cssRules.length, rules: [], isReadable: true };
      collect(cssRules, scan);
      scans.set(sheet, scan);
    }
    into.rules.push(...scan.rules);
    into.isReadable &&= scan.isReadable;
  } catch {
    into.isReadable = false;
  }
}

/** Finds the `[type=number]` rules of `root`. It changes nothing, and reads each sheet only once. */
export function scanSheets(root: Document | ShadowRoot): Scan {
  const found: Scan = { ruleCount: 0, rules: [], isReadable: true };
  for (const sheet of root.styleSheets) collectSheet(sheet, found);
  try {
    // Firefox gives a content script no iterator over this list, and older versions no access at all.
    for (const sheet of Array.from(root.adoptedStyleSheets)) collectSheet(sheet, found);
  } catch {
    found.isReadable = false;
  }
  return found;
}

/** A field is styled by its own root, and through `::slotted` by each root that it is slotted into. */
function rootsOf(element: Element): (Document | ShadowRoot)[] {
  return [
    element.getRootNode() as Document | ShadowRoot,
    ...(element.assignedSlot ? rootsOf(element.assignedSlot) : []),
  ];
}

/**
 * Makes the rules that can reach these fields match them once they are swapped.
 * Returns false where some sheet could not be read, as one from another origin cannot.
 */
export function widenSheetsFor(inputs: HTMLInputElement[]): boolean {
  const found = [...new Set(inputs.filter((input) => input.isConnected).flatMap(rootsOf))].map(scanSheets);
  for (const rule of found.flatMap(({ rules }) => rules)) {
    if (rewritten.has(rule)) continue;
    const original = rule.selectorText;
    rule.selectorText = widenSelector(original);
    rewritten.set(rule, { original, widened: rule.selectorText });
  }
  return found.every(({ isReadable }) => isReadable);
}

export function restoreSheets(): void {
  for (const [rule, { original, widened }] of rewritten) {
    if (rule.selectorText === widened) rule.selectorText = original;
  }
  rewritten.clear();
}
