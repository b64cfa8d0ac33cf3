import { type MessageKey, translate } from "../platform/translate";

type Child = Node | string | undefined | false;

/** Makes an element. Strings become text nodes, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "style">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element as Type;
}

/** Writing the same text again would make a live region repeat it. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Shows what is wrong beside a control, or clears it. */
export function showProblem(control: HTMLElement, message: HTMLElement, problem: string | undefined): void {
  setText(message, problem ?? "");
  control.ariaInvalid = problem ? "true" : null;
}

/** Fills in the page's `data-translate` texts and `data-translate-placeholder` attributes from `_locales`. */
export function translatePage(): void {
  document.documentElement.lang = translate("language");
  // `@@bidi_dir` follows the browser, and would mirror English where its language has no translation.
  document.documentElement.dir = translate("direction");
  for (const element of document.querySelectorAll<HTMLElement>("[data-translate]")) {
    element.textContent = translate(element.dataset.translate as MessageKey);
  }
  for (const input of document.querySelectorAll<HTMLInputElement>("[data-translate-placeholder]")) {
    input.placeholder = translate(input.dataset.translatePlaceholder as MessageKey);
  }
}
