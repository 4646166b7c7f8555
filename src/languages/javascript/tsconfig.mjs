// What a project's tsconfig.json says about one of its files.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

import { compiler } from "./compiler.mjs";

/** @typedef {import("typescript").CompilerOptions} Options */

/** @type {Map<string, import("typescript").ParsedCommandLine | undefined>} */
const configs = new Map();

/** With all that it extends. A base that is not installed is passed over. @param {string} config */
function parsed(config) {
  if (!configs.has(config)) {
    const ts = compiler(config);
    // Only the options are wanted, and listing a large tree's files is slow.
    const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
    configs.set(config, ts.getParsedCommandLineOfConfigFile(config, {}, host));
  }
  return configs.get(config);
}

/**
 * The options of each tsconfig.json in the file's folder or above it, the nearest first. One that
 * only refers to others beside it, such as tsconfig.app.json, stands for those.
 * @type {(path: string) => Options[]}
 */
export function optionsAbove(path) {
  const folder = dirname(path);
  if (folder === path) return [];
  const config = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find((file) => existsSync(file));
  const own = config ? parsed(config) : undefined;
  const beside = (own?.projectReferences ?? []).filter(({ path }) => dirname(path) === folder && path.endsWith(".json"));
  const referred = beside.map(({ path }) => parsed(path));
  const all = own?.raw?.files?.length === 0 && !own.raw.include ? [...referred, own] : [own, ...referred];
  return [...all.flatMap((one) => (one ? [one.options] : [])), ...optionsAbove(folder)];
}

/**
 * The options under which imports are found as a bundler finds them, which allows the most.
 * @type {(options: Options, near: string) => Options}
 */
export function lenient(options, near) {
  const ts = compiler(near);
  const kinds = ts.ModuleResolutionKind;
  return { ...options, moduleResolution: kinds.Bundler ?? kinds.NodeJs, allowJs: true, resolveJsonModule: true };
}

/**
 * The project's own file that an import means, by `paths`, `baseUrl` and TypeScript's other rules.
 * Nothing for a file of an installed package, which Node finds.
 * @type {(specifier: string, importer: string) => string | undefined}
 */
export function fileFor(specifier, importer) {
  const ts = compiler(importer);
  for (const options of [...optionsAbove(importer), {}]) {
    const found = ts.resolveModuleName(specifier, importer, lenient(options, importer), ts.sys).resolvedModule;
    if (!found || found.isExternalLibraryImport && /\.d\.[cm]?ts$/.test(found.resolvedFileName)) continue;
    const file = found.resolvedFileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
    if (existsSync(file) && !realpathSync(file).includes("/node_modules/")) return realpathSync(file);
  }
  return undefined;
}
