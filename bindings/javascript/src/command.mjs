// Starts the native command that the package holds.
import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const native = fileURLToPath(new URL("../native/bin/clipcheck", import.meta.url));

/** Whether `node` on the PATH is the one that runs this. */
function isUsualNode() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const usual = folders.map((folder) => join(folder, "node")).find(existsSync);
  return usual !== undefined && realpathSync(usual) === realpathSync(process.execPath);
}

/**
 * @param {string[]} words
 * @param {import("node:child_process").StdioOptions} stdio
 * @param {Record<string, string>} [settings] More for its environment.
 */
export function startCommand(words, stdio, settings) {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(`audits need Linux on x64, and this is ${process.platform} on ${process.arch}`);
  }
  const env = { ...process.env, ...settings };
  if (!isUsualNode()) env.NODE ||= process.execPath;
  // A report's replay commands start with this.
  const linked = "node_modules/.bin/clipcheck";
  if (existsSync(linked)) env.CLIPCHECK_PROGRAM ||= linked;
  // Or a subject that imports node:test would take itself for a part of the caller's run.
  delete env.NODE_TEST_CONTEXT;
  return spawn(native, words, { stdio, env });
}
