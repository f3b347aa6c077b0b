import { get, insert, items, type List, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import type { Value } from "../types.js";
import { add, create } from "./create.js";
import type { Image } from "./image.js";
import type { ImageButton } from "./imagebutton.js";
import type { InvSlot } from "./invslot.js";
import { showItem } from "./itemslot.js";
import { askReplica } from "./statusbadges.js";
import type { UIAnim } from "./uianim.js";
import { Widget } from "./widget.js";

interface ButtonInfo {
  text?: string;
  position: Vector3;
  fn?: (container: Entity, doer?: Entity) => void;
  validfn?: (container: Entity) => Value;
}

/** The `widget` of a container's parameters. */
interface Layout {
  slotpos?: List<Vector3>;
  slotbg?: List<{ atlas?: string; image?: string }>;
  pos?: Vector3;
  bgatlas?: string;
  bgimage?: string;
  animbank?: string;
  animbuild?: string;
  buttoninfo?: ButtonInfo;
}

const HANDLERS = { itemget: "OnItemGet", itemlose: "OnItemLose", refresh: "Refresh" } as const;

/** An open container's slots, and its button if it has one. */
export class ContainerWidget extends Widget {
  declare owner: Entity;
  declare container?: Entity;
  declare inv: List<InvSlot>;
  declare bganim: UIAnim;
  declare bgimage: Image;
  declare button?: ImageButton;
  declare isopen: boolean;
  declare should_close_widget?: boolean;

  override _ctor(owner: Entity): void {
    super._ctor("Container");
    this.SetScale(0.6);
    Object.assign(this, { owner, inv: {}, open: false, isopen: false, slotsperrow: 3 });
    this.bganim = add(this, "uianim");
    this.bgimage = add(this, "image");
  }

  /** Lays itself out for a container, and follows its contents. */
  Open(container: Entity, doer?: Entity): void {
    this.Close();
    const layout = askReplica(container, "container", "GetWidget") as Layout;
    const art = this.bganim.GetAnimState();
    if (layout.bgatlas && layout.bgimage) this.bgimage.SetTexture(layout.bgatlas, layout.bgimage);
    if (layout.animbank) art.SetBank(layout.animbank);
    if (layout.animbuild) art.SetBuild(layout.animbuild);
    if (layout.pos) this.SetPosition(layout.pos);
    if (layout.buttoninfo) this.addButton(layout.buttoninfo, container, doer);
    this.isopen = true;
    this.Show();
    if (!this.bgimage.texture) art.PlayAnimation("open");
    for (const [event, method] of Object.entries(HANDLERS)) {
      const listener = (_inst: Entity, data: { slot: number; item: Entity }): void => this[method](data);
      set(this, `on${event}fn`, listener);
      this.inst.ListenForEvent(event, listener, container);
    }
    for (const [i, position] of items(layout.slotpos ?? []).entries()) {
      const { atlas = "images/hud.xml", image = "inv_slot.tex" } = get(layout.slotbg ?? [], i + 1) ?? {};
      const slot = add(this, "invslot", i + 1, atlas, image, this.owner, get(container.replica, "container") as object);
      slot.SetPosition(position);
      insert(this.inv, slot);
    }
    this.container = container;
    this.Refresh();
  }

  addButton(info: ButtonInfo, container: Entity, doer?: Entity): void {
    const button = add(
      this,
      "imagebutton",
      "images/ui.xml",
      "button_small.tex",
      "button_small_over.tex",
      "button_small_disabled.tex",
    );
    button.SetPosition(info.position);
    button.SetText(info.text);
    button.SetOnClick(() => (doer?.HasTag("busy") ? undefined : info.fn?.(container, doer)));
    this.button = button;
  }

  refreshButton(): void {
    const { container, button } = this;
    const isValid = button && container && askReplica<Layout>(container, "container", "GetWidget")?.buttoninfo?.validfn;
    if (isValid) button[truthy(isValid(container)) ? "Enable" : "Disable"]();
  }

  /** Makes every slot show what is in it. */
  Refresh(_data?: Value): void {
    for (const slot of items(this.inv))
      showItem(slot, askReplica(this.container as Entity, "container", "GetItemInSlot", slot.num));
    this.refreshButton();
  }

  /** Follows an `itemget` event. */
  OnItemGet(data: { slot: number; item: Entity }): void {
    get(this.inv, data.slot)?.SetTile(create(this, "itemtile", data.item));
    this.refreshButton();
  }

  /** Follows an `itemlose` event. */
  OnItemLose(data: { slot: number }): void {
    get(this.inv, data.slot)?.SetTile(undefined);
    this.refreshButton();
  }

  /** Drops its slots. The HUD removes it once its closing animation has had time to play. */
  Close(): void {
    if (!this.isopen) return;
    for (const event of Object.keys(HANDLERS)) {
      const listener = get(this, `on${event}fn`) as ((inst: Entity) => void) | undefined;
      if (listener && this.container) this.inst.RemoveEventCallback(event, listener, this.container);
      set(this, `on${event}fn`, undefined);
    }
    for (const part of [this.button, ...items(this.inv)]) part?.Kill();
    Object.assign(this, { button: undefined, container: undefined, inv: {}, isopen: false });
    if (this.bgimage.texture) this.bgimage.Hide();
    else this.bganim.GetAnimState().PlayAnimation("close");
    this.inst.DoTaskInTime(0.3, () => void (this.should_close_widget = true));
  }
}
