import { gameHas } from "../../bindings/catalog/index.js";
import type { LuaKey, LuaTable, LuaValue } from "../../lua/index.js";
import type { Session } from "../session.js";

/** The globals and the loaded modules at one moment, for `insulate` to go back to. */
export class Insulation {
  private readonly parts: { table: LuaTable; kept: Map<LuaKey, LuaValue>; kind: "global" | "module" }[];

  constructor(private readonly session: Session) {
    const { globals, registry } = session.vm;
    const tables = [
      [globals, "global"],
      [registry.get("_LOADED") as LuaTable, "module"],
    ] as const;
    this.parts = tables.map(([table, kind]) => ({ table, kind, kept: new Map(table.entries()) }));
  }

  restore(): void {
    this.eachChange(({ table, kept, kind }, key) => {
      // The game's own names come in when they are first used, and only once.
      const isTheGames = !this.session.options.bare && typeof key === "string" && gameHas(kind, key);
      if (kept.has(key) || !isTheGames) table.set(key, kept.get(key));
    });
  }

  /** Makes what has changed since this moment outlast `outer`. */
  exposeTo(outer: Insulation): void {
    this.eachChange((part, key) => outer.parts[this.parts.indexOf(part)].kept.set(key, part.table.get(key)));
  }

  private eachChange(visit: (part: Insulation["parts"][number], key: LuaKey) => void): void {
    for (const part of this.parts) {
      const { table, kept } = part;
      for (const key of new Set([...kept.keys(), ...new Map(table.entries()).keys()])) {
        if (table.get(key) !== kept.get(key)) visit(part, key);
      }
    }
  }
}
