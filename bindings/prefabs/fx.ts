import type { GameContext } from "../context.js";
import { type Builder, type PrefabFile, prefabFile } from "../core/prefab.js";
import { once } from "../data/format.js";
import effectsText from "../data/effects.json?text" with { type: "text" };
import { type OneShot, oneShot } from "./effects/one-shot.js";

type Row = [bank: string, build: string, anim: string, faces: OneShot["faces"] | "", ...sounds: string[]];

function builder([bank, build, anim, faces, ...sounds]: Row): ReturnType<typeof oneShot> {
  return oneShot({
    faces: faces || undefined,
    look: () => ({ bank, build, anim, sounds }),
    played: (copy) => copy.G.TheWorld.PushEvent("fx_spawned", copy),
  });
}

const file = once(() => {
  const rows = JSON.parse(effectsText()) as Record<string, Row>;
  const builders: Record<string, Builder> = {};
  for (const name in rows) builders[name] = (game) => builder(rows[name])(game);
  return prefabFile(builders);
});

/** The effects that play one animation, such as `small_puff`. Their tints and scales are left out. */
export const fx: PrefabFile = Object.defineProperty((game: GameContext) => file()(game), "builders", {
  get: () => file().builders,
});
