import { Closure, type LuaValue, Native, type Vm } from "../lua/index.js";

/** The user's own chunks, as against those of mods and of the game. Only these reach stdout and `require("postern")`. */
export class Scripts {
  /** Each chunk's source, by its name. */
  readonly sources = new Map<string, string>();
  private plainPrint: LuaValue;
  private sharedPrint: LuaValue;

  constructor(private readonly vm: Vm) {}

  /** Whether the innermost Lua code is a script. `wrapper` is a function to look past. */
  areCalling(wrapper?: LuaValue): boolean {
    for (let level = 0; this.vm.kindAt(level) !== undefined; level++) {
      const fn = this.vm.functionAt(level);
      if (fn === wrapper) continue;
      if (fn instanceof Native && fn.standsForLua) return false;
      if (fn instanceof Closure && fn.proto.source.startsWith("@")) return this.sources.has(fn.proto.source);
    }
    return false;
  }

  /** Notes the library's `print`, before the game or a mod can replace it. */
  keepPrint(): void {
    this.plainPrint = this.sharedPrint = this.vm.globals.get("print");
  }

  /** If `print` has been replaced, makes it the library's again for scripts alone. */
  sharePrint(): void {
    const { vm, plainPrint } = this;
    const theirs = vm.globals.get("print");
    if (theirs === this.sharedPrint) return;
    this.sharedPrint = new Native("print", (...args) => vm.call(this.areCalling() ? plainPrint : theirs, args));
    vm.globals.set("print", this.sharedPrint);
  }
}
