// Node's hook for modules. loading.mjs has the same for `require`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @typedef {{ path: string, names: string[], copies?: Record<string, string> }} Order */

/** @type {Order} */
let order;

/** @param {Order} data */
export function initialize(data) {
  order = data;
}

/**
 * A file's text, or that of its copy. The subject's own file also gives up the functions that it
 * does not export, in the global `clipcheckScope`.
 * @type {(path: string, order: Order) => string}
 */
export function sourceOf(path, { path: subject, names, copies }) {
  const text = readFileSync(copies?.[path] ?? path, "utf8");
  const scope = names.map((name) => `${name}: typeof ${name} === "function" ? ${name} : 0`);
  return path === subject ? `${text}\n;globalThis.clipcheckScope = { ${scope} };` : text;
}

/** @type {(url: string, context: unknown, next: Function) => Promise<unknown>} */
export async function load(url, context, next) {
  const loaded = await next(url, context);
  const isModule = url.startsWith("file:") && loaded.format.startsWith("module");
  return isModule ? { ...loaded, source: sourceOf(fileURLToPath(url), order) } : loaded;
}
