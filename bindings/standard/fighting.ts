import { truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { others } from "../components/shared/others.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or } from "../lua-values.js";
import type { Value } from "../types.js";

declare module "../types.js" {
  interface Globals extends Omit<Fighting, keyof Functions> {}
}

const IMPACT = "dontstarve/impacts/impact_";

/** For each sound, the tags that call for it. The first that matches wins. */
type Sounds = Record<string, string[]>;

const ARMOURS: Sounds = {
  ...Object.fromEntries(
    ["forcefield", "sanity", "lunarplant", "dreadstone", "metal", "marble", "shell", "wood"].map((tag) => [tag, [tag]]),
  ),
  straw: ["grass"],
  fur: ["fur"],
  shadowcloth: ["cloth"],
};
const WALLS: Sounds = {
  straw_wall: ["grass"],
  stone_wall: ["stone"],
  marble_wall: ["marble"],
  metal_armour: ["fence_electric"],
};
const OBJECTS: Sounds = { clay_object: ["clay"], stone_object: ["stone"] };
const BODIES: Sounds = {
  hive: ["hive", "eyeturret", "houndmound"],
  ghost: ["ghost", "brightmare", "brightmareboss"],
  insect: ["insect", "spider"],
  mech: ["chess", "mech"],
  mound: ["mound"],
  shadow: ["shadow", "shadowminion", "shadowchesspiece"],
  tree: ["tree", "wooden"],
  vegetable: ["veggie", "hedge"],
  shell: ["shell"],
  stone: ["rocky", "fossil"],
};

function soundFor(sounds: Sounds, has: (tag: string) => Value): string | undefined {
  return Object.keys(sounds).find((name) => sounds[name].some((tag) => truthy(has(tag))));
}

/** Questions about death, damage and the sound of a blow. */
export class Fighting extends Functions {
  /** Whether electric blows do `inst` no extra harm. */
  IsEntityElectricImmune(inst: Entity): boolean | undefined {
    return inst.HasTag("electricdamageimmune") || inst.components.inventory?.IsInsulated();
  }

  /** Whether `target` takes damage as a player does. */
  CanApplyPlayerDamageMod(target?: Entity): boolean {
    return target !== undefined && (truthy(target.isplayer) || target.HasTag("player_damagescale"));
  }

  /** `damage`, times `factor` if `target` takes damage as a player does. */
  PlayerDamageMod(target: Entity | undefined, damage: number, factor?: number): number {
    return this.CanApplyPlayerDamageMod(target) ? damage * numeric(factor, "mod") : damage;
  }

  /** Whether the stategraph of `inst` has a corpse to leave. */
  EntityHasCorpse(inst: Entity): boolean | undefined {
    return inst.sg && inst.sg.HasState("corpse") && !truthy(inst.sg.mem.nocorpse);
  }

  /** Whether `inst` will leave a corpse. */
  CanEntityBecomeCorpse(inst: Entity): boolean | undefined {
    if (!truthy(this.EntityHasCorpse(inst))) return false;
    if ((inst as { forcecorpse?: boolean }).forcecorpse) return true;
    if (inst.components.burnable?.IsBurning()) return false;
    if (truthy(others(this.G.TheWorld).corpsepersistmanager?.ShouldRetainCreatureAsCorpse(inst))) return true;
    const mutates = ["corpse_prerift_mutate", "corpse_lunarrift_mutate"].some((state) => inst.sg!.HasState(state));
    return mutates && !truthy(inst.sg!.mem.nolunarmutate)
      ? this.game.unsupported("lunar mutation of corpses")
      : undefined;
  }

  /** The sound of a `sharp` or `dull` weapon on the armour in `inventory`, if that has one. */
  GetArmorImpactSound(inventory: { ArmorHasTag(tag: string): Value }, edge?: string): string | undefined {
    const material = soundFor(ARMOURS, (tag) => inventory.ArmorHasTag(tag));
    return material && `${IMPACT}${material}_armour_${edge ?? "dull"}`;
  }

  /** The sound of a weapon on a wall. */
  GetWallImpactSound(inst: Entity, edge?: string): string {
    return `${IMPACT}${soundFor(WALLS, (tag) => inst.HasTag(tag)) ?? "wood_wall"}_${edge ?? "dull"}`;
  }

  /** The sound of a weapon on an object. */
  GetObjectImpactSound(inst: Entity, edge?: string): string {
    return `${IMPACT}${soundFor(OBJECTS, (tag) => inst.HasTag(tag)) ?? "object"}_${edge ?? "dull"}`;
  }

  /** The sound of a weapon on a creature. */
  GetCreatureImpactSound(inst: Entity, edge?: string): string {
    const tagged = soundFor(BODIES, (tag) => inst.HasTag(tag));
    const body = tagged
      ? `${tagged}_`
      : (inst as { override_combat_impact_sound?: string }).override_combat_impact_sound;
    const large =
      inst.HasAnyTag("largecreature", "largecreaturecorpse", "large", "epic", "epiccorpse") &&
      !inst.HasAnyTag("shadowchesspiece", "fossil", "brightmareboss");
    const small = inst.HasAnyTag("smallcreature", "smallcreaturecorpse", "small");
    const size = small ? "sml" : large ? "lrg" : !body && inst.GetIsWet() ? "wet" : "med";
    return `${IMPACT}${or(body, "flesh_")}${size}_${edge ?? "dull"}`;
  }
}
