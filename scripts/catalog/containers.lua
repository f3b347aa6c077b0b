-- Prints the names and numbers of the game's container layouts, without its functions or texts.
local function sorted_keys(t)
    local keys = {}
    for key in pairs(t) do keys[#keys + 1] = key end
    table.sort(keys, function(a, b) return type(a) == type(b) and a < b or type(a) < type(b) end)
    return keys
end

local function encode(value, key)
    if type(value) == "function" then return '"$f"' end
    if key == "text" then return '"$t"' end
    if type(value) == "string" then return ("%q"):format(value) end
    if type(value) ~= "table" then return tostring(value) end
    if Vector3.is_instance(value) then return ('{"$v":[%s,%s,%s]}'):format(value:Get()) end
    local fields = {}
    for _, name in ipairs(sorted_keys(value)) do
        fields[#fields + 1] = ('"%s":%s'):format(name, encode(value[name], name))
    end
    return "{" .. table.concat(fields, ",") .. "}"
end

local params, names, layouts = require("containers").params, {}, {}
for _, name in ipairs(sorted_keys(params)) do
    local layout = params[name]
    if not names[layout] then names[layout], layouts[#layouts + 1] = {}, layout end
    table.insert(names[layout], ("%q"):format(name))
end
for i, layout in ipairs(layouts) do
    local entry = ('{"names":[%s],"layout":%s}'):format(table.concat(names[layout], ","), encode(layout))
    print((i == 1 and "[" or "") .. entry .. (i == #layouts and "]" or ","))
end
