// Attacking and throwing.
import { ask, heldItem } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../../prefabs/player/types.js";
import { goTo, perform, play, type StateSpec, type StateSpecs, type Step, steps, untag, whenDone } from "../specs.js";
import { stop } from "./steps.js";

interface Style {
  animations: [string, ...string[]];
  /** The fewest frames before the next attack. */
  cooldown: number;
  sound?: string;
  /** The field of `statemem` that marks it. */
  mark?: string;
}

const WHOOSH = "dontstarve/wilson/attack_whoosh";
const SWING: Style = { animations: ["atk_pre", "atk"], cooldown: 13, sound: "dontstarve/wilson/attack_weapon" };
const PUNCH: Style = { animations: ["punch"], cooldown: 24, sound: WHOOSH };
const THROW: Style = { animations: ["throw_pre", "throw"], cooldown: 11 };
const STYLES_BY_TAG: Record<string, Style> = {
  toolpunch: { animations: ["toolpunch"], cooldown: 13, sound: WHOOSH, mark: "istoolpunch" },
  whip: { animations: ["whip_pre", "whip"], cooldown: 17, sound: "dontstarve/common/whip_pre", mark: "iswhip" },
  pocketwatch: { animations: ["pocketwatch_atk_pre", "pocketwatch_atk"], cooldown: 15, mark: "ispocketwatch" },
  book: { animations: ["attack_book"], cooldown: 19, sound: WHOOSH, mark: "isbook" },
  jab: { animations: ["spearjab_pre", "spearjab"], cooldown: 21, sound: WHOOSH },
  lancejab: { animations: ["lancejab_pre", "lancejab"], cooldown: 21, sound: WHOOSH },
};

/** How a player attacks with an item, or with none. */
export function styleOf(item: Entity | undefined): Style {
  if (!item) return PUNCH;
  const tagged = Object.entries(STYLES_BY_TAG).find(([tag]) => item.HasTag(tag))?.[1];
  const swung = (item.HasTag("weapon") && !item.HasTag("punch")) || item.HasTag("light") || item.HasTag("nopunch");
  return tagged ?? (swung ? SWING : PUNCH);
}

function begin(inst: Player, style: Style): void {
  const { sg, G } = inst;
  const { combat } = inst.components;
  if (combat.InCooldown()) {
    sg.RemoveStateTag("abouttoattack");
    inst.ClearBufferedAction();
    return sg.GoToState("idle", true);
  }
  if (sg.laststate === sg.currentstate) sg.statemem.chained = true;
  const target = inst.GetBufferedAction()?.target;
  combat.SetTarget(target);
  combat.StartAttack();
  stop(inst);
  play(inst, ...style.animations);
  if (style.sound) inst.SoundEmitter.PlaySound(style.sound);
  if (style.mark) sg.statemem[style.mark] = true;
  sg.SetTimeout(Math.max(combat.min_attack_period, style.cooldown * G.FRAMES));
  if (target && style !== THROW) ask(inst, "combat", "BattleCry");
  if (!target?.IsValid()) return;
  inst.FacePoint(target.GetPosition());
  sg.statemem.attacktarget = sg.statemem.retarget = target;
}

const land = steps(perform, untag("abouttoattack"));
const landsLate = ({ sg: { statemem } }: Player): boolean =>
  Boolean(statemem.iswhip ?? statemem.isbook ?? statemem.ispocketwatch);

const common: StateSpec<Player> = {
  tags: "attack notalking abouttoattack autopredict",
  ontimeout: steps(untag("attack"), (inst) => inst.sg.AddStateTag("idle")),
  events: { equip: goTo("idle"), unequip: goTo("idle"), animqueueover: whenDone("idle") },
  onexit(inst) {
    inst.components.combat.SetTarget(undefined);
    if (inst.sg.HasStateTag("abouttoattack")) ask(inst, "combat", "CancelAttack");
  },
};

const release: Step<Player> = (inst) => {
  if (inst.PerformBufferedAction()) inst.sg.statemem.thrown = true;
  inst.sg.RemoveStateTag("abouttoattack");
};

export const fightingStates: StateSpecs<Player> = {
  attack: {
    ...common,
    onenter: (inst) => begin(inst, styleOf(heldItem(inst))),
    frames: { 8: (inst) => landsLate(inst) || land(inst), 10: (inst) => landsLate(inst) && land(inst) },
  },
  throw: {
    ...common,
    onenter: (inst) => begin(inst, THROW),
    frames: { 7: release },
    events: {
      ...common.events,
      unequip({ sg, G }, data) {
        if (sg.statemem.thrown && data.eslot === G.EQUIPSLOTS.HANDS) sg.statemem.thrown = undefined;
        else sg.GoToState("idle");
      },
    },
  },
};
