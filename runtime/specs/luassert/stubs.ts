// `stub` and `mock`, which are made of spies.
import {
  Failure,
  isFunction,
  LuaTable,
  type LuaValue,
  Native,
  type Results,
  truthy,
  typeName,
} from "../../../lua/index.js";
import { type Body, isCallable, library } from "../natives.js";
import type { Luassert } from "./index.js";

function createStub({ vm, spies }: Luassert, args: LuaValue[]): LuaTable {
  const [object, key, ...results] =
    args[0] === undefined && args[1] === undefined ? [new LuaTable(), "", ...args.slice(2)] : args;
  if (!(object instanceof LuaTable) || key === undefined)
    throw new Failure("'stub' needs a table and a key, or nothing");
  const original = vm.index(object, key);
  if (original !== undefined && !isCallable(vm, original))
    throw new Failure(`cannot stub a ${typeName(original)}: it cannot be called`);
  const calling =
    (fn: LuaValue): Body =>
    (...values) =>
      vm.call(fn, values);
  const cases: { wanted: LuaValue[]; answer: Body }[] = [];
  let usual: Body = results.length === 1 && isFunction(results[0]) ? calling(results[0]) : () => results;
  const answer = (...values: LuaValue[]): Results =>
    (cases.find(({ wanted }) => spies.fit(wanted, values))?.answer ?? usual)(...values);
  const stub = spies.on(object, key, new Native("stub", answer));
  const answering = (use: (answer: Body) => unknown): LuaTable =>
    library({
      returns: (...values) => (use(() => values), stub),
      invokes: (fn) => (use(calling(fn)), stub),
    });
  const byDefault = answering((answer) => (usual = answer));
  for (const [name, fn] of byDefault.entries()) stub.set(name, fn);
  stub.set("by_default", byDefault);
  const onCallWith: Body = (...values) => {
    const wanted = values.map((value) => spies.copy(value));
    return answering((answer) => cases.push({ wanted, answer }));
  };
  stub.set("on_call_with", new Native("on_call_with", onCallWith));
  return stub;
}

export function stubLibrary(luassert: Luassert): LuaTable {
  return library(
    { new: (...args) => createStub(luassert, args) },
    { __call: (_, ...args) => createStub(luassert, args) },
  );
}

export function mockLibrary(luassert: Luassert): LuaTable {
  const { spies } = luassert;
  /** Visits each entry of a table and of the tables in it, but not those of a spy. */
  const each = (
    table: LuaValue,
    visit: (value: LuaValue, table: LuaTable, key: LuaValue) => unknown,
    seen = new Set<LuaTable>(),
  ): LuaValue => {
    if (!(table instanceof LuaTable) || spies.isSpy(table) || seen.has(table)) return table;
    seen.add(table);
    for (const [key, value] of table.entries()) {
      visit(value, table, key);
      each(value, visit, seen);
    }
    return table;
  };
  const create: Body = (object, asStubs, answer) => {
    const stubArgs = answer === undefined ? [] : [answer];
    if (isFunction(object))
      return truthy(asStubs) ? createStub(luassert, [undefined, undefined, ...stubArgs]) : spies.create(object);
    return each(object, (value, table, key) => {
      if (isFunction(value))
        return truthy(asStubs) ? createStub(luassert, [table, key, ...stubArgs]) : spies.on(table, key);
    });
  };
  const toSpies =
    (act: (spy: LuaTable) => LuaValue): Body =>
    (object) =>
      spies.isSpy(object) ? act(object) : each(object, (value) => spies.isSpy(value) && act(value));
  return library(
    { new: create, clear: toSpies((spy) => spies.clear(spy)), revert: toSpies((spy) => spies.revert(spy)) },
    { __call: (_, ...args) => create(...args) },
  );
}
