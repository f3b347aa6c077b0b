import { badArgument, formatNumber, isTable, items, type List, type LuaValue } from "../../lua/index.js";
import { type StackEntry, toNumber, truthy } from "../../lua/index.js";
import { EngineObject } from "../base.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { Entities } from "./entities.js";
import type { NativeEntity } from "./entity.js";
import { hashOf, isName } from "./hash.js";

/** What a net variable holds, free of any VM. An entity is its GUID, or 0. */
export type NetValue = boolean | number | string | readonly number[];

interface Encoding {
  initial: NetValue;
  /** Fits a value into the variable's range, or gives nothing for one of the wrong type. */
  encode(value: unknown): NetValue | undefined;
  expected: string;
}

function numeric(fit: (value: number) => number): Encoding {
  const encode = (value: unknown): number | undefined => {
    const number = isName(value) ? toNumber(value as LuaValue) : undefined;
    return number === undefined ? undefined : fit(number);
  };
  return { initial: 0, expected: "number", encode };
}

const lowBits = (value: number, bits: number): number => (Math.floor(value) << (32 - bits)) >>> (32 - bits);
const unsigned = (bits: number): Encoding => numeric((value) => lowBits(value, bits));
const signed = (bits: number): Encoding => numeric((value) => (value << (32 - bits)) >> (32 - bits));
const array = (bits: number): Encoding => ({
  initial: [],
  expected: "table",
  encode: (value) => (isTable(value) ? items(value as List<number>).map((item) => lowBits(item, bits)) : undefined),
});

function guidOf(value: unknown): number | undefined {
  if (!truthy(value)) return 0;
  return isTable(value) ? ((value as Partial<Entity>).GUID ?? 0) : (value as Partial<NativeEntity>).guid;
}

const ENCODINGS = {
  net_bool: { initial: false, expected: "boolean", encode: truthy },
  net_tinybyte: unsigned(3),
  net_smallbyte: unsigned(6),
  net_byte: unsigned(8),
  net_ushortint: unsigned(16),
  net_uint: unsigned(32),
  net_shortint: signed(16),
  net_int: signed(32),
  net_float: numeric(Math.fround),
  net_hash: { initial: 0, expected: "string", encode: (value) => (isName(value) ? hashOf(value) : 0) },
  net_string: {
    initial: "",
    expected: "string",
    encode: (value) =>
      typeof value === "number" ? formatNumber(value) : typeof value === "string" ? value : undefined,
  },
  net_entity: { initial: 0, expected: "entity", encode: guidOf },
  net_smallbytearray: array(6),
  net_bytearray: array(8),
  net_ushortarray: array(16),
} satisfies Record<string, Encoding>;

export type NetKind = keyof typeof ENCODINGS;

export interface NetDeclaration {
  kind: NetKind;
  name: string;
  /** The event that its entity is pushed when it changes. */
  event: string | undefined;
  /** Where the prefab declares it, innermost first. */
  stack: StackEntry[];
  /** Whether it was declared outside any prefab's function. */
  late: boolean;
}

function same(a: NetValue, b: NetValue): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** A value that the server sends to its clients. A change pushes the dirty event on the next tick. */
export class NetVariable<T = Value> extends EngineObject {
  /** What `value` gives here. */
  current: NetValue;
  /** What clients are to have, which `set_local` leaves alone. */
  shared: NetValue;
  /** Goes up with each `set` that clients are to hear of. */
  version = 0;
  /** Whether its dirty event is waiting. */
  dirty = false;
  private setLocally = false;
  private readonly encoding: Encoding;

  constructor(
    game: GameContext,
    readonly entity: NativeEntity | undefined,
    readonly declaration: NetDeclaration,
  ) {
    super(game);
    this.encoding = ENCODINGS[declaration.kind];
    this.current = this.shared = this.encoding.initial;
    entity?.netVariables.push(this);
    entity?.touch();
    entity?.entities.declaring?.add(entity);
  }

  holds(value: NetValue): boolean {
    return same(value, this.current);
  }

  /** Takes a value, as from the server, and queues the dirty event. */
  receive(value: NetValue): void {
    this.current = this.shared = value;
    this.setLocally = false;
    this.version++;
    this.entity?.touch();
    if (!this.dirty && this.declaration.event !== undefined) this.game.service(DirtyVariables).add(this);
  }

  /** Sets the value everywhere. It is dirty if it changed, or if `set_local` came before. @lua */
  set(value: T): void {
    const encoded = this.encode(value, "set");
    if (this.setLocally || !same(encoded, this.current)) this.receive(encoded);
  }

  /** Sets the value here only, with no event. @lua */
  set_local(value: T): void {
    this.current = this.encode(value, "set_local");
    this.setLocally = true;
  }

  /** The value. @lua */
  value(): T {
    const { current } = this;
    if (typeof current === "object") return this.game.table(current) as T;
    if (this.declaration.kind !== "net_entity") return current as T;
    return this.game.service(Entities).all.get(current as number)?.script as T;
  }

  private encode(value: unknown, method: string): NetValue {
    const encoded = this.encoding.encode(value);
    if (encoded === undefined) throw badArgument(1, method, this.encoding.expected, value);
    return encoded;
  }
}

/** A class for each kind, since each has a metatable of its own. */
export const NET_CLASSES = Object.fromEntries(
  Object.keys(ENCODINGS).map((kind) => [
    kind,
    Object.defineProperty(class extends NetVariable {}, "name", { value: kind }),
  ]),
) as Record<NetKind, typeof NetVariable<Value>>;

/** The net variables whose dirty events are waiting. */
export class DirtyVariables {
  private waiting: NetVariable[] = [];

  add(variable: NetVariable): void {
    variable.dirty = true;
    this.waiting.push(variable);
  }

  /** Pushes the events of one entity, or of all. */
  flush(only?: NativeEntity): void {
    const { waiting } = this;
    if (waiting.length === 0) return;
    this.waiting = only === undefined ? [] : waiting.filter(({ entity }) => entity !== only);
    const due = only === undefined ? waiting : waiting.filter(({ entity }) => entity === only);
    let done = 0;
    try {
      while (done < due.length) {
        const variable = due[done++];
        variable.dirty = false;
        if (variable.entity?.valid) variable.entity.pushEvent(variable.declaration.event as string);
      }
    } finally {
      // After an error in a listener, the rest wait for the next tick.
      if (done < due.length) this.waiting = [...due.slice(done), ...this.waiting];
    }
  }
}
