import { entries, get, isEmpty, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import type { ContainerWidget } from "../containerwidget.js";
import type { Controls } from "../controls.js";
import { add, addAnim, show } from "../create.js";
import { Screen } from "../screen.js";
import type { UIAnim } from "../uianim.js";
import type { Widget } from "../widget.js";
import type { Handled } from "../widget/focus.js";

/** `ThePlayer.HUD`: the screen at the bottom of the stack. */
export class PlayerHud extends Screen {
  declare owner?: Entity;
  /** Nil until `SetMainCharacter`. */
  declare controls: Controls;
  declare root: Widget;
  declare overlayroot: Widget;
  declare under_root: Widget;
  declare over_root: Widget;
  declare popupstats_root: Widget;
  /** The dark edges of the screen. */
  declare vig: UIAnim;
  declare modfocus?: Record<string, object>;

  override _ctor(): void {
    super._ctor("HUD");
    this.overlayroot = add(this, "widget", "overlays");
    for (const name of ["under_root", "root", "over_root", "popupstats_root"] as const)
      this[name] = add(this, "widget", name);
  }

  /** Becomes a player's `HUD`, and builds the controls. */
  SetMainCharacter(player?: Entity): void {
    if (!player) return;
    set(player, "HUD", this);
    this.owner = player;
    this.CreateOverlays(player);
    this.controls = add(this.root, "controls", player);
    for (const look of ["Sane", "Insane", "Enlightened"] as const)
      this.inst.ListenForEvent(`go${look.toLowerCase()}`, () => this[`Go${look}`](), player);
  }

  /** Builds afresh what is drawn over the world. */
  CreateOverlays(_owner?: Entity): void {
    for (const root of [this.overlayroot, this.under_root, this.over_root]) root.KillAllChildren();
    this.vig = addAnim(this.overlayroot, "vig", "vig", "basic");
  }

  /** Gives the screen its usual edges. */
  GoSane(): void {
    this.vig.GetAnimState().PlayAnimation("basic", true);
  }

  /** Gives the screen the edges of insanity. */
  GoInsane(): void {
    this.vig.GetAnimState().PlayAnimation("insane", true);
  }

  /** Gives the screen its usual edges. */
  GoEnlightened(): void {
    this.vig.GetAnimState().PlayAnimation("basic", true);
  }

  /** Shows the controls. */
  override Show(): void {
    this.shown = true;
    this.root.Show();
  }

  /** Hides the controls, and leaves the overlays. */
  override Hide(): void {
    this.shown = false;
    this.root.Hide();
  }

  /** Shows or hides the controls. */
  Toggle(): void {
    show(this, !this.shown);
  }

  /** Offers a control to the focused widget. The game's own menus do not open. */
  override OnControl(control?: number, down?: boolean): Handled {
    return truthy(super.OnControl(control, down)) || undefined;
  }

  /** Whether input is going to the interface, and not to the player. */
  HasInputFocus(): boolean {
    const { TheFrontEnd } = this.G;
    const covered = (TheFrontEnd.GetActiveScreen() ?? this) !== this;
    return (
      covered ||
      TheFrontEnd.textProcessorWidget !== undefined ||
      this.IsControllerInventoryOpen() ||
      this.modfocus !== undefined
    );
  }

  /** Claims the input for a mod's widget, or gives up that claim. */
  SetModFocus(modname: string, id: Value, claims?: boolean): void {
    const all = this.modfocus ?? this.game.table<Record<string, object>>({});
    const own = get(all, modname) ?? this.game.table({});
    set(own, id, truthy(claims) || undefined);
    set(all, modname, isEmpty(own) ? undefined : own);
    this.modfocus = isEmpty(all) ? undefined : all;
  }

  /** Whether the inventory is being worked with a controller. */
  IsControllerInventoryOpen(): boolean {
    return truthy(this.controls?.inv.open);
  }

  /** Opens a screen on top, or under the pause screen. */
  OpenScreenUnderPause(screen: Screen): void {
    this.G.TheFrontEnd[this.IsPauseScreenOpen() ? "InsertScreenUnderTop" : "PushScreen"](screen);
  }

  /** Shows a container's slots. */
  OpenContainer(container?: Entity, side?: boolean): void {
    if (!container) return;
    const { controls } = this;
    const roots = new Map<Value, Widget>([
      ["hand_inv", controls.inv.hand_inv],
      ["side_inv_behind", controls.containerroot_side_behind],
      ["top_rack", controls.containerroot_under],
    ]);
    const root = side
      ? controls.containerroot_side
      : roots.get(get(get(container.replica, "container") as object, "type"));
    const widget = add(root ?? controls.containerroot, "containerwidget", this.owner as Entity);
    widget.Open(container, this.owner);
    set(controls.containers, container, widget);
  }

  /** Undoes `OpenContainer`. */
  CloseContainer(container?: Entity, _side?: boolean): void {
    for (const [, widget] of entries(this.controls.containers))
      if (container && widget.container === container) widget.Close();
  }

  /** The widget of some open container. */
  GetFirstOpenContainerWidget(): ContainerWidget | undefined {
    return entries(this.controls.containers)[0]?.[1];
  }

  /** Whether the top screen is the `PauseScreen`. */
  IsPauseScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "PauseScreen";
  }

  /** Whether the top screen is the `ChatInputScreen`. */
  IsChatInputScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "ChatInputScreen";
  }

  /** Whether the top screen is the `ConsoleScreen`. */
  IsConsoleScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "ConsoleScreen";
  }

  /** Whether the top screen is the `MapScreen`. */
  IsMapScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "MapScreen";
  }

  /** Whether the top screen is the `PlayerStatusScreen`. */
  IsStatusScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "PlayerStatusScreen";
  }

  /** Whether the top screen is the `GiftItemPopUp`. */
  IsItemManagerScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "GiftItemPopUp";
  }

  /** Whether the top screen is the `WardrobePopupScreen`. */
  IsWardrobeScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "WardrobePopupScreen";
  }

  /** Whether the top screen is the `GroomerPopupScreen`. */
  IsGroomerScreenOpen(): boolean {
    return this.G.TheFrontEnd.GetActiveScreen()?.name === "GroomerPopupScreen";
  }

  /** False, since opening the spell wheel is unsupported. */
  IsSpellWheelOpen(): boolean {
    return false;
  }

  /** False, since opening the command wheel is unsupported. */
  IsCommandWheelOpen(): boolean {
    return false;
  }

  /** False, since opening that popup is unsupported. */
  IsPlayerAvatarPopUpOpen(): boolean {
    return false;
  }

  /** False, since opening that popup is unsupported. */
  IsPlayerInfoPopUpOpen(): boolean {
    return false;
  }

  /** False, since opening the crafting menu is unsupported. */
  IsCraftingOpen(): boolean {
    return false;
  }

  /** False, since opening the crafting menu is unsupported. */
  IsControllerCraftingOpen(): boolean {
    return false;
  }
}
