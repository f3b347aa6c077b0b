import { shortSource } from "../chunk-name.js";
import { Field } from "../field.js";
import { LuaTable } from "../table.js";
import { Closure, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { kindOf, lineOf, nameOf, sourceOf, type Level } from "../vm/levels.js";

/** Makes the tables that `debug.getinfo` gives. They share shapes, since strict globals ask for one at each miss. */
export class InfoMaker {
  private readonly fields: Record<string, Field> = {};

  constructor(private readonly vm: Vm) {}

  /** `isActive` is false for a function that was given by value, which has no current line and no name. */
  make(level: Level, isActive: boolean, options: string): LuaTable {
    const info = new LuaTable();
    const set = (name: string, value: LuaValue): void =>
      info.setField((this.fields[name] ??= new Field(name)), value, this.vm.rootShape);
    const { fn } = level;
    const proto = fn instanceof Closure ? fn.proto : undefined;
    if (options.includes("S")) {
      set("source", sourceOf(fn));
      set("short_src", shortSource(sourceOf(fn)));
      set("linedefined", proto?.linedefined ?? -1);
      set("lastlinedefined", proto?.lastlinedefined ?? -1);
      set("what", kindOf(fn));
    }
    if (options.includes("l")) set("currentline", isActive ? lineOf(level) : -1);
    if (options.includes("u")) set("nups", proto?.upvalues.length ?? 0);
    if (options.includes("n")) {
      const name = isActive ? nameOf(level) : undefined;
      set("name", fn === undefined ? "" : name?.name);
      set("namewhat", name?.kind ?? "");
    }
    if (options.includes("L") && proto) {
      const lines = new LuaTable();
      for (const line of proto.lines) lines.set(line, true);
      set("activelines", lines);
    }
    if (options.includes("f")) set("func", fn);
    return info;
  }
}
