import test from "ava";
import { Replicas } from "../../../bindings/core/entity/replicas.js";
import { isDrained } from "../../../bindings/core/raw.js";
import { TaskIndex } from "../../../bindings/core/task.js";
import { LuaTable } from "../../../lua/index.js";
import { runLua, startSession } from "../../support/lua.js";
import { makeMod } from "../../support/mods.js";

/** An entity with one of everything. `from[place]` removes it from within that kind of callback. */
const BUSY_ENTITY = `
  sim = require("postern")
  hub = CreateEntity()
  from, calls = {}, 0
  local function at(place) return function() calls = calls + 1 if from[place] and inst:IsValid() then inst:Remove() end end end
  package.loaded["stategraphs/busy"] = StateGraph("busy", {
    State { name = "a", onenter = function(inst) inst.sg:SetTimeout(0.1) end, ontimeout = at("timeout"), onupdate = at("state"),
      timeline = { FrameEvent(2, at("timeline")), TimeEvent(99, at("never")) } },
  }, { EventHandler("poke", at("handler")) }, "a")
  inst = CreateEntity()
  inst.entity:AddTransform()
  inst.entity:AddPhysics():SetCollisionCallback(at("never"))
  inst:AddTag("busy_one")
  hub:AddChild(inst)
  inst:DoTaskInTime(0.1, at("task"))
  inst:DoTaskInTime(math.huge, at("never"))
  inst:DoPeriodicTask(FRAMES, at("periodic"))
  inst:DoStaticPeriodicTask(FRAMES, at("static"))
  inst:StartThread(function() while true do at("thread")() Sleep(FRAMES) end end)
  inst:StartThread(function() at("hibernating")() Hibernate() end)
  inst:ListenForEvent("ping", at("listener"), hub)
  hub:ListenForEvent("poke", at("listened"), inst)
  inst:WatchWorldState("temperature", at("watcher"))
  inst.OnEntityWake = at("wake")
  local part = { OnUpdate = at("update"), OnWallUpdate = at("wall") }
  inst:StartUpdatingComponent(part, true)
  inst:StartWallUpdatingComponent(part)
  inst:SetStateGraph("busy")
  function stir() for i = 1, 6 do hub:PushEvent("ping") inst:PushEvent("poke") sim.settemperature(i) sim.step(1) end end
  function holders()
    local found, seen = {}, {}
    local function search(t, path)
      if t == inst or t == inst.sg then table.insert(found, path) end
      if type(t) ~= "table" or seen[t] or t == inst or t == inst.sg then return end
      seen[t] = true
      for key, value in pairs(t) do
        if key == inst.GUID then table.insert(found, path) end
        if t ~= _G or key ~= "inst" then search(key, path) search(value, path .. "." .. tostring(key)) end
      end
    end
    for _, name in ipairs({ "Ents", "scheduler", "staticScheduler", "SGManager", "PhysicsCollisionCallbacks", "StopUpdatingComponents",
      "UpdatingEnts", "NewUpdatingEnts", "StaticUpdatingEnts", "NewStaticUpdatingEnts", "WallUpdatingEnts", "NewWallUpdatingEnts" }) do
      search(_G[name], name)
    end
    return table.concat(found, " ")
  end`;

const PLACES =
  "task periodic static thread hibernating listener listened watcher wake update wall state timeline timeout handler";

for (const place of PLACES.split(" ")) {
  test(`an entity removed in a callback leaves nothing behind: ${place}`, (t) => {
    const { session, print } = startSession();
    print(BUSY_ENTITY);
    t.not(print("print(holders())"), "");
    t.is(print(`from.${place} = true stir() print(inst:IsValid(), holders())`), "false\t");
    t.is(
      print(
        "calls = 0 stir() print(calls, #TheSim:FindEntities(0, 0, 0, 9, { 'busy_one' }), scheduler.attime[math.huge])",
      ),
      "0\t0\tnil",
    );
    t.is(session.game.service(TaskIndex).byId.size, 0);
    t.deepEqual(session.findings.all, []);
  });
}

const FAILING = {
  task: "inst:DoPeriodicTask(FRAMES, work)",
  update: "inst:StartUpdatingComponent({ OnUpdate = work })",
  state: `package.loaded["stategraphs/" .. inst.GUID] = StateGraph("x", { State { name = "a", onupdate = work } }, {}, "a")
    inst:SetStateGraph(tostring(inst.GUID))`,
};

for (const [kind, start] of Object.entries(FAILING)) {
  const script = `runs = { 0, 0 }
    for n = 1, 2 do
      local inst = CreateEntity()
      local function work()
        if GetTick() < 3 then return end
        runs[n] = runs[n] + 1
        if n == 1 and runs[n] == 1 then error("once") end
      end
      ${start}
    end`;

  test(`an error in one ${kind} stops no other, where the host recovers`, (t) => {
    const { session, print } = startSession({ recover: true });
    print(script);
    session.step(5);
    t.is(print("print(unpack(runs))"), "3\t3");
    t.like(session.findings.all, [{ severity: "error", line: 7, count: 1 }]);
  });

  test(`the game can go on after an error in a ${kind} has ended a step`, (t) => {
    const { session, print } = startSession();
    print(script);
    t.throws(() => session.step(5), { message: /once/ });
    session.step(1);
    print("runs = { 5, 5 }");
    session.step(2);
    t.is(print("print(unpack(runs))"), "7\t7");
  });
}

test("a crashed thread is reported at its line, and the others go on", (t) => {
  const { session, print } = startSession({ recover: true });
  print(`crashed = StartThread(function()
    local nothing
    return nothing.field
  end)
  StartThread(function() Sleep(0) survived = true end)
  survived = false`);
  session.step(3);
  t.is(print("print(survived, crashed.co)"), "true\tnil");
  t.like(session.findings.all, [{ severity: "error", code: "threadCrashed", file: "test.lua", line: 3 }]);
});

const MISTAKES: [source: string, message: RegExp][] = [
  ["CreateEntity():DoTaskInTime(nil, print)", /bad argument #1 to 'DoTaskInTime' \(number expected, got nil\)/],
  ["CreateEntity():DoPeriodicTask(1, print, {})", /bad argument #3 to 'DoPeriodicTask'/],
  ["CreateEntity():RemoveEventCallback('x')", /bad argument #2 to 'RemoveEventCallback'/],
  ["CreateEntity():ListenForEvent('x', print, 5)", /bad argument #3 to 'ListenForEvent'/],
  ["CreateEntity():SpawnChild('no such prefab')", /no such prefab/],
  [
    "package.loaded['components/empty'] = true CreateEntity():AddComponent('empty')",
    /components\/empty does not return a class/,
  ],
  ["RegisterPrefabs(Prefab('bare')) SpawnPrefab('bare')", /'bare' has no function/],
  ["Sleep(1)", /only be called from a thread/],
  ["local _ = Vector3(1, 2, 3) * Vector3()", /number expected, got table/],
];

for (const [source, message] of MISTAKES) {
  test(`a mistake is named: ${source}`, (t) => void t.throws(() => runLua(source), { message }));
}

test("a name that is no prefab, a second component and an unknown state are only logged", (t) => {
  const lines: string[] = [];
  const { print } = startSession({ onLog: (line) => lines.push(line) });
  const printed = print(`local inst = CreateEntity()
    package.loaded["stategraphs/one"] = StateGraph("one", { State { name = "a" } }, {}, "a")
    inst:SetStateGraph("one"):GoToState("b")
    print(SpawnPrefab("no such prefab"), inst:AddComponent("heater") == inst:AddComponent("Heater"), inst.sg.currentstate.name)`);
  t.is(printed, "nil\ttrue\ta");
  for (const word of ["no such prefab", "Heater", "no state b"])
    t.true(
      lines.some((line) => line.includes(word)),
      word,
    );
});

test("a replica that Postern lacks keeps its tags, and reading it is unsupported", (t) => {
  const { session, print } = startSession();
  session.game.service(Replicas).lacking.add("writeable");
  print(`package.loaded["components/writeable"] = Class(function() end) inst = CreateEntity()`);
  t.is(
    print(`print(inst.replica.writeable) inst:AddComponent("writeable") print(inst:HasTag("_writeable"))`),
    "nil\ntrue",
  );
  t.throws(() => print("local _ = inst.replica.writeable"), { message: /writeable_replica is unsupported/ });
  t.is(
    print(`inst:RemoveComponent("writeable") print(inst.replica.writeable, inst:HasTag("__writeable"))`),
    "nil\ttrue",
  );
});

test("the world knows its role", (t) => {
  const roles = (["host", "server", "client"] as const).map((role) => runLua("print(TheWorld.ismastersim)", { role }));
  t.deepEqual(roles, ["true", "true", "false"]);
});

test("mods' hooks run for the world, components, prefabs and stategraphs", (t) => {
  const modmain = `
    local G, heard = GLOBAL, {}
    G.heard = heard
    local function note(word) return function() table.insert(heard, word) end end
    table.insert(heard, tostring(G.TheWorld))
    AddPrefabPostInit("forest", note("forest"))
    AddPrefabPostInit("world", note("world"))
    AddPrefabPostInit("forest_network", note("network"))
    AddPrefabPostInitAny(function(inst) if inst == G.TheWorld then table.insert(heard, "any") end end)
    AddComponentPostInit("worldstate", note("worldstate"))
    AddSimPostInit(note("sim"))
    AddStategraphState("mine", G.State { name = "added", tags = { "modded" } })
    AddStategraphEvent("mine", G.EventHandler("go", function(inst) inst.sg:GoToState("added") end))
    AddStategraphPostInit("mine", function(graph) table.insert(heard, graph.states.added.name) end)`;
  const graph = `return StateGraph("mine", { State { name = "idle" } }, {}, "idle")`;
  const mods = [makeMod(t, { "modmain.lua": modmain, "scripts/stategraphs/SGmine.lua": graph })];
  const source = `local inst = CreateEntity() inst:SetStateGraph("SGmine") inst:PushEventImmediate("go")
    print(table.concat(heard, " "), inst.sg:HasStateTag("modded"))`;
  t.is(runLua(source, { mods }), "nil worldstate world forest any network sim added\ttrue");
});

test("a mod's file replaces the built-in prefab file of its name", (t) => {
  const file = `return Prefab("minimap", function() local inst = CreateEntity() inst:AddTag("replaced") return inst end)`;
  const mods = [makeMod(t, { "modmain.lua": "", "scripts/prefabs/minimap.lua": file })];
  t.is(runLua(`print(TheWorld.minimap:HasTag("replaced"))`, { mods }), "true");
});

test("asking whether a table is empty after each removal looks at each slot only a few times", (t) => {
  const size = 2000;
  const orders = [(i: number) => i, (i: number) => size - 1 - i, (i: number) => (i % 2 ? size - 1 - (i >> 1) : i >> 1)];
  for (const order of orders) {
    const table = new LuaTable();
    for (let i = 0; i < size; i++) table.set(`key${i}`, true);
    let reads = 0;
    table.values = new Proxy(table.values, { get: (target, key) => (reads++, Reflect.get(target, key) as unknown) });
    const answers = Array.from({ length: size }, (_, i) => (table.set(`key${order(i)}`, undefined), isDrained(table)));
    t.is(answers.indexOf(true), size - 1);
    t.true(reads < 20 * size, `${reads} reads`);
  }
});
