#!/usr/bin/env node
// The clipcheck command. Node cannot become another program, so it passes on signals and status.
import { constants } from "node:os";

import { startCommand } from "./command.mjs";

/** @param {Error} error */
function giveUp(error) {
  console.error(`clipcheck: ${error.message}`);
  process.exit(2);
}

try {
  const command = startCommand(process.argv.slice(2), "inherit");
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => command.kill(signal));
  }
  command.on("error", giveUp);
  command.on("exit", (status, signal) =>
    process.exit(signal ? 128 + constants.signals[signal] : (status ?? 2)),
  );
} catch (error) {
  giveUp(/** @type {Error} */ (error));
}
