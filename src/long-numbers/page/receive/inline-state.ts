import { Math, MutationObserver, WeakSet } from "../../../platform/built-ins";
import { listen } from "../../../platform/channel";
import type { Undo } from "../../../platform/patch";

/** The start of a script that only stores the server's data, as `window.state = {…};` does. */
const STATE_ASSIGNMENT = /^\s*(?:(?:var|let|const) )?[\w$.]+\s*=\s*(?=[{[])/;

/** Passes on the JSON that a page gets in its inline scripts, which no `JSON.parse` sees. `note` throws for other code. */
export function watchInlineState(note: (json: string) => unknown): Undo {
  const noted = new WeakSet<HTMLScriptElement>();
  let first = 0;

  function readScripts(): void {
    const { scripts } = document;
    for (let index = first; index < scripts.length; index++) {
      const script = scripts[index] as HTMLScriptElement;
      const start = noted.has(script) ? undefined : STATE_ASSIGNMENT.exec(script.text)?.[0].length;
      const json = start ? script.text.slice(start).trimEnd().replace(/;$/, "") : "";
      if (!/[}\]]/.test(json.slice(-1))) continue;
      try {
        note(json);
        noted.add(script);
      } catch {
        // The script is code, or it is not whole yet.
      }
    }
    // The last script may be only partly loaded.
    first = Math.max(0, scripts.length - 1);
  }
  // The browser runs observers before it runs each script.
  const additions = new MutationObserver(readScripts);
  additions.observe(document, { childList: true, subtree: true });
  const stopListening = listen(document, "readystatechange", () => (readScripts(), stop()));
  function stop(): void {
    additions.disconnect();
    stopListening();
  }
  return stop;
}
