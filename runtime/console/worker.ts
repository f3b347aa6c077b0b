// The game runs on a thread of its own, so that the prompt's thread can hear Ctrl-C while Lua is busy.
import { type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import { type ConsoleOptions, Evaluator, type Outcome, type Surroundings } from "./evaluator.js";

type Request = { run: string; isLast: boolean } | { complete: string };
type Reply = { stream: "out" | "err"; text: string } | { answer: unknown };

interface Start {
  consoleOptions: ConsoleOptions;
  /** Whether to stop, and how many writes have yet to be shown. */
  shared: Int32Array;
}

const [STOP, UNSHOWN] = [0, 1];
/** A loop that prints must wait for the terminal, or its output would go on long after Ctrl-C. */
const MAX_UNSHOWN = 256;

/** An `Evaluator` on another thread. It answers requests in order. */
export class ConsoleWorker {
  private readonly shared = new Int32Array(new SharedArrayBuffer(8));
  private readonly worker: Worker;
  private readonly waiting: { resolve(answer: unknown): void; reject(error: unknown): void }[] = [];
  private failure: Error | undefined;

  constructor(consoleOptions: ConsoleOptions, write: Surroundings["write"]) {
    const { shared, waiting } = this;
    this.worker = new Worker(new URL(import.meta.url), { workerData: { consoleOptions, shared } satisfies Start });
    this.worker.on("message", (reply: Reply) => {
      if ("answer" in reply) return waiting.shift()?.resolve(reply.answer);
      write(reply.stream, reply.text);
      Atomics.sub(shared, UNSHOWN, 1);
      Atomics.notify(shared, UNSHOWN);
    });
    this.worker.on("error", (error) => {
      this.failure = error;
      for (const { reject } of waiting.splice(0)) reject(error);
    });
  }

  run(input: string, isLast = false): Promise<Outcome> {
    return this.ask({ run: input, isLast });
  }

  complete(line: string): Promise<[string[], string]> {
    return this.ask({ complete: line });
  }

  interrupt(): void {
    Atomics.store(this.shared, STOP, 1);
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private ask<T>(request: Request): Promise<T> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    if (this.waiting.length === 0) Atomics.store(this.shared, STOP, 0);
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

function serve(port: MessagePort, { consoleOptions, shared }: Start): void {
  const evaluator = new Evaluator(consoleOptions, {
    isInterrupted: () => Atomics.load(shared, STOP) !== 0,
    write(stream, text) {
      const unshown = Atomics.add(shared, UNSHOWN, 1) + 1;
      port.postMessage({ stream, text });
      if (unshown > MAX_UNSHOWN) Atomics.wait(shared, UNSHOWN, unshown);
    },
  });
  port.on("message", (request: Request) => {
    port.postMessage({
      answer: "run" in request ? evaluator.run(request.run, request.isLast) : evaluator.complete(request.complete),
    });
  });
}

if (parentPort !== null && (workerData as Partial<Start> | undefined)?.consoleOptions)
  serve(parentPort, workerData as Start);
