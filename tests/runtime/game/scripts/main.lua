-- A miniature of the game's scripts: as much of their shape as Postern's boot relies on.
math.randomseed(os.time())
FIRST_RANDOM = math.random(1000000)
package.path = "scripts/?.lua"
table.insert(package.loaders, 2, function(name)
    for pattern in package.path:gmatch("[^;]+") do
        local found = kleiloadlua((pattern:gsub("%?", name)))
        if found then return found end
    end
end)
function print(...)
    TheSim:LuaPrint(...)
end
print("chatter of the miniature")

Ents, Prefabs, LootTables, Loaded = {}, {}, {}, { files = {} }
PREFABFILES = { "pebble", "boulder", "wilson" }
require("util")
require("scheduler")
require("mainfunctions")
require("mods")
package.loaded.equipslotutil = { Initialize = function() end }
package.loaded.worldtiledefs = { Initialize = function() end }
package.loaded.worldsettings_overrides = { Pre = { day = function(value) DAY_SETTING = value end }, Post = {} }

TheSim:ClearFileSystemAliases()
ModManager:LoadMods()
