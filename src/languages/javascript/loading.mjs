// Loads the subject's file, whether it is CommonJS, a module or TypeScript.
import { realpathSync } from "node:fs";
import * as modules from "node:module";
import { basename, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";

import { isTypeScript } from "./compiler.mjs";
import { inScope, isModule, mark } from "./hooks.mjs";
import { projectFile, sourceOf } from "./transpiling.mjs";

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

/**
 * Has `require` take TypeScript, its paths and copies, and keep the subject's own functions in `scope`.
 */
function extendRequire(/** @type {any} */ order) {
  Object.assign(globalThis, { clipcheckRequire: modules.createRequire });
  const loader = /** @type {any} */ (modules.Module);
  const findAsUsual = loader._resolveFilename;
  loader._resolveFilename = (/** @type {string} */ name, /** @type {any} */ parent, /** @type {unknown[]} */ ...rest) => {
    // To follow a tsconfig takes the compiler, so that one must be found as usual.
    const isOurs = isTypeScript(parent?.filename ?? "") && !modules.isBuiltin(name) && !isAbsolute(name) && name !== "typescript";
    return findAsUsual.call(loader, (isOurs && projectFile(name, parent.filename, order)) || name, parent, ...rest);
  };
  const { extensions } = modules.createRequire(order.path);
  const usual = extensions[".js"];
  for (const extension of [".js", ".cjs", ".ts", ".cts", ".tsx"]) {
    extensions[extension] = (/** @type {any} */ module, path) => {
      if (path !== order.path && !order.copies?.[path] && !isTypeScript(path)) {
        return usual?.(module, path);
      }
      const tail = path === order.path ? `\n;module.scope = ${inScope(order.names)};` : "";
      module._compile(sourceOf(path, order) + tail, path);
    };
  }
}

/** How a test gets a function that is not exported: from a copy that exports it. */
const throughCopy = (/** @type {string} */ name, /** @type {string} */ tail) =>
  `import { readFileSync, rmSync, writeFileSync } from "node:fs";

const source = readFileSync(new URL(${JSON.stringify(`./${name}`)}, import.meta.url), "utf8");
const copy = new URL(\`./exporting-\${process.pid}.${tail.startsWith("export ") ? "mjs" : "cjs"}\`, import.meta.url);
writeFileSync(copy, \`\${source}\\n${tail}\`);
const { default: %name% } = await import(copy).finally(() => rmSync(copy));`;

/** @type {(order: any) => Loaded} */
function loadScript(order) {
  const require = modules.createRequire(order.path);
  const exported = require(order.path);
  const { scope } = /** @type {any} */ (require.cache[order.path]);
  const functions = functionsIn([exported, exported?.default, scope], order.names);
  const name = basename(order.path);
  const isExported = Object.keys(functions).every((key) => exported?.[key]);
  const statement = isExported
    ? `import subject from ${JSON.stringify(`./${name}`)};\n\nconst { %name% } = subject;`
    : throughCopy(name, ";module.exports = module.exports.%name% ?? (module.exports.call ? module.exports : %name%);");
  return { functions, statement };
}

/** @type {(order: any) => Promise<Loaded>} */
async function loadModule(order) {
  const url = pathToFileURL(order.path).href;
  const { register } = /** @type {any} */ (modules);
  // Hooks take a thread of their own, so they are for when they are needed.
  if (!register || (!isTypeScript(order.path) && !order.copies)) {
    try {
      const functions = functionsIn([await import(url)], order.names);
      if (Object.keys(functions).length > 0 || !register) return { functions, statement: "" };
    } catch (error) {
      if (!register) throw error;
      // If it arose in a file that Node took for CommonJS, Node reports it once more, and would exit.
      process.on("unhandledRejection", (again) => {
        if (again !== error) throw again;
      });
    }
  }
  register(new URL("./hooks.mjs", import.meta.url), { data: order });
  const exported = await import(url + mark);
  const functions = functionsIn([exported, exported.default, exported.clipcheckScope], order.names);
  const isExported = Object.keys(functions).every((key) => exported[key]);
  const tail = exported.default ? "" : "export default %name%;";
  const name = basename(order.path);
  const fromDefault = `import subject from ${JSON.stringify(`./${name}`)};\n\nconst %name% = subject.%name% ?? subject;`;
  return { functions, statement: isExported ? "" : tail ? throughCopy(name, tail) : fromDefault };
}

/** @type {(order: any) => Promise<Loaded>} */
export async function load(order) {
  order.path = realpathSync(order.file);
  extendRequire(order);
  process.setSourceMapsEnabled(isTypeScript(order.path));
  const isScript = !/\.m[jt]s$/.test(order.path) && !isModule(sourceOf(order.path, order));
  return isScript ? loadScript(order) : loadModule(order);
}
