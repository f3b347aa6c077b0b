import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { messageFor } from "../bindings/messages.js";
import { LimitExceeded } from "../lua/index.js";
import { type Limits, MEGABYTE } from "./limits.js";

const MILLISECONDS_BETWEEN_WEIGHINGS = 2;
/** The share of Node's heap past which a run ends whatever its limit, since Node itself would soon crash. */
const SAFE_SHARE_OF_HEAP = 0.7;

/**
 * Enforces the time and memory limits, from the VM's poll.
 *
 * Games in one process share a heap. So a game is charged only for what the heap gains while its own code runs, is
 * credited with whatever the heap loses at any time, and is judged only after a full collection.
 */
export class Watchdog {
  private startedAt = 0;
  private processorAtStart: number | undefined;
  private weighedAt = 0;
  private heap = 0;
  private charged = 0;
  /** What may be charged before the next collection. It rises near the limit, or collections would never stop. */
  private allowance: number;

  constructor(private readonly limits: Limits) {
    this.allowance = limits.memory * MEGABYTE;
  }

  /** This game's code is about to run. */
  enter(): void {
    const heap = heapInUse();
    this.charged = Math.max(0, this.charged + Math.min(0, heap - this.heap));
    this.heap = heap;
    this.restart();
  }

  /** This game's code has stopped running. */
  leave(): void {
    this.weigh();
  }

  /** Begins a new stretch, with all of the time limit before it. */
  restart(): void {
    this.startedAt = performance.now();
    this.processorAtStart = undefined;
  }

  poll(): void {
    const now = performance.now();
    if (now - this.weighedAt < MILLISECONDS_BETWEEN_WEIGHINGS) return;
    this.weighedAt = now;
    this.checkMemory();
    this.checkTime((now - this.startedAt) / 1000);
  }

  /** A busy machine is not the mod's fault, so the processor's time must have passed as well as the clock's. */
  private checkTime(elapsed: number): void {
    const { time } = this.limits;
    this.processorAtStart ??= processorSeconds() - elapsed;
    if (elapsed <= time || processorSeconds() - this.processorAtStart <= time) return;
    throw new LimitExceeded("time", messageFor("timeLimit", [time]));
  }

  private checkMemory(): void {
    const limit = this.limits.memory * MEGABYTE;
    const { heap_size_limit: heapLimit } = getHeapStatistics();
    const safe = heapLimit * SAFE_SHARE_OF_HEAP;
    this.weigh();
    if (this.charged <= this.allowance && this.heap <= safe) return;
    collectGarbage();
    this.weigh();
    this.allowance = Math.max(limit, this.charged + limit / 4);
    if (this.charged > limit) throw new LimitExceeded("memory", messageFor("memoryLimit", [this.limits.memory]));
    if (this.heap > safe)
      throw new LimitExceeded("memory", messageFor("heapLimit", [Math.round(heapLimit / MEGABYTE)]));
  }

  private weigh(): void {
    const heap = heapInUse();
    this.charged = Math.max(0, this.charged + heap - this.heap);
    this.heap = heap;
  }
}

function heapInUse(): number {
  const { used_heap_size: used, external_memory: external } = getHeapStatistics();
  return used + external;
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}
