import { get, invoke, set, truthy } from "../../lua/index.js";
import { ask, field, holds } from "../actions/parts.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { need } from "./items/lookup.js";
import { canJump, dressAsGym, hideGym, jumpOut, landingFor, type Lifter, undress } from "./mightygym/stand-in.js";
import { drawWeight, GymWeights, SLOTS } from "./mightygym/weights.js";
import { hasDied } from "./shared/living.js";

/** The weight from which lifts give more. */
const HEAVY = 7;
/** The events of the player that end its workout. */
const INTERRUPTIONS = ["onremove", "attacked"];

/** Takes a character out of the gym that it is in, if any. */
export function leaveGym(player: Entity): void {
  player.components.strongman?.gym?.components.mightygym?.CharacterExitGym(player as Lifter);
}

function windDown(player: Entity, data?: Value): void {
  (player as Lifter).gym?.sg?.GoToState("workout_pst", field(data as object | undefined, "mightiness"));
}

/** A machine on which a strongman lifts two heavy objects, to gain mightiness. */
export class MightyGym extends GymWeights {
  /** The clothes of whoever last worked out. */
  declare skins?: Record<string, string | undefined>;
  /** Their skin's build for each skin mode. */
  declare skin_base_data?: Record<string, string | undefined>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.weight = 0;
    this.full_drop_slot = 1;
    inst.DoTaskInTime(0, () => {
      this.CheckForWeight();
      this.SetLevelArt(this.CalcWeight());
    });
  }

  /** Whether somebody is working out. */
  InUse(): boolean {
    return this.strongman !== undefined;
  }

  /** Whether `doer` may work out. A strongman who may not is given the reason. */
  CanWorkout(doer: Entity): [able: boolean] | [able: false, reason: string] {
    const { inst, G } = this;
    if (!doer.HasTag("strongman") || !doer.components.mightiness) return [false];
    const loaded = (): number => SLOTS.filter((slot) => this.weightIn(slot)).length;
    const refusals = {
      ONFIRE: () => holds(inst, "burnable", "IsBurning"),
      SMOULDER: () => holds(inst, "burnable", "IsSmoldering"),
      FULL: () => this.strongman !== undefined,
      HUNGRY: () => need(doer, "hunger").current < G.TUNING.CALORIES_SMALL,
      NOWEIGHT: () => loaded() === 0,
      UNBALANCED: () => loaded() < SLOTS.length,
    };
    const reason = Object.entries(refusals).find(([, applies]) => applies())?.[0];
    return reason === undefined ? [true] : [false, reason];
  }

  /** What a good lift gives, or a perfect one, at the present weight. */
  CalculateMightiness(perfect?: Value): number {
    const { LOW, MED, HIGH } = this.G.TUNING.GYM_RATE;
    return [LOW, MED, HIGH][Number(truthy(perfect)) + Number(this.CalcWeight() >= HEAVY)];
  }

  /** Gives the gym's own animation the lifter's build for a skin mode. */
  SetSkinModeOnGym(doer: Entity, mode?: string): void {
    this.inst.AnimState.SetSkin(this.skin_base_data?.[mode!] ?? doer.prefab, doer.prefab);
  }

  /** Takes `doer` as its user, who then grows hungry faster. It does nothing if either is already engaged. */
  StartWorkout(doer: Lifter): void {
    const { inst, G, weight } = this;
    if (this.strongman || doer.gym) return;
    this.strongman = doer;
    doer.gym = inst;
    need(doer, "strongman").DoWorkout(inst);
    const appetite = G.TUNING.MIGHTYGYM_WORKOUT_HUNGER[weight > 6 ? "HIGH" : weight > 3 ? "MED" : "LOW"];
    need(doer, "hunger").burnratemodifiers.SetModifier(inst, appetite);
    this.skins = ask(doer, "skinner", "GetClothing")[0] as MightyGym["skins"];
    const clothes = ["base", "body", "hand", "legs", "feet"].map((kind) => this.skins?.[kind] ?? "");
    inst.AnimState.AssignItemSkins(doer.userid, ...clothes);
    this.skin_base_data = field(clothes[0] ? (get(G.Prefabs, clothes[0]) as object) : undefined, "skins") ?? {};
    this.SetSkinModeOnGym(doer, need(doer, "mightiness").GetSkinMode());
    inst.AddTag("hasstrongman");
  }

  /** Lets go of its user. */
  StopWorkout(): void {
    const { inst } = this;
    const user = this.strongman as Lifter | undefined;
    if (!user) return;
    if (user.gym_skin) inst.AnimState.SetSkin(user.gym_skin, "mighty_gym");
    else inst.AnimState.SetBuild("mighty_gym");
    need(user, "strongman").StopWorkout();
    need(user, "hunger").burnratemodifiers.RemoveModifier(inst);
    this.strongman = user.gym_skin = undefined;
    inst.RemoveTag("hasstrongman");
  }

  /** Puts a player on the gym, and starts the workout. Being attacked or removed ends it. */
  CharacterEnterGym(player: Lifter): void {
    const { inst, G } = this;
    player.gym_skin = inst.AnimState.GetSkinBuild() as string;
    hideGym(inst, true);
    set(inst, "enterdirection", player.Transform.GetRotation());
    dressAsGym(player, inst);
    player.sg.GoToState("mighty_gym_active_pre");
    if (!player.IsValid() || !inst.IsValid()) return this.abandon(player);
    for (const event of INTERRUPTIONS) inst.ListenForEvent(event, leaveGym, player);
    player.ListenForEvent("stopworkout", windDown);
    G.ChangeToObstaclePhysics(player, 1);
    player.DynamicShadow?.Enable(false);
    for (const slot of SLOTS) drawWeight(player, this.weightIn(slot), slot);
    if (field(player, "SetGymStartState")) invoke(player, "SetGymStartState");
    if (!player.IsValid() || !inst.IsValid()) return this.abandon(player);
    this.showWeightTo(player);
    this.StartWorkout(player);
  }

  /** Ends the workout. The player jumps off, or is put beside the gym if it cannot. */
  CharacterExitGym(player: Lifter): void {
    const { inst } = this;
    for (const event of INTERRUPTIONS) inst.RemoveEventCallback(event, leaveGym, player);
    hideGym(inst, false);
    if (inst.IsValid()) inst.sg?.GoToState("workout_pst", need(player, "mightiness").GetPercent());
    inst.AnimState.SetFinalOffset(-1);
    const landing = landingFor(player, inst);
    if (field(player, "SetGymStopState")) invoke(player, "SetGymStopState");
    const alive = !hasDied(player);
    if (alive) {
      undress(player);
      player.FacePoint(...landing);
    }
    if (alive && canJump(player)) jumpOut(player);
    else player.Transform.SetPosition(...landing);
    player.SoundEmitter.KillSound("workout_LP");
    player.player_classified?.inmightygym.set(0);
    this.StopWorkout();
    player.gym = undefined;
    player.RemoveEventCallback("stopworkout", windDown);
  }

  /** Frees whichever of the two is left, when a callback removed the other on the way in. */
  private abandon(player: Lifter): void {
    if (player.IsValid()) this.CharacterExitGym(player);
    else hideGym(this.inst, false);
  }
}
