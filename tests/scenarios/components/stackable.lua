-- Splitting and merging stacks.
-- prelude: items

local logs = stack("log", 12)
local s = logs.components.stackable
watch(logs, "stacksizechange")
s:SetOnDeStack(function(part, rest) say("  split", part, rest) end)
say(s:Get(), s:Get(4), s:Get(7) == logs, s:RoomLeft(), s:IsStack(), s:IsFull(), s:OnSave())
local wet = stack("log", 18)
wet.components.inventoryitem:AddMoisture(40)
say(s:Put(stack("flint", 1)), s:Put(wet), logs.components.inventoryitem:GetMoisture(), s:GetDebugString(), logs.replica.stackable:IsFull())
s:SetIgnoreMaxSize(true)
s.maxsize = 10
say(s:Put(wet), wet:IsValid(), s:IsOverStacked(), s:GetDebugString(), logs.replica.stackable:OriginalMaxSize())
s:SetIgnoreMaxSize(false)
s:OnLoad({ stack = 200 })
say(logs.replica.stackable:StackSize(), s.maxsize, "odd limit", (pcall(function() s.maxsize = 99 end)))
s:SetStackSize(1)
say("saved", s:OnSave())
bare(s, "SetStackSize", "Put", "Get")
