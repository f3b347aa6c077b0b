import {
  entries,
  Failure,
  get,
  insert,
  isTable,
  type List,
  type LuaValue,
  Native,
  NO_RESULTS,
} from "../../lua/index.js";
import { rawget, set } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Callback, Value } from "../types.js";
import { HookRecord } from "./hook-record.js";
import { ModFunctions } from "./mod-functions.js";
import { Modules } from "./modules.js";

/** The hooks with which a mod changes what the game makes. One on something that Postern lacks never fires. */
export class ModHooks extends ModFunctions {
  /** Calls `fn` once all mods have loaded, before there is a world. */
  AddGamePostInit(fn?: () => void): void {
    this.addHook("postinitfns", "GamePostInit", fn);
  }

  /** Calls `fn` once the world exists. */
  AddSimPostInit(fn?: () => void): void {
    this.addHook("postinitfns", "SimPostInit", fn);
  }

  /** Calls `fn` with each new entity of one prefab. */
  AddPrefabPostInit(prefab: string, fn?: (inst: Entity) => void): void {
    this.addHookFor("postinitfns", "PrefabPostInit", prefab, fn);
  }

  /** Calls `fn` with each new entity of any prefab. */
  AddPrefabPostInitAny(fn?: (inst: Entity) => void): void {
    this.addHook("postinitfns", "PrefabPostInitAny", fn);
  }

  /** Calls `fn` with each new player. */
  AddPlayerPostInit(fn: (player: Entity) => void): void {
    this.record("PlayerPostInit", undefined, fn);
    this.AddPrefabPostInitAny((inst) => {
      if (inst?.HasTag("player")) this.fire(fn, [inst]);
    });
  }

  /** Calls `fn` with each new component of one name, and its entity. */
  AddComponentPostInit(component: string, fn?: (component: Value, inst: Entity) => void): void {
    this.addHookFor("postinitfns", "ComponentPostInit", component, fn);
  }

  /** Calls `fn` with a stategraph when it is defined. */
  AddStategraphPostInit(stategraph: string, fn?: (stategraph: Value) => void): void {
    this.addHookFor("postinitfns", "StategraphPostInit", stategraph, fn);
  }

  /** Adds a `State` to a stategraph, in place of any of the same name. */
  AddStategraphState(stategraph: string, state: Value): void {
    this.addHookFor("postinitdata", "StategraphState", stategraph, state);
  }

  /** Adds an `EventHandler` to a stategraph. */
  AddStategraphEvent(stategraph: string, handler: Value): void {
    this.addHookFor("postinitdata", "StategraphEvent", stategraph, handler);
  }

  /** Adds an `ActionHandler` to a stategraph. */
  AddStategraphActionHandler(stategraph: string, handler: Value): void {
    this.addHookFor("postinitdata", "StategraphActionHandler", stategraph, handler);
  }

  /** Calls `fn` with one recipe, if it exists by now. */
  AddRecipePostInit(recipe: string, fn: (recipe: Value) => void): void {
    this.addHookFor("postinitfns", "RecipePostInit", recipe, fn);
    for (const [name, known] of this.recipes()) if (name === recipe) this.fire(fn, [known]);
  }

  /** Calls `fn` with every recipe, those defined later too. */
  AddRecipePostInitAny(fn: (recipe: Value) => void): void {
    this.addHook("postinitfns", "RecipePostInitAny", fn);
    for (const [, recipe] of this.recipes()) this.fire(fn, [recipe]);
  }

  /** Calls `fn` with each brain of the class in `brains/<brain>`, as it starts. */
  AddBrainPostInit(brain: string, fn?: Callback): void {
    const module = `brains/${brain}`;
    if (!this.attachable("BrainPostInit", module, fn)) return;
    const type = this.require(module) as { modpostinitfns?: List<Value> };
    type.modpostinitfns ??= [];
    insert(type.modpostinitfns, fn);
  }

  /** Calls `fn` after the constructor of the class that a module returns, with the same arguments. */
  AddClassPostConstruct(module: string, fn?: Callback): void {
    if (this.attachable("ClassPostConstruct", module, fn)) this.afterConstructor(module, this.require(module), fn);
  }

  /** Like `AddClassPostConstruct`, for a class that its module keeps in a global. */
  AddGlobalClassPostConstruct(module: string, classname: string, fn?: Callback): void {
    const known = this.game.vm.globals.get(classname) !== undefined;
    if (known) this.record("GlobalClassPostConstruct", module, fn);
    else if (!this.attachable("GlobalClassPostConstruct", module, fn)) return;
    const returned = this.game.service(Modules).isGap(module) ? undefined : this.require(module);
    this.afterConstructor(module, rawget(this.G, classname) ?? returned, fn);
  }

  /** Calls `fn` when shaders are set up, which never happens without a screen. */
  AddModShadersInit(fn?: () => void): void {
    this.addHook("postinitfns", "ModShadersInit", fn);
  }

  /** Calls `fn` when shaders are put in order, which never happens without a screen. */
  AddModShadersSortAndEnable(fn?: () => void): void {
    this.addHook("postinitfns", "ModShadersSortAndEnable", fn);
  }

  private attachable(kind: string, module: string, fn: Value): boolean {
    const hook = this.record(kind, module, fn);
    hook.detached = this.game.service(Modules).isGap(module);
    return !hook.detached;
  }

  private afterConstructor(module: string, type: Value, fn: Value): void {
    if (!isTable(type)) throw new Failure(`the module '${module}' does not give a class`);
    const { vm, realm } = this.game;
    const [original, hook] = realm.toArguments([get(type, "_ctor"), fn]);
    const { fired } = this.game.service(HookRecord);
    const construct = (...args: LuaValue[]): readonly LuaValue[] => {
      vm.call(original, args);
      fired.add(fn);
      vm.call(hook, args);
      return NO_RESULTS;
    };
    set(type, "_ctor", new Native("_ctor", construct, true));
  }

  private fire(fn: Value, args: Value[]): void {
    this.game.service(HookRecord).fired.add(fn);
    this.$realm.callAll(fn, args);
  }

  private recipes(): [unknown, unknown][] {
    const all = this.$realm.toJs(this.game.vm.globals.get("AllRecipes"));
    return isTable(all) ? entries(all) : [];
  }

  private require(module: string): Value {
    return callGlobal(this.game, "require", module)[0];
  }
}
