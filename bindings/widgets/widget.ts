import { get, invoke, set, truthy } from "../../lua/index.js";
import type { Vector3 } from "../core/vector3.js";
import { tostring } from "../lua-values.js";
import type { Callback, Value } from "../types.js";
import { add, channels, type Colour, create, hidden } from "./create.js";
import type { Image } from "./image.js";
import type { Text } from "./text.js";
import { WidgetFocus } from "./widget/focus.js";

export interface HoverOptions {
  attach_to_parent?: Widget;
  bg?: boolean;
  bg_atlas?: string;
  bg_texture?: string;
  font?: string;
  font_size?: number;
  colour?: Colour;
  offset_x?: number;
  offset_y?: number;
  region_w?: number;
  region_h?: number;
  wordwrap?: boolean;
}

/** A node of the user interface, and the base of all others. */
export class Widget extends WidgetFocus {
  declare tooltip?: string;
  declare tooltip_pos?: Vector3;
  declare tooltipcolour?: Colour;
  declare hovertext?: Text;
  declare hovertext_root?: Widget;
  declare hovertext_bg?: Image;

  /** Runs each frame between `StartUpdating` and `StopUpdating`. */
  OnUpdate?(dt: number): void;

  _ctor(...[name]: Value[]): void {
    const inst = this.G.CreateEntity();
    Object.assign(this, { children: {}, callbacks: {}, name: truthy(name) ? name : "widget", inst });
    set(inst, "DoSimPeriodicTask", get(inst, "DoPeriodicTask"));
    set(inst, "DoSimTaskInTime", get(inst, "DoTaskInTime"));
    set(inst, "widget", this);
    inst.name = this.name;
    inst.AddTag("widget");
    inst.AddTag("UI");
    inst.entity.AddUITransform();
    inst.AddComponent("uianim");
    this.UpdateWhilePaused(true);
    this.enabled = this.shown = this.can_fade_alpha = true;
    this.focus = this.focus_target = false;
    this.focus_flow = {};
    this.focus_flow_args = {};
  }

  /** Its name. */
  __tostring(): string {
    return tostring(this.name);
  }

  /** It and its descendants, one to a line and indented by depth. */
  GetStr(indent: number = 0): string {
    const marks = (truthy(this.focus) ? " (FOCUS) " : "") + (truthy(this.enabled) ? " (ENABLE) " : "");
    const below = this.childList().map((child) => child.GetStr(indent + 1));
    return `${"\t".repeat(indent)}${tostring(this)}${marks}\n${below.join("")}`;
  }

  /** Sets whether its tasks and tweens go on while the game is paused, as they do at first. */
  UpdateWhilePaused(update?: boolean): void {
    const { inst } = this;
    const clock = truthy(update) ? "Static" : "Sim";
    set(inst, "DoPeriodicTask", get(inst, `Do${clock}PeriodicTask`));
    set(inst, "DoTaskInTime", get(inst, `Do${clock}TaskInTime`));
    inst.components.uianim?.UpdateWhilePaused(update);
  }

  /** Has `OnUpdate` called each frame. */
  StartUpdating(): void {
    this.G.TheFrontEnd.StartUpdatingWidget(this);
  }

  /** Undoes `StartUpdating`. */
  StopUpdating(): void {
    this.G.TheFrontEnd.StopUpdatingWidget(this);
  }

  /** Removes it and its descendants for good. */
  Kill(): void {
    this.StopUpdating();
    this.KillAllChildren();
    if (this.parent) set(this.parent.children, this, undefined);
    set(this.inst, "widget", undefined);
    this.StopFollowMouse();
    this.inst.Remove();
  }

  /** Kills each child, and its hover text. */
  KillAllChildren(): void {
    for (const child of this.childList()) {
      if (get(this.children, child) === undefined) continue;
      this.RemoveChild(child);
      child.Kill();
    }
    this.ClearHoverText();
  }

  /** Sets what the HUD shows at the mouse while this has the focus. */
  SetTooltip(text?: string): void {
    this.tooltip = text;
  }

  /** Sets where the tooltip goes. It takes coordinates or a `Vector3`. */
  SetTooltipPos(x?: Value, y?: number, z?: number): void {
    this.tooltip_pos = typeof x === "number" ? this.G.Vector3(x, y, z) : (x as Vector3);
  }

  /** Sets the tooltip's colour. */
  SetTooltipColour(r?: number, g?: number, b?: number, a?: number): void {
    this.tooltipcolour = [r, g, b, a] as Colour;
  }

  /** The tooltip of the deepest focused widget that has one. */
  GetTooltip(): string | undefined {
    return this.deepest("GetTooltip", this.tooltip);
  }

  /** Where that tooltip goes. */
  GetTooltipPos(): Vector3 | undefined {
    return this.deepest("GetTooltipPos", this.tooltip_pos);
  }

  /** That tooltip's colour. */
  GetTooltipColour(): Colour | undefined {
    return this.deepest("GetTooltipColour", this.tooltipcolour);
  }

  deepest<T>(getter: string, own: T | undefined): T | undefined {
    if (!truthy(this.focus)) return undefined;
    const child = this.focusedChild();
    return (child && (invoke(child, getter)[0] as T)) ?? own;
  }

  /** Gives it a label that is shown while it has the focus. */
  SetHoverText(text?: string, options?: HoverOptions): void {
    if (!truthy(text) || text === "") return;
    const label = this.hovertext ?? this.makeHoverText(options ?? {});
    label.SetString(text);
    if (options?.colour) label.SetColour(...channels(options.colour));
    const [width, height] = label.GetRegionSize();
    this.hovertext_bg?.SetSize(width * 1.5, height * 2);
  }

  makeHoverText(options: HoverOptions): Text {
    const root = (this.hovertext_root = hidden(create(this, "widget", "hovertext_root")));
    const { attach_to_parent: holder, region_w: width, region_h: height } = options;
    holder?.AddChild(root);
    if (options.bg !== false)
      this.hovertext_bg = add(
        root,
        "image",
        options.bg_atlas ?? "images/frontend.xml",
        options.bg_texture ?? "scribble_black.tex",
      );
    const label = (this.hovertext = add(root, "text", options.font ?? this.G.NEWFONT_OUTLINE, options.font_size ?? 22));
    label.SetScale(1.1, 1.1);
    if (width !== undefined || height !== undefined) label.SetRegionSize(width ?? 1000, height ?? 40);
    const reveal = (): void => {
      const { x, y } = this.GetWorldPosition();
      const origin = holder?.GetWorldPosition() ?? { x: 0, y: 0 };
      const scale = holder?.GetScale() ?? { x: 1, y: 1 };
      root.SetPosition(
        (x - origin.x) / scale.x + (options.offset_x ?? 0),
        (y - origin.y) / scale.y + (options.offset_y ?? 26),
      );
      root.Show();
    };
    for (const [hook, first] of [
      ["OnGainFocus", reveal],
      ["OnLoseFocus", (): void => root.Hide()],
    ] as const) {
      set(this, `_${hook}`, get(this, hook));
      set(this, hook, ((): void => (first(), void invoke(this, `_${hook}`))) satisfies Callback);
    }
    return label;
  }

  /** Undoes `SetHoverText`. */
  ClearHoverText(): void {
    if (!this.hovertext_root) return;
    this.hovertext_root.Kill();
    this.hovertext_root = this.hovertext = this.hovertext_bg = undefined;
    for (const hook of ["OnGainFocus", "OnLoseFocus"]) {
      set(this, hook, get(this, `_${hook}`));
      set(this, `_${hook}`, undefined);
    }
  }
}
