// The JavaScript object that stands for a Lua table or userdata.
import { NativeEntity } from "../../bindings/engine/index.js";
import { decodeText, encodeText, isFunction, type LuaKey, LuaTable, type LuaValue } from "../../lua/index.js";
import { Userdata } from "../../lua/index.js";
import type { Membrane } from "./membrane.js";

/** Reading this from a handle gives its `Origin`. */
const ORIGIN = Symbol("origin");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");
/** What stands for an entity where it is printed or compared. All of it would be the whole game. */
const ENTITY_KEYS = ["GUID", "prefab"];

export interface Origin {
  membrane: Membrane;
  raw: LuaKey;
}

export function originOf(value: unknown): Origin | undefined {
  return Object(value) === value ? (value as { [ORIGIN]?: Origin })[ORIGIN] : undefined;
}

export function isEntity(raw: LuaValue): boolean {
  const entity = raw instanceof LuaTable ? raw.get("entity") : undefined;
  return (
    entity instanceof Userdata &&
    entity.view instanceof NativeEntity &&
    entity.view.guid === (raw as LuaTable).get("GUID")
  );
}

/** A table's entries. Those of an object with property setters include its properties. */
export function fieldsOf(table: LuaTable): [LuaKey, LuaValue][] {
  const cells = table.metatable?.get("__newindex") === undefined ? undefined : table.get("_");
  if (!(cells instanceof LuaTable)) return table.entries();
  const properties = cells
    .entries()
    .map(([key, cell]): [LuaKey, LuaValue] => [key, cell instanceof LuaTable ? cell.get(1) : cell]);
  return [...table.entries().filter(([key]) => key !== "_"), ...properties.filter(([, value]) => value !== undefined)];
}

/** Node shows a proxy's target without asking the proxy, but calls this with the proxy as `this`. */
function inspect(this: object): unknown {
  const { membrane, raw } = originOf(this) as Origin;
  if (!(raw instanceof LuaTable) || isEntity(raw)) return `<${String(this)}>`;
  const fields = fieldsOf(raw);
  if (fields.length > 0 && fields.every(([key], at) => key === at + 1)) return [...(this as Iterable<unknown>)];
  const pairs = fields.map((pair) => pair.map((part) => membrane.toJs(part)) as [unknown, unknown]);
  return pairs.every(([key]) => typeof key === "string") ? Object.fromEntries(pairs) : new Map(pairs);
}

class Traps implements ProxyHandler<object>, Origin {
  constructor(
    readonly membrane: Membrane,
    readonly raw: LuaKey,
  ) {}

  get(_: object, name: string | symbol): unknown {
    const { membrane, raw } = this;
    if (name === ORIGIN) return this;
    if (name === Symbol.toPrimitive)
      return (): string => membrane.enter(() => decodeText(String(membrane.vm.tostring(raw))));
    if (name === Symbol.iterator) return this.isList() ? (): Iterator<unknown> => this.items().values() : undefined;
    if (typeof name === "symbol") return undefined;
    const value = this.read(name);
    if (value !== undefined) return membrane.member(value, name);
    if (name === "length" && this.isList()) return (raw as LuaTable).length;
    return name === "constructor" ? Object : undefined;
  }

  set(_: object, name: string | symbol, value: unknown): boolean {
    if (typeof name === "symbol") return false;
    const { membrane } = this;
    membrane.enter(() => membrane.vm.setIndex(this.raw, this.keyFor(name), membrane.toLua(value)));
    return true;
  }

  deleteProperty(target: object, name: string | symbol): boolean {
    return this.set(target, name, undefined);
  }

  has(_: object, name: string | symbol): boolean {
    return typeof name === "string" && this.read(name) !== undefined;
  }

  ownKeys(): string[] {
    const { raw } = this;
    if (!(raw instanceof LuaTable)) return [];
    const keys = isEntity(raw) ? ENTITY_KEYS : fieldsOf(raw).map(([key]) => key);
    const names = keys.filter((key) => typeof key === "string" || typeof key === "number");
    return [...new Set(names.map((key) => decodeText(String(key))))];
  }

  getOwnPropertyDescriptor(_: object, name: string | symbol): PropertyDescriptor | undefined {
    const value = typeof name === "string" && this.raw instanceof LuaTable ? this.read(name) : undefined;
    if (value === undefined) return undefined;
    return { value: this.membrane.toJs(value), writable: true, enumerable: true, configurable: true };
  }

  defineProperty(target: object, name: string | symbol, { value }: PropertyDescriptor): boolean {
    return this.set(target, name, value);
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    return this.membrane.call(this.raw, self, args);
  }

  private read(name: string): LuaValue {
    const { membrane, raw } = this;
    const key = this.keyFor(name);
    const own = raw instanceof LuaTable ? raw.get(key) : undefined;
    // `await` and test runners probe for names, which a strict table would take for a mistake.
    if (own !== undefined || /^(then|toJSON|constructor|length|\$\$typeof|@@.*)$/.test(name)) return own;
    if (!(raw instanceof LuaTable) && membrane.vm.metamethod(raw, "__index") === undefined) return undefined;
    return membrane.enter(() => {
      if (raw === membrane.vm.globals) return raw.rawget(key);
      // As for a mod, what the game has and Postern lacks is unsupported, and never nil.
      return typeof key === "string" ? membrane.game.realm.demand(raw, key) : membrane.vm.index(raw, key);
    });
  }

  /** JavaScript spells every key as a string. One that spells a number is that number, unless the table has the string. */
  private keyFor(name: string): LuaKey {
    const { raw } = this;
    const isNumber = String(Number(name)) === name && name !== "NaN";
    return isNumber && !(raw instanceof LuaTable && raw.get(name) !== undefined) ? Number(name) : encodeText(name);
  }

  private isList(): boolean {
    const { raw } = this;
    return raw instanceof LuaTable && (raw.get(1) !== undefined || raw.advance(0) === 0);
  }

  private items(): unknown[] {
    const found: unknown[] = [];
    for (let item; (item = (this.raw as LuaTable).get(found.length + 1)) !== undefined;)
      found.push(this.membrane.toJs(item));
    return found;
  }
}

export function makeHandle(membrane: Membrane, raw: LuaKey): object {
  const traps = new Traps(membrane, raw);
  if (isFunction(raw)) {
    function luaFunction(this: unknown, ...args: unknown[]): unknown {
      return membrane.call(raw, this, args);
    }
    return Object.defineProperty(luaFunction, ORIGIN, { value: traps });
  }
  const target = membrane.vm.metamethod(raw, "__call") === undefined ? {} : (): void => {};
  return new Proxy(Object.defineProperty(target, INSPECT, { value: inspect, configurable: true }), traps);
}
