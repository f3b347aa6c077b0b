import { messageFor } from "../../bindings/messages.js";
import { allResults, type LuaTable, type LuaValue, Thread, type Thrown } from "../../lua/index.js";
import { findingFor } from "../failures.js";
import type { Session } from "../session.js";
import { chunkOf, wrapNative } from "./natives.js";

const THREAD_CRASH = /^\s*COROUTINE .* SCRIPT CRASH:\s*/;

/** The game catches most errors of mods, logs them and carries on. This reports each from where it was raised. */
export class SwallowedErrors {
  /** While the game starts, every mod gets its turn. After that, an error goes on up unless the session recovers. */
  isStarting = true;

  constructor(private readonly session: Session) {
    const { vm, game } = session;
    wrapNative(vm.globals, "xpcall", (xpcall, args) => {
      if (!this.runsMod(args[0])) return xpcall(...args);
      // Told that all went well, the game neither disables the mod nor covers the screen with its error.
      return [true, ...this.attempt(args[0])];
    });
    wrapNative(vm.globals.get("debug") as LuaTable, "traceback", (traceback, args) => {
      const [thread, message] = args;
      const fromScheduler = thread instanceof Thread && chunkOf(vm.functionAt(1)) === "@scripts/scheduler.lua";
      if (fromScheduler && typeof message === "string" && THREAD_CRASH.test(message)) {
        const text = messageFor("threadCrashed", [message.replace(THREAD_CRASH, "")]);
        game.host.report({ severity: "error", code: "threadCrashed", message: text, stack: vm.stack(thread) });
      }
      return traceback(...args);
    });
  }

  /** Whether this `xpcall` is the game's, around a mod's hook, prefab file or main file. */
  private runsMod(fn: LuaValue): boolean {
    const { vm } = this.session;
    const caller = chunkOf(vm.functionAt(1));
    if (caller === "@scripts/mods.lua") return true;
    const callee = chunkOf(fn);
    return caller === "@scripts/util.lua" && /^@\.\.\/mods\/[^/]+\/mod\w*main\.lua$/i.test(callee ?? "");
  }

  private attempt(fn: LuaValue): readonly LuaValue[] {
    const { vm, game } = this.session;
    let results: readonly LuaValue[] = [];
    const work = (): void => void (results = allResults(vm.call(fn, [])));
    if (game.host.recover !== undefined || !this.isStarting) game.guard(work);
    else {
      const outcome = vm.protect(work);
      if (!outcome.ok) this.report(outcome.error);
    }
    return results;
  }

  private report(error: Thrown): void {
    this.session.game.host.report(findingFor(this.session.vm, error));
  }
}
