// A process that checks one job after another. The pool starts the bundle that holds this file, with `WORKER_FLAG`.
import { fileURLToPath } from "node:url";
import { UsageError } from "../errors.js";
import { check } from "./check.js";
import type { Job, ModReport } from "./report.js";
import { WORKER_FLAG } from "./worker-flag.js";

export const WORKER_FILE = fileURLToPath(import.meta.url);

/** How a job ended: with reports, with input that cannot be used, or with a crash of Postern's own. */
export type Outcome = { reports: ModReport[] } | { refusal: string } | { crash: string };
export type WorkerMessage = Outcome | { doing: string };

export function runJob(job: Job, onStep: (doing: string) => void): Outcome {
  try {
    return { reports: check(job, onStep) };
  } catch (error) {
    return error instanceof UsageError ? { refusal: error.message } : { crash: String(error) };
  }
}

if (process.argv[2] === WORKER_FLAG && process.send !== undefined) {
  const send = (message: WorkerMessage): void => void process.send?.(message);
  process.on("message", (job: Job) => send(runJob(job, (doing) => send({ doing }))));
}
