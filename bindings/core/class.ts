import { Failure, Field, isFunction, LuaTable, type LuaValue, Native, rawTable, ViewClass } from "../../lua/index.js";
import { Functions, Script } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";

declare module "../types.js" {
  interface Globals extends Pick<Classes, "Class" | "makereadonly" | "addsetter" | "removesetter"> {
    ClassRegistry: object;
  }
}

/** A TypeScript class that stands for a Lua one. */
export type ScriptType<T extends Script = Script> = (abstract new () => T) &
  Pick<typeof Script, "setters" | "members" | "aliases">;

/** The Lua class of `T`. Calling it makes an object. */
export type LuaClass<T> = (...args: T extends { _ctor(...args: infer A): void } ? A : []) => T;

type Setter = (self: never, value: never, old: never) => void;

/** The game's class system. A class is a table that serves as its objects' metatable. */
export class Classes extends Functions {
  /** Told of each TypeScript class as it is bound. */
  onBind: ((table: LuaTable, type: ScriptType) => void) | undefined;
  private readonly ctorField = new Field("_ctor");
  private readonly registry = new LuaTable();
  private readonly shared = {
    is_a: new Native("is_a", (object, type) => this.descends(object, type), true),
    is_class: new Native("is_class", (self) => self instanceof LuaTable && self.get("is_instance") !== undefined, true),
  };

  constructor(game: GameContext) {
    super(game);
    game.vm.globals.set("ClassRegistry", this.registry);
  }

  /**
   * Declares a class, as `Class(ctor)` or `Class(base, ctor)`. It starts as a copy of its base, whose constructor
   * is not called for it. `setters` names properties, each with a function to call after every store.
   */
  Class(base?: Value, ctor?: Value, setters?: Value): Value {
    const [first, second, third] = this.$realm.toArguments([base, ctor, setters]);
    if (!second && isFunction(first)) return this.declare(undefined, first, third);
    return this.declare(first instanceof LuaTable ? first : undefined, second, third);
  }

  /**
   * Makes it an error to change `object[key]`. The object's class must have been declared with setters.
   * @lua
   */
  makereadonly(object: object, key: Value): void {
    this.addsetter(object, key, refuseChange);
  }

  /**
   * Gives one object's property a setter, in place of any that it had.
   * @lua
   */
  addsetter(object: object, key: Value, setter: Setter): void {
    const { vm } = this.game;
    const [table, name] = [rawTable(object), this.$realm.toLua(key)];
    const cells = table.get("_");
    if (cells === undefined) throw new Failure("the object's class was declared without property setters");
    let cell = vm.index(cells, name);
    if (cell === undefined) {
      vm.setIndex(cells, name, (cell = LuaTable.of([vm.index(table, name)])));
      if (name !== undefined) table.set(name, undefined);
    }
    vm.setIndex(cell, 2, this.$realm.toLua(setter));
  }

  /**
   * Turns one object's property back into a plain field.
   * @lua
   */
  removesetter(object: object, key: Value): void {
    const [table, name] = [rawTable(object), this.$realm.toLua(key)];
    const cells = table.get("_");
    const cell = cells instanceof LuaTable ? cells.get(name) : undefined;
    if (name === undefined || !(cell instanceof LuaTable)) return;
    table.set(name, cell.get(1));
    (cells as LuaTable).set(name, undefined);
  }

  /** The Lua class of a TypeScript one, declared at first use. */
  bind(type: ScriptType): LuaTable {
    const realm = this.$realm;
    const known = realm.classTables.get(type);
    if (known !== undefined) return known;
    const viewClass = ViewClass.of(type);
    const base = viewClass.base && this.bind(viewClass.base as ScriptType);
    const table = this.declare(base, base?.get("_ctor"), realm.toLua(type.setters));
    realm.classTables.set(type, table);
    realm.viewAs(table, type);
    viewClass.fill(realm, table);
    for (const [alias, name] of Object.entries(type.aliases ?? {})) table.set(alias, table.get(name));
    for (const [name, value] of Object.entries(type.members?.(this.game) ?? {})) table.set(name, realm.toLua(value));
    this.onBind?.(table, type);
    return table;
  }

  private declare(base: LuaTable | undefined, ctor: LuaValue, setters: LuaValue): LuaTable {
    const realm = this.$realm;
    const table = new LuaTable();
    const inherited = new LuaTable();
    if (base !== undefined) {
      for (const [key, value] of base.entries()) {
        table.set(key, value);
        inherited.set(key, value);
      }
      table.set("_base", base);
      table.supplier = base.supplier;
      const viewType = realm.viewTypeOf(base);
      if (viewType !== undefined) realm.viewAs(table, viewType);
    }
    table.set("__index", setters === undefined ? table : realm.properties.index);
    if (setters !== undefined) table.set("__newindex", realm.properties.newindex);
    table.set("_ctor", ctor);
    table.set("is_a", this.shared.is_a);
    table.set("is_class", this.shared.is_class);
    table.set("is_instance", new Native("is_instance", (v) => v instanceof LuaTable && this.descends(v, table), true));
    table.metatable = LuaTable.from({ __call: this.instantiator(table, setters) });
    this.registry.set(table, inherited);
    return table;
  }

  private instantiator(type: LuaTable, setters: LuaValue): Native {
    const { vm, properties } = this.$realm;
    const fields = new Map<string, Field>();
    const makeCells = (): LuaTable => {
      if (!(setters instanceof LuaTable)) throw new Failure("a class's property setters must be a table");
      const cells = new LuaTable();
      for (let at = setters.advance(0); at !== 0; at = setters.advance(at)) {
        const key = setters.keyAt(at);
        const cell = LuaTable.of([undefined, setters.valueAt(at)]);
        if (typeof key !== "string") cells.set(key, cell);
        else cells.setField(fields.get(key) ?? (fields.set(key, new Field(key)).get(key) as Field), cell, vm.rootShape);
      }
      return cells;
    };
    const construct = (...args: LuaValue[]): LuaTable => {
      const object = new LuaTable();
      if (setters !== undefined) object.setField(properties.field, makeCells(), vm.rootShape);
      object.metatable = type;
      const ctor = type.getField(this.ctorField);
      args[0] = object;
      if (ctor !== undefined && ctor !== false) vm.call(ctor, args);
      return object;
    };
    return new Native("__call", construct, true);
  }

  private descends(object: LuaValue, type: LuaValue): boolean {
    const { vm } = this.game;
    for (let at: LuaValue = vm.metatableOf(object); at instanceof LuaTable; at = vm.index(at, "_base")) {
      if (at === type) return true;
      vm.work(1);
    }
    return false;
  }
}

function refuseChange(_self: unknown, value: unknown, old: unknown): void {
  if (value !== old) throw new Failure("Cannot change read only property");
}

/** The Lua class of `type` in this game. `classOf(game, Vector3)(1, 2, 3)` makes an object, as Lua would. */
export function classOf<T extends Script>(game: GameContext, type: ScriptType<T>): LuaClass<T> {
  return game.realm.toJs(game.service(Classes).bind(type)) as LuaClass<T>;
}

export function isScriptType(value: unknown): value is ScriptType {
  return typeof value === "function" && Object.prototype.isPrototypeOf.call(Script, value);
}
