import type { Parts, PartName } from "./parts.js";
import { Placement } from "./placement.js";

/** The `Add…` methods. Each sets the field of the part's name in the entity's table, and gives the part. */
export abstract class Assembly extends Placement {
  protected abstract addPart<K extends PartName>(name: K): Parts[K];

  /** Gives the entity a place in the world, where searches find it. */
  AddTransform(): Parts["Transform"] {
    return this.addPart("Transform");
  }

  /** Gives the entity animations. */
  AddAnimState(): Parts["AnimState"] {
    return this.addPart("AnimState");
  }

  /** Gives the entity a body that can move. */
  AddPhysics(): Parts["Physics"] {
    return this.addPart("Physics");
  }

  /** Gives the entity a light. */
  AddLight(): Parts["Light"] {
    return this.addPart("Light");
  }

  /** Gives the entity a sense of light and dark. */
  AddLightWatcher(): Parts["LightWatcher"] {
    return this.addPart("LightWatcher");
  }

  /** Gives the entity sounds. */
  AddSoundEmitter(): Parts["SoundEmitter"] {
    return this.addPart("SoundEmitter");
  }

  /** Gives the entity a copy on each client. */
  AddNetwork(): Parts["Network"] {
    return this.addPart("Network");
  }

  /** Gives the entity a copy on each shard. */
  AddShardNetwork(): Parts["ShardNetwork"] {
    return this.addPart("ShardNetwork");
  }

  /** Gives the entity a link to the other shards. */
  AddShardClient(): Parts["ShardClient"] {
    return this.addPart("ShardClient");
  }

  /** Gives the entity the means to sleep on a client. */
  AddClientSleepable(): Parts["ClientSleepable"] {
    return this.addPart("ClientSleepable");
  }

  /** Gives the entity an exemption from sleep on the server. */
  AddServerNonSleepable(): Parts["ServerNonSleepable"] {
    return this.addPart("ServerNonSleepable");
  }

  /** Gives the entity the power to wake bodies near it. */
  AddPhysicsWaker(): Parts["PhysicsWaker"] {
    return this.addPart("PhysicsWaker");
  }

  /** Gives the entity the tile map. */
  AddMap(): Parts["Map"] {
    return this.addPart("Map");
  }

  /** Gives the entity the path finder. */
  AddPathfinder(): Parts["Pathfinder"] {
    return this.addPart("Pathfinder");
  }

  /** Gives the entity the layer of webbing. */
  AddGroundCreep(): Parts["GroundCreep"] {
    return this.addPart("GroundCreep");
  }

  /** Gives the entity a patch of webbing. */
  AddGroundCreepEntity(): Parts["GroundCreepEntity"] {
    return this.addPart("GroundCreepEntity");
  }

  /** Gives the entity the roads. */
  AddRoadManager(): Parts["RoadManager"] {
    return this.addPart("RoadManager");
  }

  /** Gives the entity the ground's textures. */
  AddMapLayerManager(): Parts["MapLayerManager"] {
    return this.addPart("MapLayerManager");
  }

  /** Gives the entity the minimap. */
  AddMiniMap(): Parts["MiniMap"] {
    return this.addPart("MiniMap");
  }

  /** Gives the entity an icon on the minimap. */
  AddMiniMapEntity(): Parts["MiniMapEntity"] {
    return this.addPart("MiniMapEntity");
  }

  /** Gives the entity a record of where it has been. */
  AddMapExplorer(): Parts["MapExplorer"] {
    return this.addPart("MapExplorer");
  }

  /** Gives the entity the means to follow another entity's symbol. */
  AddFollower(): Parts["Follower"] {
    return this.addPart("Follower");
  }

  /** Gives the entity a shadow. */
  AddDynamicShadow(): Parts["DynamicShadow"] {
    return this.addPart("DynamicShadow");
  }

  /** Gives the entity a floating text. */
  AddLabel(): Parts["Label"] {
    return this.addPart("Label");
  }

  /** Gives the entity a floating picture. */
  AddImage(): Parts["Image"] {
    return this.addPart("Image");
  }

  /** Gives the entity debug drawing. */
  AddDebugRender(): Parts["DebugRender"] {
    return this.addPart("DebugRender");
  }

  /** Gives the entity the sea's waves. */
  AddWaveComponent(): Parts["WaveComponent"] {
    return this.addPart("WaveComponent");
  }

  /** Gives the entity particle emitters. */
  AddVFXEffect(): Parts["VFXEffect"] {
    return this.addPart("VFXEffect");
  }

  /** Gives the entity a single particle emitter. */
  AddParticleEmitter(): Parts["ParticleEmitter"] {
    return this.addPart("ParticleEmitter");
  }

  /** Gives the entity the particles' curves. */
  AddEnvelopeManager(): Parts["EnvelopeManager"] {
    return this.addPart("EnvelopeManager");
  }

  /** Gives the entity the screen effects. */
  AddPostProcessor(): Parts["PostProcessor"] {
    return this.addPart("PostProcessor");
  }

  /** Gives the entity the shadows' texture. */
  AddShadowManager(): Parts["ShadowManager"] {
    return this.addPart("ShadowManager");
  }

  /** Gives the entity the fonts. */
  AddFontManager(): Parts["FontManager"] {
    return this.addPart("FontManager");
  }

  /** Gives the entity the display settings. */
  AddGraphicsOptions(): Parts["GraphicsOptions"] {
    return this.addPart("GraphicsOptions");
  }

  /** Gives the entity the user's account. */
  AddAccountManager(): Parts["AccountManager"] {
    return this.addPart("AccountManager");
  }

  /** Gives the entity the streaming settings. */
  AddTwitchOptions(): Parts["TwitchOptions"] {
    return this.addPart("TwitchOptions");
  }

  /** Gives the entity a place on the screen. */
  AddUITransform(): Parts["UITransform"] {
    return this.addPart("UITransform");
  }

  /** Gives the entity a picture on the screen. */
  AddImageWidget(): Parts["ImageWidget"] {
    return this.addPart("ImageWidget");
  }

  /** Gives the entity a text on the screen. */
  AddTextWidget(): Parts["TextWidget"] {
    return this.addPart("TextWidget");
  }

  /** Gives the entity a text that can be edited. */
  AddTextEditWidget(): Parts["TextEditWidget"] {
    return this.addPart("TextEditWidget");
  }

  /** Gives the entity a video on the screen. */
  AddVideoWidget(): Parts["VideoWidget"] {
    return this.addPart("VideoWidget");
  }
}
