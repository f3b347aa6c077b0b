// Lifting and tossing dumbbells, and jumping off the gym.
import { get, items, truthy } from "../../../lua/index.js";
import { field, heldItem, holds } from "../../actions/parts.js";
import { need } from "../../components/items/lookup.js";
import type { FormName } from "../../components/mightiness/forms.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import type { Player } from "../../prefabs/player/types.js";
import { goTo, type HandlerSpecs, perform, play, type StateSpec, type StateSpecs, type Step } from "../specs.js";
import { steps, whenDone } from "../specs.js";
import type { GraphLists } from "./graph.js";
import { isHeavyLifting, stop } from "./steps.js";

type Spec = StateSpec<Player>;

const LIFTING = "doing nodangle lifting_dumbbell";
const GRUNT = "wolfgang2/characters/wolfgang/grunt";

const formOf = (inst: Player): FormName | undefined => inst.components.mightiness?.GetState();

function playLift(inst: Player, stage: string): void {
  const form = formOf(inst);
  if (form) play(inst, `dumbbell_${form === "wimpy" ? "skinny" : form}_${stage}`);
}

function soundIf(sound: string, ...forms: FormName[]): Step<Player> {
  return (inst) => forms.includes(formOf(inst)!) && inst.SoundEmitter.PlaySound(sound);
}

const queueStop: Step<Player> = (inst) => void (inst.sg.statemem.queue_stop = true);
const putDown: Step<Player> = (inst) => inst.components.dumbbelllifter?.StopLifting();
const resumeDrain: Step<Player> = (inst) => inst.components.mightiness?.Resume();
const ifCutShort =
  (step: Step<Player>): Step<Player> =>
  (inst) =>
    inst.sg.statemem.dumbbell_anim_done ?? step(inst);

/** Ends a stage of the lift: on to the next repetition, unless told to stop or `again` says no. */
function goOnIf(again: (inst: Player) => boolean): Step<Player> {
  return (inst) => {
    const { statemem } = inst.sg;
    statemem.dumbbell_anim_done = true;
    const goesOn = !truthy(statemem.queue_stop) && again(inst);
    if (inst.IsValid()) inst.sg.GoToState(goesOn ? "use_dumbbell_loop" : "use_dumbbell_pst");
  };
}

const dumbbellStates: StateSpecs<Player> = {
  use_dumbbell_pre: {
    tags: LIFTING,
    onenter(inst) {
      stop(inst);
      perform(inst);
      const dumbbell = inst.components.dumbbelllifter?.dumbbell;
      if (!dumbbell?.IsValid()) return inst.sg.GoToState("idle");
      const build = field<string>(dumbbell, "swap_dumbbell");
      inst.AnimState.OverrideSymbol("swap_dumbbell", build, build);
      playLift(inst, "pre");
    },
    frames: { 10: soundIf(GRUNT, "wimpy", "normal") },
    events: { stopliftingdumbbell: queueStop, animqueueover: whenDone(goOnIf(() => true)) },
    onexit: ifCutShort(steps(resumeDrain, putDown)),
  },
  use_dumbbell_loop: {
    tags: LIFTING,
    onenter: (inst) => playLift(inst, "loop"),
    frames: {
      3: soundIf(GRUNT, "mighty"),
      7: soundIf("wolfgang1/dumbbell/twirl", "mighty"),
      12: soundIf(GRUNT, "wimpy", "normal"),
    },
    events: {
      stopliftingdumbbell: (inst, data) => (truthy(data?.instant) ? inst.sg.GoToState("idle") : queueStop(inst)),
      animover: goOnIf((inst) => holds(inst, "dumbbelllifter", "Lift") && need(inst, "mightiness").GetPercent() < 1),
    },
    onexit: ifCutShort(putDown),
  },
  use_dumbbell_pst: {
    tags: LIFTING,
    onenter: (inst) => playLift(inst, "pst"),
    frames: { 1: soundIf(GRUNT, "wimpy"), 10: soundIf("wolfgang2/common/dumbel_drop", "wimpy") },
    events: { animover: goTo("idle") },
    onexit: steps(putDown, resumeDrain, (inst) => inst.AnimState.ClearOverrideSymbol("swap_dumbbell")),
  },
};

/** Takes an item in hand, noting the swap so that its events do not break off the throw. */
function swapTo(inst: Player, item: Entity): void {
  Object.assign(inst.sg.statemem, { actionunequip: heldItem(inst), actionequip: item });
  need(inst, "inventory").Equip(item);
}

/** Tosses an item from the hands or the pockets, and takes up again whatever it displaced. */
const toss: Spec = {
  tags: "busy",
  onenter(inst) {
    stop(inst);
    play(inst, "throw_pre", "throw");
    const act = inst.GetBufferedAction();
    const point = act?.GetActionPoint();
    if (point) inst.ForceFacePoint(point.x, point.y, point.z);
    const item = act?.invobject;
    const forHands = item?.components.equippable?.equipslot === inst.G.EQUIPSLOTS.HANDS;
    if (item && forHands && item !== heldItem(inst) && !holds(item, "equippable", "IsRestricted", inst))
      swapTo(inst, item);
  },
  frames: {
    7(inst) {
      const { statemem } = inst.sg;
      if (inst.PerformBufferedAction()) statemem.thrown = true;
      const displaced = statemem.prevequip as Entity | undefined;
      const kept = displaced?.IsValid() && displaced.components.inventoryitem?.GetGrandOwner() === inst;
      if (displaced && kept && !(statemem.thrown && heldItem(inst))) swapTo(inst, displaced);
    },
    14: goTo("idle", true),
  },
  events: {
    equip({ sg }, { item }) {
      if (item === sg.statemem.actionequip) sg.statemem.actionequip = undefined;
      else sg.GoToState("idle");
    },
    unequip({ sg, G }, { item, eslot }) {
      if (item === sg.statemem.actionunequip) Object.assign(sg.statemem, { prevequip: item, actionunequip: undefined });
      else if (sg.statemem.thrown && eslot === G.EQUIPSLOTS.HANDS) sg.statemem.thrown = undefined;
      else sg.GoToState("idle");
    },
  },
};

const collideAgain: Step<Player> = ({ sg, Physics, G }) => {
  if (!sg.statemem.isphysicstoggle) return;
  sg.statemem.isphysicstoggle = undefined;
  const { WORLD, OBSTACLES, SMALLOBSTACLES, CHARACTERS, GIANTS } = G.COLLISION;
  Physics.SetCollisionMask(WORLD, OBSTACLES, SMALLOBSTACLES, CHARACTERS, GIANTS);
};
const touchDown = steps(collideAgain, (inst) => inst.SoundEmitter.PlaySound("dontstarve/movement/bodyfall_dirt"));
const speed =
  (units: number): Step<Player> =>
  (inst) =>
    inst.Physics.SetMotorVel(units, 0, 0);

/** What happens at each frame of a jump: with empty arms, and with a heavy load. */
const JUMP: [frame: number, light?: Step<Player>, laden?: Step<Player>][] = [
  [4, undefined, speed(3)],
  [10, speed(3)],
  [12, undefined, speed(2)],
  [12.2, undefined, touchDown],
  [15, speed(2)],
  [15.2, touchDown],
  [16, undefined, speed(1)],
  [17, speed(1), speed(0.5)],
];

const jumpout: Spec = {
  tags: "doing busy canrotate nopredict nomorph",
  onenter(inst) {
    const heavy = isHeavyLifting(inst);
    Object.assign(inst.sg.statemem, { isphysicstoggle: true, heavy });
    inst.Physics.SetCollisionMask(inst.G.COLLISION.GROUND);
    stop(inst);
    play(inst, heavy ? "heavy_jumpout" : "jumpout");
    speed(4)(inst);
  },
  frames: {
    ...Object.fromEntries(
      JUMP.map(([frame, light, laden]) => [frame, (inst: Player) => (inst.sg.statemem.heavy ? laden : light)?.(inst)]),
    ),
    18: (inst) => inst.Physics.Stop(),
  },
  events: { animover: whenDone("idle") },
  onexit: collideAgain,
};

export const liftingStates: StateSpecs<Player> = { ...dumbbellStates, throw_keep_equip: toss, jumpout };

export const liftingHandlers: HandlerSpecs<Player> = {
  LIFT_DUMBBELL: (inst, { invobject }) =>
    holds(inst, "dumbbelllifter", "IsLifting", invobject) ? "use_dumbbell_pst" : "use_dumbbell_pre",
};

/** Adds the gym's states through their module, which a mod may have changed. */
export function addGymStates(game: GameContext, lists: GraphLists): void {
  const [module] = callGlobal(game, "require", "stategraphs/SGwilson_gymstates");
  const [states, actions, events] = [game.table(lists.states), game.table(lists.actions), game.table(lists.events)];
  game.realm.callAll(get(module as object, "AddGymStates"), [states, actions, events]);
  Object.assign(lists, { states: items(states), actions: items(actions), events: items(events) });
}
