import { WORKER_FLAG } from "../check/worker-flag.js";
import { runCommandLine } from "./program.js";
import { processTerminal } from "./terminal.js";

const args = process.argv.slice(2);
if (args[0] === WORKER_FLAG && process.send !== undefined) void import("../check/worker.js");
else void runCommandLine(args, processTerminal()).then((code) => (process.exitCode = code));
