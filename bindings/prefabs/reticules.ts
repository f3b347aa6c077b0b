// The markers that a `reticule` lays on the ground.
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { lerp } from "../lua-values.js";
import { localEffect } from "./effects/local.js";

const LINE_SCALE = 1.5;
/** A ping's seconds: in all, before it starts to swell and fade, and until its flash is over. */
const [PING, HOLD, FLASH] = [0.4, 0.1, 0.3];

type Ping = Entity & { chargescale: number };

function marker(game: GameContext, art: string, animation: string): Entity {
  const inst = localEffect(game, art, animation, ["NOCLICK"]);
  inst.AnimState.SetOrientation(game.G.ANIM_ORIENTATION.OnGround);
  inst.AnimState.SetLayer(game.G.LAYER_WORLD_BACKGROUND);
  inst.AnimState.SetSortOrder(3);
  return inst;
}

function line(game: GameContext, animation: string): Entity {
  const inst = marker(game, "reticulelong", animation);
  inst.AnimState.SetScale(LINE_SCALE, LINE_SCALE);
  return inst;
}

function SetChargeScale(inst: Ping, scale: number): void {
  inst.chargescale = scale;
  inst.AnimState.SetScale(scale * LINE_SCALE, LINE_SCALE);
}

function ping(game: GameContext, animation: string): Entity {
  const inst = Object.assign(line(game, animation), { chargescale: 1, SetChargeScale });
  const { AnimState } = inst;
  const born = game.G.GetTime();
  // Whoever spawns it colours it afterwards.
  let colours: [tint: number[], flash: number[]] | undefined;
  AnimState.SetBloomEffectHandle("shaders/anim.ksh");
  inst.DoPeriodicTask(0, () => {
    const [[r, g, b, alpha], flash] = (colours ??= [AnimState.GetMultColour(), AnimState.GetAddColour()]);
    const age = game.G.GetTime() - born;
    const left = (1 - Math.max(0, age - HOLD) / PING) ** 2;
    AnimState.SetScale(inst.chargescale * LINE_SCALE * lerp(1.04, 1, left), LINE_SCALE * lerp(1.3, 1, left));
    AnimState.SetMultColour(r, g, b, alpha * left);
    const glare = 1 - Math.min(1, age / FLASH) ** 2;
    AnimState.SetAddColour(flash[0] * glare, flash[1] * glare, flash[2] * glare, flash[3] * glare);
  });
  inst.DoTaskInTime(PING, () => inst.Remove());
  return inst;
}

/** The round marker. */
export const reticule = prefabFile({ reticule: (game) => marker(game, "reticule", "idle") });

/** The line that shows a direction, and the flash that confirms it. */
export const reticulelong = prefabFile({
  reticulelong: (game) => line(game, "idle"),
  reticulelongping: (game) => ping(game, "idle"),
  reticulelongmulti: (game) => line(game, "idle_multi"),
  reticulelongmultiping: (game) => ping(game, "idle_multi"),
});
