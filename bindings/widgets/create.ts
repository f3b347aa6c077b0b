// Widgets make each other through `require`, as the game's do, so that a mod's file of the same name takes part.
import { get, isTable, items, type List, luaType } from "../../lua/index.js";
import type { Script } from "../base.js";
import type { LuaClass } from "../core/class.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import type * as widgets from "./index.js";
import type { Widget } from "./widget.js";

type Modules = typeof widgets;
type Made<N extends keyof Modules> = Modules[N] extends abstract new () => infer T ? T : never;
type Arguments<N extends keyof Modules> = Parameters<LuaClass<Made<N>>>;
type InGame = Pick<Script, "G">;

/** Red, green, blue and alpha, each from 0 to 1. */
export type Colour = List<number>;

export function required<T>({ G }: InGame, module: string): T {
  return (get(G, "require") as (name: string) => T)(module);
}

/** A new widget of the module `widgets/<name>`. */
export function create<N extends keyof Modules>(from: InGame, name: N, ...args: Arguments<N>): Made<N> {
  return required<(...args: unknown[]) => Made<N>>(from, `widgets/${name}`)(...args);
}

/** A new widget, as a child of `parent`. */
export function add<N extends keyof Modules>(parent: Widget, name: N, ...args: Arguments<N>): Made<N> {
  return parent.AddChild(create(parent, name, ...args) as Widget) as Made<N>;
}

export function at<W extends Widget>(x: number, y: number, widget: W): W {
  widget.SetPosition(x, y, 0);
  return widget;
}

export function hidden<W extends Widget>(widget: W): W {
  widget.Hide();
  return widget;
}

export function show(widget: Widget | undefined, shown: boolean): void {
  if (shown) widget?.Show();
  else widget?.Hide();
}

/** A child that plays an animation, and lets clicks through. */
export function addAnim(parent: Widget, bank: string, build: string, animation?: string): Made<"uianim"> {
  const widget = add(parent, "uianim");
  const state = widget.GetAnimState();
  state.SetBank(bank);
  state.SetBuild(build);
  if (animation !== undefined) state.PlayAnimation(animation);
  return widget;
}

/** Many setters take either separate numbers or one table of them. */
export function listOf(first: Value, ...rest: (number | undefined)[]): List<number> {
  return (typeof first === "number" ? [first, ...rest] : first) as List<number>;
}

export function channels(colour: Colour): [r: number, g: number, b: number, a: number] {
  return items(colour) as [number, number, number, number];
}

/** The value, or what it gives if it is a function. */
export function resolved<T>(value: T | ((...args: never[]) => T), ...args: unknown[]): T {
  return luaType(value) === "function" && !isTable(value)
    ? (value as (...args: unknown[]) => T)(...args)
    : (value as T);
}

export function playSound({ G }: InGame, name: string): void {
  G.TheFrontEnd.GetSound().PlaySound(name.includes("/") ? name : `dontstarve/HUD/${name}`);
}

/** The text at a path in `STRINGS`, such as `UI.HELP.SELECT`. */
export function stringAt({ G }: InGame, path: string): string {
  return path.split(".").reduce<unknown>((table, key) => table && get(table as object, key), G.STRINGS) as string;
}

/** An entity's name, after its adjective if it has one. */
export function fullName(inst: Entity): string {
  return [inst.GetAdjective(), inst.GetDisplayName()].filter(Boolean).join(" ");
}
