local known, hooks = {}, {}
KnownModIndex, ModManager = {}, { failedmods = {}, loaded = {} }

function KnownModIndex:Enable(name) known[name] = true end
function KnownModIndex:GetModInfo(name) return self[name] end
function KnownModIndex:UpdateModInfo()
    for _, name in ipairs(TheSim:GetModDirectoryNames()) do
        self[name] = {}
        RunInEnvironment(kleiloadlua(MODS_ROOT .. name .. "/modinfo.lua"), self[name])
    end
end

local function environmentOf(name)
    return {
        GLOBAL = _G,
        print = print,
        AddPrefabPostInit = function(prefab, hook) hooks[prefab] = hook end,
        GetModConfigData = function()
            local option = KnownModIndex[name].configuration_options[1]
            return option.saved or option.default
        end,
    }
end

function ModManager:LoadMods()
    for _, name in ipairs(TheSim:GetModDirectoryNames()) do
        if known[name] then
            self.loaded[name] = environmentOf(name)
            local main = kleiloadlua(MODS_ROOT .. name .. "/modmain.lua")
            if type(main) == "string" then table.insert(self.failedmods, { error = main })
            elseif main then RunInEnvironment(main, self.loaded[name]) end
        end
    end
end

function ModManager:GetMod(name) return self.loaded[name] end
function ModManager:RegisterPrefabs() end
function ModManager:SimPostInit() end
function ModManager:RunHooks(prefab, thing)
    if hooks[prefab] then xpcall(function() hooks[prefab](thing) end, debug.traceback) end
end
