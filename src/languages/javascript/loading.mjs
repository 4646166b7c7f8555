// Loads the subject's file. Node runs it as it is if it can, and otherwise its bundle.
import * as modules from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { bundled, isModule } from "./bundling.mjs";
import { isTypeScript } from "./compiler.mjs";
import { sourceOf } from "./hooks.mjs";

/** @typedef {{ functions: Record<string, Function>, statement: string }} Loaded */

/** @type {(holders: any[], names: string[]) => Record<string, Function>} */
function functionsIn(holders, names) {
  const found = names.map((name) => {
    const holder = holders.find((h) => typeof h?.[name] === "function");
    const lone = holders.find((h) => typeof h === "function" && h.name === name);
    if (!holder) return [name, lone];
    const bound = holder[name].bind(holder);
    return [name, Object.assign(bound, { toString: () => String(holder[name]) })];
  });
  return Object.fromEntries(found.filter(([, value]) => value));
}

/** How a test gets a function that is not exported: from a copy that exports it. */
const throughCopy = (/** @type {string} */ name, /** @type {string} */ tail) =>
  `import { readFileSync, rmSync, writeFileSync } from "node:fs";

const source = readFileSync(new URL(${JSON.stringify(`./${name}`)}, import.meta.url), "utf8");
const copy = new URL(\`./exporting-\${process.pid}.${tail.startsWith("export ") ? "mjs" : "cjs"}\`, import.meta.url);
writeFileSync(copy, \`\${source}\\n${tail}\`);
const { default: %name% } = await import(copy).finally(() => rmSync(copy));`;

/** Has `require` take copies, and the subject, from `sourceOf`. @param {any} order */
function extendRequire(order) {
  const { extensions } = modules.createRequire(order.path);
  const usual = extensions[".js"];
  extensions[".js"] = extensions[".cjs"] = (/** @type {any} */ module, path) =>
    path === order.path || order.copies?.[path] ? module._compile(sourceOf(path, order), path) : usual?.(module, path);
}

/** @type {(order: any) => Promise<any>} */
async function exportsOf(order) {
  if (order.bundle) {
    process.setSourceMapsEnabled(true);
    return (await import(pathToFileURL(order.bundle).href)).default;
  }
  if (!isModule(order.path)) return { default: modules.createRequire(order.path)(order.path) };
  const url = pathToFileURL(order.path).href;
  const { register } = /** @type {any} */ (modules);
  // Hooks take a thread of their own, so they are for when they are needed.
  if (!order.copies || !register) {
    const exported = await import(url);
    if (Object.keys(functionsIn([exported], order.names)).length > 0 || !register) return exported;
  }
  register(new URL("./hooks.mjs", import.meta.url), { data: order });
  return import(`${url}?clipcheck`);
}

/**
 * Sets `order.bundle` if it has to make one.
 * @type {(order: any) => Promise<Loaded>}
 */
export async function load(order) {
  extendRequire(order);
  if (isTypeScript(order.path)) order.bundle ||= await bundled(order);
  const exported = await exportsOf(order).catch(async (error) => {
    if (order.bundle || order.job !== "definitions") throw error;
    // If it arose in a file that Node took for CommonJS, Node reports it once more, and would exit.
    process.on("unhandledRejection", (again) => {
      if (again !== error) throw again;
    });
    order.bundle = await bundled(order).catch(() => Promise.reject(error));
    return exportsOf(order);
  });
  const holders = [exported, exported.default, exported.default?.default, /** @type {any} */ (globalThis).clipcheckScope];
  const functions = functionsIn(holders, order.names);
  const areIn = (/** @type {any} */ holder) => Object.keys(functions).every((key) => holder?.[key]);
  const name = basename(order.path);
  const fromDefault = `import subject from ${JSON.stringify(`./${name}`)};\n\nconst %name% = subject.%name% ?? subject;`;
  if (isModule(order.path)) {
    return { functions, statement: areIn(exported) ? "" : exported.default ? fromDefault : throughCopy(name, "export default %name%;") };
  }
  const exporting = ";module.exports = module.exports.%name% ?? (module.exports.call ? module.exports : %name%);";
  return { functions, statement: areIn(exported.default) ? fromDefault : throughCopy(name, exporting) };
}
