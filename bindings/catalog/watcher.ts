import { Closure, type LuaKey, LuaTable, type LuaValue, Native, type Supplier, type Vm } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { HollowFunctions } from "./hollow-functions.js";

/** What the game has in one table. */
export interface Expected {
  /** The keys that the game has there. It is called at the first miss, and should keep its answer. */
  keys(): ReadonlySet<string>;
  /** How a report names a key. */
  describe(key: string): string;
  /** Whether the game has a function under a key. */
  isFunction?(key: string): boolean;
  /** Set if a traversal is there to find every key, and would be misled by finding only some. */
  listed?: boolean;
}

/** Whether the running read was written in Lua. If not, TypeScript is only looking to see what is there. */
function isLuaReading(vm: Vm): boolean {
  for (let level = 0; ; level++) {
    const fn = vm.functionAt(level);
    if (!(fn instanceof Native)) return fn instanceof Closure;
    if (fn.name !== "__index") return fn.name === "rawget" || fn.name === "next" || fn.name === "pairs";
  }
}

/** Whether the table has the key, or ever had: a field that was cleared is nil in the game too. */
function isOurs(table: LuaTable, key: string): boolean {
  const cells = table.get("_");
  if (table.shape.find(key) >= 0 || (cells instanceof LuaTable && cells.shape.find(key) >= 0)) return true;
  const parent = table.metatable?.get("__index");
  return (parent instanceof LuaTable ? parent : table.metatable)?.get(key) !== undefined;
}

/** Reports Lua's reading of a key that the game has in a table and Postern does not. */
export class Watcher implements Supplier {
  readonly afterClass: boolean;
  /** Whoever fills the table on demand has the first word. */
  private readonly previous: Supplier | undefined;

  constructor(
    private readonly game: GameContext,
    private readonly table: LuaTable,
    private readonly expected: Expected,
  ) {
    this.previous = table.supplier instanceof Watcher ? table.supplier.previous : table.supplier;
    this.afterClass = this.previous === undefined;
  }

  missing(key: LuaKey): LuaValue {
    const supplied = this.previous?.missing(key);
    if (supplied !== undefined || !this.isGap(key) || !isLuaReading(this.game.vm)) return supplied;
    const name = this.expected.describe(key);
    const hollow = this.game.service(HollowFunctions);
    return hollow.isOn && this.expected.isFunction?.(key) ? hollow.named(name) : this.game.unsupported(name);
  }

  needed(key: LuaKey): void {
    if (this.isGap(key)) this.game.unsupported(this.expected.describe(key));
  }

  complete(): void {
    this.previous?.complete?.();
    if (!this.expected.listed || !isLuaReading(this.game.vm)) return;
    for (const key of this.expected.keys()) this.needed(key);
  }

  private isGap(key: LuaKey): key is string {
    return typeof key === "string" && this.expected.keys().has(key) && !isOurs(this.table, key);
  }
}

/** From now on, reading one of the expected keys that `table` lacks is reported as unsupported. */
export function watch(game: GameContext, table: LuaValue, expected: Expected): void {
  if (table instanceof LuaTable) table.supplier = new Watcher(game, table, expected);
}
