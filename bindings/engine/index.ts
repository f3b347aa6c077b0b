// Placeholder, so that the runtime builds. The engine's own index.ts replaces this file whole.
import type { GameContext } from "../context.js";

export function installEngine(_game: GameContext): void {}

export function tick(game: GameContext): void {
  game.unsupported("A tick");
}
// What the game's native engine offers. It knows nothing of the scripts above it: it calls their globals, such as
// `Update` and `PushEntityEvent`, and finds an entity's table in `Ents`.
export { callScripts } from "./callbacks.js";
export { ENGINE_CLASSES, type EngineClass } from "./classes.js";
export { EngineClock, TICK_TIME, TICKS_PER_SECOND } from "./clock.js";
export { type Client, Connection, type Link, newClient, type RpcMethod } from "./connection.js";
export { Entities } from "./entities.js";
export { NativeEntity } from "./entity.js";
export { hashOf } from "./hash.js";
export { InputState } from "./input-state.js";
export { GAME_BUILD, installEngine } from "./install.js";
export { SESSION_ID } from "./lobby.js";
export { MAP_SIZE } from "./map.js";
export { type NetDeclaration, type NetKind, type NetValue, NetVariable } from "./net-variables.js";
export { NetworkProxy } from "./net.js";
export { lastCall, type Name } from "./object.js";
export type { PartName, Parts } from "./parts.js";
export { type CameraView, Sim } from "./sim.js";
export { TileGroupManager } from "./terrain.js";
export { tick } from "./tick.js";
export { AnimState } from "./anim-state.js";
export { Light, LightWatcher } from "./light.js";
export { TileMap } from "./map.js";
export { MapExplorer, MiniMap, MiniMapEntity } from "./minimap.js";
export { ClientSleepable, Network, ServerNonSleepable, ShardClient, ShardNetwork } from "./network.js";
export { AccountManager, TwitchOptions } from "./online.js";
export { EnvelopeManager, ParticleEmitter, VFXEffect } from "./particles.js";
export { Physics, PhysicsWaker } from "./physics.js";
export { FontManager, GraphicsOptions, PostProcessor, ShadowManager } from "./rendering.js";
export { SoundEmitter } from "./sound-emitter.js";
export { GroundCreep, GroundCreepEntity, MapLayerManager, Pathfinder, RoadManager } from "./terrain.js";
export { Transform } from "./transform.js";
export { UITransform } from "./ui-transform.js";
export { DebugRender, DynamicShadow, Follower, Label, WaveComponent, WorldImage } from "./visuals.js";
export { ImageWidget, TextEditWidget, TextWidget, VideoWidget } from "./widgets.js";
