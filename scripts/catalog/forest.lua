-- Lists what the full forest's world and its network entity have, on this side.
local function names(t)
  local list = {}
  for key in pairs(t) do
    if type(key) == "string" then list[#list + 1] = key end
  end
  table.sort(list)
  return table.concat(list, " ")
end

local function describe(inst) return { components = names(inst.components), fields = names(inst) } end

return json.encode({ world = describe(TheWorld), forest_network = describe(TheWorld.net) })
