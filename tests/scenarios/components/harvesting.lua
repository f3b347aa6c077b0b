-- Work, loot, picking, growth, timers and periodic spawns.
-- prelude: creatures
local sim = require("postern")

local worker = make("worker", 0)
local tree, workable = make("tree", 0, "workable")
say(workable)
workable:SetWorkLeft(2.5) workable:SetOnWorkCallback(log("work")) workable:SetOnFinishCallback(log("finish"))
workable:SetWorkAction(ACTIONS.MINE) tags(tree, "CHOP_workable MINE_workable") try(workable, "WorkedBy", worker)
try(workable, "Destroy", worker) tags(tree, "MINE_workable") ask(workable, "GetDebugString OnSave WorkedBy SetWorkLeft GetWorkLeft")
try(workable, "SetWorkLeft", "x") try(workable, "SetWorkAction", "CHOP")

local rock, dropper = make("rock", 10, "lootdropper")
rock.prefab = "test_rock"
SetSharedLootTable("test", { { "log", 1 }, { "flint", 0 } })
dropper:SetLoot({ "rocks" }) dropper:SetChanceLootTable("test") dropper:AddIfNotChanceLoot("twigs") dropper:AddRandomLoot("goldnugget", 1)
dropper.numrandomloot = 2
ask(dropper, "GenerateLoot GetAllPossibleLoot DropLoot AddRandomLoot SpawnLootPrefab")
try(dropper, "GetRecipeLoot", { ingredients = { { type = "log", amount = 3 } } })
rock:AddTag("burnt") try(dropper, "DropLoot", nil, { "log", "rocks" })

local bush, pickable = make("bush", 20, "pickable")
say(pickable)
pickable:SetUp("twigs", 4, 2) pickable:SetOnPickedFn(log("picked")) pickable:SetOnRegenFn(log("regen")) tags(bush, "pickable")
try(pickable, "Pick", worker) try(pickable, "Pick", worker) sim.advance(1.5) ask(pickable, "OnSave GetDebugString Pause") sim.advance(5)
ask(pickable, "CanBePicked Resume") sim.advance(3) pickable.cycles_left, pickable.max_cycles = 1, 2 pickable:OnTransplant()
ask(pickable, "Pick IsBarren OnSave Fertilize") tags(bush, "pickable barren") try(pickable, "Fertilize", worker) try(pickable, "FinishGrowing")

local _, growable = make("sprout", 30, "growable")
try(growable, "StartGrowing")
local function stage() return { time = function() return 2.5 end, fn = function(_, n) say("stage", n) end, growfn = function(_, n) say("grew", n) end } end
growable.stages = { stage(), stage(), stage(), stage() }
growable:StartGrowing() sim.advance(3.2) ask(growable, "OnSave GetDebugString") growable:Pause("dry") try(growable, "Resume")
try(growable, "Resume", "dry") try(growable, "LongUpdate", 20) ask(growable, "IsGrowing DoGrowth GetDebugString SetStage")

local clock, timer = make("clock", 0, "timer")
timer:StartTimer("a", 2) timer:StartTimer("b", 3, true) sim.advance(1) ask(timer, "GetTimeLeft GetTimeElapsed IsPaused ResumeTimer", "a")
try(timer, "OnSave") try(timer, "ResumeTimer", "b") timer:LongUpdate(0.5) sim.advance(1) try(timer, "GetDebugString")
try(timer, "GetTimeLeft", "a") try(timer, "StartTimer", "c") try(timer, "TimerExists", "c") timer:StartTimer("d", 3)
clock:ListenForEvent("timerdone", clock.Remove) sim.advance(5) say(clock.pendingtasks)

local _, spawner = make("nest", 70, "periodicspawner")
try(spawner, "SetPrefab", "no_such_prefab") try(spawner, "SetRandomTimes", 1) spawner:SetPrefab("rocks") spawner:SetRandomTimes(1, 0)
spawner:SetDensityInRange(5, 2) spawner:SetOnSpawnFn(log("spawned")) spawner:Start() sim.advance(4.5) ask(spawner, "TrySpawn OnSave GetDebugString")
try(pickable, "ConsumeCycles") try(growable, "ExtendGrowTime") try(make("idle", 0):AddComponent("pickable"), "ConsumeCycles")
say(LootTables.hound, LootTables.test)
