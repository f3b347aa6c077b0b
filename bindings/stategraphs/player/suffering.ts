// The states that are forced on a player: blows, frost, sleep, changes of form and death.
import { Failure, truthy } from "../../../lua/index.js";
import { ask, field, heldItem, holds } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../../prefabs/player/types.js";
import { goTo, inState, play, type StateSpec, type StateSpecs, type Step, steps, untag, whenDone } from "../specs.js";
import { dropLoad, halt, haltAll, pausePrediction, setControls, soundHurt, timeout, voice } from "./steps.js";

type Spec = StateSpec<Player>;

/** Takes away, or gives back, the inventory and all controls. */
function setFree(inst: Player, free: boolean): void {
  ask(inst, "inventory", free ? "Show" : "Hide");
  if (!free) inst.PushEvent("ms_closepopups");
  inst.components.playercontroller?.EnableMapControls(free);
  setControls(inst, free);
}

function setAsleep(inst: Player, asleep: boolean): void {
  ask(inst, "talker", asleep ? "IgnoreAll" : "StopIgnoringAll", "sleeping");
  if (asleep) inst.OnSleepIn(inst);
  else inst.OnWakeUp(inst);
  setFree(inst, !asleep);
  inst.ShowActions(inst, !asleep);
}

const thaw = steps((inst: Player) => (inst.sg.statemem.isstillfrozen = true), goTo("thaw"));
const breakOut = goTo("hit", true);

function encase(inst: Player, animation: string, loop: boolean): void {
  halt(inst);
  inst.AnimState.OverrideSymbol("swap_frozen", "frozen", "frozen");
  inst.AnimState.PlayAnimation(animation, loop);
  setFree(inst, false);
}

const leaveIce: Step<Player> = (inst) => {
  if (!inst.sg.statemem.isstillfrozen) setFree(inst, true);
  inst.SoundEmitter.KillSound("thawing");
  inst.AnimState.ClearOverrideSymbol("swap_frozen");
};

export const wake = steps((inst: Player) => (inst.sg.statemem.iswaking = true), goTo("wakeup"));
const comeTo: Step<Player> = (inst) => (inState(inst, "sleeping") ? wake(inst) : (inst.sg.statemem.cometo = true));

/** Goes back to lifting after a change of form that broke off a workout. */
const afterPowerup: Step<Player> = (inst) => {
  const dumbbell = inst.sg.mem.lifting_dumbbell ? heldItem(inst) : undefined;
  const lifts = dumbbell !== undefined && "mightydumbbell" in dumbbell.components;
  if (lifts) ask(inst, "dumbbelllifter", "StartLifting", dumbbell);
  inst.sg.GoToState(lifts ? "use_dumbbell_pre" : "idle");
};

function changeOfForm(animation: string, tag: string, next: Step<Player>): Spec {
  return {
    tags: `busy pausepredict nomorph ${tag}`,
    onenter: steps(
      dropLoad,
      (inst) => inst.Physics.Stop(),
      (inst) => play(inst, animation),
      pausePrediction,
    ),
    frames: { 29: untag("nointerrupt") },
    events: { animover: whenDone(next) },
    onexit: (inst) => void (inst.sg.mem.lifting_dumbbell = undefined),
  };
}

function flinch(inst: Player, sound: string): void {
  play(inst, "hit");
  inst.SoundEmitter.PlaySound(`dontstarve/wilson/${sound}`);
  pausePrediction(inst);
  timeout(inst, 10);
}

function showArm(inst: Player, carrying: boolean): void {
  inst.AnimState.Show(carrying ? "ARM_carry" : "ARM_normal");
  inst.AnimState.Hide(carrying ? "ARM_normal" : "ARM_carry");
}

export const sufferingStates: StateSpecs<Player> = {
  hit: {
    tags: "busy pausepredict keepchannelcasting",
    onenter(inst, cause) {
      dropLoad(inst);
      halt(inst);
      play(inst, "hit");
      if (cause === "noimpactsound") voice(inst, "hurt", "hurtsoundoverride");
      else soundHurt(inst);
      const frozen = truthy(cause) && cause !== "noimpactsound";
      const frames = Math.min(inst.AnimState.GetCurrentAnimationNumFrames(), frozen ? 10 : 6);
      pausePrediction(inst, frames <= 7 ? frames : undefined);
      timeout(inst, frames);
    },
    ontimeout: steps(untag("keepchannelcasting"), goTo("idle", true)),
    events: { animover: whenDone("idle") },
  },
  hit_darkness: {
    tags: "busy pausepredict",
    onenter: steps(
      dropLoad,
      halt,
      (inst) => play(inst, "hit_darkness"),
      soundHurt,
      pausePrediction,
      (inst) => timeout(inst, 24),
    ),
    ontimeout: goTo("idle", true),
  },
  toolbroke: {
    tags: "busy pausepredict",
    onenter(inst, tool) {
      inst.components.locomotor.StopMoving();
      flinch(inst, "use_break");
      showArm(inst, false);
      inst.sg.statemem.toolname = (tool as Entity | undefined)?.prefab;
    },
    ontimeout: goTo("idle", true),
    onexit(inst) {
      const { toolname } = inst.sg.statemem;
      const isSpare = (item: Entity): boolean => item.prefab === toolname && item.components.equippable !== undefined;
      const [spare] = ask(inst, "inventory", "FindItem", isSpare);
      if (spare) ask(inst, "inventory", "Equip", spare);
      if (heldItem(inst)) showArm(inst, true);
    },
  },
  armorbroke: {
    tags: "busy pausepredict",
    onenter: steps(dropLoad, (inst) => flinch(inst, "use_armour_break")),
    ontimeout: goTo("idle", true),
  },
  frozen: {
    tags: "busy frozen nopredict nodangle",
    onenter(inst) {
      dropLoad(inst);
      encase(inst, "frozen", false);
      inst.SoundEmitter.PlaySound("dontstarve/common/freezecreature");
      if (holds(inst, "freezable", "IsThawing")) thaw(inst);
      else if (!holds(inst, "freezable", "IsFrozen")) breakOut(inst);
    },
    events: { onthaw: thaw, unfreeze: breakOut },
    onexit: leaveIce,
  },
  thaw: {
    tags: "busy thawing nopredict nodangle",
    onenter(inst) {
      encase(inst, "frozen_loop_pst", true);
      inst.SoundEmitter.PlaySound("dontstarve/common/freezethaw", "thawing");
    },
    events: { unfreeze: breakOut },
    onexit: leaveIce,
  },
  knockout: {
    tags: "busy knockout nopredict nomorph",
    onenter(inst) {
      dropLoad(inst);
      halt(inst);
      play(inst, inst.HasTag("insomniac") ? "insomniac_dozy" : "dozy");
      setAsleep(inst, true);
      inst.sg.SetTimeout(inst.G.TUNING.KNOCKOUT_SLEEP_TIME);
    },
    ontimeout: (inst) => inst.components.grogginess ?? wake(inst),
    events: {
      firedamage: comeTo,
      cometo: comeTo,
      animover: whenDone((inst: Player) => {
        if (inst.sg.statemem.cometo) return void wake(inst);
        inst.AnimState.PlayAnimation(inst.HasTag("insomniac") ? "insomniac_sleep_loop" : "sleep_loop", true);
        inst.sg.AddStateTag("sleeping");
      }),
    },
    onexit(inst) {
      const { grogginess } = inst.components;
      if (grogginess) grogginess.knockedout = false;
      grogginess?.CapToResistance();
      if (!inst.sg.statemem.iswaking) setAsleep(inst, false);
    },
  },
  wakeup: {
    tags: "busy waking nomorph nodangle",
    onenter(inst) {
      setControls(inst, false);
      if (!inst.AnimState.IsCurrentAnimation("wakeup")) play(inst, "wakeup");
    },
    events: { animover: whenDone("idle") },
    onexit: (inst) => setAsleep(inst, false),
  },
  powerup: changeOfForm("powerup", "powerup", afterPowerup),
  powerdown: changeOfForm("powerdown", "nodangle", goTo("idle")),
  reviver_rebirth: {
    tags: "busy reviver_rebirth pausepredict silentmorph ghostbuild",
    onenter(inst) {
      setControls(inst, false);
      haltAll(inst);
      play(inst, "shudder", "brace", "transform");
      ask(inst, "health", "SetInvincible", true);
    },
    frames: { 88: steps((inst: Player) => play(inst, "transform_end"), untag("ghostbuild")) },
    events: { animqueueover: whenDone("idle") },
    onexit(inst) {
      ask(inst, "health", "SetInvincible", false);
      setControls(inst, true);
    },
  },
  death: {
    tags: "busy dead pausepredict nomorph",
    onenter(inst) {
      if (inst.deathcause === undefined) throw new Failure("a player entered the state 'death' without dying");
      if (holds(inst, "freezable", "IsFrozen")) ask(inst, "freezable", "Unfreeze");
      dropLoad(inst);
      haltAll(inst);
      inst.SoundEmitter.PlaySound("dontstarve/wilson/death");
      voice(inst, "death_voice", "deathsoundoverride");
      ask(inst, "inventory", "DropEverything", true);
      play(inst, field<string>(inst, "deathanimoverride") ?? "death");
      inst.AnimState.Hide("swap_arm_carry");
      ask(inst, "burnable", "Extinguish");
      pausePrediction(inst);
      setControls(inst, false);
      inst.sg.ClearBufferedEvents();
    },
    events: {
      animover: whenDone((inst: Player) =>
        inst.PushEvent(inst.ghostenabled ? "makeplayerghost" : "playerdied", { skeleton: true }),
      ),
    },
    onexit() {
      throw new Failure("a dead player cannot leave the state 'death'");
    },
  },
};
