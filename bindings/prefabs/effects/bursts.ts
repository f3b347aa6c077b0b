import { set } from "../../../lua/index.js";
import type { Replicated } from "../../components/shared/player-replica.js";
import type { Entity } from "../../core/entityscript.js";
import { prefabFile } from "../../core/prefab.js";
import { oneShot } from "./one-shot.js";

type Collapse = Entity & { material: Replicated<number> };
type Shatter = Entity & { _level: Replicated<number> };

const MATERIALS = ["wood", "metal", "rock", "stone", "straw", "pot", "none"];
const SHARD_SIZES = ["tiny", "small", "medium", "large", "huge"];

function collapseSounds(material: string | undefined): (string | undefined)[] {
  const debris =
    material === "rock" ? "dontstarve/wilson/rock_break" : material && `dontstarve/common/destroy_${material}`;
  return material === "none" ? [] : ["dontstarve/common/destroy_smoke", debris];
}

const setMaterial = (inst: Collapse, material: string): void => inst.material.set(MATERIALS.indexOf(material) + 1);

const collapse = (anim: string): ReturnType<typeof oneShot> =>
  oneShot({
    tags: ["NOCLICK", "FX"],
    shared: (inst) => Object.assign(inst, { material: inst.G.net_tinybyte(inst.GUID, "collapse_fx.material") }),
    master: (inst) => Object.assign(inst, { SetMaterial: setMaterial }),
    look(inst) {
      const sounds = collapseSounds(MATERIALS[(inst as Collapse).material.value() - 1]);
      return { bank: "collapse", build: "structure_collapse_fx", anim, sounds };
    },
  });

/** The dust of a structure that falls. `SetMaterial` chooses its sound. */
export const structureCollapse = prefabFile({
  collapse_big: collapse("collapse_large"),
  collapse_small: collapse("collapse_small"),
});

/** The flash of a blow. */
export const impact = prefabFile({
  impact: oneShot({ faces: "Four", seconds: 0.5, look: () => ({ bank: "impact", build: "impact", anim: "idle" }) }),
});

const explosion = (sound: string, anim = "small", bank = "explode", build = bank): ReturnType<typeof oneShot> =>
  oneShot({ faces: "Four", look: () => ({ bank, build, anim, sounds: [`dontstarve/${sound}`] }) });

/** Explosions, which only look and sound like one. */
export const explosions = prefabFile({
  explode_small: explosion("common/blackpowder_explo"),
  explode_small_slurtle: explosion("creatures/slurtle/explode"),
  explode_small_slurtlehole: explosion("creatures/slurtle/mound_explode"),
  explode_firecrackers: explosion("common/together/fire_cracker", "small_firecrackers"),
  explode_reskin: explosion("common/together/reskin_tool", "puff", "fx_shadow_dust", "reskin_tool_fx"),
});

/** Breaking ice. It plays once it is given a size. */
export const shatter = prefabFile({
  shatter: oneShot({
    faces: "Two",
    shared: (inst) => Object.assign(inst, { _level: inst.G.net_tinybyte(inst.GUID, "_level", "leveldirty") }),
    master(inst) {
      const SetLevel = (_: unknown, level: number): void => (inst as Shatter)._level.set(level);
      set(inst.AddComponent("shatterfx") as object, "SetLevel", SetLevel);
    },
    look(inst) {
      const anim = SHARD_SIZES[Math.min((inst as Shatter)._level.value(), SHARD_SIZES.length) - 1];
      const sounds = ["dontstarve/common/break_iceblock"];
      return anim ? { bank: "frozen_shatter", build: "frozen_shatter", anim, sounds } : undefined;
    },
  }),
});
