-- Lists what a booted game holds, and returns it as JSON. Its arguments are the list of the game's modules, and a
-- function like pcall.
-- It spawns every prefab and loads most modules, so the game is of no use afterwards.
local modules, attempt = ...

local function quote(text)
  return '"' .. text:gsub('[%c"\\\128-\255]', function(c) return ("\\u%04x"):format(c:byte()) end) .. '"'
end

-- Fails on anything but plain data, unless `lenient` is set, which leaves functions out.
local function encode(value, depth, lenient)
  local kind = type(value)
  if kind == "string" then return quote(value) end
  if kind == "boolean" then return tostring(value) end
  if kind == "number" then return (("%.17g"):format(value):gsub("inf", "1e999")) end
  assert(kind == "table" and depth < 12 and (lenient or getmetatable(value) == nil))
  local parts, count, last = {}, 0, 0
  for _ in pairs(value) do count = count + 1 end
  for i in ipairs(value) do last = i end
  if count > 0 and last == count then
    for i, item in ipairs(value) do parts[i] = encode(item, depth + 1, lenient) end
    return "[" .. table.concat(parts, ",") .. "]"
  end
  for key, item in pairs(value) do
    assert(type(key) ~= "table" and type(key) ~= "function")
    if not (lenient and type(item) == "function") then
      local name = type(key) == "string" and key or "[" .. tostring(key) .. "]"
      parts[#parts + 1] = quote(name) .. ":" .. encode(item, depth + 1, lenient)
    end
  end
  return "{" .. table.concat(parts, ",") .. "}"
end

-- The names among a table's keys, joined by spaces.
local function names(t, wanted)
  local found = {}
  for key, value in pairs(t or {}) do
    if type(key) == "string" and key:find("^[%w_]+$") and (not wanted or wanted(key, value)) then
      found[#found + 1] = key
    end
  end
  return table.concat(found, " ")
end

local function isClass(value)
  return type(value) == "table" and ClassRegistry[value] ~= nil
end

-- An object's fields, with its properties that have a value.
local function fieldsOf(object)
  local fields = {}
  for key in pairs(object) do fields[key] = true end
  for key, cell in pairs(type(rawget(object, "_")) == "table" and rawget(object, "_") or {}) do
    fields[key] = type(cell) == "table" and cell[1] ~= nil or nil
  end
  return fields
end

local function functionsOf(t)
  return names(t, function(_, value) return type(value) == "function" end)
end

local data = {}
for name, value in pairs(_G) do
  local ok, text = pcall(encode, value, 0, name == "TUNING" or name == "GAME_MODES")
  if ok and type(name) == "string" then data[#data + 1] = quote(name) .. ":" .. text end
end

local listing = { classes = {}, tables = {}, functions = {}, stategraphs = {}, files = {}, entities = {} }
listing.globals = names(_G)
listing.functions._G = functionsOf(_G)
listing.declared = names(getmetatable(_G).__declared, function(name) return rawget(_G, name) == nil end)
listing.scripts = {}
for name, value in pairs(package.loaded) do
  if value == true then table.insert(listing.scripts, (name:lower():gsub("%.", "/"))) end
end
listing.environment = names(CreateEnvironment("catalog", false, false))

-- A class or table goes by its global and by its module. A module's name starts with a slash.
local owners = {}
for name, value in pairs(_G) do
  if type(value) == "table" and value ~= _G and type(name) == "string" then owners[name] = value end
end

local player = require("postern").addplayer("wilson", 0, 0)

local function describe(inst)
  local replicas = inst.replica and rawget(inst.replica, "_")
  return { names(inst.components), names(replicas), names(inst) }
end

local function spawn(name)
  local ok, inst = attempt(SpawnPrefab, name)
  if not (ok and inst) then return nil end
  local description = describe(inst)
  attempt(inst.Remove, inst)
  return description
end

-- For each class, the fields that all its objects have.
local common = {}
local function sample(object)
  local class, fields = getmetatable(object), fieldsOf(object)
  common[class] = common[class] or fields
  for key in pairs(common[class]) do common[class][key] = fields[key] end
end

local seen, queue = { [_G] = true }, { _G, player }
while #queue > 0 do
  local t = table.remove(queue)
  if isClass(getmetatable(t)) then sample(t) end
  for key, value in pairs(t) do
    for _, found in ipairs({ key, value }) do
      if type(found) == "table" and not seen[found] then seen[found], queue[#queue + 1] = true, found end
    end
  end
end

for name, value in pairs(owners) do
  -- An object's methods are listed with it, since its class may have no name.
  local methods = isClass(getmetatable(value)) and names(getmetatable(value)) or ""
  if not isClass(value) then
    listing.tables[name] = names(fieldsOf(value)) .. " " .. methods
    listing.functions[name] = functionsOf(value) .. " " .. (methods ~= "" and functionsOf(getmetatable(value)) or "")
  end
end

local world = describe(TheWorld)
listing.entities.world = { world, world }
if TheWorld.net then listing.entities[TheWorld.net.prefab] = { describe(TheWorld.net), describe(TheWorld.net) } end

local LOADED = { cameras = true, components = true, screens = true, stategraphs = true, util = true, widgets = true }
for _, name in ipairs(modules) do
  local ok, value = true, package.loaded[name]
  if LOADED[name:match("^(%w+)/")] then ok, value = attempt(require, name) end
  if ok and type(value) == "table" then
    owners["/" .. name:lower()] = value
    if getmetatable(value) == StateGraph then
      listing.stategraphs[name:lower()] = { value.name, names(value.states), names(value.events) }
    elseif not isClass(value) then
      listing.tables["/" .. name:lower()] = names(value)
      listing.functions["/" .. name:lower()] = functionsOf(value)
    end
  end
end

local prefabs = {}
for name, prefab in pairs(Prefabs) do
  if prefab.fn and not prefab.is_skin then prefabs[#prefabs + 1] = name end
end
table.sort(prefabs)
for _, name in ipairs(prefabs) do
  -- A second world would take the place of the first.
  local source = debug.getinfo(Prefabs[name].fn, "S").source
  if not (source:find("prefabs/world[%w_]*%.lua") or source:find("prefabs/shard_network")) then
    math.randomseed(1)
    local server = spawn(name)
    TheWorld.ismastersim = false
    local client = spawn(name)
    TheWorld.ismastersim = true
    if server then listing.entities[name] = { server, client or server } end
  end
end

for name, class in pairs(owners) do
  local component = name:match("^/components/(.*)")
  if component and isClass(class) then
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    local made, object
    if component:find("_replica$") then made, object = attempt(class, inst) else made, object = attempt(inst.AddComponent, inst, component) end
    if made and object then common[class] = fieldsOf(object) end
    attempt(inst.Remove, inst)
  end
end

local nameOf = {}
for name, class in pairs(owners) do
  if isClass(class) and (nameOf[class] == nil or name < nameOf[class]) then nameOf[class] = name end
end
for name, class in pairs(owners) do
  if isClass(class) and nameOf[class] ~= name then
    listing.classes[name] = { "", "", nameOf[class] }
  elseif isClass(class) then
    local base = nameOf[rawget(class, "_base") or false] and class._base
    local own = names(class, function(key) return not base or rawget(base, key) == nil end)
    listing.classes[name] = { own, names(common[class]), base and nameOf[base] or nil }
  end
end

for _, file in ipairs(PREFABFILES) do
  local defined, assigned = {}, {}
  local function note(_, name, value)
    assigned[name] = true
    rawset(_G, name, value)
  end
  local chunk = setfenv(loadfile("prefabs/" .. file), setmetatable({}, { __index = _G, __newindex = note }))
  for _, prefab in ipairs({ chunk() }) do
    if type(prefab) == "table" and prefab.name then defined[prefab.name] = true end
  end
  listing.files[file] = { names(defined), names(assigned) }
end

return '{"data":{' .. table.concat(data, ",") .. '},"listing":' .. encode(listing, 0) .. "}"
