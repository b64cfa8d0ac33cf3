import { readFileSync } from "node:fs";
import { copyText, pressWithCommand } from "../lib/clipboard.js";
import { serve } from "../lib/serve.js";
import { EXAMPLES } from "./examples.js";

const FILES = { "/": "index.html", "/page.js": "page.js", "/page.css": "page.css", "/examples.js": "examples.js" };

export function serveTryIt() {
  return serve(({ pathname, searchParams }) => {
    if (pathname === "/received") return JSON.stringify(searchParams.get("n"));
    return FILES[pathname] && readFileSync(new URL(FILES[pathname], import.meta.url), "utf8");
  });
}

/** Plays each example in both fields with real keys, and returns what the server received. */
export async function playExamples(page) {
  const results = [];
  for (const { id, title, attributes, key, paste } of EXAMPLES) {
    const result = { example: title, action: paste ? `paste ${paste}` : `Up on ${attributes.value}` };
    for (const side of ["native", "exact"]) {
      const form = page.locator(`#${id} [data-side=${side}]`);
      if (paste) await copyText(page, paste);
      await form.locator("input").click();
      await (paste ? pressWithCommand(page, "v") : page.keyboard.press(key));
      result[side] = await form.locator("output[aria-busy=false]").textContent();
    }
    results.push(result);
  }
  return results;
}
