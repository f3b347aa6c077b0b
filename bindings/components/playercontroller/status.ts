import { type Dict, get, invoke, truthy } from "../../../lua/index.js";
import { field, heldItem, holds, part } from "../../actions/parts.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { PlayerClassified } from "../../prefabs/player/types.js";
import type { Value } from "../../types.js";
import type { LocoMotor } from "../locomotor.js";

/** The part of `playercontroller` that says what the player may do, and is pressing. */
export abstract class ControllerStatus extends Component {
  declare ismastersim: boolean;
  declare locomotor?: LocoMotor;
  declare classified?: PlayerClassified;
  /** Set while this is the local player's, which hears `TheInput`. */
  declare handler?: { Remove(): void };
  /** The controls that a remote player is holding. */
  declare remote_controls: Dict<number, number>;
  declare is_map_enabled?: boolean;
  declare can_use_map?: boolean;
  /** The `reticule` component in use. */
  declare reticule?: { inst: Entity };

  /** Sets, on the server, whether the player's input counts. */
  Enable(enable: boolean): void {
    if (this.ismastersim) this.classified?.iscontrollerenabled.set(enable);
  }

  /** Whether the player's input counts, which it does not while the HUD has the focus. */
  IsEnabled(): boolean {
    if (!truthy(this.shared()?.iscontrollerenabled.value())) return false;
    const hud = field<object>(this.inst, "HUD");
    return !hud || !truthy(invoke(hud, "HasInputFocus")[0]);
  }

  /** Sets, on the server, whether the map can be opened just now. */
  EnableMapControls(enable: boolean): void {
    this.is_map_enabled = enable === true;
    this.shareMapControls();
  }

  /** Sets, on the server, whether the player has a map at all. */
  SetCanUseMap(can: boolean): void {
    this.can_use_map = can === true;
    this.shareMapControls();
  }

  /** Whether the map can be opened. */
  IsMapControlsEnabled(): boolean {
    const shared = this.shared();
    return [shared?.iscontrollerenabled.value(), shared?.ismapcontrolsvisible.value(), field(this.inst, "HUD")].every(
      (flag) => truthy(flag),
    );
  }

  /** Whether the player is holding a control. */
  IsControlPressed(control: number): boolean {
    return this.handler
      ? truthy(this.input("IsControlPressed", control))
      : get(this.remote_controls, control) !== undefined;
  }

  /** Whether the player is holding any of the controls. */
  IsAnyOfControlsPressed(...controls: number[]): true | void {
    if (controls.some((control) => this.IsControlPressed(control))) return true;
  }

  /** Whether the player's state allows no new action. */
  IsBusy(): boolean {
    return this.isIn("busy");
  }

  /** Whether the player is in the middle of an action. */
  IsDoingOrWorking(): boolean {
    return this.isIn("doing") || this.isIn("working");
  }

  /** Whether this side may move the player. */
  CanLocomote(): boolean {
    return this.ismastersim || (this.locomotor !== undefined && !this.IsBusy() && !this.inst.HasTag("pausepredict"));
  }

  /** Has the player's client stop predicting for some frames. */
  RemotePausePrediction(frames?: number): void {
    if (this.ismastersim && this.classified) invoke(this.classified, "PushPausePredictionFrames", frames ?? 0);
  }

  /** Whether the item in the hands can be aimed at an area. */
  HasAOETargeting(): boolean {
    return holds(heldItem(this.inst), "aoetargeting", "IsEnabled");
  }

  /** Whether the player is aiming at an area. */
  IsAOETargeting(): boolean {
    return part(this.reticule?.inst, "aoetargeting") !== undefined;
  }

  /** Whether the player uses a mouse rather than a game pad. */
  UsingMouse(): boolean {
    return !truthy(this.input("ControllerAttached"));
  }

  /** Takes up the reticule of an item, or of the one in the hands, or the player's own. */
  RefreshReticule(item?: Entity): void {
    if (this.reticule) invoke(this.reticule, "DestroyReticule");
    const reticule = part(item ?? heldItem(this.inst), "reticule") ?? part(this.inst, "reticule");
    this.reticule = reticule as { inst: Entity } | undefined;
    if (reticule && !reticule.reticule && (reticule.mouseenabled || !this.UsingMouse())) reticule.CreateReticule?.();
  }

  protected input(method: string, ...args: Value[]): Value {
    return invoke(get(this.G, "TheInput") as object, method, ...args)[0];
  }

  private shared(): PlayerClassified | undefined {
    return (this.classified ??= this.inst.player_classified);
  }

  private isIn(tag: string): boolean {
    return this.inst.HasTag(tag) || this.inst.sg?.HasStateTag(tag) === true;
  }

  private shareMapControls(): void {
    if (this.ismastersim) this.classified?.ismapcontrolsvisible.set(this.is_map_enabled && this.can_use_map);
  }
}
