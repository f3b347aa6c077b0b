-- Prints the names and numbers of the game's actions, and of its players' stategraphs and net variables.
local function sorted(map)
    local keys = {}
    for key in pairs(map) do table.insert(keys, key) end
    table.sort(keys)
    return keys
end
local function upvalue(fn, wanted)
    for i = 1, math.huge do
        local name, value = debug.getupvalue(fn, i)
        if name == wanted or name == nil then return value end
    end
end
local function words(list) return '"' .. table.concat(list, " ") .. '"' end
local function literal(value)
    if value == math.huge then return "1e999" end
    return type(value) == "string" and '"' .. value .. '"' or tostring(value)
end
local function section(name, lines, last)
    print('"' .. name .. '":{\n' .. table.concat(lines, ",\n") .. "\n}" .. (last and "" or ","))
end

print("{")
local plain, lines = Action({}), {}
for _, id in ipairs(sorted(ACTIONS)) do
    local facts, functions = {}, {}
    for _, key in ipairs(sorted(ACTIONS[id])) do
        local value = ACTIONS[id][key]
        if type(value) == "function" then
            if key ~= "fn" then table.insert(functions, key) end
        elseif type(value) ~= "table" and value ~= plain[key] and key ~= "id" and key ~= "code" and key ~= "str" then
            table.insert(facts, '"' .. key .. '":' .. literal(value))
        end
    end
    if #functions > 0 then table.insert(facts, '"functions":' .. words(functions)) end
    table.insert(lines, '"' .. id .. '":{' .. table.concat(facts, ",") .. "}")
end
section("actions", lines)

local collectors = upvalue(EntityScript.CollectActions, "COMPONENT_ACTIONS")
lines = {}
for _, kind in ipairs(sorted(collectors)) do table.insert(lines, '"' .. kind .. '":' .. words(sorted(collectors[kind]))) end
section("collectors", lines)

lines = {}
for _, name in ipairs({ "wilson", "wilson_client", "wilsonghost", "wilsonghost_client" }) do
    local graph, handled = require("stategraphs/SG" .. name), {}
    for action, handler in pairs(graph.actionhandlers) do
        -- ID=state where the handler always leads to one state
        local state = handler.deststate and upvalue(handler.deststate, "state")
        handled[action.id .. (type(state) == "string" and not handler.condition and "=" .. state or "")] = true
    end
    table.insert(lines, ('"%s":{"states":%s,"events":%s,"actions":%s}'):format(name, words(sorted(graph.states)), words(sorted(graph.events)), words(sorted(handled))))
end
section("graphs", lines)

lines = {}
local states = require("stategraphs/SGwilson").states
for _, name in ipairs(sorted(states)) do
    local parts = {}
    for _, key in ipairs({ "onupdate", "onexit" }) do if states[name][key] then table.insert(parts, key) end end
    for _, event in ipairs(states[name].timeline) do table.insert(parts, ("%g"):format(event.time / FRAMES)) end
    if #parts > 0 then table.insert(lines, '"' .. name .. '":' .. words(parts)) end
end
print('"outlines":{' .. table.concat(lines, ",") .. "},")

local declared, classified = {}, nil
for _, kind in ipairs({ "bool", "tinybyte", "smallbyte", "byte", "shortint", "ushortint", "float", "hash", "string", "entity", "event", "smallbytearray" }) do
    local make = _G["net_" .. kind]
    _G["net_" .. kind] = function(guid, name, event)
        local variable = make(guid, name, event)
        declared[variable] = { kind, name, event }
        return variable
    end
end
classified, lines = SpawnPrefab("player_classified"), {}
local others = {}
for _, key in ipairs(sorted(classified)) do
    local variable = classified[key]
    local about = declared[variable]
    if about and not about[2]:find("^builder") then
        local value = about[1] ~= "event" and variable:value()
        local initial = value and value ~= 0 and value ~= "" and type(value) ~= "table" and "," .. literal(value) or ""
        table.insert(lines, '"' .. key .. '":[' .. words(about) .. initial .. "]")
    elseif about or type(variable) == "function" or (type(variable) == "table" and rawget(CreateEntity(), key) == nil and not key:find("^event_") and key ~= "pendingtasks" and key ~= "actionreplica") then
        table.insert(others, key)
    end
end
section("classified", lines)

local player, functions = require("postern").addplayer("wilson", 0, 0), {}
for _, key in ipairs(sorted(player)) do
    if type(player[key]) == "function" and key:find("^%u") then table.insert(functions, key) end
end
section("names", {
    '"classified":' .. words(others),
    '"components":' .. words(sorted(player.components)),
    '"functions":' .. words(functions),
    '"commonStates":' .. words(sorted(CommonStates)),
    '"commonHandlers":' .. words(sorted(CommonHandlers)),
}, true)
print("}")
