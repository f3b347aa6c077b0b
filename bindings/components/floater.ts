import { get, type List, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { net, type Net } from "./items/net.js";

/** One scale for all three axes, or one for each. */
export type FloatScale = number | List<number>;

/** The art to show while floating, and to go back to afterwards. */
export interface FloatSwap {
  sym_build?: string;
  sym_name?: string;
  bank?: string;
  anim?: string;
}

/** Lets an item float on the ocean. The ripples around it are not drawn. */
export class Floater extends Component {
  declare ismastersim: boolean;
  /** The size of its ripples: `small`, `med` or `large`. */
  declare size: string;
  declare vert_offset?: number;
  declare xscale?: number;
  declare yscale?: number;
  declare zscale?: number;
  declare should_parent_effect: boolean;
  declare do_bank_swap: Value;
  declare float_index: number;
  declare swap_data?: FloatSwap;
  /** Whether it is afloat. */
  declare showing_effect: boolean;
  declare bob_percent: number;
  declare splash: boolean;
  declare is_obstable?: boolean;
  declare _is_landed: Net<boolean>;
  declare _erode_time: Net<number>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.ismastersim = this.G.TheNet.GetIsMasterSimulation();
    this.size = "small";
    this.xscale = this.yscale = this.zscale = this.float_index = this.bob_percent = 1;
    this.should_parent_effect = this.splash = true;
    this.do_bank_swap = this.showing_effect = false;
    this._is_landed = net(inst, "bool", "floater._is_landed", "landeddirty");
    this._erode_time = net(inst, "float", "floater._erode_time", "erodetimedirty");
    if (this.ismastersim) {
      const leave = (): void => this.OnNoLongerLandedServer();
      inst.ListenForEvent("on_landed", () => this.OnLandedServer());
      inst.ListenForEvent("on_no_longer_landed", leave);
      inst.ListenForEvent("onremove", leave);
    }
    if (this.G.TheNet.IsDedicated()) return;
    inst.ListenForEvent("landeddirty", () =>
      this._is_landed.value() ? this.OnLandedClient() : this.OnNoLongerLandedClient(),
    );
  }

  /** Sets whether it floats even under a boat. Only `false` turns that off. */
  SetIsObstacle(obstacle?: Value): void {
    this.is_obstable = obstacle !== false;
  }

  /** Sets the size of its ripples. */
  SetSize(size: string): void {
    this.size = size;
  }

  /** Sets the height of its ripples. */
  SetVerticalOffset(offset?: number): void {
    this.vert_offset = offset;
  }

  /** Scales its ripples. */
  SetScale(scale?: FloatScale): void {
    if (scale === undefined) return;
    [this.xscale, this.yscale, this.zscale] = [1, 2, 3].map((axis) =>
      typeof scale === "object" ? get(scale, axis) : scale,
    );
  }

  /** Sets whether it floats as a frame of the shared `floating_item` animation. A negative frame faces left. */
  SetBankSwapOnFloat(swap: Value, frame = 1, data?: FloatSwap): void {
    this.do_bank_swap = swap;
    this.float_index = frame;
    this.swap_data = data;
  }

  /** Sets the art to show while floating, and to go back to. */
  SetSwapData(data?: FloatSwap): void {
    this.swap_data = data;
  }

  /** Whether it lies on open water. */
  ShouldShowEffect(): boolean {
    const [x, , z] = this.inst.Transform.GetWorldPosition();
    const map = this.G.TheWorld.Map;
    return map.IsOceanAtPoint(x, 0, z) && !map.IsVisualGroundAtPoint(x, 0, z);
  }

  /** Whether it is afloat. */
  IsFloating(): boolean {
    return this.showing_effect;
  }

  /** Shows its floating art, if it has any. */
  SwitchToFloatAnim(): void {
    if (!truthy(this.do_bank_swap)) return;
    const { AnimState } = this.inst;
    const { float_index: frame, swap_data: swap } = this;
    AnimState.SetBankAndPlayAnimation("floating_item", frame < 0 ? "left" : "right");
    AnimState.SetFrame(Math.abs(frame));
    AnimState.Pause();
    if (swap)
      AnimState.OverrideSymbol("swap_spear", swap.sym_build as string, (swap.sym_name ?? swap.sym_build) as string);
  }

  /** Goes back to its usual art, if it has floating art or `force` is set. */
  SwitchToDefaultAnim(force?: Value): void {
    if (!truthy(this.do_bank_swap) && !truthy(force)) return;
    const { inst, swap_data: swap } = this;
    inst.AnimState.SetBankAndPlayAnimation((swap?.bank ?? inst.prefab) as string, swap?.anim ?? "idle");
    if (swap) inst.AnimState.ClearOverrideSymbol("swap_spear");
  }

  /** Starts floating, and gets soaked, if it has landed on water. */
  OnLandedServer(): void {
    if (this.showing_effect || !this.ShouldShowEffect()) return;
    const item = this.inst.components.inventoryitem;
    if (item && !item.IsHeld() && !this.inst.HasTag("likewateroffducksback"))
      item.MakeMoistureAtLeast(this.G.TUNING.OCEAN_WETNESS);
    this.announce(true);
    this.SwitchToFloatAnim();
  }

  /** Stops floating. */
  OnNoLongerLandedServer(): void {
    if (!this.showing_effect) return;
    this.announce(false);
    this.SwitchToDefaultAnim();
  }

  /** Starts bobbing. */
  OnLandedClient(): void {
    this.showing_effect = true;
    this.inst.AnimState.SetFloatParams(-0.05, 1, this.bob_percent);
  }

  /** Stops bobbing. */
  OnNoLongerLandedClient(): void {
    this.showing_effect = false;
    this.inst.AnimState.SetFloatParams(0, 0, 0);
  }

  /** Tells clients to fade its ripples over `seconds`. */
  Erode(seconds: number): void {
    if (this.ismastersim && this.showing_effect) this._erode_time.set(seconds);
  }

  private announce(afloat: boolean): void {
    this.inst.PushEvent(afloat ? "floater_startfloating" : "floater_stopfloating");
    this._is_landed.set(afloat);
    this.showing_effect = afloat;
  }
}
