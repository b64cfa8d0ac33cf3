// Copying flattens `$24<sup>99</sup>` to `$2499`. Only the HTML beside the text says which digits were raised or lowered.

type Level = "base" | "raised" | "lowered" | "footnote";

const MAY_HAVE_LEVELS = /<su[pb]\b|vertical-align|position: ?relative/i;
/** The characters that can be raised or lowered, and the marks between them. */
const FLAT = /[-+−–.,\d]/g;
const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉";
/** In a price, a decimal mark before raised cents leaves no doubt: `$24.⁹⁹`. */
const CENTS_AFTER_MARK = /(?<=\d[.,])[²³¹⁰⁴-⁹]{2}(?![²³¹⁰⁴-⁹])/g;

function ownLevelOf({ localName, style }: HTMLElement): Level | undefined {
  if (localName === "sup") return "raised";
  if (localName === "sub") return "lowered";
  // In a table's cell, `vertical-align` places the whole content.
  if (!/^(?:span|small|a|b|i|em|strong|font)$/.test(localName)) return undefined;
  const { verticalAlign, position, top } = style;
  if (verticalAlign === "sub") return "lowered";
  const isShiftedUp = position === "relative" && parseFloat(top) < 0;
  return isShiftedUp || /super|top/.test(verticalAlign) || parseFloat(verticalAlign) > 0 ? "raised" : undefined;
}

function levelOf(parent: HTMLElement): Level {
  for (let element: HTMLElement | null = parent; element; element = element.parentElement) {
    const level = ownLevelOf(element);
    if (!level) continue;
    // `[3]` and `.99` say what they are in plain text too.
    if (/^\s*[[.,]/.test(element.textContent)) return "base";
    // A link around the whole price does not make a footnote of its cents.
    const link = parent.closest("a");
    const isLink = link && (element.contains(link) || link.textContent.trim() === element.textContent.trim());
    return level === "raised" && isLink ? "footnote" : level;
  }
  return "base";
}

function charactersIn(body: Element): { character: string; level: Level }[] {
  const walker = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  const all = [];
  for (let node; (node = walker.nextNode());) {
    const characters = node.nodeValue?.match(FLAT);
    const parent = node.parentElement;
    if (!characters || !parent || parent.matches("style, script")) continue;
    const level = levelOf(parent);
    for (const character of characters) all.push({ character, level });
  }
  return all;
}

function written(character: string, level: Level): string {
  if (level === "footnote") return `[${character}]`;
  if (level === "base" || /[.,]/.test(character)) return character;
  if (level === "lowered") return LOWERED[Number(character)] ?? character;
  return RAISED_DIGITS[Number(character)] ?? (character === "+" ? "⁺" : "⁻");
}

/** The plain text of a paste, with the digits that its HTML raises or lowers as Unicode writes them, and footnotes in brackets. */
export function withRaisedDigits(text: string, html: string, parseHtml: () => Element): string {
  const body = MAY_HAVE_LEVELS.test(html) && parseHtml();
  if (!body) return text;
  const flat = text.match(FLAT)?.join("") ?? "";
  const characters = charactersIn(body);
  // The HTML may have hidden text too. If it does not have the plain text's digits, it says nothing about them.
  const start = characters
    .map(({ character }) => character)
    .join("")
    .indexOf(flat);
  const shown = start < 0 ? [] : characters.slice(start, start + flat.length);
  const levels = new Set(shown.filter(({ character }) => /\d/.test(character)).map(({ level }) => level));
  if (levels.size < 2) return text;
  let index = 0;
  const marked = text.replace(FLAT, (character) => written(character, shown[index++]?.level ?? "base"));
  const joined = levels.has("footnote") ? marked.replace(/\](,?)\[/g, "$1") : marked;
  return /\p{Sc}/u.test(text) ? joined.replace(CENTS_AFTER_MARK, (cents) => cents.normalize("NFKC")) : joined;
}
