// Node's hooks for what it does not import by itself: TypeScript, paths as bundlers allow them,
// modules in a .js file, functions that are not exported, and copies in place of files.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";

import { isTypeScript, sourceOf } from "./compiler.mjs";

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

/** @type {(specifier: string, context: any, next: Function) => Promise<{ url: string }>} */
export async function resolve(specifier, context, next) {
  const bare = specifier.replace(mark, "");
  const guesses = [".ts", ".js", ".mjs", "/index.ts", "/index.js"].map((end) => bare + end);
  let first;
  for (const guess of [bare, bare.replace(/js$/, "ts"), ...guesses]) {
    try {
      const found = await next(guess, context);
      return found.url.startsWith("file:") ? { ...found, url: found.url + mark } : found;
    } catch (error) {
      first ??= error;
    }
  }
  throw first;
}

/** @type {(url: string, context: any, next: Function) => Promise<unknown>} */
export async function load(url, context, next) {
  const path = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (path.endsWith(".json") && !(context.importAttributes ?? context.importAssertions)?.type) {
    const source = `export default ${readFileSync(path, "utf8")}`;
    return { format: "module", source, shortCircuit: true };
  }
  if (!/\.[cm]?[jt]s$/.test(path)) return next(url, context);
  let source = sourceOf(path, order);
  const isDeclared = /\.m[jt]s$/.test(path) || (context.format === "module" && !isTypeScript(path));
  if (!isDeclared && !isModule(source)) return { format: "commonjs", shortCircuit: true };
  if (path === order.path) source += `\n;export const clipcheckScope = ${inScope(order.names)};`;
  return { format: "module", source, shortCircuit: true };
}
