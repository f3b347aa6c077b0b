import { Failure, get } from "../../lua/index.js";
import { Script } from "../base.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { net, type Net } from "./items/net.js";

/** A size travels in two variables of this many values each. */
const BASE = 64;

/** The limits that can be sent. They are read from `TUNING` once, when the first stack is made. */
class StackLimits {
  readonly sizes: number[];

  constructor({ G }: GameContext) {
    this.sizes = ["MEDITEM", "SMALLITEM", "LARGEITEM", "TINYITEM", "PELLET"].map(
      (name) => get(G.TUNING as object, `STACK_SIZE_${name}`) as number,
    );
  }
}

/** What a client knows of a stack. */
export class StackableReplica extends Script {
  declare inst: Entity;
  declare _stacksize: Net<number>;
  declare _stacksizeupper: Net<number>;
  declare _ignoremaxsize: Net<boolean>;
  declare _maxsize: Net<number>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._stacksize = net(inst, "smallbyte", "stackable._stacksize", "stacksizedirty");
    this._stacksizeupper = net(inst, "smallbyte", "stackable._stacksizeupper", "stacksizedirty");
    this._ignoremaxsize = net(inst, "bool", "stackable._ignoremaxsize");
    this._maxsize = net(inst, "tinybyte", "stackable._maxsize");
    if (!this.G.TheWorld.ismastersim)
      inst.ListenForEvent("stacksizedirty", () => inst.PushEvent("inventoryitem_stacksizedirty"));
  }

  /** Tells clients its size, up to 4096. */
  SetStackSize(size: number): void {
    const extra = Math.min(size - 1, BASE * BASE - 1);
    const upper = Math.max(Math.floor(extra / BASE), 0);
    this._stacksizeupper.set(upper);
    this._stacksize.set(extra - upper * BASE);
  }

  /** Tells clients its limit, which must be one of the `TUNING.STACK_SIZE_…` values. */
  SetMaxSize(size?: number): void {
    const { sizes } = this.game.service(StackLimits);
    const code = sizes.lastIndexOf(size as number);
    if (code < 0)
      throw new Failure(`maxsize must be a TUNING.STACK_SIZE_ value (${sizes.join(", ")}), not ${tostring(size)}`);
    this._maxsize.set(code);
  }

  /** Tells clients whether its limit is lifted. */
  SetIgnoreMaxSize(ignore: boolean): void {
    this._ignoremaxsize.set(ignore);
  }

  /** How many items it is. */
  StackSize(): number {
    return this._stacksizeupper.value() * BASE + this._stacksize.value() + 1;
  }

  /** The most that it holds now. */
  MaxSize(): number {
    return this._ignoremaxsize.value() ? Infinity : this.OriginalMaxSize();
  }

  /** The most that it usually holds. */
  OriginalMaxSize(): number {
    return this.game.service(StackLimits).sizes[this._maxsize.value()];
  }

  /** Whether it is more than one item. */
  IsStack(): boolean {
    return this.StackSize() > 1;
  }

  /** Whether it has no room for more. */
  IsFull(): boolean {
    return this.StackSize() >= this.MaxSize();
  }

  /** Whether it is past its usual limit. */
  IsOverStacked(): boolean {
    return this.StackSize() > this.OriginalMaxSize();
  }
}
