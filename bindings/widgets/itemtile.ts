import { entries, get, invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, sprintf, tostring } from "../lua-values.js";
import { add, addAnim, at, channels, fullName, hidden, show } from "./create.js";
import type { Image } from "./image.js";
import { askReplica } from "./statusbadges.js";
import type { Text } from "./text.js";
import type { UIAnim } from "./uianim.js";
import { Widget } from "./widget.js";

/** The first of these that an item has gives its percentage. */
const WEAR = ["armor", "perishable", "finiteuses", "fueled"];

/** An item's picture, with its stack size and what is left of it. */
export class ItemTile extends Widget {
  declare item: Entity;
  declare ismastersim: boolean;
  declare image: Image;
  declare imagebg?: Image;
  declare bg?: Image;
  declare wetness: UIAnim;
  declare spoilage?: UIAnim;
  declare quantity?: Text;
  declare percent?: Text;
  declare basescale: number;
  declare isactivetile: boolean;
  declare ispreviewing: boolean;
  declare dragging?: boolean;

  override _ctor(item: Entity): void {
    super._ctor("ItemTile");
    Object.assign(this, {
      item,
      ismastersim: this.G.TheWorld.ismastersim,
      basescale: 1,
      updatingflags: {},
      isactivetile: false,
    });
    if (!get(item.replica, "inventoryitem")) return;
    if (this.HasSpoilage()) {
      this.bg = add(this, "image", this.G.HUD_ATLAS, "inv_slot_spoiled.tex");
      this.spoilage = addAnim(this, "spoiled_meter", "spoiled_meter");
    }
    this.wetness = hidden(addAnim(this, "wet_meter", "wet_meter", "idle"));
    // An entity that a test has put together has no prefab, and so no picture.
    const picture = (): [string?, string?] =>
      item.prefab === undefined
        ? [this.G.HUD_ATLAS, "blank.tex"]
        : [askReplica(item, "inventoryitem", "GetAtlas"), askReplica(item, "inventoryitem", "GetImage")];
    this.image = add(this, "image", ...picture());
    const listeners: Record<string, (data: Record<string, number>) => void> = {
      imagechange: () => this.image.SetTexture(...picture()),
      stacksizechange: (data) => this.SetQuantity(data.stacksize),
      percentusedchange: (data) => this.SetPercent(data.percent),
      perishchange: (data) => this.showFreshness(data.percent),
      wetnesschange: () => this.showWetness(),
    };
    for (const [event, listener] of Object.entries(listeners))
      this.inst.ListenForEvent(event, (_item: Entity, data: Record<string, number>) => listener(data), item);
    this.Refresh();
  }

  /** Reads its item afresh. */
  Refresh(): void {
    const { item } = this;
    this.ispreviewing = false;
    const size = askReplica<number>(item, "stackable", "StackSize");
    if (size !== undefined) this.SetQuantity(size);
    const wear = WEAR.find((name) => get(item.components, name));
    const left = wear && (invoke(get(item.components, wear) as object, "GetPercent")[0] as number);
    if (typeof left === "number") this[wear === "perishable" ? "showFreshness" : "SetPercent"](left);
    this.showWetness();
  }

  showFreshness(percent: number): void {
    if (this.HasSpoilage()) this.SetPerishPercent(percent);
    else this.SetPercent(percent);
  }

  showWetness(): void {
    if (!this.isactivetile) show(this.wetness, truthy(this.item.GetIsWet()));
  }

  /** Whether freshness is shown as a meter, as it is for food. */
  HasSpoilage(): boolean {
    const { item } = this;
    if (!["fresh", "stale", "spoiled"].some((tag) => item.HasTag(tag))) return false;
    return (
      item.HasTag("show_spoilage") || entries<string>(this.G.FOODTYPE).some(([, kind]) => item.HasTag(`edible_${kind}`))
    );
  }

  /** Shows a stack size. */
  SetQuantity(quantity: number): void {
    this.quantity ??= at(2, 16, add(this, "text", this.G.NUMBERFONT, 42));
    this.quantity.SetString(quantity > 999 ? "999+" : tostring(quantity));
  }

  /** Shows what share is left, as at least 1% unless it is none. */
  SetPercent(share: number): void {
    if (this.item.HasTag("hide_percentage")) return;
    this.percent ??= at(5, -17, add(this, "text", this.G.NUMBERFONT, 42));
    this.percent.SetString(sprintf("%2.0f%%", share > 0 ? Math.max(share * 100, 1) : share * 100));
  }

  /** Sets the freshness meter. */
  SetPerishPercent(share: number): void {
    this.spoilage?.GetAnimState().SetPercent("anim", clamp(1 - share, 0, 0.99));
  }

  /** Sets the scale that it returns to. */
  SetBaseScale(scale: number): void {
    this.SetScale((this.basescale = scale));
  }

  /** Its item's name. The game's further lines, about what each click would do, are left out. */
  GetDescriptionString(): string {
    const { item } = this;
    return item.IsValid() ? fullName(item) : "";
  }

  /** Makes that its tooltip. */
  UpdateTooltip(): void {
    this.SetTooltip(this.GetDescriptionString());
    this.SetTooltipColour(...channels(this.G[this.item.GetIsWet() ? "WET_TEXT_COLOUR" : "NORMAL_TEXT_COLOUR"]));
  }

  /** Updates its tooltip. */
  override OnGainFocus(): void {
    this.UpdateTooltip();
  }

  /** Drops its backgrounds, to be carried by the mouse. */
  StartDrag(): void {
    this.dragging = true;
    for (const part of [this.spoilage, this.wetness, this.bg]) part?.Hide();
  }
}
