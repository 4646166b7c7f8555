// TypeScript's compiler, which also parses JavaScript.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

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
export const isTypeScript = (path) => /\.[cm]?ts$/.test(path);

/** @type {(path: string, text: string) => import("typescript").SourceFile} */
export function parse(path, text) {
  const ts = compiler(path);
  const kind = isTypeScript(path) ? ts.ScriptKind.TS : ts.ScriptKind.JS;
  // Some versions take a file with U+FFFD for binary. Its neighbour has as many bytes.
  return ts.createSourceFile(path, text.replaceAll("\ufffd", "\ufffc"), ts.ScriptTarget.Latest, true, kind);
}

/** @type {(path: string, text: string) => string} */
function transpile(path, text) {
  const ts = compiler(path);
  const config = ts.findConfigFile(dirname(path), ts.sys.fileExists);
  const given = config ? ts.readConfigFile(config, ts.sys.readFile).config?.compilerOptions : {};
  const { options } = ts.convertCompilerOptionsFromJson(given ?? {}, ".");
  const { outputText, diagnostics } = ts.transpileModule(text, {
    fileName: path,
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: path.endsWith(".cts") ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
      esModuleInterop: true,
      experimentalDecorators: options.experimentalDecorators,
      useDefineForClassFields:
        options.useDefineForClassFields ?? (options.target ?? 0) >= ts.ScriptTarget.ES2022,
      inlineSourceMap: true,
    },
  });
  const first = diagnostics?.find(({ file }) => file);
  if (!first?.file) return outputText;
  const { line } = first.file.getLineAndCharacterOfPosition(first.start ?? 0);
  throw Error(`${path}:${line + 1}: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`);
}

/**
 * A file as JavaScript, or its copy if the order has one. Later runners find the compiler's output
 * in the scratch folder, and need not load the compiler.
 * @type {(path: string, order: { scratch: string, copies?: Record<string, string> }) => string}
 */
export function sourceOf(path, order) {
  const text = readFileSync(order.copies?.[path] ?? path, "utf8");
  if (!isTypeScript(path)) return text;
  const kept = join(order.scratch, createHash("sha1").update(path + text).digest("hex"));
  if (existsSync(kept)) return readFileSync(kept, "utf8");
  const source = transpile(path, text);
  try {
    writeFileSync(`${kept}.${process.pid}`, source);
    renameSync(`${kept}.${process.pid}`, kept);
  } catch {
    // Without Landlock, an edited copy can write nowhere.
  }
  return source;
}
