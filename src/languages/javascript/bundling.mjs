// Has esbuild make one module of a subject and all that it imports. That is for TypeScript, and for
// JavaScript whose imports only a bundler can follow.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { compiler } from "./compiler.mjs";
import { sourceOf } from "./hooks.mjs";

/** Of a file of JavaScript. @type {(path: string) => boolean} */
export function isModule(path) {
  const source = readFileSync(path, "utf8");
  try {
    compileFunction(source.replace(/^#!/, "//"));
    return path.endsWith(".mjs");
  } catch (error) {
    return /import|export|await/.test(String(error)) || /^(import|export)\b/m.test(source);
  }
}

/**
 * esbuild finds each file's tsconfig.json, but not the one that stands behind a tsconfig.json with no
 * files of its own, as Vite's tsconfig.app.json does.
 * @type {(folder: string) => string | undefined}
 */
function referredConfig(folder) {
  const path = join(folder, "tsconfig.json");
  if (!existsSync(path)) return folder === dirname(folder) ? undefined : referredConfig(dirname(folder));
  const text = readFileSync(path, "utf8");
  const config = text.includes('"references"') && compiler(path).parseConfigFileTextToJson(path, text).config;
  if (config?.files?.length !== 0 || config.include) return undefined;
  const referred = config.references.map((/** @type {any} */ one) => resolve(folder, one.path));
  return referred.find((/** @type {string} */ file) => dirname(file) === folder && file.endsWith(".json"));
}

/** What a file knows of its own place, which must not become the bundle's. */
const ownPlace = { __dirname: "dirname", __filename: "filename", "import.meta.dirname": "dirname", "import.meta.filename": "filename", "import.meta.url": "url" };

/** @type {(path: string, order: any) => import("esbuild").OnLoadResult} */
function contentOf(path, order) {
  if (path.endsWith(".d.ts")) return { contents: "export {};" };
  const quoted = JSON.stringify(path);
  // Node runs an installed package of CommonJS itself, since that may load native code.
  if (/\/node_modules\/.*\.c?js$/.test(path) && path !== order.path && !isModule(path)) {
    return { contents: `module.exports = clipcheckRequire(${quoted});` };
  }
  // Without its own source map, the file is a source of the bundle's.
  let contents = sourceOf(path, order).replace(/^\/\/[#@] sourceMappingURL=.*/gm, "");
  if (Object.keys(ownPlace).some((name) => contents.includes(name))) {
    const place = JSON.stringify({ dirname: dirname(path), filename: path, url: pathToFileURL(path) });
    contents = `var clipcheckPlace = ${place}; ${contents.replace(/^#!/, "//")}`;
  }
  return { contents, loader: /** @type {any} */ (extname(path).replace(/^\.[cm]?/, "")) };
}

/** The path of the bundle, whose default export is all that the subject exports. @param {any} order */
export async function bundled(order) {
  const outfile = join(order.scratch, `bundle-${process.pid}.mjs`);
  /** @type {import("esbuild")} */
  let esbuild;
  try {
    const require = createRequire(import.meta.url);
    esbuild = require(require.resolve("esbuild", { paths: [resolve(process.argv[1], ".."), dirname(order.path)] }));
  } catch {
    throw Error("it takes the package esbuild: npm install esbuild");
  }
  await esbuild.build({
    stdin: { contents: `import * as all from ${JSON.stringify(order.path)}; export default all;`, resolveDir: "/" },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: `node${process.versions.node}`,
    tsconfig: referredConfig(dirname(order.path)),
    resolveExtensions: [".tsx", ".ts", ".jsx", ".js", ".json", ".d.ts"],
    jsx: "transform",
    ignoreAnnotations: true,
    sourcemap: "inline",
    sourcesContent: false,
    logLevel: "silent",
    define: Object.fromEntries(Object.entries(ownPlace).map(([name, member]) => [name, `clipcheckPlace.${member}`])),
    // A bundler takes styles, pictures and shaders too. No clipper needs them.
    loader: Object.fromEntries("css scss less svg png jpg jpeg woff woff2 glsl".split(" ").map((end) => [`.${end}`, "text"])),
    banner: {
      js: `import * as clipcheckModules from "node:module";
const require = clipcheckModules.createRequire(${JSON.stringify(order.path)}), clipcheckRequire = require;`,
    },
    plugins: [{ name: "copies", setup: (build) => build.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/ }, ({ path }) => contentOf(path, order)) }],
  });
  return outfile;
}
