import { AnimState } from "./anim-state.js";
import { Light, LightWatcher } from "./light.js";
import { TileMap } from "./map.js";
import { MapExplorer, MiniMap, MiniMapEntity } from "./minimap.js";
import { ClientSleepable, Network, ServerNonSleepable, ShardClient, ShardNetwork } from "./network.js";
import { AccountManager, TwitchOptions } from "./online.js";
import { EnvelopeManager, ParticleEmitter, VFXEffect } from "./particles.js";
import { Physics, PhysicsWaker } from "./physics.js";
import { FontManager, GraphicsOptions, PostProcessor, ShadowManager } from "./rendering.js";
import { SoundEmitter } from "./sound-emitter.js";
import { GroundCreep, GroundCreepEntity, MapLayerManager, Pathfinder, RoadManager } from "./terrain.js";
import { Transform } from "./transform.js";
import { UITransform } from "./ui-transform.js";
import { DebugRender, DynamicShadow, Follower, Label, WaveComponent, WorldImage } from "./visuals.js";
import { ImageWidget, TextEditWidget, TextWidget, VideoWidget } from "./widgets.js";

/** What an entity can be given, by the name of its field in the entity's table. */
export const PARTS = {
  Transform,
  AnimState,
  Physics,
  Light,
  LightWatcher,
  SoundEmitter,
  Network,
  ShardNetwork,
  ShardClient,
  ClientSleepable,
  ServerNonSleepable,
  PhysicsWaker,
  Map: TileMap,
  Pathfinder,
  GroundCreep,
  GroundCreepEntity,
  RoadManager,
  MapLayerManager,
  MiniMap,
  MiniMapEntity,
  MapExplorer,
  Follower,
  DynamicShadow,
  Label,
  Image: WorldImage,
  DebugRender,
  WaveComponent,
  VFXEffect,
  ParticleEmitter,
  EnvelopeManager,
  PostProcessor,
  ShadowManager,
  FontManager,
  GraphicsOptions,
  AccountManager,
  TwitchOptions,
  UITransform,
  ImageWidget,
  TextWidget,
  TextEditWidget,
  VideoWidget,
};

export type PartName = keyof typeof PARTS;

/** The fields that the `Add…` methods set in an entity's table. */
export type Parts = { [K in PartName]: InstanceType<(typeof PARTS)[K]> };
