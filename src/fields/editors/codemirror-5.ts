import type { Editor } from "./editor";

/** It keeps more lines out of sight, to measure them. */
export const CODEMIRROR_5: Editor = { root: ".CodeMirror", line: ".CodeMirror-code .CodeMirror-line" };
