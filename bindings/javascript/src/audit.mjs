// `clipcheck audit`, for a test to call.
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { startCommand } from "./command.mjs";

/**
 * The command's flags: `maxMagnitude: 1e6` is `--max-magnitude 1e6`, `allow: ["touch", "border"]` is
 * `--allow touch,border`, and `repair: true` is `--repair`.
 * @typedef {Record<string, Value | ReadonlyArray<Value> | boolean | null | undefined>} Options
 * @typedef {string | number | bigint | URL} Value
 */

/**
 * Failing cases that one fix would mend. The manual's page on formats lists every member.
 * @typedef {{ kind: string, count: number, sentence: string, replay: string, [member: string]: any }} Cause
 */

/** The audit could not be made, so it says nothing of the subject. */
export class AuditError extends Error {
  name = "AuditError";
}

export class Report {
  #text;

  /**
   * @param {boolean} passed
   * @param {string} text
   * @param {Record<string, any>} data
   */
  constructor(passed, text, data) {
    this.#text = text;
    /** Whether the grade is as required, or with a baseline, whether no case newly fails. */
    this.passed = passed;
    /** @type {"broken" | "approximate" | "contained" | "exact"} */
    this.grade = data.grade;
    /** @type {Cause[]} */
    this.causes = data.causes;
    /** All of the JSON report. */
    this.data = data;
  }

  /** The report as the command prints it. */
  toString() {
    return this.#text;
  }
}

/** @type {(name: string, value: unknown) => string} */
function wordOf(name, value) {
  if (value instanceof URL) return fileURLToPath(value);
  if (Array.isArray(value)) return value.map((item) => wordOf(name, item)).join();
  if (["string", "number", "bigint"].includes(typeof value)) return String(value);
  throw new TypeError(`${name} must be text, a number, a file URL or an array of them, not ${typeof value}`);
}

/** @type {(name: string, value: unknown) => string[]} */
function flagOf(name, value) {
  if (value === false || value === null || value === undefined) return [];
  const flag = name.length === 1 ? `-${name}` : `--${name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;
  const word = value === true ? "true" : wordOf(name, value);
  if (word === "-") throw new RangeError(`${name} must name a file: audit has no standard input or output`);
  // With the equals sign, no flag can take the next for its value, or leave its own.
  return word === "" || name.length === 1 ? [flag, word] : [`${flag}=${word}`];
}

/** @type {(stream: import("node:stream").Readable | null) => Promise<string>} */
async function textOf(stream) {
  let text = "";
  for await (const part of stream?.setEncoding("utf8") ?? []) text += part;
  return text;
}

/**
 * Judges a clipper against the exact oracles, in processes of its own. It rejects with an AuditError
 * if that cannot be done, and never because the clipper is wrong.
 * @param {string | URL | null} subject A file that defines the function, or the name of a built-in.
 *   Null if the option `exec` gives a command.
 * @param {Options} [options]
 * @returns {Promise<Report>}
 */
export async function audit(subject, options = {}) {
  if (subject !== null && typeof subject !== "string" && !(subject instanceof URL)) {
    throw new TypeError(
      `subject must be the path or URL of a file that exports the function, not ${typeof subject}`,
    );
  }
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError("options must be an object, such as { count: 20000 }");
  }
  if (process.env.CLIPCHECK_AUDITING) {
    throw new AuditError(
      "audit is called by its own subject, which would never end. Give the subject a file of its own",
    );
  }
  const scratch = await mkdtemp(join(tmpdir(), "clipcheck-"));
  try {
    const json = wordOf("json", options.json || join(scratch, "report.json"));
    const flags = Object.entries({ ...options, json }).flatMap(([name, value]) => flagOf(name, value));
    const named = subject === null ? [] : [wordOf("subject", subject).replace(/^-/, "./-")];
    const command = startCommand(["audit", ...named, ...flags], ["ignore", "pipe", "pipe"], {
      CLIPCHECK_AUDITING: "1",
    });
    const [text, errors, [status, signal]] = await Promise.all([
      textOf(command.stdout),
      textOf(command.stderr),
      once(command, "close"),
    ]);
    if (status !== 0 && status !== 1)
      throw new AuditError(errors.trim() || `clipcheck ended with ${signal ?? status}`);
    process.stderr.write(errors);
    return new Report(status === 0, text, JSON.parse(await readFile(json, "utf8")));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
