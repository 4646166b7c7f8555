// Serves a function of a JavaScript or TypeScript file. Its one argument is a file with an order, in
// JSON. Cases come on descriptor 4, and replies leave on descriptor 3, so the subject may print what
// it likes.
import { readFileSync, readSync, realpathSync, writeSync } from "node:fs";

import { bundled } from "./bundling.mjs";
import { errorLine, loadingError } from "./errors.mjs";
import { load } from "./loading.mjs";
import { argumentsOf, replyLine } from "./values.mjs";

const mostSteps = 50_000;
const order = JSON.parse(readFileSync(process.argv[2], "utf8"));
process.argv.length = 2;
order.path = realpathSync(order.file);
order.names = Object.keys(order.arities ?? {});

/** @param {string} line */
function send(line) {
  // A pipe takes so short a text whole.
  if (line.length < 1000) return void writeSync(3, `${line}\n`);
  const bytes = Buffer.from(`${line}\n`);
  for (let done = 0; done < bytes.length; ) done += writeSync(3, bytes, done);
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

const stepper = order.steps && new (await import("./steps.mjs")).Steps(order.steps);

// What traced and edited copies call. Both throw rather than let a loop run for ever.
/** @type {number[]} */
let steps = [];
let turnsLeft = Infinity;
const hooks = Object.assign(globalThis, {
  clipcheckChoice: 0,
  clipcheckSaw: stepper?.saw,
  /** @param {unknown} value */
  clipcheckChosen: (value) => value,
  /** @param {number} site */
  clipcheckSite(site) {
    if (turnsLeft < Infinity && steps.push(site) > mostSteps) throw Error("too long to trace");
  },
  clipcheckTurn() {
    if (--turnsLeft < 0) throw Error("the loop does not end");
  },
});

/** @param {Function} subject */
async function serve(subject) {
  send("{}");
  let credit = 0; // An edit that has hung more often than it has returned gets no more turns.
  for (const line of caseLines()) {
    if (line.startsWith("choose")) {
      hooks.clipcheckChoice = Number(line.split(" ")[1]);
      credit = 0;
      continue;
    }
    let reply;
    steps = [];
    turnsLeft = credit < 0 ? 0 : 2000 + 50 * line.length;
    stepper?.begin();
    try {
      const value = subject(...argumentsOf(line, order));
      reply = replyLine(order.reply, value instanceof Promise ? await value : value, order.axes);
    } catch (error) {
      reply = order.choosing ? "error " : errorLine(error, order.file);
    }
    stepper?.end();
    credit += turnsLeft < 0 ? -1 : 1;
    send(order.traced ? `${reply}@${steps.join(" ")}` : reply);
  }
}

/** @type {(error: unknown) => never} */
function refuse(error) {
  writeSync(2, `${loadingError(error, order.file)}\n`);
  process.exit(1);
}

async function answer() {
  if (order.job === "tokens") return (await import("./editing.mjs")).tokensOn(order);
  if (order.job === "sites of copies") return (await import("./tracing.mjs")).sitesIn(order.ran, order);
  if (order.job === "bundle") return { bundle: await bundled(order).catch(refuse) };
  const tracing = order.job === "sites" ? await import("./tracing.mjs") : null;
  const watch = tracing?.watchFiles();
  const { functions, statement } = await load(order).catch(refuse);
  const subject = functions[order.names[0]];
  if (order.job === "serve") return serve(subject);
  if (tracing && watch) {
    const ran = await watch(order.sample, (line) => subject(...argumentsOf(line, order)), order.bundle);
    return tracing.sitesIn(ran, order);
  }
  const names = Object.keys(functions);
  const misdeclared = names
    .filter((name) => functions[name].length > order.arities[name] + 1)
    .map((name) => [name, /\(([^)]*)\)/.exec(String(functions[name]))?.[1] ?? ""]);
  return { functions: names, misdeclared: Object.fromEntries(misdeclared), import: statement, bundle: order.bundle };
}

const result = await answer();
if (result) send(JSON.stringify(result));
process.exit(0);
