import { closestAcrossRoots } from "../platform/dom";
import { IS_FIREFOX } from "../platform/environment";

/** The language in which the browser would show a number field, where that is not its own. Only Firefox asks the page. */
export function fieldLanguageOf(input: Element): string {
  if (!IS_FIREFOX) return "";
  const declared = closestAcrossRoots(input, "[lang]")?.getAttribute("lang");
  return declared ?? document.querySelector<HTMLMetaElement>('meta[http-equiv="content-language" i]')?.content ?? "";
}
