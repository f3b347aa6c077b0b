import { entries, invoke, type List, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Asset, Prefab } from "../core/prefab.js";
import type { Vector3 } from "../core/vector3.js";
import { make } from "../prefabs/player/components.js";
import type { Value } from "../types.js";

type Hook = (inst: Entity) => void;

interface KitOptions {
  deploymode?: number;
  deployspacing?: number;
  restrictedtag?: string;
  usegridplacer?: boolean;
  usedeployspacingasoffset?: boolean;
  custom_candeploy_fn?: Value;
  deploytoss_symbol_override?: Value;
  common_postinit?: Hook;
  master_postinit?: Hook;
  OnSave?: Value;
  OnLoad?: Value;
}

type Kit = Entity & { _prefab_to_deploy: string };

const FACINGS: Record<string, string> = {
  two: "SetTwoFaced",
  four: "SetFourFaced",
  six: "SetSixFaced",
  eight: "SetEightFaced",
};

function placeKit(inst: Entity, point: Vector3, builder: Entity, rotation: number): void {
  const structure = inst.G.SpawnPrefab((inst as Kit)._prefab_to_deploy);
  if (!structure) return;
  structure.Transform.SetPosition(...point.Get());
  structure.PushEvent("onbuilt", { builder, pos: point, rot: rotation, deployable: inst });
  inst.Remove();
}

function makeDeployable(inst: Entity, options: KitOptions): void {
  const deployable = inst.AddComponent("deployable");
  deployable.ondeploy = placeKit;
  if (options.deploymode !== undefined) deployable.SetDeployMode(options.deploymode);
  if (options.deployspacing !== undefined) deployable.SetDeploySpacing(options.deployspacing);
  deployable.restrictedtag = options.restrictedtag;
  deployable.SetUseGridPlacer(options.usegridplacer);
  deployable.SetDeployTossSymbolOverride(options.deploytoss_symbol_override);
}

/** The globals of `prefabutil`, which make prefabs for placing things. */
export class PlacingPrefabs extends Functions {
  /** Makes the prefab of the outline that is shown while something is being placed. */
  MakePlacer(
    name: string,
    bank?: string,
    build?: string,
    animation?: string,
    onGround?: boolean,
    snapToGrid?: boolean,
    snapToMeters?: boolean,
    scale?: number,
    fixedCameraOffset?: number,
    facing?: string,
    postInit?: Hook,
    offset?: number,
    onFailed?: Value,
  ): Prefab {
    return this.G.Prefab(name, () => {
      const inst = this.G.CreateEntity();
      for (const tag of ["CLASSIFIED", "NOCLICK", "placer"]) inst.AddTag(tag);
      inst.entity.SetCanSleep(false);
      inst.persists = false;
      inst.entity.AddTransform();
      inst.entity.AddAnimState();
      if (animation !== undefined) {
        this.dress(inst, bank, build, animation, true);
        inst.AnimState.SetLightOverride(1);
      }
      if (facing !== undefined && facing in FACINGS) invoke(inst.Transform, FACINGS[facing] as string);
      const settings = { snaptogrid: snapToGrid, snap_to_meters: snapToMeters, fixedcameraoffset: fixedCameraOffset };
      Object.assign(inst.AddComponent("placer"), settings, {
        onground: onGround,
        onfailedplacement: onFailed,
        offset: offset ?? 1,
      });
      if (scale !== undefined) inst.Transform.SetScale(scale, scale, scale);
      if (truthy(onGround)) inst.AnimState.SetOrientation(this.G.ANIM_ORIENTATION.OnGround);
      postInit?.(inst);
      return inst;
    });
  }

  /** Makes the prefab of an item that becomes the prefab `structure` where it is placed. */
  MakeDeployableKitItem(
    name: string,
    structure: string,
    bank: string,
    build?: string,
    animation?: string,
    assets?: List<Asset>,
    floating?: { size?: string; y_offset?: number; scale?: Value },
    tags?: List<string>,
    burnable?: boolean | { fuelvalue?: number },
    options: KitOptions = {},
    stackSize?: number,
    postInit?: Hook,
  ): Prefab {
    const buildKit = (): Entity => {
      const inst = this.G.CreateEntity();
      inst.entity.AddTransform();
      inst.entity.AddAnimState();
      inst.entity.AddNetwork();
      make(inst, "MakeInventoryPhysics");
      this.dress(inst, bank, build ?? bank, animation ?? "idle", false);
      if (floating) make(inst, "MakeInventoryFloatable", floating.size, floating.y_offset, floating.scale);
      for (const [, tag] of entries(tags ?? [])) inst.AddTag(tag);
      inst.AddTag("deploykititem");
      if (options.usedeployspacingasoffset) inst.AddTag("usedeployspacingasoffset");
      Object.assign(inst, { _custom_candeploy_fn: options.custom_candeploy_fn });
      options.common_postinit?.(inst);
      inst.entity.SetPristine();
      if (!this.G.TheWorld.ismastersim) return inst;
      for (const helper of burnable ? ["MakeSmallBurnable", "MakeSmallPropagator"] : []) make(inst, helper);
      inst.AddComponent("inspectable");
      const item = inst.AddComponent("inventoryitem");
      if (!floating) item.SetSinks(true);
      if (stackSize !== undefined) inst.AddComponent("stackable").maxsize = stackSize;
      (inst as Kit)._prefab_to_deploy = structure;
      makeDeployable(inst, options);
      if (typeof burnable === "object" && burnable.fuelvalue) inst.AddComponent("fuel").fuelvalue = burnable.fuelvalue;
      options.master_postinit?.(inst);
      make(inst, "MakeHauntableLaunch");
      postInit?.(inst);
      return Object.assign(inst, { OnSave: options.OnSave, OnLoad: options.OnLoad });
    };
    return this.G.Prefab(name, buildKit, assets, [structure]);
  }

  private dress({ AnimState }: Entity, bank: Value, build: Value, animation: string, loop: boolean): void {
    AnimState.SetBank(bank as string);
    AnimState.SetBuild(build as string);
    AnimState.PlayAnimation(animation, loop);
  }
}
