import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test, { type ExecutionContext } from "ava";
import fc from "fast-check";
import { createGame, type Game, LuaError } from "../../../runtime/index.js";
import { postern } from "../../support/cli.js";
import type { Loose } from "../../support/loose.js";
import { makeFolder, makeMod } from "../../support/mods.js";

const LEDGER = `return Prefab("ledger", function()
  local inst = CreateEntity()
  inst.entity:AddTransform()
  inst.entity:AddNetwork()
  inst:AddComponent("inventoryitem")
  inst:AddComponent("note")
  inst.OnSave = function(_, data) print("save") data.value = inst.value
    if inst.friend then data.friend = inst.friend.GUID return { data.friend } end
  end
  inst.OnPreLoad = function() print("preload") end
  inst.OnLoad = function(_, data) print("load", POPULATING) inst.value = data.value end
  inst.OnLoadPostPass = function(_, ents, data) print("post") inst.friend = ents[data.friend] and ents[data.friend].entity end
  return inst
end)`;
const NOTE = `local Note = Class(function() end)
  function Note:OnSave() print("note save") return { true } end
  function Note:OnLoad() print("note load") end
  function Note:LoadPostPass() print("note post") end
  return Note`;
const ledgerMod = (t: ExecutionContext) =>
  makeMod(t, {
    "modmain.lua": `PrefabFiles = { "ledger" } AddSimPostInit(function() print("sim") end)`,
    "scripts/prefabs/ledger.lua": LEDGER,
    "scripts/components/note.lua": NOTE,
  });
const all = (game: Game, prefab: string) =>
  game.runAll<Loose[]>(
    "local found = {} for _, e in pairs(Ents) do found[#found + 1] = e.prefab == ... and e or nil end return unpack(found)",
    prefab,
  );
const printed = (game: Game) =>
  game.log.filter((line) => /^(note|save|pre|load|post|sim)/.test(line)).map((line) => line.trim());

test("hooks run in the game's order, and references are kept", async (t) => {
  const mods = [ledgerMod(t)];
  const game = await createGame({ mods });
  game.run(
    "local a, b = SpawnPrefab('ledger'), SpawnPrefab('ledger') a.friend, b.friend = b, a SpawnPrefab('ledger').persists = false",
  );
  const later = await createGame({ mods, save: game.save() });
  t.deepEqual(printed(game), ["sim", "note save", "save", "note save", "save"]);
  const [load, post] = [
    ["preload", "note load", "load\ttrue"],
    ["note post", "post"],
  ];
  t.deepEqual(printed(later), [...load, ...load, ...post, ...post, "sim"]);
  const [a, b, ...rest] = all(later, "ledger");
  t.true(a.friend === b && b.friend === a && rest.length === 0);
});

test("byte strings and every kind of key survive", async (t) => {
  const mods = [ledgerMod(t)];
  const value = String.raw`{ 1, nil, 3, [0] = "\255\0\r\n", [1.5] = "火", ["1"] = false, [true] = 0.1 + 0.2, ["\200"] = 2^60,
    names = { __proto__ = {}, constructor = 1 }, odd = { ["$bytes"] = "AA==" }, pairs = { ["$pairs"] = {} }, bom = "\239\187\191" }`;
  const game = await createGame({ mods });
  game.run(`SpawnPrefab("ledger").value = { ${value}, { [{ 7 }] = 8 } }`);
  const later = await createGame({ mods, save: game.save() });
  const same = `local function same(a, b)
      if type(a) ~= "table" or type(b) ~= "table" then return a == b end
      for k, v in pairs(a) do if not same(v, b[k]) then return false end end
      for k in pairs(b) do if a[k] == nil then return false end end
      return true
    end
    local value = (...).value
    return same(value[1], ${value}), next(value[2])[1]`;
  t.deepEqual(later.runAll(same, all(later, "ledger")[0]), [true, 7]);
});

test("data that the game cannot save is an error that names the prefab and the key", async (t) => {
  const game = await createGame({ mods: [ledgerMod(t)] });
  const ledger = game.spawn("ledger");
  for (const [value, message] of [
    ["{ fn = print }", "data.value.fn is a function"],
    ["{ TheSim }", "data.value[1] is userdata"],
    ["{ ['a b'] = 0/0 }", 'data.value["a b"] is NaN'],
    ["-math.huge", "data.value is infinity"],
    ["TheWorld", "data.value is an entity"],
    ["coroutine.create(function() end)", "data.value is a thread"],
    ["(function(t) t.again = t return t end)({})", "data.value.again is a cycle"],
    ["(function(t) for i = 1, 1e5 do t = { t } end return t end)({})", "nested over 200"],
  ]) {
    game.run(`(...).value = ${value}`, ledger);
    const error = t.throws(() => game.save(), { instanceOf: LuaError, message: /^ledger cannot be saved/ });
    t.true(error.message.includes(message), error.message);
    t.like(error, { file: "scripts/prefabs/ledger.lua", line: 7 });
  }
  game.run("(...).value = print", ledger);
  game.addPlayer().components.inventory.GiveItem(ledger);
  t.throws(() => game.save(), { message: /^ledger in wilson cannot be saved/ });
});

test("version 1 of the format loads", async (t) => {
  const game = await createGame({ saveFile: "tests/runtime/saves/version-1.json" });
  const [host, guest] = all(game, "wilson").concat(all(game, "wolfgang"));
  t.deepEqual([game.player, guest.userid, host.Transform.GetWorldPosition()], [host, "KU_postern2", [2, 0, 3]]);
  t.is(host.components.health.currenthealth, 100);
  t.is(host.components.inventory.GetItemInSlot(1).components.stackable.StackSize(), 7);
  t.is(all(game, "treasurechest")[0].components.container.GetItemInSlot(1).components.temperature.GetCurrent(), 53);
  t.like(game.world.state, { season: "winter", isnight: true, temperature: -10 });
  t.true(
    game.run(String.raw`local got TheSim:GetPersistentString("名", function(_, s) got = s end) return got == "a\255"`),
  );
  t.deepEqual(game.runAll("return TheWorld.Map:GetTile(1, 2), GetTime(), os.time()"), [3, 0, 1736942402]);
  t.is((await game.connect()).userid, "KU_postern3");
});

test("an entity whose prefab is not loaded is kept for when it is", async (t) => {
  const mods = [ledgerMod(t)];
  const game = await createGame({ mods });
  game.run("local a, b = SpawnPrefab('ledger'), SpawnPrefab('ledger') a.value, a.friend = 5, b");
  game.addPlayer().components.inventory.GiveItem(game.spawn("ledger"));
  const without = await createGame({ save: game.save() });
  t.deepEqual(
    without.warnings.map((warning) => /the mod sample|kept for the next|wilson needs a ledger/.exec(warning)?.[0]),
    ["the mod sample", "kept for the next", "wilson needs a ledger"],
  );
  const [a, b] = all(await createGame({ mods, save: without.save() }), "ledger");
  t.true(a.value === 5 && a.friend === b);
});

test("a bad save is refused with the cause, and left as it is", async (t) => {
  const good = readFileSync("tests/runtime/saves/version-1.json", "utf8").trim();
  const folder = makeFolder(t, { "a.lua": "" });
  const file = join(folder, "save.json");
  for (const [text, message] of [
    ["", /is empty/],
    [good.slice(0, 5), /cut short/],
    [good.slice(0, -1), /cut short/],
    [good.replace("wolfgang", "wolfgong"), /do not match its checksum/],
    [good.replace(/"ticks":/, "?"), /not valid JSON/],
    [good.replace(/"entities"/, '"things"'), /not laid out/],
    [good.replace(/"version": ?1/, '"version":2'), /newer Postern: its format is version 2/],
    ["return {}", /not a Postern save/],
    ["null", /not a Postern save/],
  ] as const) {
    await t.throwsAsync(createGame({ save: text }), { message });
    writeFileSync(file, text);
    const { code, stderr } = await postern("run", "--load", file, "--save", file, join(folder, "a.lua"));
    t.is(code, 2);
    t.regex(stderr, message);
    t.is(readFileSync(file, "utf8"), text);
  }
  await t.notThrowsAsync(
    createGame({ save: `\ufeff${JSON.stringify(JSON.parse(good), null, 2).replaceAll("\n", "\r\n")}` }),
  );
});

test("run saves and loads files, and a failed run writes nothing", async (t) => {
  const folder = makeFolder(t, {
    "add.lua": "SpawnPrefab('heatrock') print(#TheSim:FindEntities(0, 0, 0, 5, { 'heatrock' }))",
    "bad.lua": "SpawnPrefab('heatrock') error('no')",
  });
  const [file, add, bad] = ["save.json", "add.lua", "bad.lua"].map((name) => join(folder, name));
  t.like(await postern("run", "--save", file, bad), { code: 1 });
  t.false(existsSync(file));
  t.like(await postern("run", "--save", file, add), { code: 0, stdout: "1\n" });
  t.like(await postern("run", "--load", file, "--save", file, add), { code: 0, stdout: "2\n" });
  const game = await createGame({ saveFile: file });
  t.is(game.save(file), readFileSync(file, "utf8"));
  t.deepEqual(readdirSync(folder).sort(), ["add.lua", "bad.lua", "save.json"]);
  t.regex((await postern("run", "--save", join(folder, "no", "a"), add)).stderr, /cannot write the save/);
  t.is((await postern("run", "--role", "client", "--save", file, add)).code, 2);
});

/** A save's contents, with each GUID as its entity's place in the list. */
function contents(save: string) {
  const { game } = JSON.parse(save);
  // As in the game, loading names a player's default skin, and holds its temperature between the air's and a new player's.
  for (const { record } of game.players) record.data.skinner = record.data.temperature = undefined;
  const ids = game.entities.map(({ id }: { id?: number }) => id);
  return JSON.parse(JSON.stringify(game), (key, value) => {
    if (key === "id" || key === "friend") return ids.indexOf(value);
    // An age is a sum of two times after a load, and one time without.
    return key === "age" && typeof value === "number" ? value.toFixed(9) : value;
  });
}

test("saving, loading and running gives the same state as running", async (t) => {
  const mods = [ledgerMod(t)];
  const thing = fc.record({
    prefab: fc.constantFrom("heatrock", "twigs", "ledger", "backpack"),
    place: fc.constantFrom("ground", "chest", "player"),
    amount: fc.integer({ min: 1, max: 40 }),
    data: fc.jsonValue({ maxDepth: 2 }),
  });
  // A periodic task starts its period afresh at a load, as in the game, so the save is made on a whole second.
  const ticks = fc.integer({ min: 0, max: 3 }).map((seconds) => seconds * 30);
  const world = fc.tuple(
    fc.array(thing, { maxLength: 6 }),
    fc.integer({ min: 5, max: 60 }),
    ticks,
    fc.integer({ min: 0, max: 200 }),
  );
  await fc.assert(
    fc.asyncProperty(world, async ([things, degrees, before, after]) => {
      const game = await createGame({ mods });
      const [player, chest] = [game.addPlayer("wilson", -50, 0), game.spawn("treasurechest", -100, 0)];
      game.setTemperature(degrees);
      things.forEach(({ prefab, place, amount, data }, at) => {
        const inst = game.spawn(prefab as string, 20 * at, amount);
        inst.components.temperature?.SetTemperature(amount);
        inst.components.stackable?.SetStackSize(amount);
        game.run(
          "local inst, value, friend = ... inst.value, inst.friend = value, friend",
          inst,
          data,
          place === "ground" ? chest : undefined,
        );
        // A second backpack would knock the first into the air, and the game saves no velocity.
        const isFree = prefab !== "backpack" || !player.components.inventory.GetOverflowContainer();
        if (place === "player" && isFree)
          player.components.inventory[prefab === "backpack" ? "Equip" : "GiveItem"](inst);
        if (place === "chest" && prefab !== "backpack") chest.components.container.GiveItem(inst);
      });
      game.step(before);
      const later = await createGame({ mods, save: game.save() });
      for (const each of [game, later]) each.step(after);
      t.deepEqual(contents(later.save()), contents(game.save()));
    }),
    { seed: 4, numRuns: 25 },
  );
});
