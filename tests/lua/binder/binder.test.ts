import { setTimeout } from "node:timers/promises";
import test from "ava";
import fc from "fast-check";
import { EngineObject, Functions, Script } from "../../../bindings/base.js";
import { GameContext } from "../../../bindings/context.js";
import { Classes, classOf } from "../../../bindings/core/class.js";
import { entries, get, insert, invoke, items, len, methodTableOf, openLibraries } from "../../../lua/index.js";
import { Realm, remove, set, Vm } from "../../../lua/index.js";

abstract class Lid extends Script {
  OnOpen?(by: string): string;

  Open(): string {
    return this.OnOpen?.("lid") ?? "no hook";
  }
}

class Pot extends Lid {
  static aliases = { Top: "Fill" };
  static members = () => ({ LIMIT: 9 });
  declare level: number;
  declare note?: number;
  declare onfill?: (pot: Pot, data: { level: number }) => void;

  _ctor(level: number): void {
    this.level = level;
  }
  Fill(amount: number): void {
    this.level = this.GetLevel() + amount;
    this.onfill?.(this, { level: this.level });
  }
  GetLevel(): number {
    return this.level;
  }
  GetBoth(): [number, string] {
    return [this.level, "litres"];
  }
  Describe(): string {
    return this.GetBoth().join(" ");
  }
  SetNote(note: number): void {
    this.note = note;
  }
  Pour(into: Pot): void {
    into.Fill(this.level);
  }
  Crack(): void {
    throw new Error("cracked");
  }
  Seventh(_a: unknown, _b: unknown, _c: unknown, _d: unknown, _e: unknown, _f: unknown, g: number): number {
    return g + 1;
  }
  Eighth(_a: unknown, _b: unknown, _c: unknown, _d: unknown, _e: unknown, _f: unknown, _g: unknown, h: number): number {
    return h + 1;
  }
  helper(): void {}
}

class Kettle extends Pot {
  static setters = { level: (self, value, old) => (self.change = `${old}>${value}`) };

  _ctor(level: number): void {
    super._ctor(level * 2);
  }
}

interface Lamp {
  SetTint(name: string, strength?: number): void;
}
class Lamp extends EngineObject {
  radius = 0;
  calls = [];

  SetRadius(radius: number): void {
    this.radius = radius;
  }
  Grow(): void {
    this.SetRadius(this.radius + 1);
  }
  $inert(name, args) {
    this.calls.push([name, ...args]);
  }
}

class Sums extends Functions {
  Double(value: number): number {
    return value * 2;
  }
  Quadruple(value: number): number {
    return this.Double(this.Double(value));
  }
  Count(list: object): number {
    insert(list, "end");
    return len(list);
  }
}

function start() {
  const vm = new Vm();
  openLibraries(vm, { seed: 1 });
  const game = new GameContext(new Realm(vm), {}, { role: "host", scripts: "built-in" });
  game.service(Classes);
  game.service(Sums);
  Object.assign(game.G, { Pot: classOf(game, Pot), Kettle: classOf(game, Kettle), lamp: new Lamp(game) });
  game.G.Lamp = methodTableOf(game.realm, Lamp);
  const run = (source, ...args) => {
    const outcome = vm.protect(() => game.realm.callAll(vm.load(source, "=mod"), args));
    return outcome.ok ? outcome.value : outcome.error.value;
  };
  return { game, run };
}

for (const [title, source, expected] of [
  ["state is in the table", "local p = Pot(2) p:Fill(1) return rawget(p, 'level')", [3]],
  ["rawset is seen", "local p = Pot(2) rawset(p, 'level', 7) return p:GetLevel()", [7]],
  ["a tuple is several results", "return Pot(2):GetBoth()", [2, "litres"]],
  ["void is no result", "return select('#', Pot(2):Fill(1))", [0]],
  ["camelCase methods are hidden", "return Pot.helper, Pot.OnOpen", [undefined, undefined]],
  ["aliases and members", "return Pot.Top == Pot.Fill, Pot.LIMIT", [true, 9]],
  ["an abstract part is no base class", "return Pot._base, Kettle._base == Pot", [undefined, true]],
  ["an instance override", "local p = Pot(2) function p:GetLevel() return 10 end p:Fill(1) return p.level", [11]],
  [
    "a class override with several results",
    "function Pot:GetBoth() return 1, 'cup' end return Pot(2):Describe()",
    ["1 cup"],
  ],
  ["a hook is optional", "return Pot(1):Open()", ["no hook"]],
  ["a hook gets self", "function Pot:OnOpen(by) return by .. self.level end return Pot(1):Open()", ["lid1"]],
  ["a callback gets no self", "local p, n = Pot(1) p.onfill = function(_, d) n = d.level end p:Fill(1) return n", [2]],
  ["false is no callback", "local p = Pot(1) p.onfill = false p:Fill(1) return p.level", [2]],
  [
    "a callable table is a callback",
    "local p, n = Pot(1) p.onfill = setmetatable({}, { __call = function(_, pot) n = pot end }) p:Fill(1) return n == p",
    [true],
  ],
  [
    "a plain table stands in",
    "local fake = { Fill = function(self, n) self.got = n end } Pot(4):Pour(fake) return fake.got",
    [4],
  ],
  ["a plain table borrows a method", "return Pot.GetLevel({ level = 5 })", [5]],
  [
    "setters run for stores from TypeScript",
    "local k = Kettle(1) k:Fill(1) return k.change, rawget(k, 'level')",
    ["2>3", undefined],
  ],
  ["super reaches a patched base", "function Pot:_ctor(n) self.level = n + 100 end return Kettle(1).level", [102]],
  [
    "a Lua subclass",
    "local S = Class(Pot, Pot._ctor) function S:GetLevel() return 8 end local s = S(0) s:Fill(1) return s.level",
    [9],
  ],
  [
    "seven arguments, and more",
    "local p = Pot(1) return p:Seventh(1,2,3,4,5,6,'7'), p:Eighth(1,2,3,4,5,6,7,'8')",
    [8, 9],
  ],
  ["a number in a string is taken", "local p = Pot(1) p:Fill('2') return p.level", [3]],
  ["what is only stored is let through", "local p = Pot(1) p:SetNote(nil) p:SetNote('x') return p.note", ["x"]],
  ["arithmetic on nil", "local p = Pot(1)\np:Fill()", "mod:2: bad argument #1 to 'Fill' (number expected, got nil)"],
  ["indexing nil", "Pot(1):Pour()", "mod:1: bad argument #1 to 'Pour' (table expected, got nil)"],
  ["indexing a number", "Pot(1):Pour(3)", "mod:1: bad argument #1 to 'Pour' (table expected, got number)"],
  ["a dot for a colon", "Pot(1).Fill(1)", "mod:1: calling 'Fill' on bad self (table expected, got number)"],
  ["an exception is a Lua error", "\nreturn select(2, pcall(function() Pot(1):Crack() end))", ["mod:2: cracked"]],
  ["engine objects are userdata", "return type(lamp), getmetatable(lamp).__index == Lamp", ["userdata", true]],
  [
    "the engine checks on entry",
    "lamp:SetRadius()",
    "mod:1: bad argument #1 to 'SetRadius' (number expected, got nil)",
  ],
  ["inert methods check too", "lamp:SetTint({})", "mod:1: bad argument #1 to 'SetTint' (string expected, got table)"],
  ["a patched engine method", "local n function Lamp:SetRadius(r) n = r end lamp:Grow() return n", [1]],
  ["a patched global", "function Double(n) return n + 1 end return Quadruple(1)", [3]],
]) {
  test(title, (t) => t.deepEqual(start().run(source), expected));
}

test("an override is given as many arguments as TypeScript passed", (t) => {
  const [pot] = start().run("function Pot:Fill(...) return select('#', ...) end return Pot(1)");
  t.deepEqual([pot.Fill(), pot.Fill(undefined), pot.Fill(1, undefined, 3)], [0, 1, 3]);
});

test("a view is an instance of its class and of those that it extends", (t) => {
  const [pot, kettle, plain] = start().run("return Pot(1), Kettle(1), {}");
  const types = (value) => [Lid, Pot, Kettle].filter((type) => value instanceof type);
  t.deepEqual([pot, kettle, plain, undefined].map(types), [[Lid, Pot], [Lid, Pot, Kettle], [], []]);
});

test("a name works alike before and after it has settled, however late it comes", async (t) => {
  const { run } = start();
  const [pot] = run("pot = Pot(1) return pot");
  for (const name of ["early", "late", "later"]) {
    for (let i = 0; i < 12; i++) {
      pot[name] = i;
      t.deepEqual([pot[name], ...run(`return pot.${name}`), pot.GetLevel()], [i, i, 1]);
    }
    await setTimeout(60);
  }
  t.deepEqual([pot.early, pot.late, Object.keys(pot)], [11, 11, ["$raw", "$realm"]]);
});

test("an inert method remembers its arguments", (t) => {
  const { game, run } = start();
  run("lamp:SetTint(12, '0.5')");
  t.deepEqual(game.G.lamp.calls, [["SetTint", "12", 0.5]]);
});

test("a literal becomes a table even when the call skips the VM", (t) => {
  t.is(start().game.G.Count(["a", "b"]), 3);
});

test("table operations work on the live table", (t) => {
  const { game, run } = start();
  const [list] = run("list = { 'a', 'c' } return list");
  insert(list, "b", 2);
  set(list, list, "self");
  t.deepEqual([remove(list, 1), items(list), get(list, list)], ["a", ["b", "c"], "self"]);
  t.is(entries(list).length, 3);
  t.deepEqual(run("return table.concat(list)"), ["bc"]);
  t.deepEqual(invoke(game.G.Pot(3), "GetBoth"), [3, "litres"]);
});

test("games share no class", (t) => {
  start().run("function Pot:GetLevel() return 99 end");
  t.deepEqual(start().run("local p = Pot(1) p:Fill(1) return p.level"), [2]);
});

const bytes = fc.uint8Array().map((codes) => String.fromCharCode(...codes));
const primitive = fc.oneof(fc.constant(undefined), fc.boolean(), fc.double(), bytes);

test("any run of primitives crosses both ways unchanged", (t) => {
  const { run } = start();
  const echo = (...values) => values;
  const same = (values) => t.deepEqual(run("return (...)(select(2, ...))", echo, ...values), values);
  fc.assert(
    fc.property(fc.array(primitive), (values) => void same(values)),
    { seed: 1 },
  );
});

test("a nested literal crosses whole, and keeps its identity from then on", (t) => {
  const { run } = start();
  const key = fc.stringMatching(/^[a-z_]{1,8}$/).filter((name) => name !== "__proto__");
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, fc.boolean(), fc.double(), bytes, tie("tree")), {
      noNullPrototype: true,
    }),
  }));
  const plain = (value) =>
    typeof value === "object" ? Object.fromEntries(entries(value).map(([k, v]) => [k, plain(v)])) : value;
  const crosses = (literal) => {
    const [view] = run("kept = ... return kept", literal);
    t.deepEqual(plain(view), literal);
    const [again, same] = run("return kept, kept == ...", view);
    t.true(again === view && same);
  };
  fc.assert(fc.property(tree, crosses), { seed: 2 });
});

test("functions keep their identity in both directions", (t) => {
  const { run } = start();
  const ours = () => {};
  const [back, theirs] = run("first, second = ..., function() end return first, second", ours);
  t.is(back, ours);
  t.deepEqual(run("local a, b = ... return a == first, b == second", ours, theirs), [true, true]);
});
