// An effect is a proxy that the server sends and soon removes. Each machine with a screen plays its own copy.
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";

export interface Look {
  bank: string;
  build: string;
  anim: string;
  sounds?: (string | undefined)[];
}

export interface OneShot {
  /** What to play, given the proxy. Nothing plays nothing. */
  look(proxy: Entity): Look | undefined;
  faces?: "Two" | "Four" | "Six" | "Eight";
  tags?: string[];
  seconds?: number;
  /** Adds to the proxy, on both sides. */
  shared?(proxy: Entity): void;
  /** Adds to the proxy, on the server. */
  master?(proxy: Entity): void;
  /** Runs on the copy once it plays. */
  played?(copy: Entity): void;
}

function play(proxy: Entity, effect: OneShot): void {
  const look = effect.look(proxy);
  if (!look) return;
  const copy = proxy.G.CreateEntity();
  copy.entity.AddTransform();
  copy.entity.AddAnimState();
  copy.entity.AddSoundEmitter();
  copy.entity.SetCanSleep(false);
  copy.persists = false;
  for (const tag of effect.tags ?? ["FX"]) copy.AddTag(tag);
  const parent = proxy.entity.GetParent() as Entity | undefined;
  if (parent) copy.entity.SetParent(parent.entity);
  copy.Transform.SetFromProxy(proxy.GUID);
  copy.AnimState.SetBank(look.bank);
  copy.AnimState.SetBuild(look.build);
  copy.AnimState.PlayAnimation(look.anim);
  for (const sound of look.sounds ?? []) if (sound) copy.SoundEmitter.PlaySound(sound);
  copy.ListenForEvent("animover", () => copy.Remove());
  effect.played?.(copy);
}

/** The builder of such an effect's prefab. */
export function oneShot(effect: OneShot): (game: GameContext) => Entity {
  return ({ G }) => {
    const proxy = G.CreateEntity();
    proxy.entity.AddTransform();
    proxy.entity.AddNetwork();
    if (effect.faces) proxy.Transform[`Set${effect.faces}Faced`]();
    for (const tag of effect.tags ?? ["FX"]) proxy.AddTag(tag);
    if (!G.TheNet.IsDedicated()) proxy.DoTaskInTime(0, () => play(proxy, effect));
    effect.shared?.(proxy);
    proxy.entity.SetPristine();
    if (!G.TheWorld.ismastersim) return proxy;
    effect.master?.(proxy);
    proxy.persists = false;
    proxy.DoTaskInTime(effect.seconds ?? 1, () => proxy.Remove());
    return proxy;
  };
}
