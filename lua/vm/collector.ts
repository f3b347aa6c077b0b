// JavaScript frees the memory. This does what Lua can see of a collection: weak tables, `__gc` and the count.
import { LuaTable } from "../table.js";
import { Thread } from "../thread.js";
import { Closure, Native, Userdata, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";

/** Rough sizes in bytes, near to those of Lua 5.1. */
const OBJECT_SIZE = 64;
const ITEM_SIZE = 16;
const ENTRY_SIZE = 40;
const STEP_SIZE = 2048;
/** An automatic collection that finds nothing to watch doubles the wait for the next, up to this factor. */
const MAX_BACKOFF = 256;

type LuaObject = Extract<LuaValue, object>;

/** One walk over everything that can be reached. */
class Marking {
  readonly reached = new Set<LuaObject>();
  readonly weak: { table: LuaTable; keys: boolean; values: boolean }[] = [];
  bytes = 0;
  private readonly pending: LuaObject[] = [];

  constructor(private readonly vm: Vm) {
    const roots = [vm.globals, vm.registry, vm.mainThread, vm.thread, vm.stringMetatable];
    this.spread([...roots, ...vm.typeMetatables.values()]);
  }

  spread(roots: Iterable<LuaValue>): void {
    for (const root of roots) this.mark(root);
    for (let object = this.pending.pop(); object !== undefined; object = this.pending.pop()) this.visit(object);
  }

  isLost(value: LuaValue): boolean {
    return typeof value === "object" && !this.reached.has(value);
  }

  private mark(value: LuaValue): void {
    if (typeof value === "string") this.bytes += value.length;
    else if (typeof value === "object" && !this.reached.has(value)) {
      this.reached.add(value);
      this.pending.push(value);
    }
  }

  private visit(object: LuaObject): void {
    this.bytes += OBJECT_SIZE;
    if (object instanceof LuaTable) return this.visitTable(object);
    this.mark(object.env);
    if (object instanceof Thread) this.visitThread(object);
    else if (object instanceof Closure) for (const { values, index } of object.upvalues) this.mark(values[index]);
    else if (object instanceof Native) for (const value of object.retained?.() ?? []) this.mark(value);
    else {
      this.mark(object.metatable);
      for (const value of (object.data as Partial<Retainer> | undefined)?.retained?.() ?? []) this.mark(value);
    }
  }

  private visitTable(table: LuaTable): void {
    const mode = table.metatable?.get("__mode");
    const keys = typeof mode === "string" && mode.includes("k");
    const values = typeof mode === "string" && mode.includes("v");
    if (keys || values) this.weak.push({ table, keys, values });
    this.mark(table.metatable);
    if (table.isDeferred) return;
    for (let at = table.advance(0); at !== 0; at = table.advance(at)) {
      this.bytes += at > 0 ? ITEM_SIZE : ENTRY_SIZE;
      if (!keys) this.mark(table.keyAt(at));
      if (!values) this.mark(table.valueAt(at));
    }
  }

  private visitThread(thread: Thread): void {
    const innermost = this.vm.frameOf(thread);
    for (const value of [thread.body, thread.resumer, thread.hook?.fn]) this.mark(value);
    for (let frame = innermost; frame.depth > 0; frame = frame.previous) this.mark(frame.fn);
    for (let at = 0; at < innermost.top; at++) this.mark(thread.stack[at]);
    // What lies above is dead, but a later frame's unused registers would bring it back.
    if (thread.status === "running") thread.stack.fill(undefined, Math.max(innermost.top, this.vm.top));
  }
}

/** The data of a userdata may have this, to tell the collector which Lua values it holds. */
export interface Retainer {
  retained(): Iterable<LuaValue>;
}

export class Collector {
  /** Whether `collectgarbage("stop")` is in force. */
  stopped = false;
  /** The bytes found by the last walk. */
  private live: number | undefined = undefined;
  /** The bytes made since. */
  private made = 0;
  /** Work since the last collection. It stands in for what natives make, which nobody counts. */
  private worked = 0;
  private stepped = 0;
  private backoff = 1;
  private collecting = false;
  private watched: Userdata[] = [];
  private readonly finalized = new WeakSet<object>();

  constructor(private readonly vm: Vm) {}

  /** Has `__gc` run for this userdata once nothing reaches it. */
  watch(userdata: Userdata): void {
    this.watched.push(userdata);
    this.backoff = 1;
  }

  /** An estimate of the memory in use, which is the same on every run. */
  get bytes(): number {
    this.tally();
    this.backoff = 1;
    if (this.live === undefined) this.restart(new Marking(this.vm));
    return (this.live ?? 0) + this.made;
  }

  /** Takes note of `units` of work, and collects if that is automatic and due. */
  step(units: number): void {
    this.tally();
    if (!this.vm.options.autoCollect || this.stopped) return;
    this.worked += units;
    if (this.made + this.worked > Math.max(this.live ?? 0, 1 << 16) * this.backoff) this.collect();
  }

  /** `collectgarbage("step")`: collects once the steps add up to the memory in use, and says whether it did. */
  advance(kilobytes: number): boolean {
    this.stepped += (Math.max(kilobytes, 0) + 1) * STEP_SIZE;
    if (this.stepped < this.bytes) return false;
    this.collect();
    return true;
  }

  collect(): void {
    if (this.collecting) return;
    const marking = new Marking(this.vm);
    const doomed = this.watched.filter((userdata) => marking.isLost(userdata)).reverse();
    this.watched = this.watched.filter((userdata) => !marking.isLost(userdata));
    for (const userdata of doomed) this.finalized.add(userdata);
    marking.spread(doomed.filter((userdata) => userdata.metatable?.get("__gc") !== undefined));
    const cleared = this.clearWeak(marking);
    this.backoff = cleared || doomed.length > 0 ? 1 : Math.min(this.backoff * 4, MAX_BACKOFF);
    this.restart(marking);
    this.vm.budget -= marking.reached.size;
    this.finalize(doomed);
  }

  private clearWeak(marking: Marking): boolean {
    let cleared = false;
    for (const { table, keys, values } of marking.weak) {
      for (const [key, value] of table.entries()) {
        const valueIsGone = marking.isLost(value) || (value instanceof Userdata && this.finalized.has(value));
        if (!(keys && marking.isLost(key)) && !(values && valueIsGone)) continue;
        table.set(key, undefined);
        cleared = true;
      }
    }
    return cleared;
  }

  private finalize(doomed: readonly Userdata[]): void {
    let done = 0;
    this.collecting = true;
    try {
      while (done < doomed.length) {
        const userdata = doomed[done++];
        const finalizer = userdata.metatable?.get("__gc");
        if (finalizer !== undefined) this.vm.call(finalizer, [userdata]);
      }
    } finally {
      // After an error in one finalizer, the others wait for the next collection.
      this.watched = doomed.slice(done).reverse().concat(this.watched);
      this.collecting = false;
    }
  }

  private tally(): void {
    this.made += this.vm.objectsMade * OBJECT_SIZE;
    this.vm.objectsMade = 0;
  }

  private restart(marking: Marking): void {
    this.live = marking.bytes;
    this.made = this.worked = this.stepped = this.vm.objectsMade = 0;
  }
}
