// Copying flattens `$24<sup>99</sup>` to `$2499`. Only the HTML beside the text says which digits were raised or lowered.

import { fontSizeOf, ROOT_FONT_SIZE, shiftOf } from "./text-position";

type Level = "base" | "raised" | "lowered" | "footnote";

/** The characters that can be raised or lowered, and the marks between them. */
const FLAT = /[-+−–.,\d]/g;
const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉";
/** In a price, a decimal mark before raised cents leaves no doubt: `$24.⁹⁹`. */
const CENTS_AFTER_MARK = /(?<=\d[.,])[²³¹⁰⁴-⁹]{2}(?![²³¹⁰⁴-⁹])/g;

/** At the top of a line, only text that is this much smaller than the rest looks raised. */
const SMALLER = 0.9;

/** Where an element's text stands, and the nearest link around it. */
interface Context {
  /** How many of the elements around it raise it, less those that lower it. */
  height: number;
  isAtTop: boolean;
  fontSize: number;
  isFootnote: boolean;
  link?: Element;
}

type Character = Context & { character: string };

function contextIn(element: HTMLElement, outer: Context, textOf: (element: Element) => string): Context {
  const isLink = element.localName === "a";
  const link = isLink ? element : outer.link;
  const context = { ...outer, link, fontSize: fontSizeOf(element, outer.fontSize) };
  const shift = shiftOf(element);
  if (!shift) return { ...context, isFootnote: outer.isFootnote || (isLink && outer.height > 0) };
  // `[3]` and `.99` say what they are in plain text too.
  if (/^[[.,]/.test(textOf(element))) return context;
  if (shift === "top") return { ...context, isAtTop: true };
  // A link around the whole price does not make a footnote of its cents.
  const isFootnote = shift === "up" && link !== undefined && textOf(link) === textOf(element);
  return { ...context, height: outer.height + (shift === "up" ? 1 : -1), isFootnote };
}

function levelsOf(characters: Character[]): Level[] {
  const digits = characters.filter(({ character }) => /\d/.test(character));
  // A page may nudge the whole number up.
  const baseline = Math.max(
    0,
    digits.reduce((least, { height }) => Math.min(least, height), Infinity),
  );
  const largest = digits.reduce((most, { fontSize }) => Math.max(most, fontSize), 0);
  return characters.map(({ height, isAtTop, fontSize, isFootnote }) => {
    if (height > baseline) return isFootnote ? "footnote" : "raised";
    return height < 0 ? "lowered" : isAtTop && fontSize < SMALLER * largest ? "raised" : "base";
  });
}

function charactersIn(root: Element): Character[] {
  const all: Character[] = [];
  const texts = new Map<Element, string>();
  const textOf = (element: Element): string =>
    texts.get(element) ?? texts.set(element, element.textContent.trim()).get(element)!;
  const visit = (parent: Element, context: Context): void => {
    for (const node of parent.childNodes) {
      if (node.nodeType === Node.TEXT_NODE) {
        for (const character of node.nodeValue!.match(FLAT) ?? []) all.push({ ...context, character });
      } else if (node.nodeType === Node.ELEMENT_NODE && !/^(?:style|script)$/i.test(node.nodeName)) {
        visit(node as Element, contextIn(node as HTMLElement, context, textOf));
      }
    }
  };
  visit(root, { height: 0, isAtTop: false, fontSize: ROOT_FONT_SIZE, isFootnote: false });
  return all;
}

function written(character: string, level: Level): string {
  if (level === "footnote") return `[${character}]`;
  if (level === "base" || /[.,]/.test(character)) return character;
  if (level === "lowered") return LOWERED[Number(character)] ?? character;
  return RAISED_DIGITS[Number(character)] ?? (character === "+" ? "⁺" : "⁻");
}

export function mayHaveRaisedDigits(html: string): boolean {
  return /<su[pb]\b|vertical-align|position:\s*(?:relative|absolute)|translate/i.test(html);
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
  const levels = levelsOf(shown);
  if (new Set(levels.filter((_, at) => /\d/.test(shown[at]!.character))).size < 2) return text;
  let index = 0;
  const marked = text.replace(FLAT, (character) => written(character, levels[index++] ?? "base"));
  const joined = levels.includes("footnote") ? marked.replace(/\](,?)\[/g, "$1") : marked;
  return /\p{Sc}/u.test(text) ? joined.replace(CENTS_AFTER_MARK, (cents) => cents.normalize("NFKC")) : joined;
}
