// Serves a function of a JavaScript module. Arguments: FILE, and then TASK TYPE STEPS unless it is
// only to say which tasks the file has. Cases come on descriptor 4, and replies leave on descriptor
// 3, so the file may print what it likes.
import { readFileSync, readSync, writeSync } from "node:fs";
import * as modules from "node:module";
import { pathToFileURL } from "node:url";

const tasks = ["clip", "hit", "entry", "interval", "polyline", "polygon"];
const [file, task, , steps = "none"] = process.argv.slice(2);
process.argv.length = 2;

/** @param {Record<string, unknown>} functions */
const tasksOf = (functions) => tasks.filter((name) => typeof functions[name] === "function");

/**
 * A function need not be exported. Then the file is loaded again with a line that exports it.
 * @returns {Promise<Record<string, any>>}
 */
async function load() {
  const url = pathToFileURL(file).href;
  const exported = await import(url);
  const found = tasksOf(exported);
  const { register } = /** @type {any} */ (modules);
  if ((task ? found.includes(task) : found.length > 0) || !register) return exported;
  const members = tasks.map((name) => `${name}: typeof ${name} === "function" ? ${name} : 0`);
  const tail = `\n;export const clipcheckFunctions = { ${members} };`;
  const hook = `export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (!url.endsWith("?clipcheck")) return loaded;
    return { ...loaded, source: Buffer.from(loaded.source) + ${JSON.stringify(tail)} };
  }`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
  return (await import(`${url}?clipcheck`)).clipcheckFunctions;
}

/**
 * Points may be nested lists, or objects with x and y.
 * @param {any} value
 * @returns {number[]}
 */
function numbers(value) {
  if (typeof value === "number" || typeof value === "bigint") return [Number(value)];
  if (value === undefined) return [NaN];
  if (typeof value === "object" && "x" in value) return [Number(value.x), Number(value.y)];
  if (typeof value !== "object" || !value[Symbol.iterator]) throw new TypeError();
  const items = Array.from(value);
  return items.every((item) => typeof item === "number") ? value : items.flatMap(numbers);
}

/** @param {any} value */
function replyLine(value) {
  if (value === "skip") return value;
  try {
    if (task === "hit") {
      if (value && value !== true && value !== 1) throw new TypeError();
      return value ? "yes" : "no";
    }
    if (!task.startsWith("poly")) return (value && numbers(value).join(" ")) || "none";
    /** @param {Iterable<any>} path */
    const text = (path) => `[${Array.from(path, (point) => `[${numbers(point).join()}]`)}]`;
    return `[${Array.from(value || [], text)}]`;
  } catch {
    return `a ${typeof value}, ${String(value).slice(0, 200).replace(/\s+/g, " ")}`;
  }
}

/** @param {unknown} error */
function thrown(error) {
  const lines = String(error instanceof Error ? error.stack : error).split("\n");
  const theirs = lines.filter((line) => !line.includes(import.meta.url) && !line.includes("node:"));
  const short = theirs.slice(0, 4).map((line) => line.trim().replace(/file:\S*\//, ""));
  return short.join("\t").slice(0, 2000);
}

/** Starts V8's block coverage. The result gives the file's lines that ran since its last call. */
async function startTracing() {
  const inspector = new (await import("node:inspector")).Session();
  inspector.connect();
  inspector.post("Profiler.enable");
  inspector.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
  let offset = 0;
  const starts = readFileSync(file, "utf8").split("\n", 65535).map((line) => {
    const start = offset + Math.max(line.search(/[^\s}]/), 0);
    offset += line.length + 1;
    return start;
  });
  return () => {
    const ran = starts.map(() => false);
    inspector.post("Profiler.takePreciseCoverage", (_, { result }) => {
      const scripts = result.filter(({ url }) => url.startsWith(pathToFileURL(file).href));
      // Inner ranges come after the ranges that hold them.
      for (const range of scripts.flatMap((s) => s.functions).flatMap((f) => f.ranges)) {
        starts.forEach((start, i) => {
          if (start >= range.startOffset && start < range.endOffset) ran[i] = range.count > 0;
        });
      }
    });
    return `@${ran.flatMap((yes, i) => (yes ? [i + 1] : [])).join(" ")}`;
  };
}

function* caseLines() {
  const chunk = Buffer.alloc(1 << 16);
  let unread = "";
  for (let size; (size = readSync(4, chunk)) > 0; ) {
    const lines = chunk.toString("latin1", 0, size).split("\n");
    lines[0] = unread + lines[0];
    unread = lines.pop() ?? "";
    yield* lines;
  }
}

/** @param {string} line */
function argumentsOf(line) {
  if (line.startsWith("{")) {
    const { paths, window } = JSON.parse(line);
    return [task === "polyline" ? paths[0] : paths, window];
  }
  const values = line.split(" ").map(Number);
  return [values.slice(0, 4), values.slice(4)];
}

const takeSteps = steps === "none" ? () => "" : await startTracing();
const functions = await load().catch((error) => {
  writeSync(2, `${thrown(error).replaceAll("\t", "\n")}\n`);
  process.exit(1);
});
if (task && !tasksOf(functions).includes(task)) {
  writeSync(2, `${file} exports no function ${task}\n`);
  process.exit(1);
}
takeSteps();
writeSync(3, `ready ${tasksOf(functions).join(" ")}\n`);
for (const line of task ? caseLines() : []) {
  let reply;
  try {
    const value = functions[task](...argumentsOf(line));
    reply = replyLine(value instanceof Promise ? await value : value);
  } catch (error) {
    reply = `error ${thrown(error)}`;
  }
  writeSync(3, `${reply}${takeSteps()}\n`);
}
process.exit(0);
