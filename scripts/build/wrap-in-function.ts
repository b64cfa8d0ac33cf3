import { type ESTree, parseSync } from "vite";

/**
 * Rewrites a bundled ES module so that its code runs only when its one export, the function `name`, is called.
 * The imports stay at the top, and the function returns the exports.
 */
export function wrapInFunction(code: string, name: string): string {
  const textOf = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const imports: string[] = [];
  const statements: string[] = [];
  const exports: string[] = [];
  let end = 0;
  for (const node of parse(code).body) {
    // The comments before a statement go with it, since the minifier reads `@__PURE__` in them.
    const text = code.slice(end, node.end);
    end = node.end;
    if (node.type === "ImportDeclaration") imports.push(textOf(node));
    else if (node.type === "ExportNamedDeclaration" && !node.declaration && !node.source) {
      exports.push(...node.specifiers.map(({ exported, local }) => `${textOf(exported)}: ${textOf(local)}`));
    } else statements.push(text);
  }
  if (exports.length === 0) throw new Error(`${name}() would return nothing: its module has no export of its own.`);
  const wrapped = `${imports.join("\n")}\nexport function ${name}() {${statements.join("")}\nreturn { ${exports.join(", ")} };\n}\n`;
  // This finds what cannot stand in a function, such as `export *` or a top-level `await`.
  parse(wrapped, `The code cannot be moved into ${name}()`);
  return wrapped;
}

function parse(code: string, problem = "The bundled code cannot be parsed"): ESTree.Program {
  const { program, errors } = parseSync("lazy.js", code, { sourceType: "module", showSemanticErrors: true });
  if (errors[0]) throw new Error(`${problem}: ${errors[0].message}\n${errors[0].codeframe ?? ""}`);
  return program;
}
