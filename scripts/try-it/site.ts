import { readFileSync } from "node:fs";
import { serve, type Server } from "../lib/serve";
import { ROW_IDS } from "./examples.js";

const FILES = ["index.html", "app.html", "page.css", "page.js", "app.js", "examples.js"];

export function serveTryIt(): Promise<Server> {
  let record = "";
  const rowIds = new Set(ROW_IDS);
  return serve(({ pathname, searchParams }, body) => {
    if (pathname === "/received") return JSON.stringify(searchParams.getAll("n").filter(Boolean).join(" · "));
    // The record is kept as text, since parsing it here would round it.
    if (pathname === "/record") return (record = body || record);
    if (pathname === "/rows") {
      rowIds.delete(searchParams.get("delete") ?? "");
      return `[${[...rowIds].map((id) => `{"id":${id}}`).join()}]`;
    }
    const name = pathname.slice(1) || "index.html";
    return FILES.includes(name) ? readFileSync(new URL(name, import.meta.url), "utf8") : undefined;
  });
}
