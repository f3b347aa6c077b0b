// During a workout the gym is hidden, and the player is drawn as gym and lifter both.
import { invoke, truthy } from "../../../lua/index.js";
import { field, holds, part } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Player } from "../../prefabs/player/types.js";
import { random } from "../../random.js";
import { need, setTag } from "../items/lookup.js";

export type Lifter = Player & { gym?: Entity; gym_skin?: string };

const SYMBOLS = "woodenarm wooden_circles wheel slackrope machine_rope_comp platform brick board meter bellfx_art";

export function hideGym(gym: Entity, hidden: boolean): void {
  if (hidden) gym.Hide();
  else gym.Show();
  gym.Physics?.SetActive(!hidden);
  setTag(gym, "fireimmune", hidden);
}

export function dressAsGym(player: Lifter, gym: Entity): void {
  const { AnimState, gym_skin: skin } = player;
  invoke(player, "ApplyAnimScale", "mightiness", 1);
  if (!skin) AnimState.AddOverrideBuild("mighty_gym");
  else
    for (const symbol of SYMBOLS.split(" "))
      AnimState.OverrideItemSkinSymbol(symbol, skin, symbol, gym.GUID, "mighty_gym");
  AnimState.AddOverrideBuild("fx_wolfgang");
  player.Physics.Teleport(...gym.Transform.GetWorldPosition());
}

export function undress(player: Lifter): void {
  const { AnimState, G } = player;
  if (!player.gym_skin) AnimState.ClearOverrideBuild("mighty_gym");
  else for (const symbol of SYMBOLS.split(" ")) AnimState.ClearOverrideSymbol(symbol);
  AnimState.ClearOverrideBuild("fx_wolfgang");
  invoke(player, "ApplyAnimScale", "mightiness", need(player, "mightiness").GetScale());
  G.ChangeToCharacterPhysics(player, 75, 0.5);
  player.Physics.SetActive(true);
  player.DynamicShadow?.Enable(true);
}

/** Where a player leaves to: three units back the way that it came in, if there is ground. */
export function landingFor(player: Entity, gym: Entity): [x: number, y: number, z: number] {
  const { game, G } = player;
  const from = player.GetPosition();
  const facing = field<number>(gym, "enterdirection");
  const angle = facing === undefined ? random(game) * 2 * Math.PI : facing * G.DEGREES - Math.PI;
  const found = callGlobal(game, "FindWalkableOffset", from, angle, 3, 16, true, undefined, undefined, false, true);
  const { x, z } = (found[0] as Vector3 | undefined) ?? { x: 0, z: 0 };
  return [from.x + x, 0, from.z + z];
}

/** The game's test, which takes a `sleeper` that is awake for one that cannot jump. */
export function canJump(player: Entity): boolean {
  if (holds(player, "freezable", "IsFrozen") || truthy(part(player, "grogginess")?.knockedout)) return false;
  return !part(player, "sleeper") || holds(player, "sleeper", "IsAsleep");
}

function boast(player: Entity): void {
  const state = player.components.mightiness?.GetState();
  if (state) player.components.talker?.Say(player.G.GetString(player, "ANNOUNCE_EXITGYM", state.toUpperCase()));
}

export function jumpOut(player: Lifter): void {
  const place = player.Transform.GetWorldPosition();
  // Leaving the workout's state would otherwise leave the gym a second time.
  player.sg.statemem.dontleavegym = true;
  player.sg.GoToState("jumpout");
  if (!player.IsValid()) return;
  player.sg.AddStateTag("nointerrupt");
  player.AnimState.SetFrame(4);
  player.DoTaskInTime(0.3, boast);
  player.Transform.SetPosition(...place);
}
