local Thing = {}
Thing.__index = Thing

function Thing:AddTag(tag) self.entity:AddTag(tag) end
function Thing:PushEvent(name, data)
    if self.on[name] then self.on[name](data) end
end

function CreateEntity()
    local thing = setmetatable({ entity = TheSim:CreateEntity(), on = {} }, Thing)
    Ents[thing.entity:GetGUID()] = thing
    return thing
end

function Prefab(name, fn) return { name = name, fn = fn } end

function RegisterPrefabs(...)
    for _, prefab in ipairs({ ... }) do Prefabs[prefab.name] = prefab end
end

function LoadPrefabFile(path)
    table.insert(Loaded.files, path)
    local prefabs = { package.loaders[2](path)() }
    RegisterPrefabs(unpack(prefabs))
    return prefabs
end

function SpawnPrefabFromSim(name)
    if not Prefabs[name] then return -1 end
    local thing = Prefabs[name].fn()
    ModManager:RunHooks(name, thing)
    return thing.entity:GetGUID()
end

function SpawnPrefab(name) return Ents[TheSim:SpawnPrefab(name)] end

function MakeWorld(name, _, _, _, _, _, full)
    return Prefab(name, function()
        TheWorld = CreateEntity()
        TheWorld.state = { temperature = 35, full = full }
        TheWorld.on.temperaturetick = function(degrees) TheWorld.state.temperature = degrees end
        function TheWorld:PostInit() self.ready = true end
        return TheWorld
    end)
end

function Start()
    RegisterPrefabs(MakeWorld("forest", nil, nil, nil, nil, nil, true))
end
