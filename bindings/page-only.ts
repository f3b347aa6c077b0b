// All that works only as the API pages have it. Postern accepts each form, and warns, since the game will not.
import { type Bound, Closure, get, isFunction, items, LuaTable, type LuaValue } from "../lua/index.js";
import { Native, rawTable, set, type StackEntry } from "../lua/index.js";
import type { GameContext } from "./context.js";
import type { LuaClass } from "./core/class.js";
import type { Entity } from "./core/entityscript.js";
import type { Prefab } from "./core/prefab.js";
import { callGlobal, subtable, tableOf } from "./core/raw.js";
import type { StateGraph } from "./core/stategraph.js";
import { messageFor } from "./messages.js";

/** Each form, and what to write for the game in its place. */
export const PAGE_FORMS = {
  worldSpawnPrefab: ["TheWorld:SpawnPrefab", "call the global SpawnPrefab"],
  cameraComponent: ["The followcamera component", 'use TheCamera, or require("cameras/followcamera")'],
  missingTransform: [
    "Adding this component to an entity with no Transform",
    "call inst.entity:AddTransform() before AddComponent",
  ],
  getMod: ["TheSim:GetMod", "use the global Lavaarena_CommunityProgression"],
  prefabAsEntity: ["Using a Prefab as an entity", "do this in the prefab's function, or on what SpawnPrefab gives"],
  stateGraphByName: ["SGStateGraph", "call StateGraph(name, states, events, defaultstate, actionhandlers)"],

  cameraUpdateFn: ["A camera update function that takes only dt", "declare it as function(camera, dt)"],
  lockedDistance: [
    "Holding the camera's distance through updates with LockDistance",
    "also call TheCamera:SetDistance(TheCamera.distance)",
  ],
  fullTurn: ["A heading target of 360 becoming 0", "pass the heading % 360"],
  bareOffsetOwner: ["A screen offset whose ref has no inst", "pass a widget, or { inst = entity }"],
  focusReturns: [
    "A focus source that returns after another took over",
    "call StartFocusSource again when the other one stops",
  ],
  focusToken: ["A focus source that is not a table", "pass an entity or a table as the source"],

  resetTarget: ["The target as the reset callback's second argument", "remember it from targettracker_starttrack"],
  clonedPause: ["A clone taking over its source's pause", "pass CloneTargetFrom the pause time"],
  mobOnRim: ["Finding a mob exactly on the radius", "pass FindMobs a slightly larger radius"],
  departingPlayer: [
    "The player as onfar's second argument outside AllPlayers mode",
    "use TargetModes.AllPlayers, or remember the player in onnear",
  ],
  relock: [
    "A lock mode finding a new player after its own was removed",
    "clear isclose and call SetTargetMode again in the lost target callback",
  ],
  forcedWhileStopped: ["ForceUpdate on a stopped playerprox", "call Schedule first"],
  noiseTime: ["The field _noisetime", "read OnSave().noisetime"],
  removeEntityEvent: ["The event onremoveentity", "listen for onremove"],
  usesDepletedEvent: ["The event usesdepleted", "call SetOnFinished, or test for the tag usesdepleted"],
  plainDumbbellBand: ["currentTempRange on a dumbbell that stores no heat", "expect nil on all but dumbbell_heat"],
  thrownDamageFn: ["A function as a thrown dumbbell's damage", "give SetDamage a number"],
  noGroundAhead: [
    "The zero vector as a dumbbell's target when there is no ground ahead",
    "test the point, which is then 3.5 ahead, with TheWorld.Map:IsPassableAtPoint",
  ],
  freeWorkout: ["A workout that costs no uses by default", "call SetConsumption(0): a lift otherwise costs 1 use"],
  idleStop: ["StopWorkout with nobody working out", "check the component's strongman first"],
  feebleWorkout: ["DoWorkout giving false for a doer without mightiness", "call CanWorkout first, or expect nil"],
  noCursor: ["Lucy's mousetargetfn giving the current target for no position", "fall back on the reticule's targetpos"],
  cursorOnWeapon: [
    "Lucy's mousetargetfn with the cursor on her and no reticule",
    "call it only while she has a reticule component",
  ],
  outOfFestival: [
    "Community progression while the Lava Arena festival is off",
    'check IsFestivalEventActive("lavaarena"): without it all is unlocked, and nothing is fetched or stored',
  ],
} satisfies Record<string, [form: string, instead: string]>;

export type PageForm = keyof typeof PAGE_FORMS;

const MOD_FOLDER = /^@\.\.\/mods\/[^/]+/;

/** The warnings given so far, and where things were set up whose effect comes in a later tick. */
class Warnings {
  readonly given = new Set<string>();
  readonly origins = new WeakMap<object, StackEntry[]>();
}

/** Warns of a form, once for each mod, at the Lua line being run. Postern's own use of a form is nobody's concern. */
export function warnPageOnly(game: GameContext, form: PageForm, stack: StackEntry[] = game.vm.stack()): void {
  const lines = stack.filter(({ line }) => line > 0);
  if (lines.length === 0) return;
  const { given } = game.service(Warnings);
  const key = `${form} ${lines.map(({ source }) => MOD_FOLDER.exec(source)?.[0]).find(Boolean)}`;
  if (given.has(key)) return;
  given.add(key);
  const [what, instead] = PAGE_FORMS[form];
  game.host.report({ severity: "warning", code: "pageOnly", message: messageFor("pageOnly", [what, instead]), stack });
}

/** Notes the Lua line that is setting `object` up, for `warnAtOrigin`. */
export function noteOrigin(game: GameContext, object: object): void {
  game.service(Warnings).origins.set(object, game.vm.stack());
}

/** Warns of a form at the line that `noteOrigin` noted, or else at the one being run. */
export function warnAtOrigin(game: GameContext, form: PageForm, object: object): void {
  warnPageOnly(game, form, game.service(Warnings).origins.get(object));
}

/** How many parameters a Lua function names. It is nothing for any other value, and for one that takes `...`. */
export function parameterCount(fn: unknown): number | undefined {
  const raw = (fn as Partial<Bound> | undefined)?.$raw;
  return raw instanceof Closure && !raw.proto.isVararg ? raw.proto.numparams : undefined;
}

/** Warns of a form at a callback's first line, if that names a parameter at `position`. */
export function warnIfTakes(game: GameContext, form: PageForm, fn: unknown, position: number): void {
  const raw = (fn as Partial<Bound> | undefined)?.$raw;
  if (!(raw instanceof Closure) || raw.proto.numparams < position) return;
  const { source, linedefined: line } = raw.proto;
  warnPageOnly(game, form, [{ source, line, text: `${source.slice(1)}:${line}: in a callback` }]);
}

/** Pushes an event that only the pages have, and warns at each of its listeners. */
export function pushPageEvent(inst: Entity, form: PageForm, event: string): void {
  const byListener = subtable(subtable(inst.$raw, "event_listeners"), event);
  for (const [, fns] of byListener?.entries() ?? [])
    for (const fn of items(inst.$realm.toJs(fns) as unknown[])) warnIfTakes(inst.game, form, fn, 0);
  inst.PushEvent(event);
}

/** Answers Lua's reads of keys that a table lacks. `pairs` does not see them, as it does not in the game. */
function supply(object: object, answer: (key: string) => LuaValue): void {
  const table = rawTable(object);
  const previous = table.supplier;
  table.supplier = {
    ...(previous?.complete && { complete: () => previous.complete?.() }),
    missing: (key) => (typeof key === "string" ? answer(key) : undefined) ?? previous?.missing(key),
  };
}

/** Lets Lua read a field that only the pages have. */
export function offerField(game: GameContext, object: object, form: PageForm, name: string, value: unknown): void {
  supply(object, (key) => {
    if (key !== name) return undefined;
    warnPageOnly(game, form);
    return game.realm.toLua(value);
  });
}

/** Gives an entity the `Transform` that a component needs, if it has none. */
export function ensureTransform(inst: Entity): void {
  if (inst.Transform !== undefined || inst.entity === undefined) return;
  warnPageOnly(inst.game, "missingTransform");
  inst.entity.AddTransform();
}

/** Gives the world its `SpawnPrefab` method. */
export function offerSpawnPrefab(world: Entity): void {
  const { game } = world;
  const spawn = (_world: Entity, ...args: unknown[]): unknown[] => callGlobal(game, "SpawnPrefab", ...args);
  offerField(game, world, "worldSpawnPrefab", "SpawnPrefab", spawn);
}

/** Lets a prefab stand for an entity, which it builds at first use: it has that one's `components` and methods. */
export function offerEntity(prefab: Prefab): void {
  const { game } = prefab;
  const { vm, realm } = game;
  let built: LuaValue;
  const entity = (): LuaValue => {
    warnPageOnly(game, "prefabAsEntity");
    return (built ??= realm.toLua(prefab.fn?.(game.G.TheSim)));
  };
  supply(prefab, (key) => {
    if (prefab.$raw.metatable?.get(key) !== undefined || prefab.fn === undefined) return undefined;
    if (key === "components") return vm.index(entity(), key);
    if (!/^[A-Z]/.test(key) || !isFunction(subtable(vm.globals, "EntityScript")?.get(key))) return undefined;
    return new Native(key, (_prefab, ...args) => vm.call(vm.index(entity(), key), [built, ...args]), true);
  });
}

/** The module `components/followcamera`: the camera's class, under the name that its page gives it. */
export function cameraComponent(game: GameContext): unknown {
  warnPageOnly(game, "cameraComponent");
  return callGlobal(game, "require", "cameras/followcamera")[0];
}

/** Has a camera that was just added as a component updated each tick. A mod's own class of that name is left alone. */
export function adoptCamera(inst: Entity, type: unknown, camera: object): void {
  if (type !== callGlobal(inst.game, "require", "cameras/followcamera")[0]) return;
  warnPageOnly(inst.game, "cameraComponent");
  set(camera, "OnUpdate", (self: { Update(dt: number): void }, dt: number) => self.Update(dt));
  inst.StartUpdatingComponent(camera);
}

/** A setter that lets a list be read by its items' `field` too, as a running stategraph reads it. */
function keyedBy(field: string): (graph: StateGraph, list: unknown) => void {
  const find = (list: LuaValue, key: LuaValue): LuaValue =>
    (list as LuaTable).entries().find(([, item]) => item instanceof LuaTable && item.get(field) === key)?.[1];
  return (_graph, list) => {
    const table = tableOf(list as object | undefined);
    if (table !== undefined) table.metatable ??= LuaTable.from({ __index: new Native("__index", find, true) });
  };
}

/** Defines the global function and the engine method that only the pages have. */
export function installPageForms(game: GameContext): void {
  const { G, realm, vm } = game;
  let ListedGraph: LuaClass<StateGraph> | undefined;
  const SGStateGraph = (name: string): StateGraph => {
    warnPageOnly(game, "stateGraphByName");
    const setters = { states: keyedBy("name"), events: keyedBy("name"), actionhandlers: keyedBy("action") };
    ListedGraph ??= G.Class(G.StateGraph, get(G.StateGraph, "_ctor"), setters) as LuaClass<StateGraph>;
    return ListedGraph(name, [], [], "idle", []);
  };
  const GetMod = (_sim: unknown, name: unknown): unknown => {
    warnPageOnly(game, "getMod");
    return name === "lavaarena_communityprogression" ? G.Lavaarena_CommunityProgression : undefined;
  };
  vm.globals.set("SGStateGraph", realm.toLua(SGStateGraph));
  subtable(G.TheSim.$raw.metatable, "__index")?.set("GetMod", realm.toLua(GetMod));
}
