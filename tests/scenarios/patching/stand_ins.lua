-- Plain tables stand in for engine parts, and replaced globals and methods are reached as in the game.
local sim = require("postern")
TheCamera:SetTarget({ Transform = { GetWorldPosition = function() return 1, 2, 3 end }, components = {} })
TheCamera:Update(1)
print("camera", TheCamera.currentpos)
TheCamera:SetTarget(TheFocalPoint)

local inst = CreateEntity()
inst.entity:AddTransform()
local prox, anyone = inst:AddComponent("playerprox"), IsAnyPlayerInRange
prox.isclose = true
IsAnyPlayerInRange = function(_, _, _, range) print("asked", range) return true end
prox:ForceUpdate()
print("still close", prox:IsPlayerClose())
IsAnyPlayerInRange = anyone
inst:Remove()

local QuestOwner = require("components/questowner")
local Heir = Class(QuestOwner, function(self, owner) QuestOwner._ctor(self, owner) end)
print("a subclass that declares no properties", (pcall(Heir, CreateEntity())))

local player, asked = sim.addplayer("wilson", 0, 0), 0
sim.step(2)
player.components.hunger.IsStarving = function() asked = asked + 1 end
player.components.hunger:Pause()
sim.step(10)
print("nothing polls the player", asked)
