// TypeScript's parser, with which scripts are traced and edited. It also takes JavaScript.
import { createRequire } from "node:module";

/** @type {typeof import("typescript") | undefined} */
let found;

/**
 * Ours, the project's own, or the system's. From version 7 on it is not a library.
 * @param {string} near
 */
export function compiler(near) {
  for (const from of found ? [] : [import.meta.url, near, "/usr/share/nodejs/"]) {
    try {
      const ts = createRequire(from)("typescript");
      if (ts.createSourceFile) return (found = /** @type {typeof import("typescript")} */ (ts));
    } catch {
      continue;
    }
  }
  if (found) return found;
  throw Error("it takes the package typescript, of version 4.8 to 6: npm install typescript@5");
}

/** @param {string} path */
export const isTypeScript = (path) => /\.([cm]?ts|tsx)$/.test(path);

/** @type {(path: string, text: string) => import("typescript").SourceFile} */
export function parse(path, text) {
  const ts = compiler(path);
  const kind = path.endsWith(".tsx") ? ts.ScriptKind.TSX : isTypeScript(path) ? ts.ScriptKind.TS : ts.ScriptKind.JS;
  // Some versions take a file with U+FFFD for binary. Its neighbour has as many bytes.
  return ts.createSourceFile(path, text.replaceAll("\ufffd", "\ufffc"), ts.ScriptTarget.Latest, true, kind);
}
