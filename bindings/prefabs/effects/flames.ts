import { items } from "../../../lua/index.js";
import type { FireFX, FireLevel } from "../../components/firefx.js";
import type { Heater } from "../../components/heater.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import { prefabFile } from "../../core/prefab.js";

type Row = [
  name: string,
  sound: string,
  heat: number,
  radius: number,
  intensity: number,
  falloff: number,
  colour: number[],
  volume: number,
];

const [DULL, BRIGHT, ORANGE] = [
  [197, 197, 170],
  [255, 255, 192],
  [255, 190, 121],
].map((rgb) => rgb.map((c) => c / 255));

const FIRE: Row[] = [
  ["level1", "campfire", 30, 2, 0.75, 0.33, DULL, 0.1],
  ["level2", "campfire", 70, 3, 0.8, 0.33, BRIGHT, 0.3],
  ["level3", "campfire", 120, 4, 0.8, 0.33, BRIGHT, 0.6],
  ["level4", "campfire", 180, 5, 0.9, 0.25, ORANGE, 1],
  ["level4", "forestfire", 220, 6, 0.9, 0.2, ORANGE, 1],
  ["level5", "forestfire", 240, 7, 0.9, 0.2, ORANGE, 1],
];

const CHARACTER_FIRE: Row[] = [
  ["small", "campfire", 50, 2, 0.6, 0.7, DULL, 1],
  ["med", "treefire", 65, 3, 0.75, 0.5, BRIGHT, 1],
  ["large", "forestfire", 80, 4, 0.8, 0.33, DULL, 1],
];

function levelOf(
  [, sound, , radius, intensity, falloff, colour, soundintensity]: Row,
  animations: Record<string, string>,
): FireLevel {
  const controlled = Object.entries(animations).map(([phase, name]) => [
    `${phase}_controlled_burn`,
    `${name}_controlled_burn`,
  ]);
  const light = { radius, intensity, falloff, colour };
  return {
    ...animations,
    ...Object.fromEntries(controlled),
    ...light,
    sound: `dontstarve/common/${sound}`,
    soundintensity,
  };
}

function effect({ G }: GameContext, bank?: string, build = bank): Entity {
  const inst = G.CreateEntity();
  inst.entity.AddTransform();
  inst.entity.AddNetwork();
  inst.AddTag("FX");
  if (bank === undefined) return inst;
  inst.entity.AddAnimState().SetBank(bank);
  inst.AnimState.SetBuild(build!);
  inst.entity.AddSoundEmitter();
  return inst;
}

function flame(
  game: GameContext,
  build: string,
  rows: Row[],
  unlitHeat: number,
  level: (row: Row) => FireLevel,
): Entity {
  const inst = effect(game, build);
  inst.AnimState.SetBloomEffectHandle("shaders/anim.ksh");
  inst.AnimState.SetFinalOffset(game.G.FINALOFFSET_MAX);
  inst.AddTag("HASHEATER");
  inst.entity.SetPristine();
  if (!game.G.TheWorld.ismastersim) return inst;
  const firefx = inst.AddComponent("firefx") as FireFX;
  firefx.levels = rows.map(level);
  (inst.AddComponent("heater") as Heater).heatfn = () => rows[(firefx.level ?? 0) - 1]?.[2] ?? unlitHeat;
  return inst;
}

/** Whether the fires around are small enough for one to be heard going out. */
function isAudible(inst: Entity): boolean {
  const near = items(inst.G.TheSim.FindEntities(...inst.Transform.GetWorldPosition(), 5));
  return near.reduce((sum, other) => sum + (other === inst ? 0 : (other.components.firefx?.level ?? 0)), 0) < 5;
}

function unsaved(inst: Entity): Entity {
  inst.entity.SetPristine();
  if (inst.G.TheWorld.ismastersim) inst.persists = false;
  return inst;
}

/** The flames of a burning thing. */
export const fire = prefabFile({
  fire(game) {
    const inst = flame(game, "fire", FIRE, 20, (row) => levelOf(row, { anim: row[0] }));
    if (inst.components.firefx) inst.components.firefx.extinguishsoundtest = () => isAudible(inst);
    return inst;
  },
});

/** The flames of a burning creature. */
export const characterFire = prefabFile({
  character_fire: (game) =>
    flame(game, "fire_large_character", CHARACTER_FIRE, 40, (row) => ({
      ...levelOf(row, { pre: `pre_${row[0]}`, anim: `loop_${row[0]}`, pst: `post_${row[0]}` }),
      pst_fast: `post_${row[0]}_fast`,
    })),
});

/** The light of a flame. */
export const fireLight = prefabFile({
  firefx_light(game) {
    const inst = effect(game);
    inst.entity.AddLight();
    return unsaved(inst);
  },
});

/** The smoke of something that smolders. */
export const smoke = prefabFile({
  smoke_plant(game) {
    const inst = effect(game, "smoke_out", "smoke_plants");
    const light = inst.entity.AddLight();
    light.SetRadius(0.6);
    light.SetFalloff(1);
    light.SetIntensity(0.5);
    light.SetColour(235 / 255, 165 / 255, 12 / 255);
    light.Enable(true);
    inst.AnimState.PlayAnimation("smoke_loop", true);
    inst.SoundEmitter.PlaySound("dontstarve_DLC001/summer/smolder", "smolder");
    return unsaved(inst);
  },
});
