import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/run.js";
import { serve, type Server } from "../lib/serve";

const fromPackage = (path: string): string => readFileSync(join(ROOT, "node_modules", path), "utf8");
const paragraphs = (count: number): string => "<p>Some <b>text</b> with <a href=#>a link</a> in it.</p>".repeat(count);
export const FIELD = '<input id="n" type="number" step="any" style="margin:120px;width:300px">';
const ROOT_BOX = "<style>#root > input { width: 72px }</style><div id=root></div>";
const PEER = '<script src="/autonumeric.js"></script>';

const FILES: Record<string, string> = {
  "/empty": ROOT_BOX,
  "/frame": `<h1>A frame</h1>${paragraphs(10)}<input type="text">`,
  "/field": FIELD,
  "/text-field": FIELD.replace("number", "text"),
  "/widget": FIELD.replace('"number"', '"text" inputmode="decimal"'),
  "/text-area": '<textarea id="n" wrap="off" spellcheck="false"></textarea>',
  // A code editor cancels the paste and draws only the lines in view.
  "/editor": `<div class="cm-editor"><div id="n" contenteditable></div></div><script>
    n.onpaste = (event) => {
      event.preventDefault();
      const lines = event.clipboardData.getData("text/plain").slice(0, 5000).split("\\n");
      n.append(...lines.map((textContent) => Object.assign(document.createElement("div"), { className: "cm-line", textContent })));
    };
  </script>`,
  "/bootstrap-empty": `<link rel="stylesheet" href="/bootstrap.css">${paragraphs(200)}`,
  "/peer-field": `${FIELD.replace("number", "text")}${PEER}<script>new AutoNumeric(n, { decimalPlaces: 0, maximumValue: "9".repeat(50) })</script>`,
  "/peer-widget": `${FIELD.replace('"number"', '"text" inputmode="decimal"')}${PEER}<script>new AutoNumeric(n)</script>`,
  "/peer": ROOT_BOX + PEER,
  "/bootstrap": `<link rel="stylesheet" href="/bootstrap.css">${FIELD.replace("<input", '<input class="form-control"')}${paragraphs(200)}`,
};

export function servePages(): Promise<Server> {
  const assets: Record<string, string> = {
    "/autonumeric.js": fromPackage("autonumeric/dist/autoNumeric.min.js"),
    "/bootstrap.css": fromPackage("bootstrap/dist/css/bootstrap.css"),
  };
  return serve(({ pathname }) => assets[pathname] ?? (FILES[pathname] && `<!doctype html>${FILES[pathname]}`));
}
