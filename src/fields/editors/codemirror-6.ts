import type { Editor } from "./editor";

/** It lets the browser make an edit, and may then repeat it at other cursors or take it back. */
export const CODEMIRROR_6: Editor = { root: ".cm-editor", line: ".cm-line" };
