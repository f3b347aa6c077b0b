import test from "ava";
import { createGame } from "../../../runtime/index.js";

/** Entities that count their updates, and whose temperature is read and written by TypeScript. */
const CROWD = `
  step = require("postern").step
  function join(degrees)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst:AddComponent("temperature"):SetTemperature(degrees)
    inst.heard = 0
    inst:ListenForEvent("temperaturedelta", function() inst.heard = inst.heard + 1 end)
    return inst
  end
  crowd = {}
  for i = 1, ... do crowd[i] = join(i % 50) end`;

async function crowdOf(count: number) {
  const game = await createGame();
  game.run(CROWD, count);
  return game;
}

test("an entity fares the same in a crowd as among a few, while others come and go", async (t) => {
  const story = `
    step(3)
    crowd[2].components.temperature._ = { current = { 70, function() end } }
    crowd[3].event_listeners.temperaturedelta = nil
    for i = 6, #crowd, 2 do crowd[i]:Remove() end
    step(3)
    for i = 1, #crowd * 2 do join(0) end
    step(3)
    local told = {}
    for i = 1, 5 do told[i] = crowd[i].heard .. " " .. crowd[i].components.temperature.current end
    return table.concat(told, ", ")`;
  const few = (await crowdOf(5)).run(story);
  t.regex(few, /^8 [\d.]+, 8 69\.\d+, 2 /);
  t.is((await crowdOf(300)).run(story), few);
});

test("a crowd goes on after an error in its first update", async (t) => {
  const game = await crowdOf(300);
  game.run(`crowd[200]:ListenForEvent("temperaturedelta", function(inst) assert(inst.heard > 1, "too early") end)`);
  t.throws(() => game.step(2), { message: /too early/ });
  game.step(2);
  t.deepEqual([game.run("return crowd[1].heard"), game.run("return crowd[300].heard")], [3, 2]);
});
