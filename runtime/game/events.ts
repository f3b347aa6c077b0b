import type { GameContext } from "../../bindings/context.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import { firstResult, LuaTable } from "../../lua/index.js";

/** In Lua, and a tail call, so that a listener can still yield and the stack looks as it did. */
const WRAPPER = `
local push, note = ...
return function(self, event, data, ...)
  note(self, event, data)
  return push(self, event, data, ...)
end`;

/** Lets the host's observer hear the events that the game's own `EntityScript` pushes. */
export function observeEvents({ vm, realm, host: { observer } }: GameContext): void {
  const methods = vm.globals.get("EntityScript");
  const push = methods instanceof LuaTable ? methods.get("PushEvent_Internal") : undefined;
  if (observer.event === undefined || push === undefined) return;
  const note = (inst: Entity, event: string, data: unknown): void => observer.event?.(inst.GUID, event, data, inst);
  const wrapper = firstResult(vm.call(vm.load(WRAPPER, "=events"), [push, realm.toLua(note)]));
  (methods as LuaTable).set("PushEvent_Internal", wrapper);
}
