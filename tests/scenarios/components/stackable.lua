-- Splitting and merging stacks.
local function show(v)
    if type(v) == "number" then return string.format("%.6g", v) end
    if type(v) ~= "table" then return type(v) == "function" and "fn" or tostring(v) end
    if v.GUID then return (v.prefab or "entity") .. (v.components.stackable and "x" .. v.components.stackable.stacksize or "") end
    if v.inst then return "component" end
    local parts = {}
    for key, value in pairs(v) do parts[#parts + 1] = show(key) .. "=" .. show(value) end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
local function say(...)
    local parts = {}
    for i = 1, select("#", ...) do parts[i] = show((select(i, ...))) end
    print(table.concat(parts, " "))
end
local function watch(inst, ...)
    for _, event in ipairs({ ... }) do inst:ListenForEvent(event, function(_, data) say(" ", event, data) end) end
end
local function stack(prefab, size)
    local item = SpawnPrefab(prefab)
    item.components.stackable:SetStackSize(size)
    return item
end
local function bare(c, ...)
    for _, name in ipairs({ ... }) do say(name, "with no arguments", (pcall(c[name], c))) end
end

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
