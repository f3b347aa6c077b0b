import { Script } from "../base.js";
import type { NetVariable } from "../engine/net-variables.js";

/** An event that the server pushes on an entity, there and on its clients. It is the global `net_event`. */
export class NetEvent extends Script {
  declare _bool: NetVariable<boolean>;

  _ctor(guid: number, event: string): void {
    this._bool = this.G.net_bool(guid, event, event);
  }

  /** Pushes the event everywhere, on the next tick. @lua */
  push(): void {
    this._bool.set_local(true);
    this._bool.set(true);
  }
}
