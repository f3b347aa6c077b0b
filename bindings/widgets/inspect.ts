// Reads widgets through their fields and engine parts alone, so that the game's own widgets can be read too.
import { entries, type List, rawget } from "../../lua/index.js";
import type { Widget } from "./widget.js";

export interface WidgetDescription {
  widget: Widget;
  name: string;
  text?: string;
  texture?: string;
  shown: boolean;
  x: number;
  y: number;
  children: List<WidgetDescription>;
}

/** Children are a set, so they are put in the order in which they were made. */
function childrenOf(widget: Widget): Widget[] {
  return entries(widget.children)
    .map(([child]) => child)
    .sort((a, b) => a.inst.GUID - b.inst.GUID);
}

function labelsOf(widget: Widget): Pick<WidgetDescription, "name" | "text" | "texture"> {
  const { name, inst } = widget;
  return {
    name,
    text: inst.TextWidget?.GetString(),
    texture: inst.ImageWidget && (rawget(widget, "texture") as string),
  };
}

export function describeWidget(widget: Widget): WidgetDescription {
  const [x, y] = widget.inst.UITransform.GetLocalPosition();
  return { widget, ...labelsOf(widget), shown: widget.shown, x, y, children: childrenOf(widget).map(describeWidget) };
}

export function findWidget(root: Widget, label: string): Widget | undefined {
  if (Object.values(labelsOf(root)).includes(label)) return root;
  for (const child of childrenOf(root)) {
    const found = findWidget(child, label);
    if (found) return found;
  }
  return undefined;
}
