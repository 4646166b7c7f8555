// What a subject has thrown, in words for its author.
import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { basename } from "node:path";

const ours = new URL(".", import.meta.url).href;

/** @type {(error: unknown) => string[]} */
function linesOf(error) {
  const text = error instanceof Error ? error.stack || error.message : error;
  return String(text)
    .split("\n")
    .filter((line) => line.trim() && !line.includes(ours) && !/[ (]node:/.test(line));
}

/** @type {(lines: string[]) => string[]} */
const shortened = (lines) =>
  lines.map((line) => line.trim().replace(/file:\S*\//, "").replace("?clipcheck", ""));

/**
 * Its first word tells the glue's own mistakes, and a library's misuse, from other errors.
 * @type {(error: unknown, subject: string) => string}
 */
export function errorLine(error, subject) {
  const lines = linesOf(error);
  const innermost = lines.find((line) => /^\s+at .*:\d+:\d+/.test(line)) ?? "";
  const isOwn = innermost.replace("?clipcheck", "").includes(`/${basename(realpathSync(subject))}:`);
  let word = error instanceof TypeError || error instanceof ReferenceError ? "misuse" : "error";
  if (word === "misuse" && isOwn) {
    const callsOthers = /\b(import|require)\b[^\n]*["'](?!node:)/.test(readFileSync(subject, "utf8"));
    if (callsOthers || error instanceof ReferenceError) word = "mistake";
  }
  return `${word} ${shortened(lines.slice(0, 4)).join("\t").slice(0, 2000)}`;
}

/**
 * Node keeps the place of a module's syntax error to itself, unless the error ends it.
 * @type {(error: unknown, subject: string) => string}
 */
export function loadingError(error, subject) {
  let lines = linesOf(error);
  if (error instanceof SyntaxError && lines.length === 1) {
    const again = spawnSync(process.execPath, [subject], { encoding: "utf8", timeout: 10_000 });
    if (again.stderr.includes(error.message)) lines = linesOf(again.stderr);
  }
  return lines.filter((line) => !line.startsWith("Node.js v")).slice(0, 8).join("\n").replaceAll("file://", "");
}
