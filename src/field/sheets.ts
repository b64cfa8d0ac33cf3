import { widenSelector } from "../page/protocol";

interface Scan {
  ruleCount: number;
  rules: CSSStyleRule[];
  isReadable: boolean;
}

const scans = new WeakMap<CSSStyleSheet, Scan>();
/** Each rewritten rule, with its selector as the page wrote it. */
const rewritten = new Map<CSSStyleRule, string>();

function collect(rules: CSSRuleList, into: Scan): void {
  // An index is much quicker than an iterator on this list.
  for (let index = 0, { length } = rules; index < length; index++) {
    const rule = rules[index] as CSSStyleRule & Partial<CSSImportRule>;
    const { selectorText } = rule;
    if (selectorText === undefined) {
      if (rule.styleSheet) collectSheet(rule.styleSheet, into);
    } else if (
      rewritten.has(rule) ||
      (selectorText.includes("[type=") && widenSelector(selectorText) !== selectorText)
    ) {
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

/**
 * Makes the `[type=number]` rules that can reach fields in `root` match swapped ones too.
 * Returns false where some sheet could not be read, as one from another origin cannot.
 */
export function widenSheets(root: Document | ShadowRoot): boolean {
  const found = scanSheets(root);
  for (const rule of found.rules) {
    if (rewritten.has(rule)) continue;
    rewritten.set(rule, rule.selectorText);
    rule.selectorText = widenSelector(rule.selectorText);
  }
  return found.isReadable;
}

export function restoreSheets(): void {
  for (const [rule, selector] of rewritten)
    if (rule.selectorText === widenSelector(selector)) rule.selectorText = selector;
  rewritten.clear();
}
