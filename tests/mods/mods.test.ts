import test from "ava";
import { postern } from "../support/cli.js";
import { startSession } from "../support/lua.js";

const PRELUDE = `
  sim = require("postern")
  sim.settemperature(0)
  wilson = sim.addplayer("wilson", 0, 0)
  function spawn(prefab, x)
    local inst = SpawnPrefab(prefab)
    inst.Transform:SetPosition(x or 0, 0, 0)
    return inst
  end`;

function start(name: string, config = {}) {
  const { session, print } = startSession({ mods: [{ source: `mods/${name}`, config }] });
  print(PRELUDE);
  return { print, findings: () => session.findings.all.map(({ message }) => message) };
}

const COOLING = `
  local dropped, carried = spawn("heatrock", 20), spawn("heatrock")
  wilson.components.inventory:GiveItem(carried)
  sim.step(2)
  for _, rock in ipairs({ dropped, carried }) do rock.components.temperature:SetTemperature(60) end
  sim.advance(20)
  print(("%.1f %.1f"):format(dropped.components.temperature:GetCurrent(), carried.components.temperature:GetCurrent()))`;

test("warm-pockets halves the cooling of a carried stone, and leaves one on the ground alone", (t) => {
  const { print, findings } = start("warm-pockets");
  t.is(print(COOLING), "56.0 58.0");
  t.deepEqual(findings(), []);
});

test("warm-pockets follows its option", (t) => {
  t.is(start("warm-pockets", { INSULATION: 450 }).print(COOLING), "56.0 59.0");
});

test("the demo shows both stones cooling through their bands, the carried one later", async (t) => {
  const { code, stdout, stderr } = await postern("run", "--mod", "mods/warm-pockets", "mods/warm-pockets/demo.lua");
  t.is(code, 0, stderr);
  const bands = [...stdout.matchAll(/([a-z]+) +[\d.]+% .* ([a-z]+) +[\d.]+%/g)].map(([, a, b]) => `${a} ${b}`);
  t.deepEqual([...new Set(bands)], ["hot hot", "warm hot", "neutral warm", "neutral neutral"]);
});

test("hand-warmer warms its carrier, and runs down only while carried", (t) => {
  const { print, findings } = start("hand-warmer");
  print(`
    other, warmer = sim.addplayer("wilson", 50, 0), spawn("handwarmer")
    pack = warmer.components.heatpack
    sim.advance(5)`);
  t.is(print(`print(warmer.name, pack:GetDebugString())`), "Hand Warmer\t240 s left, off");
  print(`wilson.components.inventory:GiveItem(warmer) sim.advance(20)`);
  t.is(print(`print(pack:GetDebugString())`), "220 s left, on");
  t.is(print(`print(wilson:GetTemperature() > other:GetTemperature() + 5)`), "true");
  print(`wilson.components.inventory:DropItem(warmer) sim.advance(5) warmer:LongUpdate(100)`);
  t.is(print(`print(pack:GetDebugString())`), "220 s left, off");
  t.deepEqual(findings(), []);
});

test("hand-warmer keeps its charge in a save, and is gone once spent", (t) => {
  const { print } = start("hand-warmer");
  const output = print(`
    local warmer = spawn("handwarmer")
    wilson.components.inventory:GiveItem(warmer)
    warmer:LongUpdate(180)
    print(SpawnSaveRecord((warmer:GetSaveRecord())).components.heatpack:GetPercent())
    warmer:LongUpdate(60)
    print(warmer:IsValid(), wilson.components.inventory:NumItems())`);
  t.is(output, "0.25\nfalse\t0");
});

const WALK = `
  function walk(player, x)
    player.Transform:SetPosition(x, 0, 0)
    sim.advance(3)
    print(("%.1f %d"):format(TheCamera.currentpos.x, TheCamera:GetDistance()))
  end`;

test("chest-closeup moves in on a chest for the local player only, and back out", (t) => {
  const { print, findings } = start("chest-closeup");
  print(`${WALK} spawn("treasurechest", 20)`);
  t.is(print(`walk(sim.addplayer("wilson", 40, 0), 22)`), "0.0 30");
  t.is(print(`walk(wilson, 18)`), "20.0 18");
  t.is(print(`walk(wilson, 10)`), "10.0 30");
  t.deepEqual(findings(), []);
});

test("chest-closeup goes back to an earlier chest when the latest is removed", (t) => {
  const { print, findings } = start("chest-closeup");
  print(`${WALK} chest, icebox = spawn("treasurechest", 20), spawn("icebox", 24)`);
  t.is(print(`walk(wilson, 18) walk(wilson, 22)`), "20.0 18\n24.0 18");
  t.is(print(`icebox:Remove() walk(wilson, 22)`), "20.0 18");
  t.is(print(`chest:Remove() walk(wilson, 22)`), "22.0 30");
  t.deepEqual(findings(), []);
});
