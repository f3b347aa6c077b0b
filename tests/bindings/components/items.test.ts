// What the recorded scenarios cannot show of items: clients, whole saves, gaps and error messages.
import test from "ava";
import { runLua, startSession } from "../../support/lua.js";

const FILL = `
  local inventory = AllPlayers[#AllPlayers].components.inventory
  local logs, pack = SpawnPrefab("log"), SpawnPrefab("backpack")
  logs.components.stackable:SetStackSize(7)
  inventory:GiveItem(logs, 2)
  inventory:Equip(pack)
  pack.components.container:GiveItem(SpawnPrefab("log"), 5)`;

test("a client sees its pockets, equipment and backpack, and hears of changes", (t) => {
  const { session, print } = startSession({ role: "server" });
  const client = session.connect();
  session.step(3);
  client.run(`ThePlayer:ListenForEvent("itemget", function(_, data) ThePlayer.heard = data.slot end)`, "client.lua");
  print(FILL);
  session.step(3);
  const seen = client.run(
    `local inventory = ThePlayer.replica.inventory
     local logs, pack = inventory:GetItemInSlot(2), inventory:GetEquippedItem("body")
     return ThePlayer.heard, logs.replica.stackable:StackSize(), select(2, inventory:Has("log", 1)),
       pack.replica.container:GetNumSlots(), pack.replica.equippable:IsEquipped(),
       pack.replica.container:IsOpenedBy(ThePlayer), pack.replica.container:GetItemInSlot(5).replica.inventoryitem:IsGrandOwner(ThePlayer)`,
    "client.lua",
  );
  t.deepEqual(seen, [2, 7, 8, 8, true, true, true]);
  t.deepEqual([...session.findings.all, ...client.findings.all], []);
});

test("a chest's items come back from a save", (t) => {
  const { session, print } = startSession();
  print(`local rock = SpawnPrefab("heatrock")
    rock.components.fueled:SetPercent(0.5)
    SpawnPrefab("treasurechest").components.container:GiveItem(rock, 4)`);
  const found = `local rock = TheSim:FindFirstEntityWithTag("chest").components.container:GetItemInSlot(4)
    print(rock.prefab, rock.components.fueled:GetPercent())`;
  t.is(runLua(found, { save: session.save() }), "heatrock\t0.5");
});

test("running out of uses pushes the pages' event, with a warning", (t) => {
  const { session, print } = startSession();
  const heard = print(`local inst = CreateEntity()
    inst:ListenForEvent("usesdepleted", function() print("heard") end)
    inst:AddComponent("finiteuses"):SetUses(0)`);
  t.is(heard, "heard");
  t.regex(session.findings.all[0].message, /usesdepleted/);
});

const FAILURES: [source: string, message: RegExp][] = [
  [`SpawnPrefab("log").components.stackable.maxsize = 99`, /maxsize must be a TUNING.STACK_SIZE_ value.*not 99/],
  [`SpawnPrefab("backpack").components.equippable.equipslot = "tail"`, /one of EQUIPSLOTS.*not tail/],
  [`SpawnPrefab("backpack").components.equippable.walkspeedmult = 1.125`, /multiple of 0.01/],
  [`SpawnPrefab("backpack").components.container:WidgetSetup("cookpot")`, /cannot shrink/],
  [`print(SpawnPrefab("poop").components.fertilizer)`, /fertilizer is unsupported/],
  [`require("containers").params.sisturn.itemtestfn()`, /containers.params.sisturn.itemtestfn is unsupported/],
  [`print(SpawnPrefab("log").replica.inventoryitem.classified.recharge)`, /inventoryitem_classified.recharge is unsup/],
];

for (const [source, message] of FAILURES) test(source, (t) => void t.throws(() => runLua(source), { message }));
