---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `ModManager`: loads the enabled mods, and holds their environments and hooks.
---@class ModWrangler
---@field currentlyloadingmod? string # The mod whose `modmain.lua` is running.
---@field enabledmods string[] # The folder names of the mods that have begun to load.
---@field failedmods any[]
---@field modnames string[]
---@field mods ModEnvironment[] # The environment of each loaded mod, in the order of loading.
---@field records table
---@field worldgen? boolean
---@field [any] any
---@overload fun(): ModWrangler
local class = {}

--- The folder names of the loaded mods.
---@return string[]
function class:GetEnabledModNames() end

--- The folder names of the enabled mods that are not client-only.
---@return string[]
function class:GetEnabledServerModNames() end

--- The environment of a loaded mod.
---@param modname? string
---@return ModEnvironment|nil
function class:GetMod(modname) end

--- What a save records of the mods that it has been played with.
---@return table
function class:GetModRecords() end

--- For each mod that has added data of one kind for `id`, such as `"StategraphState"`, the list of that data.
---@param type string
---@param id? any
---@return any[][]
function class:GetPostInitData(type, id) end

--- The hooks of one kind, such as `"PrefabPostInit"`, that mods have added for `id`, in the order of loading.
---@param type string
---@param id? any
---@return function[]
function class:GetPostInitFns(type, id) end

--- The folder names of the server's mods.
---@return string[]
function class:GetServerModsNames() end

--- Runs one of a mod's entry files in `env`, if the mod has it. Gives whether nothing went wrong.
---@param modname string
---@param env table
---@param mainfile string
---@return boolean
function class:InitializeModMain(modname, env, mainfile) end

--- Runs the entry files of each enabled mod: the highest `priority` first, and then by name.
function class:LoadMods() end

--- Loads each mod's `PrefabFiles`, and looks for its assets.
function class:RegisterPrefabs() end

--- Gives each mod the globals that come late, and runs its `AddGamePostInit` hooks.
function class:SetPostEnv() end

--- Runs the `AddSimPostInit` hooks.
---@param player? any
function class:SimPostInit(player) end

return class
