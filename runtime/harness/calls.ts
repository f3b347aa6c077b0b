// How a call from TypeScript, which has no colon and one result, is made in Lua.
import type { GameContext } from "../../bindings/context.js";
import {
  Closure,
  givesSeveral,
  type LuaKey,
  LuaTable,
  type LuaValue,
  mayGiveSeveral,
  signatureOf,
} from "../../lua/index.js";

export interface Convention {
  passSelf: boolean;
  /** Whether the caller gets an array of all the results, and not the first. With `if so`, only if there are several. */
  several: boolean | "if so";
}

export const PLAIN_CALL: Convention = { passSelf: false, several: false };

/** The TypeScript class of an engine object, or of the tables that have this one's metatable. */
function typeOf({ realm }: GameContext, object: LuaKey): unknown {
  if (!(object instanceof LuaTable)) return (realm.toJs(object) as object).constructor;
  return object.metatable && realm.viewTypeOf(object.metatable);
}

/** The convention for `object.name(first, ...)`, where that is the function `fn`. */
export function conventionFor(
  game: GameContext,
  object: LuaKey,
  name: string,
  fn: LuaKey,
  first: LuaValue,
): Convention {
  const declared = signatureOf(typeOf(game, object), name);
  if (declared !== undefined) return { passSelf: true, several: declared.results === "several" };
  // The game's own scripts have no declarations, but the types that a test sees are those of ours.
  const several = game.settings.scripts === "game" && (givesSeveral(name) || (mayGiveSeveral(name) && "if so"));
  if (!(object instanceof LuaTable) || fn instanceof LuaTable) return { passSelf: !(fn instanceof LuaTable), several };
  if (object.get("__index") !== undefined) return PLAIN_CALL;
  const { metatable } = object;
  const methods = metatable?.get("__index");
  const isInherited = (methods instanceof LuaTable ? game.vm.index(methods, name) : metatable?.get(name)) !== undefined;
  if (isInherited) return { passSelf: true, several };
  const takesSelf = fn instanceof Closure && fn.proto.numparams > 0 && fn.proto.locals[0]?.name === "self";
  const isObjectMethod = metatable !== undefined && object !== game.vm.globals && /^[A-Z]/.test(name);
  return { passSelf: first !== object && (takesSelf || isObjectMethod), several };
}
