import { type Dict, entries, get, isEmpty, isTable, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import { numeric, or, sprintf, tostring } from "../lua-values.js";
import { noteOrigin, warnAtOrigin, warnPageOnly } from "../page-only.js";
import type { Value } from "../types.js";

/** Callbacks that steer one focus. Distances are squared, and `player` is the focal point's parent. */
export interface FocusUpdater {
  /** Whether the focus may be chosen now. */
  IsEnabled?: (player: Entity, focus: Focus, source: Value) => Value;
  /** Runs when the focus is chosen. */
  ActiveFn?: (focus: Focus, player: Entity, distanceSq: number) => void;
  /** Runs each frame in place of the usual pull towards the target. */
  UpdateFn?: (dt: number, focus: Focus, player: Entity, distanceSq: number) => void;
}

/** One wish to draw the camera towards a target. */
export interface Focus {
  source: Value;
  id: Value;
  target?: Entity;
  /** Within this distance the camera centres on the target. */
  minrange: number;
  /** Past this distance the focus is not chosen. */
  maxrange: number;
  priority: number;
  updater?: FocusUpdater;
}

interface Choice {
  focus: Focus;
  distanceSq: number;
}

const EYE_HEIGHT = 1.5;

function isEntity(value: Value): value is Entity {
  return isTable(value) && get(value, "GUID") !== undefined && get(value, "IsValid") !== undefined;
}

/** An updater's functions take no `self`, so each is taken out of its table to be called. */
function callbackOf<K extends keyof FocusUpdater>({ updater }: Focus, name: K): FocusUpdater[K] {
  return or(updater && get(updater as object, name), undefined) as FocusUpdater[K];
}

/** The focuses that another has taken over from. The game would have dropped them. */
class Displaced {
  readonly all = new WeakSet<Focus>();
}

/** Draws the camera from the local player towards the most important target in range. */
export class FocalPoint extends Component {
  /** The focuses, by source and then by id. */
  declare targets: Dict<Value, Dict<Value, Focus>>;
  /** The focus that has the camera. */
  declare current_focus?: Focus;
  declare _onsourceremoved: (source: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.targets = {};
    this._onsourceremoved = (source) => this.StopFocusSource(source);
  }

  OnRemoveFromEntity(): void {
    for (const [source] of entries(this.targets)) this.StopFocusSource(source);
  }

  /** Lets go of the current focus, restores the camera's defaults, and snaps it unless `noSnap`. */
  Reset(noSnap?: boolean): void {
    this.current_focus = undefined;
    this.G.TheCamera.SetDefault();
    if (!truthy(noSnap)) this.G.TheCamera.Snap();
  }

  /** Adds a focus, or changes the one with this source and id. The target is the source unless given. */
  StartFocusSource(
    source: Value,
    id?: Value,
    target?: Entity,
    minrange?: number,
    maxrange?: number,
    priority?: number,
    updater?: FocusUpdater,
  ): void {
    const key = or(id, "_default_");
    let focuses = get(this.targets, source);
    if (focuses === undefined) {
      if (isEntity(source) && !(source.IsValid() && this.inst.IsValid())) return;
      set(this.targets, source, (focuses = this.game.table({})));
      if (isEntity(source)) this.inst.ListenForEvent("onremove", this._onsourceremoved, source);
      else if (!isTable(source)) warnPageOnly(this.game, "focusToken");
    }
    const focus = get(focuses, key) ?? this.game.table({} as Focus);
    Object.assign(focus, { target: target ?? source, source, id: key, minrange, maxrange, priority, updater });
    set(focuses, key, focus);
    this.game.service(Displaced).all.delete(focus);
    noteOrigin(this.game, focus);
    this.CameraUpdate(0);
  }

  /** Removes one of a source's focuses, or all of them. */
  StopFocusSource(source: Value, id?: Value): void {
    const focuses = get(this.targets, source);
    if (focuses !== undefined && id !== undefined) set(focuses, id, undefined);
    if (focuses !== undefined && (id === undefined || isEmpty(focuses))) {
      set(this.targets, source, undefined);
      if (isEntity(source)) this.inst.RemoveEventCallback("onremove", this._onsourceremoved, source);
    }
    const current = this.current_focus;
    if (current !== undefined && current.source === source && (id === undefined || current.id === id)) this.Reset(true);
  }

  /** Removes every focus, then resets. */
  RemoveAllFocusSources(noSnap?: boolean): void {
    for (const [source, id] of this.everyFocus()) this.StopFocusSource(source, id);
    this.Reset(noSnap);
  }

  /** Does nothing but print that it is out of date. */
  PushTempFocus(_target?: Entity, _minrange?: number, _maxrange?: number, _priority?: number): void {
    callGlobal(this.game, "print", "PushTempFocus is deprecated");
  }

  /** Chooses the focus of the highest priority in range, the nearest among equals, and lets it move the camera. */
  CameraUpdate(dt: number): void {
    const player = isEmpty(this.targets) ? undefined : this.inst.entity.GetParent();
    const choice = player && this.choose(player);
    if (player === undefined || choice === undefined) {
      if (player !== undefined || this.current_focus !== undefined) this.Reset(true);
      return;
    }
    const { focus, distanceSq } = choice;
    if (focus !== this.current_focus) {
      this.switchTo(focus);
      callbackOf(focus, "ActiveFn")?.(focus, player, distanceSq);
      // The callback may have removed the source.
      if (focus !== this.current_focus) return;
    }
    const update = callbackOf(focus, "UpdateFn");
    if (update) update(dt, focus, player, distanceSq);
    else this.pull(choice, player);
  }

  GetDebugString(): string {
    const { TheCamera: camera } = this.G;
    const current = this.current_focus;
    const describe = ([source, id, { priority, target, maxrange }]: [Value, Value, Focus]): string =>
      Object.entries({ ID: id, Priority: priority, Source: source, Target: target, Range: maxrange })
        .map(([label, value]) => `${label}: ${tostring(value)}`)
        .join(", ");
    return [
      sprintf("Offset: %.2f, %.2f, %.2f", ...camera.targetoffset.Get()),
      sprintf("Gains: %.2f, %.2f, %.2f", ...camera.GetGains()),
      `Current Focus: ${current ? `${tostring(current.target)}, ${tostring(current.id)}` : "none"}`,
      ...this.everyFocus().map(describe),
    ].join("\n");
  }

  private everyFocus(): [source: Value, id: Value, focus: Focus][] {
    return entries(this.targets).flatMap(([source, focuses]) =>
      entries(focuses).map(([id, focus]): [Value, Value, Focus] => [source, id, focus]),
    );
  }

  private choose(player: Entity): Choice | undefined {
    const eligible: Choice[] = [];
    for (const [source, id, focus] of this.everyFocus()) {
      const { target } = focus;
      if (!isTable(target) || !target.IsValid()) {
        this.StopFocusSource(source, id);
        continue;
      }
      const distanceSq = player.GetPosition().DistSq(target.GetPosition());
      if (!(distanceSq <= numeric(focus.maxrange, "maxrange") ** 2)) continue;
      const isEnabled = callbackOf(focus, "IsEnabled");
      if (!isEnabled || truthy(isEnabled(player, focus, source))) eligible.push({ focus, distanceSq });
    }
    const rank = ({ focus }: Choice): number => numeric(focus.priority, "priority");
    return eligible
      .filter(({ focus }) => get(get(this.targets, focus.source) ?? {}, focus.id) === focus)
      .sort((a, b) => rank(b) - rank(a) || a.distanceSq - b.distanceSq)[0];
  }

  private switchTo(focus: Focus): void {
    const displaced = this.game.service(Displaced).all;
    if (this.current_focus !== undefined) {
      displaced.add(this.current_focus);
      this.Reset(true);
    }
    if (displaced.has(focus)) warnAtOrigin(this.game, "focusReturns", focus);
    this.current_focus = focus;
  }

  private pull({ focus, distanceSq }: Choice, player: Entity): void {
    const { target, maxrange } = focus;
    const minrange = numeric(focus.minrange, "minrange");
    const share = distanceSq > minrange ** 2 ? (maxrange - Math.sqrt(distanceSq)) / (maxrange - minrange) : 1;
    const { x, y, z } = (target as Entity).GetPosition().__sub(player.GetPosition());
    this.G.TheCamera.SetOffset(this.G.Vector3(x * share, y * share + EYE_HEIGHT, z * share));
  }
}
