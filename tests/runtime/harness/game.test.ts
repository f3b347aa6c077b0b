import { join } from "node:path";
import { inspect } from "node:util";
import test from "ava";
import { createGame, LuaError } from "../../../runtime/index.js";
import type { Loose } from "../../support/loose.js";
import { makeFolder, makeMod, MODINFO } from "../../support/mods.js";

test("a test drives a component, and Lua sees the same entity", async (t) => {
  const game = await createGame();
  const rock = game.spawn("heatrock", 3, 4);
  rock.components.temperature.SetTemperature(53);
  t.is(game.run("return (...).components.temperature:GetCurrent()", rock), 53);
  t.is(game.run("return ...", rock), rock);
  t.is(rock.components.temperature.inst, rock);
  t.deepEqual(rock.Transform.GetWorldPosition(), [3, 0, 4]);
  game.advance(130);
  t.true(rock.components.temperature.GetCurrent() < 53);
  t.is(game.run("return GetTick()"), 3900);
  t.is(game.run("return TheWorld"), game.world);
  t.is(game.run("return TheCamera"), game.camera);
  t.is(game.addPlayer(), game.player);
});

test("values cross both ways", async (t) => {
  const game = await createGame();
  t.deepEqual(game.runAll("return ...", 1.5, undefined, false, null, "é火🔥"), [
    1.5,
    undefined,
    false,
    undefined,
    "é火🔥",
  ]);
  t.deepEqual(game.runAll("return #..., '火'", "é火"), [5, "火"]);
  t.is(game.run("return (...):byte(1)", Uint8Array.of(255)), 255);
  const fn = (a: number, b: number) => [a + b, a * b];
  t.deepEqual(game.runAll("local f, g = ... return f, f == g, f(2, 3)", fn, fn), [fn, true, 5, 6]);
  const loop: Record<string, unknown> = { 名: [1, 2], 3: "three" };
  loop.self = loop;
  t.true(
    game.run("local a, b = ... return a == b and a.self == a and a['名'][2] == 2 and a[3] == 'three'", loop, loop),
  );
  const double = game.run<(n: number) => number>("return function(n) return n * 2 end");
  t.is(double(4), 8);
  t.is(game.run("return ...", double), double);
});

test("a table is live, and is read by Lua's keys", async (t) => {
  const game = await createGame();
  const table = game.run<Loose>("return { 'a', 'b', n = 1, ['键'] = '值' }");
  t.deepEqual([table[1], table[0], table.length, [...table], table.键], ["a", undefined, 2, ["a", "b"], "值"]);
  table[3] = "c";
  delete table.n;
  t.deepEqual(game.runAll("local t = ... return #t, t.n", table), [3, undefined]);
  t.true("键" in table && !("n" in table));
});

test("tables compare and print as their contents, and entities by name", async (t) => {
  const game = await createGame();
  const rock = game.spawn("heatrock");
  const table = game.run("return { a = 1, inner = { who = ... } }", rock);
  t.deepEqual(table, { a: 1, inner: { who: rock } });
  t.notDeepEqual(table, { a: 1, inner: { who: game.spawn("heatrock") } });
  t.is(inspect(table, { breakLength: 200 }), `{ a: 1, inner: { who: <${rock.GUID} - heatrock> } }`);
  t.is(inspect(game.run("return { 1, { 2 } }")), "[ 1, [ 2 ] ]");
  t.deepEqual(game.copy(game.run("return { list = { 1, { x = 2 } }, set = { [...] = true } }", rock)), {
    list: [1, { x: 2 }],
    set: new Map([[rock, true]]),
  });
  t.is(await Promise.resolve(game.run<Loose>("return _G")).then((G) => G.TheWorld), game.world);
});

test("a method gets its object, and a plain function does not", async (t) => {
  const game = await createGame();
  const { object, module, inst } = game.run<Loose>(`
    local Counter = Class(function(self) self.n = 10 self.callback = function(a) return a end end)
    function Counter:Add(n) return self.n + n end
    function Counter:lower(n) return self.n - n end
    local module = { n = 1, Sum = function(a, b) return a + b end }
    function module:get() return self.n end
    local inst = CreateEntity()
    inst.Echo = function(inst, a) return a end
    inst.level = net_byte(inst.GUID, "level")
    return { object = Counter(), module = module, inst = inst }`);
  t.deepEqual([object.Add(1), object.lower(1), object.callback(7), module.Sum(1, 2), module.get()], [11, 9, 7, 3, 1]);
  inst.level.set(257);
  t.deepEqual([inst.Echo(5), inst.Echo(inst, 5), inst.level.value()], [5, 5, 1]);
  t.deepEqual(game.run<Loose>("return Vector3")(1, 2, 3).Get(), [1, 2, 3]);
  t.deepEqual([inst.game, inst.G, inst.$raw], [undefined, undefined, undefined]);
});

test("a call reaches a mod's override, and its error has the place", async (t) => {
  const mod = makeMod(t, {
    "modmain.lua": `AddComponentPostInit("temperature", function(self)
      self.SetTemperature = function(self, degrees) GLOBAL.error("too hot: " .. degrees) end
    end)`,
  });
  const game = await createGame({ mods: [mod] });
  const temperature = game
    .run<Loose>("local inst = CreateEntity() inst.entity:AddTransform() return inst")
    .AddComponent("temperature");
  const error = t.throws(() => temperature.SetTemperature(53), { instanceOf: LuaError, message: /too hot: 53/ });
  t.like(error, { mod: "sample", file: "modmain.lua", line: 2, side: "server", unsupported: false });
  t.regex(error.traceback, /modmain.lua:2/);
  t.is(game.run("return 1"), 1);
});

test("a test's own exception comes back as itself", async (t) => {
  const game = await createGame();
  const mine = new TypeError("my assertion");
  const fail = () => {
    throw mine;
  };
  const inst = game.spawn("heatrock");
  inst.ListenForEvent("poke", fail);
  t.throws(() => inst.PushEvent("poke"), { is: mine });
  inst.DoTaskInTime(0, fail);
  t.throws(() => game.step(2), { is: mine });
  t.throws(() => (game.run("StartThread(...)", fail), game.step(2)), { is: mine });
  t.regex(game.run("return select(2, pcall(...))", fail), /my assertion/);
  const inner = () => t.throws(() => game.run("error('inner')"), { instanceOf: LuaError }).line;
  t.is(game.run("return (...)()", inner), 1);
});

test("an error that the game only logs fails the test, each time", async (t) => {
  const game = await createGame();
  for (let i = 0; i < 2; i++) {
    game.run("StartThread(function() Sleep(0.1) error('late') end)");
    t.throws(() => game.advance(1), { instanceOf: LuaError, message: /late/ });
  }
});

test("limits and gaps are errors", async (t) => {
  const game = await createGame({ limits: { recursion: 50 } });
  t.throws(() => game.run("local function f() return 1 + f() end f()"), { instanceOf: LuaError, message: /overflow/ });
  t.like(
    t.throws(() => game.spawn("deerclops")),
    { name: "LuaError", unsupported: true },
  );
});

test("expose hands over objects and functions", async (t) => {
  const game = await createGame();
  class Recorder {
    seen: unknown[] = [];
    inner = { name: "火" };
    add(value: unknown) {
      return this.seen.push(value);
    }
  }
  const recorder = new Recorder();
  const rock = game.spawn("heatrock");
  game.expose("recorder", recorder);
  game.expose("sum", (a: number, b: number) => a + b);
  const source = "recorder:add(...) recorder.add(sum(1, 2)) recorder.inner.name = recorder.inner.name .. '!'";
  t.deepEqual(game.runAll(`${source} return type(recorder), #recorder.seen, recorder.seen[1]`, rock), [
    "userdata",
    2,
    3,
  ]);
  t.true(recorder.seen[0] === rock && game.run("return recorder") === recorder);
  t.is(recorder.inner.name, "火!");
});

test("onQuery answers web requests", async (t) => {
  const game = await createGame();
  const replies: unknown[] = [];
  const ask = (url: string) => {
    game.run(
      "local url, done = ... TheSim:QueryServer(url, done, 'POST', '问')",
      url,
      (...reply: unknown[]) => void replies.push(reply),
    );
    game.step();
  };
  ask("https://example.test/a");
  game.onQuery(({ url, method, body }) => (url.endsWith("a") ? `${method} ${body}` : { status: 404 }));
  ask("https://example.test/a");
  ask("https://example.test/b");
  t.deepEqual(replies, [
    ["", false, 0],
    ["POST 问", true, 200],
    ["", true, 404],
  ]);
});

test("the log, warnings, events, sounds and animations are read back", async (t) => {
  const mod = makeMod(t, {
    "modmain.lua": `print("hello", GetModConfigData("n"))\nmoderror("careful")`,
    "modinfo.lua": `${MODINFO}
    configuration_options = { { name = "n", default = 1, options = { { description = "a", data = 1 }, { description = "b", data = 2 } } } }`,
  });
  const game = await createGame({ mods: [{ path: mod, config: { n: 2 } }] });
  t.true(game.log.some((line) => line.startsWith("hello\t2")));
  t.regex(game.warnings.join(), /^sample\/modmain.lua:2: .*careful$/);
  const rock = game.spawn("heatrock");
  game.advance(1);
  rock.PushEvent("火", { n: 1 });
  rock.SoundEmitter.PlaySound("a/b", "hum");
  rock.AnimState.PlayAnimation("wave", true);
  rock.Remove();
  t.deepEqual(game.events(rock, "火"), [{ inst: rock, name: "火", time: 1, data: { n: 1 } }]);
  t.is(game.events(rock, "onremove").length, 1);
  t.deepEqual(game.sounds(rock), [{ inst: rock, name: "a/b", time: 1, channel: "hum" }]);
  t.like(game.animations(rock).at(-1), { name: "wave", loop: true });
  game.run("for i = 1, 25000 do TheWorld:PushEvent('many', i) end");
  t.deepEqual([game.events().length, game.events().at(-1)?.data], [10000, 25000]);
});

test("waiting, seasons, phases and actions", async (t) => {
  const game = await createGame();
  t.is(
    game.waitUntil(() => game.run("return GetTick() >= 45")),
    1.5,
  );
  t.throws(() => game.waitUntil(() => false, 1), { message: /within 1 s/ });
  game.setSeason("winter");
  game.setPhase("night");
  game.setTemperature(-5);
  t.like(game.world.state, { iswinter: true, isautumn: false, isnight: true, temperature: -5 });
  const player = game.addPlayer();
  const rock = game.spawn("heatrock", 6, 0);
  t.deepEqual(game.perform(player, "PICKUP", { target: rock }), { success: true });
  t.is(rock.components.inventoryitem.owner, player);
  t.false(game.perform(player, "PICKUP", { target: game.spawn("treasurechest") }).success);
});

test("pressKey tells the scripts of the press and the release", async (t) => {
  const game = await createGame();
  const seen: unknown[] = [];
  game.run("rawset(_G, 'OnInputKey', ...)", (...args: unknown[]) => void seen.push(args));
  game.pressKey("g");
  t.deepEqual(seen, [
    [103, true],
    [103, false],
  ]);
});

test("games share nothing, and a seed repeats", async (t) => {
  const [a, b, c] = await Promise.all([createGame(), createGame(), createGame({ seed: 2 })]);
  a.run("TUNING.WILSON_HEALTH = 1 string.extra = 1");
  t.deepEqual(b.runAll("return TUNING.WILSON_HEALTH, string.extra"), [150, undefined]);
  const [x, y, z] = [a, b, c].map((game) => game.run("return math.random()"));
  t.true(x === y && y !== z);
  t.throws(() => b.run("return ...", a.world), { message: /another game/ });
});

test("runFile runs a script", async (t) => {
  const game = await createGame();
  const folder = makeFolder(t, { "a.lua": "require('postern').step(...) return GetTick()" });
  t.is(game.runFile(join(folder, "a.lua"), 3), 3);
  t.throws(() => game.runFile(join(folder, "b.lua")), { message: /no such file/ });
});

test("wrong usage names its cause", async (t) => {
  for (const [options, message] of [
    [{ mod: [] }, /no option mod\. Choose from: mods/],
    [{ role: "dedicated" }, /no role dedicated/],
    [{ mods: "a" }, /must be an array/],
    [{ mods: ["no/such/mod"] }, /no\/such\/mod/],
    [{ seed: NaN }, /seed must be/],
    [{ limits: { time: 0 } }, /time limit must be/],
  ] as const)
    await t.throwsAsync(createGame(options as never), { name: "UsageError", message });
  const game = await createGame();
  t.throws(() => game.spawn("nothing"), { message: /no prefab 'nothing'/ });
  t.throws(() => game.step(-1), { message: /ticks must be/ });
  t.throws(() => game.advance(NaN), { message: /seconds must be/ });
  t.throws(() => game.setSeason("fall" as never), { message: /Choose from: autumn/ });
  t.throws(() => game.pressKey("nope"), { message: /no key KEY_NOPE/ });
  t.throws(() => game.run("", new Date()), { message: /Date has no Lua value/ });
  t.throws(() => game.run("(...)()", async () => {}), { message: /cannot be async/ });
});
