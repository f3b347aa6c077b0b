---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- `KnownModIndex`: the mods that are installed, with their `modinfo.lua` and configuration.
---@class ModIndex
---@field forceddirs table<string, boolean>
---@field savedata { known_mods: table<string, KnownMod>, known_api_version: number } # `known_mods` has each mod, by its folder's name.
---@field [any] any
---@overload fun(): ModIndex
local class = {}

--- Marks a mod as disabled. It does not unload it.
---@param modname string
function class:Disable(modname) end

--- Whether the mod is installed.
---@param modname? string
---@return boolean
function class:DoesModExistAnyVersion(modname) end

--- Marks a mod as enabled. It does not load it.
---@param modname string
function class:Enable(modname) end

--- The folder names of the client-only mods.
---@return string[]
function class:GetClientModNames() end

--- The folder name of the mod with this `name` in its `modinfo.lua`.
---@param fancyname? string
---@return string|nil
function class:GetModActualName(fancyname) end

--- The name under which the game stores a mod's configuration.
---@param modname string
---@param client? boolean
---@return string
function class:GetModConfigurationName(modname, client) end

--- A mod's options, and false: they are a list, and not a table of values by name.
---@param modname? string
---@return ConfigurationOption[]|nil
---@return boolean|nil
function class:GetModConfigurationOptions_Internal(modname) end

--- The persistent string in which the game stores a mod's configuration or, with no mod, the folder of them all.
---@param modname? string
---@param client? boolean
---@return string
function class:GetModConfigurationPath(modname, client) end

--- The `name` in a mod's `modinfo.lua`, or else its folder's.
---@param modname? string
---@return any
function class:GetModFancyName(modname) end

--- The globals of a mod's `modinfo.lua`.
---@param modname? string
---@return ModInfo|nil
function class:GetModInfo(modname) end

--- The folder names of all mods.
---@return string[]
function class:GetModNames() end

--- The folder names of the enabled mods, or of the one that is `standalone`.
---@return string[]
function class:GetModsToLoad() end

--- The folder names of the mods that are not client-only.
---@return string[]
function class:GetServerModNames() end

--- Whether the mod has any options.
---@param modname? string
---@return boolean
function class:HasModConfigurationOptions(modname) end

--- Runs a mod's `modinfo.lua`, and gives its globals.
---@param modname string
---@return ModInfo
function class:InitializeModInfo(modname) end

--- Whether the mod says that it is for Don't Starve Together.
---@param modname? string
---@return any
function class:IsModCompatibleWithMode(modname) end

--- Whether the mod is enabled. Nil for one that is not installed.
---@param modname? string
---@return boolean|nil
function class:IsModEnabled(modname) end

--- Whether the mod is enabled in any of the game's ways.
---@param modname? string
---@return boolean|nil
function class:IsModEnabledAny(modname) end

--- Whether `modsettings.lua` makes `moderror` fatal. Postern has no such file.
---@return boolean|nil
function class:IsModErrorEnabled() end

--- Whether `modsettings.lua` forces the mod on. Postern has no such file.
---@param modname? string
---@return boolean
function class:IsModForceEnabled(modname) end

--- Whether `modsettings.lua` asks for each hook to be logged. Postern has no such file.
---@return boolean|nil
function class:IsModInitPrintEnabled() end

--- Whether the mod is disabled only to join a server. Postern never does that.
---@param modname? string
---@return boolean|nil
function class:IsModTempDisabled(modname) end

--- Whether the mod is enabled only to join a server. Postern enables each mod outright.
---@param modname? string
---@return boolean|nil
function class:IsModTempEnabled(modname) end

--- A mod's options, each with the chosen value in `saved` unless it is at its default.
---@param modname? string
---@return ConfigurationOption[]|nil
function class:LoadModConfigurationOptions(modname) end

--- Takes the `saved` value of each option in `options` for the rest of this game, then calls `callback`.
---@param callback fun()
---@param modname string
---@param options? ConfigurationOption[]
function class:SaveConfigurationOptions(callback, modname, options) end

--- Chooses a value for one of a mod's options.
---@param modname string
---@param name any
---@param value any
function class:SetConfigurationOption(modname, name, value) end

--- Reads each mod that is not yet known, and enables those that belong on this side.
function class:UpdateModInfo() end

return class
