// The three forms that mightiness gives a character, and what each does to its other components.
import { Failure } from "../../../lua/index.js";
import { ask } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Globals } from "../../types.js";
import { comparable } from "../shared/living.js";

export type FormName = "wimpy" | "normal" | "mighty";

interface Form {
  rank: number;
  scale: number;
  /** What its build and its idle animation end in. */
  suffix: string;
  /** What its sounds end in. */
  voice?: string;
  damage?: number;
}

const FORMS: Record<FormName, Form> = {
  wimpy: { rank: -1, scale: 0.9, suffix: "_skinny", voice: "small", damage: 0.75 },
  normal: { rank: 0, scale: 1, suffix: "" },
  mighty: { rank: 1, scale: 1.2, suffix: "_mighty", voice: "large", damage: 2 },
};

export function formOf(name: FormName): Form {
  if (!Object.hasOwn(FORMS, name)) throw new Failure(`a mightiness state is wimpy, normal or mighty, not ${name}`);
  return FORMS[name];
}

/** The form that goes with an amount of mightiness. */
export function formAt({ TUNING }: Globals, mightiness: number): FormName {
  if (comparable(mightiness) >= TUNING.MIGHTY_THRESHOLD) return "mighty";
  return mightiness >= TUNING.WIMPY_THRESHOLD ? "normal" : "wimpy";
}

const SAILING = {
  SetRowForceMultiplier: "MIGHTY_ROWER_MULT",
  SetRowExtraMaxVelocity: "MIGHTY_ROWER_EXTRA_MAX_VELOCITY",
  SetAnchorRaisingSpeed: "MIGHTY_ANCHOR_SPEED",
  SetLowerSailStrength: "MIGHTY_SAIL_BOOST_STRENGTH",
} as const;

/** Sets a character's damage, insulation, appetite, seamanship and work for a form. */
export function applyStrength(inst: Entity, name: FormName): void {
  const { TUNING, ACTIONS } = inst.G;
  const { combat, temperature, hunger } = inst.components;
  const { rank, damage } = formOf(name);
  if (damage === undefined) combat?.externaldamagemultipliers.RemoveModifier(inst);
  else combat?.externaldamagemultipliers.SetModifier(inst, damage);
  if (temperature) {
    temperature.inherentinsulation = rank * TUNING.INSULATION_TINY;
    temperature.inherentsummerinsulation = 0 - rank * TUNING.INSULATION_TINY;
  }
  if (hunger) hunger.burnrate = name === "wimpy" ? TUNING.WIMPY_HUNGER_RATE_MULT : 1;
  for (const [setter, key] of Object.entries(SAILING))
    ask(inst, "expertsailor", setter, name === "mighty" ? TUNING[key] : undefined);
  const work = name === "mighty" ? TUNING.MIGHTY_WORK_EFFECTIVENESS : TUNING.WIMPY_WORK_EFFECTIVENESS;
  for (const component of ["workmultiplier", "efficientuser"])
    for (const action of [ACTIONS.CHOP, ACTIONS.MINE, ACTIONS.HAMMER])
      if (name === "normal") ask(inst, component, "RemoveMultiplier", action, inst);
      else ask(inst, component, "AddMultiplier", action, work, inst);
}

/** Sets a character's voice and idle animation for a form. */
export function applyManner(inst: Entity, name: FormName): void {
  const { voice, suffix } = formOf(name);
  Object.assign(inst, {
    talksoundoverride: voice && `dontstarve/characters/wolfgang/talk_${voice}_LP`,
    hurtsoundoverride: voice && `dontstarve/characters/wolfgang/hurt_${voice}`,
    customidleanim: `idle_wolfgang${suffix}`,
  });
}
