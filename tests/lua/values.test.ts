import test from "ava";
import fc from "fast-check";
import { Field } from "../../lua/field.js";
import { format } from "../../lua/library/format.js";
import { formatNumber, parseNumber } from "../../lua/numbers.js";
import { Shape } from "../../lua/shape.js";
import { LuaTable } from "../../lua/table.js";
import type { LuaKey, LuaValue } from "../../lua/values.js";

const SEEDED = { seed: 51, numRuns: 300 };

const key = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: -1, max: 12 }) },
  { weight: 2, arbitrary: fc.constantFrom(..."abcdefghijkl", "1", "__index") },
  fc.constantFrom<LuaKey>(true, false, 1.5, 2 ** 31, 2 ** 53, new LuaTable()),
);
const value = fc.option(fc.constantFrom<LuaValue>(false, 0, 0.5, "text"), { nil: undefined, freq: 3 });
const stores = fc.array(fc.tuple(key, value, fc.boolean()), { maxLength: 120, size: "max" });

/** Makes tables as one VM would, with shapes and caches in common, each beside a Map that models it. */
function builder() {
  const root = Shape.root();
  const fields = new Map([..."abcdefghijkl"].map((name) => [name as LuaKey, new Field(name)]));
  function build(steps: [LuaKey, LuaValue, boolean][]) {
    const table = new LuaTable();
    const model = new Map<LuaKey, LuaValue>();
    for (const [key, value, isConstant] of steps) {
      const field = isConstant ? fields.get(key) : undefined;
      if (field) table.setField(field, value, root);
      else table.set(key, value, root);
      if (value === undefined) model.delete(key);
      else model.set(key, value);
    }
    return { table, model };
  }
  return { build, fields };
}

function holds(table: LuaTable, model: Map<LuaKey, LuaValue>) {
  const entries = table.entries();
  return entries.length === model.size && entries.every(([key, value]) => model.get(key) === value);
}

test("tables that share shapes each hold what their model holds", (t) => {
  const { build, fields } = builder();
  fc.assert(
    fc.property(stores, stores, (first, second) => {
      for (const { table, model } of [first, first, [...first.slice(0, 4), ...second]].map(build)) {
        if (!holds(table, model)) return false;
        if ([...first, ...second].some(([key]) => table.get(key) !== model.get(key))) return false;
        if ([...fields].some(([name, field]) => table.getField(field) !== model.get(name))) return false;
      }
      return true;
    }),
    SEEDED,
  );
  t.pass();
});

test("the length is a border, and the list before the first hole is visited first, in order", (t) => {
  fc.assert(
    fc.property(stores, (steps) => {
      const { table, model } = builder().build(steps);
      t.true((table.length === 0 || model.has(table.length)) && !model.has(table.length + 1));
      const keys = table.entries().map(([key]) => key);
      for (let index = 1; model.has(index); index++) t.is(keys[index - 1], index);
    }),
    SEEDED,
  );
});

test("a traversal that clears or changes entries still meets each once", (t) => {
  fc.assert(
    fc.property(stores, fc.infiniteStream(value), (steps, changes) => {
      const { table, model } = builder().build(steps);
      const met: LuaKey[] = [];
      for (let at = table.advance(0); at !== 0; at = table.advance(table.cursorOf(met.at(-1))!)) {
        met.push(table.keyAt(at));
        table.set(table.keyAt(at), changes.next().value);
      }
      t.true(met.length === model.size && new Set(met).size === model.size && met.every((key) => model.has(key)));
    }),
    SEEDED,
  );
});

test("tables that keep getting the same computed keys come to share a shape", (t) => {
  const { build } = builder();
  const shapes = Array.from({ length: 6 }, () => build([..."abc"].map((key) => [key, 1, false])).table.shape);
  t.not(shapes[0], shapes[1]);
  t.is(shapes[4], shapes[5]);
});

test("a field that has missed a key finds it once the table has grown", (t) => {
  const [table, field] = [new LuaTable(), new Field("late")];
  for (const key of ["a", "b", "c"]) {
    table.set(key, 1);
    t.is(table.getField(field), undefined);
  }
  table.set("late", 2);
  t.is(table.getField(field), 2);
});

test("a clone and its original go their own ways", (t) => {
  fc.assert(
    fc.property(stores, stores, (before, after) => {
      const { build } = builder();
      const original = build(before);
      const clone = original.table.clone();
      for (const [key, value] of after) clone.set(key, value);
      t.true(holds(original.table, original.model));
      original.table.set("mine", 1);
      t.true(holds(clone, build([...before, ...after]).model));
    }),
    SEEDED,
  );
});

test("a table with sorted names and lazy values holds what its model holds, and makes each value once", (t) => {
  const names = [..."acegiklmnopqrstuvwxyz"];
  fc.assert(
    fc.property(stores, (steps) => {
      const [table, made] = [new LuaTable(), [] as number[]];
      table.fillLazily(Shape.ofSorted([...names]), (slot) => made.push(slot) && names[slot].toUpperCase());
      const model = new Map<LuaKey, LuaValue>(names.map((name) => [name, name.toUpperCase()]));
      t.is(table.getField(new Field("z")), "Z");
      t.deepEqual(made, [names.length - 1]);
      for (const [key, value, isRead] of steps) {
        if (isRead) t.is(table.get(key), model.get(key));
        else {
          table.set(key, value);
          if (value === undefined) model.delete(key);
          else model.set(key, value);
        }
      }
      t.true(holds(table, model));
      t.is(made.length, names.length);
    }),
    SEEDED,
  );
});

test("numbers print as on lua5.1", (t) => {
  for (const [number, text] of [
    [-0, "-0"],
    [1e14, "1e+14"],
    [99999999999999, "99999999999999"],
    [99999999999999.9, "1e+14"],
    [100000000000005, "1e+14"],
    [100000000000015, "1.0000000000002e+14"],
    [10000000000000.5, "10000000000000"],
    [0.1 + 0.2, "0.3"],
    [1e-4, "0.0001"],
    [-1e-5, "-1e-05"],
    [5e-324, "4.9406564584125e-324"],
    [-Infinity, "-inf"],
  ] as const) {
    t.is(formatNumber(number), text);
  }
});

test("a number prints as %.14g does, and reads back to 14 digits", (t) => {
  const ties = fc.integer({ min: 0, max: 1e6 }).map((n) => 1e13 + n + 0.5);
  const finite = fc.oneof(
    fc.double({ noNaN: true, min: -1e308, max: 1e308 }),
    fc.double({ noNaN: true, min: 1e-6, max: 1e15 }),
    fc.maxSafeInteger(),
    ties,
  );
  fc.assert(
    fc.property(finite, (number) => {
      const text = formatNumber(number);
      t.is(text, format(undefined, "%.14g", [number]));
      t.true(Math.abs(parseNumber(text)! - number) <= Math.abs(number) * 1e-13);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("strings read as numbers as on lua5.1", (t) => {
  const numerals = {
    " 10\t\n": 10,
    "+.5": 0.5,
    "5.": 5,
    "1E2": 100,
    "-0x1F": -31,
    "0x.8p1": 1,
    "1\0x": 1,
    inf: Infinity,
  };
  for (const [text, number] of Object.entries(numerals)) t.is(parseNumber(text), number, text);
  for (const text of ["", " ", ".", "1e", "0x", "1 2", "0b1", "1_0", "- 1", "\xa01"])
    t.is(parseNumber(text), undefined, text);
});
