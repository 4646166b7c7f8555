// Makes copies of the files that a subject runs, which call `clipcheckSite` at each statement and
// at each operand that may be passed over. The copies keep their lines.
import { readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector";
import { findSourceMap } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createContext, runInContext } from "node:vm";

import { compiler, parse } from "./compiler.mjs";
import { Origins } from "./origins.mjs";
import { withProbes } from "./probes.mjs";

/** @typedef {import("typescript").Node} Node */
/** @typedef {{ path: string, lines: number[], entry: number }} Site */

// This folder, or the npm package that holds it, whose exact clippers a subject may call.
const ours = new URL(".", import.meta.url).href.replace(/\/native\/libexec\/clipcheck\/javascript\/$/, "/");

/** The URLs of the files that those places in a bundle came from. @type {(bundle: string, offsets: number[]) => string[]} */
function sourcesAt(bundle, offsets) {
  const text = readFileSync(bundle, "utf8");
  return offsets.flatMap((offset) => {
    const lines = text.slice(0, offset).split("\n");
    const entry = /** @type {any} */ (findSourceMap(bundle)?.findEntry(lines.length - 1, Infinity));
    // The bundler's own helpers are in no file.
    return entry?.generatedLine === lines.length - 1 ? [entry.originalSource] : [];
  });
}

/**
 * Call it before the subject loads. The result gives the files in which a sample runs.
 * @returns {(sample: string[], call: (line: string) => unknown, bundle: string) => Promise<string[]>}
 */
export function watchFiles() {
  const inspector = new Session();
  inspector.connect();
  inspector.post("Profiler.enable");
  inspector.post("Profiler.startPreciseCoverage", { callCount: true });
  return async (sample, call, bundle) => {
    inspector.post("Profiler.takePreciseCoverage");
    const context = createContext({ call });
    for (const line of sample) {
      try {
        const value = await runInContext("call(line)", Object.assign(context, { line }), { timeout: 500 });
        if (value?.next) Array.from(value);
      } catch {
        continue;
      }
    }
    /** @type {string[]} */
    let urls = [];
    inspector.post("Profiler.takePreciseCoverage", (_, { result }) => {
      urls = result.flatMap(({ url, functions }) => {
        const starts = functions.filter((f) => f.ranges[0].count > 0).map((f) => f.ranges[0].startOffset);
        return bundle && url === pathToFileURL(bundle).href ? sourcesAt(bundle, starts) : starts.map(() => url);
      });
    });
    urls = urls.filter((url) => url.startsWith("file:") && !url.startsWith(ours));
    return [...new Set(urls.map((url) => fileURLToPath(url)))].sort();
  };
}

/** @type {(origins: Origins, sites: Site[], texts: Record<string, string>) => string} */
function instrumented(origins, sites, texts) {
  const { file } = origins;
  const path = file.fileName;
  const ts = compiler(path);
  let [text, done] = ["", 0];
  const insert = (/** @type {number} */ at, /** @type {string} */ words) => {
    text += file.text.slice(done, at) + words;
    done = at;
  };
  const newSite = (/** @type {number} */ entry = sites.length) => sites.push({ path, lines: [], entry }) - 1;

  const isOptional = (/** @type {Node} */ node) => {
    const { parent } = node;
    if (ts.isConditionalExpression(parent)) return node === parent.whenTrue || node === parent.whenFalse;
    if (ts.isBinaryExpression(parent) && node === parent.right) {
      return ["&&", "||", "??"].includes(ts.tokenToString(parent.operatorToken.kind) ?? "");
    }
    if (ts.isForStatement(parent)) return node === parent.condition || node === parent.incrementor;
    return (ts.isWhileStatement(parent) || ts.isDoStatement(parent)) && node === parent.expression;
  };
  const isStep = (/** @type {Node} */ node) =>
    node.kind >= ts.SyntaxKind.FirstStatement &&
    node.kind <= ts.SyntaxKind.LastStatement &&
    !ts.isLabeledStatement(node.parent) &&
    !(ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression));

  /** @type {(node: Node, site: number) => void} */
  function visit(node, site) {
    let closing = "";
    const isBody = ts.isFunctionLike(node.parent) && node === /** @type {any} */ (node.parent).body;
    if (isBody && ts.isBlock(node)) {
      site = newSite();
      const first = node.statements.find(isStep);
      for (const statement of node.statements) {
        if (statement === first) insert(first.getStart(), `;clipcheckSite(${site});`);
        visit(statement, site);
      }
      return;
    }
    if (isBody || (site >= 0 && isOptional(node))) {
      site = isBody ? newSite() : newSite(sites[site].entry);
      insert(node.getStart(), `(clipcheckSite(${site}), `);
      closing = ")";
    } else if (site >= 0 && isStep(node)) {
      site = newSite(sites[site].entry);
      closing = "statements" in node.parent ? "" : "}";
      insert(node.getStart(), `${closing ? "{" : ";"}clipcheckSite(${site});`);
    }
    if (site >= 0 && (ts.isToken(node) || isStep(node))) {
      const origin = origins.of(node.getStart());
      if (sites[site].lines.length === 0) sites[site].path = origin.path;
      const { path: first, lines } = sites[site];
      if (first === origin.path && !lines.includes(origin.line)) lines.push(origin.line);
      if (origin.path in origins.texts) texts[origin.path] = origins.texts[origin.path];
    }
    ts.forEachChild(node, (child) => visit(child, site));
    if (closing) insert(node.end, closing);
  }
  ts.forEachChild(file, (child) => visit(child, -1));
  return text + file.text.slice(done);
}

/**
 * If the order has edited copies, those are traced in place of their files.
 * @type {(ran: string[], order: { scratch: string, copies?: Record<string, string> }) => unknown}
 */
export function sitesIn(ran, { scratch, copies: edited }) {
  /** @type {Site[]} */
  const sites = [];
  /** @type {import("./steps.mjs").Probe[]} */
  const probes = [];
  /** @type {Record<string, string>[]} */
  const [texts, copies, probed] = [{}, {}, {}];
  const keep = (/** @type {string} */ name, /** @type {string} */ text) => {
    const path = join(scratch, `${name}-${process.pid}`);
    writeFileSync(path, text);
    return path;
  };
  try {
    for (const [i, path] of ran.entries()) {
      const origins = new Origins(parse(path, readFileSync(edited?.[path] ?? path, "utf8")));
      copies[path] = keep(`traced-${i}`, instrumented(origins, sites, texts));
      if (!edited) probed[path] = keep(`probed-${i}`, withProbes(origins, probes));
    }
    return { ran, sites, texts, copies, probed: { copies: probed, probes: keep("probes", JSON.stringify(probes)) } };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}
