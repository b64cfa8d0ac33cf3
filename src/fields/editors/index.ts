import { ACE } from "./ace";
import { CODEMIRROR_5 } from "./codemirror-5";
import { CODEMIRROR_6 } from "./codemirror-6";
import { MONACO } from "./monaco";

const EDITORS = [MONACO, ACE, CODEMIRROR_5, CODEMIRROR_6];

export const CODE_EDITOR = EDITORS.map(({ root }) => root).join();

/** The lines that a code editor has drawn. */
export function codeLinesOf(editor: HTMLElement): HTMLElement[] {
  return [...editor.querySelectorAll<HTMLElement>(EDITORS.map(({ line }) => line).join())];
}

export function textOfLines(lines: HTMLElement[]): string {
  return lines.map(({ textContent }) => textContent).join("\n");
}
