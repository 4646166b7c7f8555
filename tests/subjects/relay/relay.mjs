// Has `clipcheck clip` answer, so it is right on any task. test_matrix.py adds the function.
import { execFileSync, spawn } from "node:child_process";
import { openSync, readSync, writeSync } from "node:fs";

let pipes;

/** Node reads and writes a child's pipes only asynchronously, so these have names. */
function start() {
  const [to, from] = ["to", "from"].map((name) => `${name}-${process.pid}`);
  execFileSync("mkfifo", [to, from]);
  spawn("/bin/sh", ["-c", `${process.env.RELAY} <${to} >${from}`], { stdio: "ignore" });
  return [openSync(to, "w"), openSync(from, "r")];
}

const buffer = Buffer.alloc(1 << 16);

export function relay(fields) {
  if (process.env.RELAY_FAILS) throw Error("planted");
  const { rings, points, ...rest } = fields;
  const isPath = rings || typeof fields.window?.[0] === "number";
  const named = isPath ? { paths: rings ?? [points], ...rest } : fields;
  const line = rings || points ? JSON.stringify(named) : Object.values(fields).flat().join(" ");
  pipes ??= start();
  writeSync(pipes[0], `${line}\n`);
  let reply = "";
  while (!reply.endsWith("\n")) reply += buffer.toString("latin1", 0, readSync(pipes[1], buffer));
  if (/^(yes|no)/.test(reply)) return reply.startsWith("yes");
  return reply.startsWith("[") ? JSON.parse(reply) : reply.split(" ").map(Number);
}
