import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { net, type Net } from "./items/net.js";

/** What a client knows of how wet a creature is. */
export class MoistureReplica extends Script {
  declare inst: Entity;
  declare _iswet: Net<boolean>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._iswet = net(inst, "bool", "moisture._iswet");
  }

  /** Tells clients whether it is wet. */
  SetIsWet(wet: boolean): void {
    this._iswet.set(wet);
  }

  /** Whether it counts as wet. */
  IsWet(): boolean {
    return this._iswet.value();
  }
}
