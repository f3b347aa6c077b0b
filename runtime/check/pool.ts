import { type ChildProcess, fork } from "node:child_process";
import { messageFor } from "../../bindings/messages.js";
import { limitsFor } from "../limits.js";
import type { Job } from "./report.js";
import { type Outcome, runJob, WORKER_FILE, type WorkerMessage } from "./worker.js";
import { WORKER_FLAG } from "./worker-flag.js";

/** The time limit ends any one stretch of Lua, so a worker that is silent for this many of them is stuck elsewhere. */
const STRETCHES_OF_SILENCE = 60;
const MAX_TIMER = 2 ** 31 - 1;

export interface PoolListener {
  onStep(job: Job, doing: string): void;
  onOutcome(job: Job, outcome: Outcome): void;
}

/** Runs jobs side by side, in processes, so that not even a crash of Node in one can stop the others. */
export async function runJobs(jobs: readonly Job[], width: number, listener: PoolListener): Promise<void> {
  if (jobs.length === 1)
    return listener.onOutcome(
      jobs[0],
      runJob(jobs[0], (doing) => listener.onStep(jobs[0], doing)),
    );
  const queue = jobs.values();
  const lane = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    try {
      for (const job of queue) {
        worker ??= startWorker();
        const outcome = await ask(worker, job, listener);
        listener.onOutcome(job, outcome);
        if (!("crash" in outcome)) continue;
        worker.kill("SIGKILL");
        worker = undefined;
      }
    } finally {
      if (worker?.connected) worker.disconnect();
    }
  };
  await Promise.all(Array.from({ length: Math.min(width, jobs.length) }, lane));
}

function startWorker(): ChildProcess {
  const execArgv = process.execArgv.filter((flag) => /^--(max-old-space-size|stack-size)=/.test(flag));
  const worker = fork(WORKER_FILE, [WORKER_FLAG], { execArgv, stdio: ["ignore", "ignore", "ignore", "ipc"] });
  // Between jobs nobody else listens, and the next job finds out for itself.
  return worker.on("error", () => {});
}

function ask(worker: ChildProcess, job: Job, listener: PoolListener): Promise<Outcome> {
  const seconds = limitsFor(job.options).time * STRETCHES_OF_SILENCE + 60;
  return new Promise((resolve) => {
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      worker.off("message", hear).off("exit", exited).off("error", failed);
      resolve(outcome);
    };
    const hear = (message: WorkerMessage): void => {
      if (!("doing" in message)) return finish(message);
      timer.refresh();
      listener.onStep(job, message.doing);
    };
    const exited = (code: number | null, signal: string | null): void =>
      finish({ crash: messageFor("workerEnded", [signal ?? `exit code ${code}`]) });
    const failed = (error: Error): void => finish({ crash: error.message });
    const stalled = (): void => finish({ crash: messageFor("checkStalled", [seconds]) });
    const timer = setTimeout(stalled, Math.min(seconds * 1000, MAX_TIMER));
    worker.on("message", hear).on("exit", exited).on("error", failed).send(job);
  });
}
