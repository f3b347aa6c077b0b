import type { List } from "../../lua/index.js";
import { EngineFunctions } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { Entities } from "./entities.js";
import { NET_CLASSES, type NetDeclaration, type NetKind, type NetVariable } from "./net-variables.js";
import type { Name } from "./object.js";

/** The functions that declare net variables. Each takes the entity's GUID, a name and the dirty event. */
export class NetConstructors extends EngineFunctions {
  /** Reading the stack is slow, and a prefab declares the same variables every time. */
  private readonly declarations = new Map<string | undefined, Map<Name | undefined, NetDeclaration>>();

  /** Declares true or false. @lua */
  net_bool(guid: number, name?: Name, event?: string): NetVariable<boolean> {
    return this.declare("net_bool", guid, name, event);
  }

  /** Declares a whole number from 0 to 7. @lua */
  net_tinybyte(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_tinybyte", guid, name, event);
  }

  /** Declares a whole number from 0 to 63. @lua */
  net_smallbyte(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_smallbyte", guid, name, event);
  }

  /** Declares a whole number from 0 to 255. @lua */
  net_byte(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_byte", guid, name, event);
  }

  /** Declares a whole number from 0 to 65535. @lua */
  net_ushortint(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_ushortint", guid, name, event);
  }

  /** Declares an unsigned 32-bit number. @lua */
  net_uint(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_uint", guid, name, event);
  }

  /** Declares a whole number from -32768 to 32767. @lua */
  net_shortint(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_shortint", guid, name, event);
  }

  /** Declares a signed 32-bit number. @lua */
  net_int(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_int", guid, name, event);
  }

  /** Declares a 32-bit float. @lua */
  net_float(guid: number, name?: Name, event?: string): NetVariable<number> {
    return this.declare("net_float", guid, name, event);
  }

  /** Declares the hash of a string. @lua */
  net_hash(guid: number, name?: Name, event?: string): NetVariable<Name> {
    return this.declare("net_hash", guid, name, event);
  }

  /** Declares a string. @lua */
  net_string(guid: number, name?: Name, event?: string): NetVariable<string> {
    return this.declare("net_string", guid, name, event);
  }

  /** Declares an entity. @lua */
  net_entity(guid: number, name?: Name, event?: string): NetVariable<Entity | undefined> {
    return this.declare("net_entity", guid, name, event);
  }

  /** Declares a list of numbers from 0 to 63. @lua */
  net_smallbytearray(guid: number, name?: Name, event?: string): NetVariable<List<number>> {
    return this.declare("net_smallbytearray", guid, name, event);
  }

  /** Declares a list of numbers from 0 to 255. @lua */
  net_bytearray(guid: number, name?: Name, event?: string): NetVariable<List<number>> {
    return this.declare("net_bytearray", guid, name, event);
  }

  /** Declares a list of numbers from 0 to 65535. @lua */
  net_ushortarray(guid: number, name?: Name, event?: string): NetVariable<List<number>> {
    return this.declare("net_ushortarray", guid, name, event);
  }

  private declare<T>(kind: NetKind, guid: number, name: Name | undefined, event: string | undefined): NetVariable<T> {
    const entities = this.game.service(Entities);
    const entity = entities.all.get(guid);
    const prefab = entity?.prefab ?? entities.spawning;
    const late = entities.spawning === undefined;
    let byName = this.declarations.get(prefab);
    if (byName === undefined) this.declarations.set(prefab, (byName = new Map()));
    let known = byName.get(name);
    if (known?.kind !== kind || known.event !== event || known.late !== late) {
      known = { kind, name: String(name), event, stack: known?.stack ?? this.game.vm.stack(), late };
      byName.set(name, known);
    }
    return new NET_CLASSES[kind](this.game, entity, known) as NetVariable<T>;
  }
}
