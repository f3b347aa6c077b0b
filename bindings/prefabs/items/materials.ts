import type { Tuning } from "../../data/index.js";
import type { Art } from "./basics.js";

/** What sets one plain item apart from another. Lists of names are separated by spaces. */
export interface Material {
  /** Left out where the bank and the build are the prefab's name, and it starts in `idle`. */
  art?: Art;
  tags?: string;
  pickupsound?: string;
  /** How it floats. With no entry it sinks. */
  floats?: [size: string, offset?: number, scale?: number | number[]];
  /** Further components, each with the fields that differ from its defaults. */
  components: Record<string, object>;
  burns?: [size: "Small" | "Medium", seconds: number];
  /** The end of the name of its `MakeHauntable…` helper. */
  haunt?: "Launch" | "LaunchAndSmash" | "LaunchAndIgnite";
  /** The components that the game gives it and Postern does not model. */
  lacks?: string;
}

const mineral = (hungervalue: number): object => ({ foodtype: "ELEMENTAL", hungervalue });
const WOOD = { foodtype: "WOOD", healthvalue: 0, hungervalue: 0 };
const BURNT = { foodtype: "BURNT", healthvalue: 20, hungervalue: 20 };
const FERTILIZER = "deployable fertilizer fertilizerresearchable smotherer";

/** Each is a function of `TUNING`, which mods change before anything spawns. */
export const MATERIALS = {
  ash: (T) => ({
    art: ["ashes", "ash", "idle"],
    tags: "molebait ashes",
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: BURNT,
      tradable: {},
      named: {},
      hauntable: { cooldown_on_successful_haunt: false, usefx: false, hauntvalue: T.HAUNT_TINY },
      disappears: { sound: "dontstarve/common/dust_blowaway" },
    },
    lacks: "bait snowmandecor",
  }),
  boards: (T) => ({
    pickupsound: "wood",
    floats: ["med", 0.15, [1.15, 0.8, 1.15]],
    components: { stackable: { maxsize: T.STACK_SIZE_LARGEITEM }, edible: WOOD, fuel: { fuelvalue: T.LARGE_FUEL } },
    burns: ["Small", T.LARGE_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: "repairer",
  }),
  charcoal: (T) => ({
    tags: "molebait",
    pickupsound: "wood",
    floats: ["med", 0.05, 0.6],
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: BURNT,
      fuel: { fuelvalue: T.MED_FUEL },
      tradable: {},
    },
    burns: ["Medium", T.MED_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: "bait snowmandecor",
  }),
  cutgrass: (T) => ({
    tags: "cattoy renewable cutgrass",
    pickupsound: "vegetation_grassy",
    floats: ["med", 0.05, 0.68],
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: { foodtype: "ROUGHAGE", healthvalue: T.HEALING_TINY, hungervalue: T.CALORIES_TINY / 2 },
      fuel: { fuelvalue: T.SMALL_FUEL },
      tradable: {},
    },
    burns: ["Small", T.SMALL_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: "repairer snowmandecor",
  }),
  cutstone: (T) => ({
    tags: "molebait",
    pickupsound: "rock",
    components: { stackable: { maxsize: T.STACK_SIZE_LARGEITEM }, tradable: { rocktribute: 3 } },
    haunt: "Launch",
    lacks: "bait repairer",
  }),
  flint: (T) => ({
    tags: "molebait renewable quakedebris",
    pickupsound: "rock",
    components: { stackable: { maxsize: T.STACK_SIZE_SMALLITEM }, edible: mineral(1), tradable: {} },
    haunt: "LaunchAndSmash",
    lacks: "bait snowmandecor",
  }),
  gears: (T) => ({
    tags: "molebait",
    pickupsound: "metal",
    floats: ["med", undefined, 0.7],
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: {
        foodtype: "GEARS",
        healthvalue: T.HEALING_HUGE,
        hungervalue: T.CALORIES_HUGE,
        sanityvalue: T.SANITY_HUGE,
      },
    },
    haunt: "LaunchAndSmash",
    lacks: "bait repairer snowmandecor useabletargeteditem",
  }),
  goldnugget: () => ({
    art: ["goldnugget", "gold_nugget", "idle"],
    tags: "molebait quakedebris minigameitem",
    pickupsound: "metal",
    components: { stackable: {}, edible: mineral(2), tradable: {} },
    haunt: "LaunchAndSmash",
    lacks: "bait snowmandecor",
  }),
  log: (T) => ({
    tags: "log",
    pickupsound: "wood",
    floats: ["med", 0.1, 0.75],
    components: { stackable: {}, edible: WOOD, fuel: { fuelvalue: T.MED_FUEL }, tradable: {} },
    burns: ["Small", T.MED_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: "repairer",
  }),
  nitre: (T) => ({
    tags: "molebait quakedebris",
    pickupsound: "rock",
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: { ...mineral(2), secondaryfoodtype: "NITRE" },
      fuel: { fuelvalue: T.MED_LARGE_FUEL, fueltype: "CHEMICAL" },
      tradable: {},
    },
    haunt: "LaunchAndSmash",
    lacks: "bait snowmandecor",
  }),
  poop: (T) => ({
    tags: "fertilizerresearchable",
    floats: ["med", 0.1, 0.73],
    components: { stackable: {}, fuel: { fuelvalue: T.MED_FUEL } },
    burns: ["Small", T.MED_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: FERTILIZER,
  }),
  rocks: (T) => ({
    art: ["rocks", "rocks", "f1"],
    tags: "molebait quakedebris rocks",
    pickupsound: "rock",
    components: { stackable: { maxsize: T.STACK_SIZE_SMALLITEM }, edible: mineral(1), tradable: { rocktribute: 1 } },
    haunt: "LaunchAndSmash",
    lacks: "bait repairer snowmandecor",
  }),
  rope: (T) => ({
    tags: "cattoy",
    pickupsound: "cloth",
    floats: ["small", 0.05],
    components: { stackable: {}, fuel: { fuelvalue: T.MED_FUEL }, tradable: {} },
    burns: ["Small", T.LARGE_BURNTIME],
    haunt: "LaunchAndIgnite",
  }),
  silk: (T) => ({
    tags: "cattoy",
    pickupsound: "cloth",
    floats: ["small"],
    components: { stackable: { maxsize: T.STACK_SIZE_SMALLITEM }, tradable: {} },
    haunt: "Launch",
    lacks: "upgrader",
  }),
  spoiled_food: (T) => ({
    art: ["spoiled", "spoiled_food", "idle"],
    tags: "icebox_valid saltbox_valid show_spoiled fertilizerresearchable selfstacker oceanfishing_lure",
    floats: ["med", 0.04, 0.73],
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: { healthvalue: T.SPOILED_HEALTH, hungervalue: T.SPOILED_HUNGER },
      fuel: { fuelvalue: T.SMALL_FUEL },
      tradable: {},
      disappears: { sound: "dontstarve/common/dust_blowaway", anim: "dissolve" },
    },
    burns: ["Small", T.SMALL_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: `${FERTILIZER} driedsalticon oceanfishingtackle selfstacker`,
  }),
  twigs: (T) => ({
    tags: "cattoy renewable oceanfishing_bobber twigs",
    pickupsound: "wood",
    floats: ["med", undefined, 0.68],
    components: {
      stackable: { maxsize: T.STACK_SIZE_SMALLITEM },
      edible: {
        foodtype: "ROUGHAGE",
        secondaryfoodtype: "WOOD",
        healthvalue: T.HEALING_TINY / 2,
        hungervalue: T.CALORIES_TINY,
      },
      fuel: { fuelvalue: T.SMALL_FUEL },
      tradable: {},
    },
    burns: ["Small", T.SMALL_BURNTIME],
    haunt: "LaunchAndIgnite",
    lacks: "oceanfishingtackle repairer snowmandecor",
  }),
} satisfies Record<string, (tuning: Tuning) => Material>;
