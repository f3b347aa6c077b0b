// The forms of busted, which gather a spec file's blocks, hooks and tests.
import { Closure, Failure, LuaTable, type LuaValue, Native, NO_RESULTS, Thrown, type Vm } from "../../lua/index.js";
import { Luassert } from "./luassert/index.js";
import { anchor, type Body, inheriting, isCallable, library } from "./natives.js";

const HOOKS = ["setup", "teardown", "lazy_setup", "lazy_teardown", "before_each", "after_each"] as const;
export type Hook = (typeof HOOKS)[number];

/** A file, a `describe` or one of its kin, or a test. */
export class Block {
  readonly children: Block[] = [];
  readonly hooks = new Map<Hook, LuaValue[]>();
  /** Its place in the file, such as `/0/2/`, which is the same each time that the file runs. */
  readonly path: string;
  /** Where its globals go. */
  env: LuaTable;

  constructor(
    readonly kind: "file" | "describe" | "insulate" | "expose" | "test" | "pending",
    /** A Lua string. */
    readonly name: string,
    readonly body: LuaValue,
    readonly line: number | undefined,
    outer: Block | LuaTable,
    readonly parent: Block | undefined = outer instanceof Block ? outer : undefined,
  ) {
    this.path = parent === undefined ? "/" : `${parent.path}${parent.children.push(this) - 1}/`;
    this.env = inheriting(outer instanceof Block ? outer.env : outer);
    if (kind === "expose" && parent !== undefined) this.env = (parent.parent ?? parent).env;
  }

  /** From the file down to this block. */
  get chain(): Block[] {
    return [...(this.parent?.chain ?? []), this];
  }

  get names(): string[] {
    return this.chain.slice(1).map(({ name }) => name);
  }
}

/** Raised by `pending` within a test. */
export class Pending extends Thrown {}

/** The globals that luassert gives to specs, over the game's own. `require` finds its modules too. */
export function assertionGlobals(vm: Vm): { env: LuaTable; luassert: Luassert } {
  const [env, luassert] = [inheriting(vm.globals), new Luassert(vm)];
  for (const [name, value] of Object.entries(luassert.globals)) env.set(name, value);
  offerModules(vm, luassert.modules);
  anchor(vm, env);
  return { env, luassert };
}

function offerModules(vm: Vm, modules: Record<string, LuaValue>): void {
  const preload = (vm.globals.get("package") as LuaTable).get("preload") as LuaTable;
  for (const [name, module] of Object.entries(modules)) {
    for (const spelling of [name, name.replace(".", "/")]) preload.set(spelling, new Native(name, () => module));
  }
}

export class Forms {
  readonly env: LuaTable;
  /** The block whose body is running. There is none while a hook or a test runs. */
  open: Block | undefined;
  /** What the running test has given to `finally`. */
  finalizers: LuaValue[] | undefined;

  constructor(
    private readonly vm: Vm,
    private readonly chunkname: string,
  ) {
    const { env, luassert } = assertionGlobals(vm);
    const [describe, it] = [this.declaring("describe"), this.declaring("test")];
    const hooks = Object.fromEntries(HOOKS.map((hook) => [hook, this.hooking(hook)]));
    const busted = library({
      ...{ describe, context: describe, insulate: this.declaring("insulate"), expose: this.declaring("expose") },
      ...{ it, spec: it, test: it, ...hooks, strict_setup: hooks.setup, strict_teardown: hooks.teardown },
      pending: (name) => {
        if (this.open === undefined) throw new Pending(name ?? "");
        return this.declaring("test")(name);
      },
      finally: (fn) => {
        if (this.finalizers === undefined) throw new Failure("'finally' can be used only within a test");
        this.finalizers.push(this.callable("finally", fn));
        return NO_RESULTS;
      },
      // Any order is one that a shuffle could give, and this one repeats.
      randomize: () => NO_RESULTS,
    });
    for (const [name, value] of busted.entries()) env.set(name, value);
    for (const [name, value] of Object.entries(luassert.globals)) busted.set(name, value);
    busted.set("fail", new Native("fail", (message) => luassert.fail(message)));
    offerModules(vm, { busted, "busted.runner": new Native("runner", () => NO_RESULTS) });
    this.env = env;
  }

  /** Calls a block's function with that block's globals. */
  call(fn: LuaValue, block: Block): void {
    if (fn instanceof Closure) fn.env = block.env;
    this.vm.call(fn, []);
  }

  private declaring(kind: Block["kind"]): Body {
    return (...args) => {
      const parent = this.parentFor(kind === "test" ? "it" : kind);
      const [name, body] = args.length === 1 && isCallable(this.vm, args[0]) ? ["", args[0]] : args;
      const line = this.vm.stack().find(({ source }) => source === this.chunkname)?.line;
      const title = String(this.vm.tostring(name ?? ""));
      if (kind === "test" && body === undefined) new Block("pending", title, undefined, line, parent);
      else
        anchor(this.vm, new Block(kind, title, this.callable(kind === "test" ? "it" : kind, body), line, parent).env);
      return NO_RESULTS;
    };
  }

  private hooking(hook: Hook): Body {
    return (...args) => {
      const { hooks } = this.parentFor(hook);
      hooks.set(hook, [...(hooks.get(hook) ?? []), this.callable(hook, args.at(-1))]);
      return NO_RESULTS;
    };
  }

  private parentFor(form: string): Block {
    if (this.open === undefined) throw new Failure(`'${form}' cannot be used within a test or a hook`);
    return this.open;
  }

  private callable(form: string, fn: LuaValue): LuaValue {
    if (!isCallable(this.vm, fn)) throw new Failure(`'${form}' needs a function`);
    anchor(this.vm, fn);
    return fn;
  }
}
