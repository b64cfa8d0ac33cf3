import type { Editor } from "./editor";

/** In Chromium it takes keys through an `EditContext`, and so fires no `input`. */
export const MONACO: Editor = { root: ".monaco-editor", line: ".view-line" };
