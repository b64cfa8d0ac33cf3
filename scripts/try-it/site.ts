import { readFileSync } from "node:fs";
import { serve, type Server } from "../lib/serve";

const FILES = ["index.html", "page.css", "page.js", "app.js", "examples.js"];

export function serveTryIt(): Promise<Server> {
  return serve(({ pathname, searchParams }, body) => {
    if (pathname === "/received") return JSON.stringify(searchParams.get("n"));
    // The body goes back as text, since parsing it here would round it.
    if (pathname === "/save") return JSON.stringify(body);
    const name = pathname.slice(1) || "index.html";
    return FILES.includes(name) ? readFileSync(new URL(name, import.meta.url), "utf8") : undefined;
  });
}
