import { get, items, len, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp, lerp } from "../../lua-values.js";
import { random } from "../../random.js";
import type { Value } from "../../types.js";
import { cancel, type Task } from "../shared/living.js";
import { others } from "../shared/others.js";
import { BurnableFlames } from "./flames.js";

const PERIOD = 2;
/** Heat within this distance speeds it up. */
const HEAT_RANGE = 12;

/** Uses up what put a fire out, and gives whether it was such an item. */
export function spend({ components }: Entity): boolean {
  const { finiteuses, stackable } = components;
  if (finiteuses) finiteuses.Use();
  else stackable?.Get().Remove();
  return !!(finiteuses ?? stackable);
}

/** The smoke before a wildfire. */
export abstract class BurnableSmolder extends BurnableFlames {
  /** Whether it is on fire. It is tagged `fire` while so. */
  declare burning: boolean;
  /** Whether it is about to catch fire. It is tagged `smolder` while so. */
  declare smoldering: boolean;
  declare smoldertimeremaining?: number;
  declare smolder_task?: Task;
  declare smoke?: Entity;
  declare onsmoldering?: (inst: Entity) => void;
  declare onstopsmoldering?: (inst: Entity) => void;

  abstract Ignite(immediate?: Value, source?: Entity, doer?: Entity): void;

  /** Sets what runs when it starts to smolder. */
  SetOnSmolderingFn(fn?: (inst: Entity) => void): void {
    this.onsmoldering = fn;
  }

  /** Sets what runs when it stops smoldering. */
  SetOnStopSmolderingFn(fn?: (inst: Entity) => void): void {
    this.onstopsmoldering = fn;
  }

  /** Whether it is about to catch fire. */
  IsSmoldering(): boolean {
    return this.smoldering;
  }

  /** Starts it smoldering. It ignites later, and sooner near heat, unless rain or someone stops it. */
  StartWildfire(): void {
    const { inst, G } = this;
    if (this.burning || this.smoldering || inst.HasTag("fireimmune")) return;
    this.smoldering = true;
    this.onsmoldering?.(inst);
    if (!inst.IsValid()) return;
    const smoke = (this.smoke = G.SpawnPrefab("smoke_plant"));
    if (smoke) this.attach(smoke, len(this.fxdata) === 1 ? get(this.fxdata, 1) : undefined);
    smoke?.Transform.SetPosition(0, 0, 0);
    const { MIN_SMOLDER_TIME, MAX_SMOLDER_TIME } = G.TUNING;
    this.smoldertimeremaining =
      inst.components.propagator?.flashpoint ??
      MIN_SMOLDER_TIME + Math.floor(random(this.game) * (MAX_SMOLDER_TIME - MIN_SMOLDER_TIME + 1));
    cancel(this.smolder_task);
    this.smolder_task = inst.DoPeriodicTask(PERIOD, () => this.smolder(), random(this.game) * PERIOD);
  }

  /** Stops the smoldering, and leaves up to `heatShare` of the heat needed to start it again. */
  StopSmoldering(heatShare?: number): void {
    if (!this.smoldering) return;
    this.smoke?.SoundEmitter.KillSound("smolder");
    this.smoke?.Remove();
    this.smoldering = false;
    this.smoldertimeremaining = this.smolder_task = cancel(this.smolder_task);
    this.inst.components.propagator?.StopSpreading(true, heatShare);
    this.onstopsmoldering?.(this.inst);
  }

  /** Stops the smoldering with an item, which is spent, or with bare hands, which are burnt. */
  SmotherSmolder(smotherer?: Entity): void {
    if (smotherer && !spend(smotherer) && smotherer.components.health && smotherer.components.combat) {
      smotherer.components.health.DoFireDamage(this.G.TUNING.SMOTHER_DAMAGE, undefined, true);
      smotherer.PushEvent("burnt");
    }
    this.StopSmoldering(-1);
  }

  private smolder(): void {
    const { inst, G } = this;
    const near = items(G.TheSim.FindEntities(...inst.Transform.GetWorldPosition(), HEAT_RANGE));
    const heat = near.reduce((sum, other) => sum + (other.components.propagator?.currentheat ?? 0), 0);
    const { israining, precipitationrate } = G.TheWorld.state;
    const wet = truthy(israining) && !others(inst).rainimmunity;
    const damping = !wet ? 0 : heat > 0 ? 1.8 * precipitationrate : 3;
    const left = this.smoldertimeremaining! + PERIOD * damping - PERIOD * lerp(1, 2.2, clamp((heat - 20) / 70, 0, 1));
    this.smoldertimeremaining = left;
    if (left <= 0 || left > (inst.components.propagator?.flashpoint ?? Infinity) * 1.1) this.StopSmoldering();
    if (left <= 0) this.Ignite();
  }
}
