import { decodeText, encodeText, firstResult, LuaTable, type LuaValue } from "../../lua/index.js";
import { LuaError, UsageError } from "../errors.js";
import { decodeSource } from "../files/encoding.js";
import { Session } from "../session.js";
import { unpack } from "./natives.js";

/** Which specs to run, and what they may require. Each is as busted's option of that name. */
export type Settings = Partial<Record<keyof typeof KEYS, string[]>>;

/** Each setting's key in a `.busted` file. */
const KEYS = {
  roots: "ROOT",
  pattern: "pattern",
  excludePattern: "exclude-pattern",
  tags: "tags",
  excludeTags: "exclude-tags",
  filter: "filter",
  filterOut: "filter-out",
  lpath: "lpath",
  helper: "helper",
};

/** A VM with no game, for reading `.busted` and for matching Lua patterns. */
export class SettingsReader {
  private made: Session | undefined;

  private get session(): Session {
    return (this.made ??= new Session({ bare: true }));
  }

  /** The settings of the task `_all`, beneath those of `task` or else `default`, beneath those that were `given`. */
  read(file: Uint8Array | undefined, task: string | undefined, given: Settings): Settings {
    const tasks = file && this.evaluate(file);
    const chosen = tasks?.get(encodeText(task ?? "default"));
    if (task !== undefined && chosen === undefined) throw new UsageError(`there is no task ${task} in a .busted file`);
    const layers = [chosen, tasks?.get("_all")].filter((layer) => layer instanceof LuaTable);
    const pairs = Object.entries(KEYS).map(([name, key]) => {
      const value = layers.map((layer) => layer.get(key)).find((found) => found !== undefined);
      return [name, given[name as keyof Settings] ?? (value === undefined ? undefined : textsOf(key, value))];
    });
    return Object.fromEntries(pairs) as Settings;
  }

  /** Whether any of the Lua patterns is found in `subject`, which is a Lua string. */
  matches(patterns: readonly string[], subject: string): boolean {
    return patterns.some((pattern) => {
      const { vm } = this.session;
      const find = (vm.globals.get("string") as LuaTable).get("find");
      const outcome = this.session.drive(() =>
        vm.protect(() => firstResult(vm.call(find, [subject, encodeText(pattern)]))),
      );
      if (!outcome.ok) throw new UsageError(`${pattern} is not a Lua pattern: ${String(outcome.error.value)}`);
      return outcome.value !== undefined;
    });
  }

  private evaluate(file: Uint8Array): LuaTable {
    const { session } = this;
    try {
      const tasks = session.game.realm.toLua(session.run(decodeSource(file, false).source, ".busted")[0]);
      if (tasks instanceof LuaTable) return tasks;
    } catch (error) {
      throw error instanceof LuaError ? new UsageError(`cannot read .busted: ${error.message}`) : error;
    }
    throw new UsageError("cannot read .busted: it must return a table");
  }
}

function textsOf(key: string, value: LuaValue): string[] {
  return (value instanceof LuaTable ? unpack(value) : [value]).map((item) => {
    if (typeof item !== "string")
      throw new UsageError(`cannot read .busted: ${key} must be a string, or a list of them`);
    return decodeText(item);
  });
}
