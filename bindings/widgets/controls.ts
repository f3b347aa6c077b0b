import { type Dict, entries, get, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { ContainerWidget } from "./containerwidget.js";
import { add, at, hidden, show } from "./create.js";
import type { HoverText } from "./hoverer.js";
import type { Image } from "./image.js";
import type { InventoryBar } from "./inventorybar.js";
import type { MapControls } from "./mapcontrols.js";
import type { StatusDisplays } from "./statusdisplays.js";
import { Widget } from "./widget.js";

type Anchor = "LEFT" | "RIGHT" | "TOP" | "BOTTOM" | "MIDDLE";
/** A root is two widgets: the outer one is tied to the screen, and the inner one takes the HUD's scale. */
type Roots = Record<string, [outer: string, inner: string, across: Anchor, up: Anchor]>;

const EDGES: Roots = {
  top_root: ["top", "top_scale_root", "MIDDLE", "TOP"],
  topleft_root: ["topleft", "tl_scale_root", "LEFT", "TOP"],
  bottom_root: ["bottom", "bottom_scale_root", "MIDDLE", "BOTTOM"],
  topright_root: ["side", "tr_scale_root", "RIGHT", "TOP"],
  right_root: ["right_root", "right_scale_root", "RIGHT", "MIDDLE"],
  bottomright_root: ["bottomright", "br_scale_root", "RIGHT", "BOTTOM"],
  left_root: ["left_root", "left_scale_root", "LEFT", "MIDDLE"],
  topright_over_root: ["topright_over", "tr_over_scale_root", "RIGHT", "TOP"],
};
const CONTAINER_ROOTS: Roots = {
  containerroot_under: ["", "containerroot_under", "MIDDLE", "MIDDLE"],
  containerroot: ["", "", "MIDDLE", "MIDDLE"],
  containerroot_side_behind: ["", "containerroot_side_behind", "RIGHT", "MIDDLE"],
  containerroot_side: ["", "contaierroot_side", "RIGHT", "MIDDLE"],
};

/** `ThePlayer.HUD.controls`: the roots at the screen's edges, the badges, the inventory and open containers. */
export class Controls extends Widget {
  declare owner: Entity;
  declare top_root: Widget;
  declare topleft_root: Widget;
  declare bottom_root: Widget;
  declare topright_root: Widget;
  declare right_root: Widget;
  declare bottomright_root: Widget;
  declare left_root: Widget;
  declare topright_over_root: Widget;
  declare containerroot_under: Widget;
  declare containerroot: Widget;
  declare containerroot_side_behind: Widget;
  declare containerroot_side: Widget;
  declare sidepanel: Widget;
  declare mousefollow: Widget;
  declare blackoverlay: Image;
  declare status: StatusDisplays;
  declare inv: InventoryBar;
  declare mapcontrols: MapControls;
  declare hover: HoverText;
  /** The widget of each open container. */
  declare containers: Dict<Entity, ContainerWidget>;
  declare craftingandinventoryshown: boolean;
  declare craftingshown: boolean;

  override _ctor(owner: Entity): void {
    super._ctor("Controls");
    Object.assign(this, { owner, containers: {}, craftingandinventoryshown: false, craftingshown: true });
    this.blackoverlay = hidden(add(this, "image", "images/global.xml", "square.tex"));
    this.addRoots(CONTAINER_ROOTS);
    this.containerroot_side.Hide();
    this.MakeScalingNodes();
    this.inv = hidden(add(this.bottom_root, "inventorybar", owner));
    this.sidepanel = at(-80, -60, add(this.topright_root, "widget", "sidepanel"));
    this.status = at(0, -110, add(this.sidepanel, "statusdisplays", owner));
    this.mapcontrols = at(-60, 70, add(this.bottomright_root, "mapcontrols"));
    this.mousefollow = add(this, "widget", "follower");
    this.mousefollow.FollowMouse();
    this.hover = add(this, "hoverer", owner);
    this.SetHUDSize();
    this.StartUpdating();
  }

  addRoots(roots: Roots): void {
    for (const [field, [outer, inner, across, up]] of Object.entries(roots)) {
      const root = add(this, "widget", outer);
      root.SetHAnchor(this.G[`ANCHOR_${across}`]);
      root.SetVAnchor(this.G[`ANCHOR_${up}`]);
      set(this, field, add(root, "widget", inner));
    }
  }

  /** Builds the roots at the screen's edges. */
  MakeScalingNodes(): void {
    this.addRoots(EDGES);
  }

  /** Applies the HUD's scale. */
  SetHUDSize(): void {
    const scale = this.G.TheFrontEnd.GetHUDScale();
    for (const field of [...Object.keys({ ...EDGES, ...CONTAINER_ROOTS }), "hover", "mousefollow"])
      (get(this, field) as Widget).SetScale(scale);
    (get(this.owner, "HUD") as Widget | undefined)?.inst.PushEvent("refreshhudsize", scale);
  }

  /** Removes the widgets of containers that have closed. */
  override OnUpdate(_dt?: number): void {
    for (const [container, widget] of entries(this.containers)) {
      if (!widget.should_close_widget) continue;
      set(this.containers, container, undefined);
      widget.Kill();
    }
  }

  /** Dims the world, or stops doing so. */
  SetDark(dark?: boolean): void {
    show(this.blackoverlay, truthy(dark));
  }

  /** Hides the badges of a ghost, or shows those of the living. */
  SetGhostMode(ghost?: boolean): void {
    this.status.SetGhostMode(ghost);
  }

  /** Shows each badge's number. */
  ShowStatusNumbers(): void {
    this.status.ShowStatusNumbers();
  }

  /** Hides each badge's number. */
  HideStatusNumbers(): void {
    this.status.HideStatusNumbers();
  }

  /** Shows the inventory, and containers at the side. */
  ShowCraftingAndInventory(): void {
    this.display(true);
  }

  /** Hides them. */
  HideCraftingAndInventory(): void {
    this.display(false);
  }

  display(shown: boolean): void {
    if (this.craftingandinventoryshown === shown) return;
    this.craftingandinventoryshown = shown;
    for (const widget of [this.inv, this.containerroot_side, this.containerroot_side_behind]) show(widget, shown);
  }
}
