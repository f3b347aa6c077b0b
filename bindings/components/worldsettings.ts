import { type Dict, get, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

function onSetting(world: Entity, data: { setting: string; value: Value }): void {
  world.components.worldsettings?.SetSetting(data.setting, data.value);
}

/** The world's settings that can change in play, as `ms_setworldsetting` gives them. */
export class WorldSettings extends Component {
  declare settings: Dict<string, Value>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.settings = {};
    inst.ListenForEvent("ms_setworldsetting", onSetting);
  }

  /** A setting's value, or nil if it was never set. */
  GetSetting(name: string): Value {
    return get(this.settings, name);
  }

  /** Changes a setting. */
  SetSetting(name: string, value: Value): void {
    set(this.settings, name, value);
  }
}
