-- Helpers for scenarios that call a method at a time, and print each event.
local function show(v)
    if type(v) == "number" then return string.format("%.5g", v + 0) end
    if type(v) ~= "table" then return type(v) == "function" and "fn" or tostring(v) end
    if v.GUID or v.id or v.fn or v._base then return v.label or v.prefab or type(v.id) == "string" and v.id or "object" end
    local parts = {}
    for key, value in pairs(v) do if key ~= "inst" then parts[#parts + 1] = show(key) .. "=" .. show(value) end end
    table.sort(parts)
    return "{" .. table.concat(parts, " ") .. "}"
end
local function say(...) local t = {} for i = 1, select("#", ...) do t[i] = show((select(i, ...))) end print(table.concat(t, " ")) end
local function log(name) return function(...) say(name, ...) end end
local function try(object, method, ...)
    (function(ok, ...) if ok then say(method, ...) else say(method, "fails") end end)(pcall(object[method], object, ...))
end
local function ask(object, methods, ...) for method in methods:gmatch("%S+") do try(object, method, ...) end end
local function tags(inst, list) say("tags", (list:gsub("%S+", function(tag) return inst:HasTag(tag) and tag or "-" end))) end
local function make(label, x, ...)
    local inst = CreateEntity()
    inst.label = label
    inst.entity:AddTransform():SetPosition(x, 0, 0)
    inst.entity:AddAnimState()
    inst.entity:SetCanSleep(false)
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    function inst:PushEvent(event, data) say(label, event, data) EntityScript.PushEvent(self, event, data) end
    return inst, inst.components[... or ""]
end
