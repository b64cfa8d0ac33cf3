// Copying flattens `$24<sup>99</sup>` to `$2499`. Only the HTML beside the text says which digits were raised or lowered.

type Level = "base" | "raised" | "lowered" | "footnote";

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

/** The level of an element's text, and the nearest link around it. */
interface Context {
  level: Level;
  link?: Element;
}

function contextIn(element: HTMLElement, outer: Context, textOf: (element: Element) => string): Context {
  const isLink = element.localName === "a";
  const link = isLink ? element : outer.link;
  const own = ownLevelOf(element);
  if (!own) return { link, level: isLink && outer.level === "raised" ? "footnote" : outer.level };
  // `[3]` and `.99` say what they are in plain text too.
  if (/^[[.,]/.test(textOf(element))) return { level: "base", link };
  // A link around the whole price does not make a footnote of its cents.
  return { link, level: own === "raised" && link && textOf(link) === textOf(element) ? "footnote" : own };
}

function charactersIn(root: Element): { character: string; level: Level }[] {
  const all: { character: string; level: Level }[] = [];
  const texts = new Map<Element, string>();
  const textOf = (element: Element): string =>
    texts.get(element) ?? texts.set(element, element.textContent.trim()).get(element)!;
  const visit = (parent: Element, context: Context): void => {
    for (const node of parent.childNodes) {
      if (node.nodeType === Node.TEXT_NODE) {
        for (const character of node.nodeValue!.match(FLAT) ?? []) all.push({ character, level: context.level });
      } else if (node.nodeType === Node.ELEMENT_NODE && !/^(?:style|script)$/i.test(node.nodeName)) {
        visit(node as Element, contextIn(node as HTMLElement, context, textOf));
      }
    }
  };
  visit(root, { level: "base" });
  return all;
}

function written(character: string, level: Level): string {
  if (level === "footnote") return `[${character}]`;
  if (level === "base" || /[.,]/.test(character)) return character;
  if (level === "lowered") return LOWERED[Number(character)] ?? character;
  return RAISED_DIGITS[Number(character)] ?? (character === "+" ? "⁺" : "⁻");
}

export function mayHaveRaisedDigits(html: string): boolean {
  return /<su[pb]\b|vertical-align|position: ?relative/i.test(html);
}

/** The plain text of a paste or a cell, with the digits that its HTML raises or lowers as Unicode writes them, and footnotes in brackets. */
export function withRaisedDigits(text: string, html: Element): string {
  const flat = text.match(FLAT)?.join("") ?? "";
  const characters = charactersIn(html);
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
