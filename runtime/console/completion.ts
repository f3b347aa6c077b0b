import { gameNames, posternHas } from "../../bindings/catalog/index.js";
import { firstResult, Halt, isFunction, LuaTable, type LuaValue, Userdata } from "../../lua/index.js";
import { isName, keysIn } from "../inspect.js";
import type { Session } from "../session.js";

const MAX_CLASS_DEPTH = 10;

/** An object's own names, and those of its class. */
function namesIn(object: LuaValue, depth = 0): string[] {
  if (!(object instanceof LuaTable || object instanceof Userdata) || depth > MAX_CLASS_DEPTH) return [];
  const { metatable } = object;
  const index = metatable?.get("__index");
  if (object instanceof LuaTable && depth > 0) object.supplier?.complete?.();
  // A class with property setters keeps those fields in `_`, and its methods behind a function.
  const hidden = object instanceof LuaTable && metatable ? keysIn(object.get("_")) : [];
  const inherited = index === object ? [] : namesIn(index instanceof LuaTable ? index : index && metatable, depth + 1);
  return [...[...keysIn(object), ...hidden].filter(isName), ...inherited];
}

function candidatesFor({ vm, game, options }: Session, env: LuaTable, line: string): [string[], string] {
  const prefab = /["'](\w*)$/.exec(line);
  if (prefab && line.split(prefab[0][0]).length % 2 === 0) {
    const loaded = keysIn(vm.globals.rawget("Prefabs")).filter(isName);
    const known = [...gameNames("prefab")].filter((name) => name.startsWith(prefab[1]));
    return [
      [...loaded, ...known.filter((name) => options.game !== undefined || posternHas(game, "prefab", name))],
      prefab[1],
    ];
  }
  const [, path, word] = /((?:[A-Za-z_]\w*[.:]|c_sel\(\)[.:])*)(\w*)$/.exec(line) as string[];
  if (path === "") {
    const supplied =
      word === ""
        ? []
        : [...gameNames("global")].filter((name) => name.startsWith(word) && posternHas(game, "global", name));
    return [[...keysIn(env), ...keysIn(vm.globals), ...supplied].filter(isName), word];
  }
  const follow = (object: LuaValue, key: string): LuaValue =>
    key === "c_sel()" ? firstResult(vm.call(vm.index(object, "c_sel"), [])) : vm.index(object, key);
  const object = path.split(/[.:]/).slice(0, -1).reduce<LuaValue>(follow, env);
  if (object === env.get("sim")) (object as LuaTable).supplier?.complete?.();
  const names = namesIn(object).filter((name) => name.startsWith(word) && (word !== "" || !name.startsWith("_")));
  return [path.endsWith(":") ? names.filter((name) => isFunction(vm.index(object, name))) : names, word];
}

/** The globals, members or prefab names that could end `line`, and the part of it that they begin with. */
export function complete(session: Session, env: LuaTable, line: string): [string[], string] {
  return session.drive(() => {
    try {
      const outcome = session.vm.protect(() => candidatesFor(session, env, line));
      if (!outcome.ok) return [[], ""];
      const [names, word] = outcome.value;
      return [[...new Set(names)].filter((name) => name.startsWith(word)).sort(), word];
    } catch (error) {
      if (error instanceof Halt) return [[], ""];
      throw error;
    }
  });
}
