---@meta components/skinner
-- Written by `npm run docs`, from the declarations in bindings/.

--- Chooses the build that a player wears. The game's items of clothing are unsupported.
---@class Skinner: Component
---@field base_change_cb? (fun()) # Called after each change of build.
---@field clothing { body: string, hand: string, legs: string, feet: string }
---@field skin_data? table<string, string> # The skin's builds, by mode.
---@field skin_name string
---@field skintype string # The mode, such as `normal_skin` or `ghost_skin`.
---@field [any] any
---@overload fun(inst: EntityScript): Skinner
local class = {}

--- Takes off all clothing.
function class:ClearAllClothing() end

--- Takes off one kind of clothing.
---@param kind string
function class:ClearClothing(kind) end

--- What it wears: `base`, `body`, `hand`, `legs` and `feet`.
---@return table
function class:GetClothing() end

--- The mode in use.
---@return string
function class:GetSkinMode() end

--- Restores what `OnSave` gave.
---@param data { skin_name?: string, skin_mode?: string }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return table<string, any>
function class:OnSave() end

--- Wears the skin's build for a mode, or `fallback` where it has none.
---@param mode? string
---@param fallback? string
function class:SetSkinMode(mode, fallback) end

--- Chooses a skin. An empty name is the character's own.
---@param name? string
---@param skipBeard? boolean
---@param skipWearing? boolean
function class:SetSkinName(name, skipBeard, skipWearing) end

--- Readies it for an entity that only looks like a player.
function class:SetupNonPlayerData() end

return class
