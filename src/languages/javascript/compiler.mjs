// TypeScript's compiler, which also parses JavaScript.
import { createRequire } from "node:module";

/** @type {typeof import("typescript") | undefined} */
let found;

/**
 * Before version 5.6 it checks types even when it only strips them, which takes minutes on a copy
 * that holds hundreds of edits.
 * @param {typeof import("typescript")} ts
 */
function isQuick(ts) {
  const [major, minor] = ts.version.split(".").map(Number);
  return major > 5 || (major === 5 && minor >= 6);
}

/**
 * The project's own, ours, or the system's: the first that is quick, or else the first. From version
 * 7 on it is not a library.
 * @param {string} near
 */
export function compiler(near) {
  for (const from of found ? [] : [near, import.meta.url, "/usr/share/nodejs/"]) {
    try {
      const ts = createRequire(from)("typescript");
      if (ts.transpileModule && (!found || isQuick(ts))) found = ts;
    } catch {
      continue;
    }
    if (found && isQuick(found)) break;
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
