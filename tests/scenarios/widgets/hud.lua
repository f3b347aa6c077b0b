-- The HUD follows its player. Recorded with the game's HUD turned on.
local sim = require("postern")
local player = sim.addplayer("wilson")
sim.step(5)
local hud, inventory = player.HUD, player.components.inventory
local controls = hud.controls
local status, bar = controls.status, controls.inv
print(hud, TheFrontEnd:GetActiveScreen() == hud, hud:HasInputFocus(), not hud:IsCraftingOpen(), hud:IsMapScreenOpen())
print(controls.parent, controls.top_root, controls.bottom_root.parent, status.parent, status.heart:GetPosition())
print(#bar.inv, bar.inv[1]:GetPosition(), bar.inv[15]:GetPosition(), bar.equip.head:GetPosition())

player.components.health:DoDelta(-110)
player.components.hunger:DoDelta(-50)
sim.step(2)
print(status.heart.num:GetString(), status.heart.warningstarted, status.stomach.num:GetString(), status.brain.num.shown)

local logs = SpawnPrefab("log")
logs.components.stackable:SetStackSize(6)
inventory:GiveItem(logs)
inventory:GiveItem(SpawnPrefab("heatrock"))
sim.step(2)
print(bar.inv[1].tile.item == logs, bar.inv[1].tile.quantity:GetString(), bar.inv[2].tile.percent:GetString(), bar.inv[3].tile)
bar.inv[1]:Click(true)
sim.step(2)
print(bar.hovertile.quantity:GetString(), bar.hovertile.parent)
bar.inv[3]:Click()
sim.step(2)
print(bar.hovertile, inventory:GetItemInSlot(3).components.stackable:StackSize())

local chest = SpawnPrefab("treasurechest")
chest.components.container:Open(player)
local widget = controls.containers[chest]
chest.components.container:GiveItem(SpawnPrefab("log"), 4)
print(widget.isopen, #widget.inv, widget.inv[4].tile.item.prefab, widget.parent == controls.containerroot)
chest.components.container:Close(player)
sim.step(15)
print(controls.containers[chest], widget.inst:IsValid())

TheFrontEnd:PushScreen(require("widgets/screen")("ChatInputScreen"))
print(hud:HasInputFocus(), hud:IsChatInputScreenOpen())
