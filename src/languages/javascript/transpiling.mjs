// TypeScript as JavaScript, and what a file imports. Both are kept in the scratch folder, so that
// later runners need not load the compiler.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { compiler, isTypeScript, parse } from "./compiler.mjs";
import { fileFor, lenient, optionsAbove } from "./tsconfig.mjs";

/** @typedef {{ scratch: string, copies?: Record<string, string> }} Order */
/** @typedef {import("typescript").SourceFile} SourceFile */

/** @type {<T>(order: Order, key: string[], compute: () => T) => T} */
function remembered(order, key, compute) {
  const kept = join(order.scratch, createHash("sha1").update(key.join("\0")).digest("hex"));
  if (existsSync(kept)) return JSON.parse(readFileSync(kept, "utf8"));
  const value = compute();
  try {
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(value));
    renameSync(`${kept}.${process.pid}`, kept);
  } catch {
    // Without Landlock, an edited copy can write nowhere.
  }
  return value;
}

/**
 * Whether it may pass on a name of another file's, which only that file shows to be a type or a value.
 * @type {(file: SourceFile) => boolean}
 */
function exportsByName(file) {
  const ts = compiler(file.fileName);
  return file.statements.some((node) =>
    ts.isExportDeclaration(node) ? node.exportClause && !node.isTypeOnly : ts.isExportAssignment(node) && ts.isIdentifier(node.expression),
  );
}

/**
 * Those of the project's options that change what the code does, and ours for the rest.
 * @type {(file: SourceFile) => import("typescript").CompilerOptions}
 */
function optionsFor(file) {
  const ts = compiler(file.fileName);
  const [own = {}] = optionsAbove(file.fileName);
  const isCommonJs = file.fileName.endsWith(".cts") || file.statements.some((node) => ts.isExportAssignment(node) && node.isExportEquals);
  const isAlone = !exportsByName(file);
  const keepsJsx = [undefined, ts.JsxEmit.Preserve, ts.JsxEmit.ReactNative].includes(own.jsx);
  const kept = /^(paths|pathsBasePath|baseUrl|rootDirs|customConditions|experimentalDecorators|emitDecoratorMetadata|jsx.*)$/;
  return {
    ...lenient(Object.fromEntries(Object.entries(own).filter(([name]) => kept.test(name))), file.fileName),
    target: ts.ScriptTarget.ES2022,
    // Preserve also allows `import x = require("x")`.
    module: isCommonJs ? ts.ModuleKind.CommonJS : (ts.ModuleKind.Preserve ?? ts.ModuleKind.ESNext),
    jsx: keepsJsx ? ts.JsxEmit.React : own.jsx,
    useDefineForClassFields: own.useDefineForClassFields ?? (own.target ?? 0) >= ts.ScriptTarget.ES2022,
    esModuleInterop: true,
    preserveConstEnums: true,
    inlineSourceMap: true,
    isolatedModules: isAlone,
    noResolve: isAlone,
    noCheck: true,
    noLib: true,
    types: [],
    suppressOutputPathCheck: true,
  };
}

/**
 * A project that compiles to CommonJS may use its variables. This declares those that a module
 * names and does not declare itself. loading.mjs defines `clipcheckRequire`.
 * @type {(path: string, source: string) => string}
 */
function commonJsVariablesFor(path, source) {
  const ts = compiler(path);
  const values = {
    __dirname: JSON.stringify(dirname(path)),
    __filename: JSON.stringify(path),
    require: `clipcheckRequire(${JSON.stringify(path)})`,
  };
  const named = Object.entries(values).filter(([name]) => source.includes(name));
  const file = named.length > 0 && ts.createSourceFile(path, source, ts.ScriptTarget.ES2022);
  if (!file || !ts.isExternalModule(file)) return "";
  const declared = new Set();
  /** @param {any} node */
  function visit(node) {
    if (node.name && ts.isIdentifier(node.name)) declared.add(node.name.text);
    if (!ts.isBlock(node) && !ts.isPropertyAccessExpression(node) && !ts.isParameter(node)) ts.forEachChild(node, visit);
  }
  visit(file);
  return named.flatMap(([name, value]) => (declared.has(name) ? [] : `var ${name} = ${value}; `)).join("");
}

/** The other files that have been read. @type {Map<string, SourceFile | undefined>} */
const others = new Map();

/** @type {(path: string, text: string) => string} */
function transpile(path, text) {
  const ts = compiler(path);
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  const options = optionsFor(file);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name !== path && !others.has(name)) others.set(name, read(name, version));
    return name === path ? file : others.get(name);
  };
  const program = ts.createProgram([path], options, host);
  const [first] = program.getSyntacticDiagnostics(file);
  if (first) {
    const { line } = file.getLineAndCharacterOfPosition(first.start);
    throw Error(`${path}:${line + 1}: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`);
  }
  let source = "";
  program.emit(file, (_, written) => void (source = written));
  // On the first line, so that the others keep their numbers.
  return commonJsVariablesFor(path, source) + source.replace(/^#!/, "//");
}

/**
 * A file as JavaScript, or its copy if the order has one.
 * @type {(path: string, order: Order) => string}
 */
export function sourceOf(path, order) {
  const text = readFileSync(order.copies?.[path] ?? path, "utf8");
  return isTypeScript(path) ? remembered(order, ["source", path, text], () => transpile(path, text)) : text;
}

/**
 * As `fileFor`.
 * @type {(specifier: string, importer: string, order: Order) => string | null}
 */
export const projectFile = (specifier, importer, order) =>
  remembered(order, ["file", specifier, dirname(importer)], () => fileFor(specifier, importer) ?? null);

/**
 * The names that a file takes from a module, and whether a tsconfig.json governs the file.
 * @type {(specifier: string, importer: string, order: Order) => { names: string[], hasConfig: boolean }}
 */
export const takenFrom = (specifier, importer, order) =>
  remembered(order, ["names", specifier, importer], () => {
    const ts = compiler(importer);
    const file = parse(importer, readFileSync(importer, "utf8"));
    /** @type {Set<string>[]} */
    const [names, namespaces] = [new Set(), new Set()];
    /** @param {import("typescript").Node} node */
    function visit(node) {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
        if (!node.moduleSpecifier || !ts.isStringLiteral(node.moduleSpecifier) || node.moduleSpecifier.text !== specifier) return;
      }
      if (ts.isImportSpecifier(node) || (ts.isExportSpecifier(node) && node.parent.parent.moduleSpecifier)) {
        names.add((node.propertyName ?? node.name).text);
      }
      if (ts.isNamespaceImport(node)) namespaces.add(node.name.text);
      if (ts.isPropertyAccessExpression(node) && namespaces.has(node.expression.getText())) names.add(node.name.text);
      ts.forEachChild(node, visit);
    }
    visit(file);
    names.delete("default");
    return { names: [...names], hasConfig: optionsAbove(importer).length > 0 };
  });
