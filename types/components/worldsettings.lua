---@meta components/worldsettings
-- Written by `npm run docs`, from the declarations in bindings/.

--- The world's settings that can change in play, as `ms_setworldsetting` gives them.
---@class WorldSettings: Component
---@field settings table<string, any>
---@field [any] any
---@overload fun(inst: EntityScript): WorldSettings
local class = {}

--- A setting's value, or nil if it was never set.
---@param name string
---@return any
function class:GetSetting(name) end

--- Changes a setting.
---@param name string
---@param value any
function class:SetSetting(name, value) end

---@param ... any
---@return any
function class.StopWatchingWorldState(...) end

---@param ... any
---@return any
function class.WatchWorldState(...) end

return class
