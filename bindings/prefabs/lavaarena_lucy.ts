// Lucy, the Lava Arena's throwing axe, and the effect of her spinning back to the hand.
import { get, isFunction, truthy } from "../../lua/index.js";
import type { PlaceFn } from "../components/reticule.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import type { NetVariable } from "../engine/net-variables.js";
import { lerp, numeric } from "../lua-values.js";
import { warnPageOnly } from "../page-only.js";
import { localEffect } from "./effects/local.js";
import { visibleEntity } from "./items/basics.js";

const REACH = 6.5;
const TAGS = ["sharp", "throw_line", "chop_attack", "tool", "weapon", "rechargeable"];

/** The point on the ground that lies `distance` from `inst` towards x and z. Nothing if it stands there. */
function towards(inst: Entity, x: number, z: number, distance: number): [x: number, z: number] | undefined {
  const [fromX, , fromZ] = inst.Transform.GetWorldPosition();
  const scale = distance / Math.hypot(x - fromX, z - fromZ);
  return Number.isFinite(scale) ? [fromX + (x - fromX) * scale, fromZ + (z - fromZ) * scale] : undefined;
}

function aimAtCursor(inst: Entity, cursor?: Vector3): Vector3 | undefined {
  const point = cursor && towards(inst, numeric(cursor.x, "x"), numeric(cursor.z, "z"), REACH);
  if (point) return inst.G.Vector3(point[0], 0, point[1]);
  const { reticule } = inst.components;
  if (!cursor && reticule?.targetpos) warnPageOnly(inst.game, "noCursor");
  if (cursor && !reticule) warnPageOnly(inst.game, "cursorOnWeapon");
  return reticule?.targetpos;
}

const placeLine: PlaceFn = (inst, target, line, ease, smoothing, dt) => {
  const [x, , z] = inst.Transform.GetWorldPosition();
  line.Transform.SetPosition(x, 0, z);
  const wanted = -Math.atan2(target.z - z, target.x - x) / inst.G.DEGREES;
  if (!truthy(ease) || dt === undefined) return line.Transform.SetRotation(wanted);
  const now = line.Transform.GetRotation();
  const lap = Math.abs(wanted - now) > 180 ? 360 * Math.sign(wanted - now) : 0;
  line.Transform.SetRotation(lerp(now + lap, wanted, dt * numeric(smoothing, "smoothing")));
};

/** The event's server half does not ship with the game. A mod may supply it, through `event_server_data`. */
function addServerHalf(inst: Entity): void {
  const { game } = inst;
  if (isFunction(game.vm.globals.get("event_server_data"))) {
    const [half] = callGlobal(game, "event_server_data", "lavaarena", "prefabs/lavaarena_lucy");
    (get(half as object, "master_postinit") as (inst: Entity) => void)(inst);
  }
  if (!inst.components.inventoryitem) inst.AddComponent("inventoryitem");
}

function makeLucy(game: GameContext): Entity {
  const { G } = game;
  const inst = visibleEntity(game, ["lavaarena_lucy", "lavaarena_lucy", "idle"], TAGS);
  G.MakeInventoryPhysics(inst);
  inst.Transform.SetSixFaced();
  const targeting = inst.AddComponent("aoetargeting");
  targeting.SetAllowRiding(false);
  targeting.SetAlwaysValid(true);
  Object.assign(targeting.reticule, {
    reticuleprefab: "reticulelong",
    pingprefab: "reticulelongping",
    targetfn: () => G.Vector3(...G.ThePlayer!.entity.LocalToWorldSpace(REACH, 0, 0)),
    mousetargetfn: aimAtCursor,
    updatepositionfn: placeLine,
    validcolour: [1, 0.75, 0, 1],
    invalidcolour: [0.5, 0, 0, 1],
    ease: true,
    mouseenabled: true,
  });
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) addServerHalf(inst);
  return inst;
}

type Spin = Entity & Record<"_originx" | "_originz", NetVariable<number>>;
type Trail = Entity & { owner: Spin } & Record<"offset" | "height" | "vy" | "ay" | "alpha" | "dalpha", number>;

/** Puts the trail at its offset from the spin entity, on the side of x and z. */
function placeTrail(trail: Trail, x: number, z: number): void {
  const [atX, atZ] = towards(trail.owner, x, z, trail.offset) ?? [x, z];
  trail.Transform.SetPosition(atX, trail.height, atZ);
}

function isCaught(spin: Spin): boolean {
  const catcher = (spin.entity.GetParent() as Partial<Entity> | undefined)?.AnimState;
  return ["catch_pre", "catch"].some((name) => catcher?.IsCurrentAnimation(name));
}

function closeIn(trail: Trail): void {
  const [x, , z] = trail.Transform.GetWorldPosition();
  trail.offset = 0.8 * trail.offset + 0.2;
  trail.height += trail.vy += trail.ay;
  placeTrail(trail, x, z);
  if (trail.alpha >= 0.6 && !isCaught(trail.owner)) trail.dalpha = -0.1;
  trail.alpha = Math.min(1, trail.alpha + trail.dalpha);
  if (trail.alpha === 1) trail.dalpha = 0;
  trail.AnimState.SetMultColour(1, 1, 1, trail.alpha);
  if (trail.alpha <= 0) trail.Remove();
}

function showTrail(spin: Spin): void {
  if (!spin.IsValid() || !spin.entity.GetParent()) return;
  const [x, z] = [spin._originx.value(), spin._originz.value()];
  const [ownX, , ownZ] = spin.Transform.GetWorldPosition();
  const flight = { offset: Math.min(3, Math.hypot(x - ownX, z - ownZ)), height: 2, vy: 0.2, ay: -0.05 };
  const effect = localEffect(spin.game, "lavaarena_lucy", "return", []);
  const trail: Trail = Object.assign(effect, flight, { owner: spin, alpha: 0.2, dalpha: 0.2 });
  const end = (): void => trail.Remove();
  trail.AnimState.SetMultColour(1, 1, 1, trail.alpha);
  trail.Transform.SetSixFaced();
  placeTrail(trail, x, z);
  trail.ForceFacePoint(x, 0, z);
  trail.DoTaskInTime(13 * spin.G.FRAMES, end);
  trail.ListenForEvent("onremove", end, spin);
  trail.DoPeriodicTask(0, closeIn);
}

function SetOrigin(spin: Spin, x: number, _y: number, z: number): void {
  // Both variables start at 0, and an origin there must reach the clients too.
  if (x === 0) spin._originx.set_local(0);
  spin._originx.set(x);
  spin._originz.set(z);
  if (!truthy(spin.G.TheNet.IsDedicated())) showTrail(spin);
}

function makeSpin({ G }: GameContext): Entity {
  const inst = G.CreateEntity() as Spin;
  inst.entity.AddTransform();
  inst.entity.AddNetwork();
  inst.AddTag("FX");
  for (const name of ["_originx", "_originz"] as const)
    inst[name] = G.net_float(inst.GUID, `lavaarena_lucy_spin.${name}`, "origindirty");
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) {
    Object.assign(inst, { persists: false, SetOrigin });
    inst.DoTaskInTime(0.5, () => inst.Remove());
  } else inst.ListenForEvent("origindirty", showTrail);
  return inst;
}

export const lavaarenaLucy = prefabFile({ lavaarena_lucy: makeLucy, lavaarena_lucy_spin: makeSpin });
