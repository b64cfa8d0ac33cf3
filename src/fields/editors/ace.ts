import type { Editor } from "./editor";

/** It takes keys in a hidden text area, which never holds the whole text. */
export const ACE: Editor = { root: ".ace_editor", line: ".ace_line" };
