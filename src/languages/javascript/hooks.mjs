// Node's hooks for what it does not import by itself: TypeScript, imports as bundlers allow them,
// modules in a .js file, functions that are not exported, and copies in place of files.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";

import { isTypeScript } from "./compiler.mjs";
import { projectFile, sourceOf, takenFrom } from "./transpiling.mjs";

/** Keeps these modules apart from those of a first try without hooks. */
export const mark = "?clipcheck";

/** @type {any} */
let order;

/** @param {unknown} data */
export function initialize(data) {
  order = data;
}

/** @type {(source: string) => boolean} */
export function isModule(source) {
  try {
    compileFunction(source.replace(/^#!/, "//"));
    return false;
  } catch (error) {
    return /import|export|await/.test(String(error)) || /^(import|export)\b/m.test(source);
  }
}

/**
 * An expression for the functions of those names that are in scope.
 * @type {(names: string[]) => string}
 */
export const inScope = (names) =>
  `{ ${names.map((name) => `${name}: typeof ${name} === "function" ? ${name} : 0`)} }`;

/** @type {(url?: string) => string} */
const pathOf = (url) => (url?.startsWith("file:") ? fileURLToPath(url) : "");

/** @type {(path: string) => boolean} */
const isCode = (path) => /\.([cm]?[jt]s|tsx)$/.test(path);

/** @type {(path: string, format?: string) => boolean} */
function isCommonJs(path, format) {
  const isDeclared = /\.m[jt]s$/.test(path) || (format === "module" && !isTypeScript(path));
  return isCode(path) && !isDeclared && !isModule(sourceOf(path, order));
}

/** Whether the nearest package.json says `"type": "module"`. @type {(path: string) => boolean} */
function isInModulePackage(path) {
  const file = join(dirname(path), "package.json");
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8")).type === "module";
  return dirname(path) !== path && isInModulePackage(dirname(path));
}

/** Code that exports those members of a variable named `all`. @type {(names: string[]) => string} */
const exportsOfAll = (names) =>
  names.map((name, i) => `const v${i} = all?.[${JSON.stringify(name)}]; export { v${i} as ${JSON.stringify(name)} };`).join("\n");

/**
 * Node sees only those exports of CommonJS that stand plainly in its text. TypeScript may import any,
 * so this module stands between the two, and exports what the importer takes. Unless the importer is
 * a module to Node too, a default import means `exports.default` where `__esModule` is set.
 * @type {(url: string, specifier: string, importer: string) => string}
 */
function adapterFor(url, specifier, importer) {
  const { names, hasConfig } = takenFrom(specifier, importer, order);
  const unwraps = hasConfig && !importer.endsWith(".mts") && !isInModulePackage(importer);
  const source = [
    `import all from ${JSON.stringify(url)};`,
    `export * from ${JSON.stringify(url)};`,
    `export default ${unwraps ? "all?.__esModule ? all.default : " : ""}all;`,
    exportsOfAll(names),
  ];
  return `data:text/javascript,${encodeURIComponent(source.join("\n"))}`;
}

/**
 * What an import may mean, in the order to try. TypeScript goes by its tsconfig first, and JavaScript
 * only at last, since that takes the compiler.
 * @type {(specifier: string, importer: string) => Generator<string>}
 */
function* guessesFor(specifier, importer) {
  const inProject = () => {
    const file = importer && !isBuiltin(specifier) && projectFile(specifier, importer, order);
    return file ? [pathToFileURL(file).href] : [];
  };
  if (isTypeScript(importer)) yield* inProject();
  yield* [specifier, specifier.replace(/js$/, "ts")];
  yield* [".ts", ".js", ".mjs", "/index.ts", "/index.js"].map((end) => specifier + end);
  try {
    yield* inProject();
  } catch {
    // There is no compiler, so Node's own error stands.
  }
}

/** @type {(specifier: string, context: any, next: Function) => Promise<{ url: string }>} */
export async function resolve(specifier, context, next) {
  const importer = pathOf(context.parentURL);
  let [found, first] = /** @type {any[]} */ ([]);
  for (const guess of guessesFor(specifier.replace(mark, ""), importer)) {
    found = await next(guess, context).catch((/** @type {unknown} */ error) => void (first ??= error));
    if (found) break;
  }
  if (!found) throw first;
  if (!pathOf(found.url)) return found;
  if (isTypeScript(importer) && isCommonJs(pathOf(found.url), found.format)) {
    return { url: adapterFor(found.url + mark, specifier, importer) };
  }
  return { ...found, url: found.url + mark };
}

/** @type {(url: string, context: any, next: Function) => Promise<unknown>} */
export async function load(url, context, next) {
  const path = pathOf(url);
  const asModule = (/** @type {string} */ source) => ({ format: "module", source, shortCircuit: true });
  if (path.endsWith(".json") && !(context.importAttributes ?? context.importAssertions)?.type) {
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    const names = Object.keys(JSON.parse(text) ?? {}).filter((name) => /^[a-z_$][\w$]*$/i.test(name) && name !== "default");
    return asModule(`const all = ${text};\nexport default all;\n${exportsOfAll(names)}`);
  }
  // A bundler takes styles, pictures and shaders too. No clipper needs more of them than a name.
  if (/\.(s?css|less|svg|png|jpe?g|woff2?|glsl)$/.test(path)) return asModule(`export default ${JSON.stringify(path)};`);
  if (!isCode(path)) return next(url, context);
  if (isCommonJs(path, context.format)) return { format: "commonjs", shortCircuit: true };
  let source = sourceOf(path, order);
  if (path === order.path) source += `\n;export const clipcheckScope = ${inScope(order.names)};`;
  return asModule(source);
}
