import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import type { ControlledBurn } from "./burnable/flames.js";
import { BurnableSmolder, spend } from "./burnable/smolder.js";
import { cancel, type Task } from "./shared/living.js";
import { isHealthyPlant, others } from "./shared/others.js";
import { tagSetters } from "./shared/tag-setters.js";

type IgniteFn = (inst: Entity, source?: Entity, doer?: Entity) => void;
type EntityFn = (inst: Entity) => void;

function tagLightable({ inst, burning, canlight }: Burnable): void {
  const lightable = !truthy(burning) && truthy(canlight);
  inst.AddOrRemoveTag("canlight", lightable);
  inst.AddOrRemoveTag("nolight", !lightable);
}

/** Chars what dies on fire, and keeps its flames until the body erodes. */
function onDeath(inst: Entity): void {
  const { burnable, health } = inst.components;
  if (!burnable) return;
  if (burnable.IsBurning() && !burnable.nocharring) inst.AnimState.SetMultColour(0.2, 0.2, 0.2, 1);
  if (!health || truthy(health.nofadeout)) return;
  cancel(burnable.task);
  burnable.task = inst.DoTaskInTime(health.destroytime ?? 2, () => burnable.dropFlames());
}

/** Can be set on fire, and burns for a time. */
export class Burnable extends BurnableSmolder {
  /** The seconds that it burns. With none it burns until put out. */
  declare burntime?: number;
  /** Whether a player can light it. */
  declare canlight: boolean;
  /** Whether the fire ends when the time is up. */
  declare extinguishimmediately: boolean;
  /** Keeps the fire from starting and stopping its `fueled`. */
  declare ignorefuel?: boolean;
  declare flammability: number;
  declare lightningimmune: boolean;
  declare nocharring?: boolean;
  declare stokeablefire: boolean;
  declare onignite?: IgniteFn;
  declare onextinguish?: EntityFn;
  declare onburnt?: EntityFn;
  declare task?: Task;

  static readonly setters = {
    burning(self: Burnable, burning: boolean): void {
      self.inst.AddOrRemoveTag("fire", burning);
      tagLightable(self);
    },
    canlight: tagLightable,
    ...tagSetters({ smoldering: "smolder", ignorefuel: "burnableignorefuel", stokeablefire: "stokeablefire" }),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.flammability = this.fxlevel = 1;
    this.fxdata = [];
    this.fxchildren = [];
    this.burning = this.smoldering = this.stokeablefire = this.lightningimmune = false;
    this.extinguishimmediately = this.canlight = true;
  }

  OnRemoveFromEntity(): void {
    this.Extinguish();
    this.task = cancel(this.task);
    for (const tag of ["canlight", "nolight", "burnableignorefuel"]) this.inst.RemoveTag(tag);
  }

  OnRemoveEntity(): void {
    this.StopSmoldering();
    this.dropFlames();
  }

  /** Sets what runs when it catches fire. */
  SetOnIgniteFn(fn?: IgniteFn): void {
    this.onignite = fn;
  }

  /** Sets what runs when the fire ends. */
  SetOnExtinguishFn(fn?: EntityFn): void {
    this.onextinguish = fn;
  }

  /** Sets what runs when it has burnt for its whole time. */
  SetOnBurntFn(fn?: EntityFn): void {
    this.onburnt =
      fn &&
      ((inst) => {
        fn(inst);
        if (inst.IsValid()) this.OnBurnt_Internal();
      });
  }

  /** Clears away any lunar hail from what has burnt. */
  OnBurnt_Internal(): void {
    this.inst.RemoveComponent("lunarhailbuildup");
  }

  /** Sets the seconds that it burns. */
  SetBurnTime(seconds?: number): void {
    this.burntime = seconds;
  }

  /** Whether it is on fire. */
  IsBurning(): boolean {
    return this.burning;
  }

  /** Sets it on fire, unless it is tagged `fireimmune`. Pushes `onignite`. */
  Ignite(immediate?: Value, source?: Entity, doer?: Entity): void {
    const { inst } = this;
    if (this.burning || inst.HasTag("fireimmune")) return;
    const burner = [doer, source].find((one) => one?.HasTag("controlled_burner"));
    this.controlled_burn = burner && this.controlledBy(burner);
    this.stokeablefire = !!burner && !inst.components.health;
    this.StopSmoldering();
    this.burning = true;
    inst.ListenForEvent("death", onDeath);
    this.SpawnFX(immediate);
    inst.PushEvent("onignite", { source, doer });
    this.onignite?.(inst, source, doer);
    if (!inst.IsValid()) return;
    if (!this.ignorefuel) inst.components.fueled?.StartConsuming();
    inst.components.propagator?.StartSpreading(source);
    this.ExtendBurning();
  }

  /** Starts the burning time afresh. */
  ExtendBurning(): void {
    this.task = cancel(this.task);
    if (this.burntime === undefined) return;
    const factor = (this.controlled_burn && this.CalculateControlledBurnDuration()) ?? 1;
    this.task = this.inst.DoTaskInTime(numeric(this.burntime, "burntime") * factor, () => this.burnOut());
  }

  /** Puts the fire out, spending `smotherer`. `resetHeat` leaves up to `heatShare` of the flashpoint. */
  Extinguish(resetHeat?: Value, heatShare?: number, smotherer?: Entity): void {
    const { inst } = this;
    this.StopSmoldering(heatShare);
    if (smotherer) spend(smotherer);
    if (!this.burning) return;
    this.task = cancel(this.task);
    inst.RemoveEventCallback("death", onDeath);
    inst.components.propagator?.StopSpreading(...(truthy(resetHeat) ? ([true, heatShare] as const) : []));
    this.controlled_burn = undefined;
    this.burning = this.stokeablefire = false;
    this.KillFX();
    if (!this.ignorefuel) inst.components.fueled?.StopConsuming();
    this.onextinguish?.(inst);
    inst.PushEvent("onextinguish");
  }

  /** Whether a `controlled_burner` lit it, so that it does not spread. */
  IsControlledBurn(): boolean {
    return this.controlled_burn !== undefined;
  }

  /** What such a fire changes, if it is one. */
  GetControlledBurn(): ControlledBurn | undefined {
    return this.controlled_burn;
  }

  /** Turns a controlled fire into an ordinary one. */
  StokeControlledBurn(): void {
    this.controlled_burn = undefined;
    this.stokeablefire = false;
    this.SetFXLevel(this.fxlevel, 1);
  }

  /** The factor for how long a creature burns in a controlled fire. */
  CalculateControlledBurnDuration(): number | undefined {
    const factor = this.controlled_burn!.duration_creature;
    return this.inst.components.health && factor;
  }

  LongUpdate(): void {
    if (!this.burning || !this.task) return;
    this.task = cancel(this.task);
    this.burnOut();
  }

  GetDebugString(): string {
    if (this.smoldering) return sprintf("SMOLDERING %.2f", this.smoldertimeremaining);
    return this.burning ? "BURNING" : "NOT BURNING";
  }

  dropFlames(): void {
    this.fastextinguish = true;
    this.KillFX();
  }

  private controlledBy(burner: Entity): ControlledBurn {
    const { TUNING } = this.G;
    const knows = (skill: string): boolean => truthy(others(burner).skilltreeupdater!.IsActivated(skill));
    return {
      duration_creature: knows("willow_controlled_burn_2") ? TUNING.CONTROLLED_BURN_DURATION_CREATURE_MULT : undefined,
      damage: knows("willow_controlled_burn_3") ? TUNING.CONTROLLED_BURN_DAMAGE_MULT : undefined,
    };
  }

  private burnOut(): void {
    const { inst } = this;
    const pos = isHealthyPlant(inst) ? inst.GetPosition() : undefined;
    inst.PushEvent("onburnt");
    this.onburnt?.(inst);
    if (inst.IsValid()) {
      others(inst).explosive?.OnBurnt();
      if (truthy(this.extinguishimmediately)) this.Extinguish();
    }
    if (pos) this.G.TheWorld.PushEvent("plantkilled", { pos });
  }
}
