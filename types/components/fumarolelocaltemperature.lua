---@meta components/fumarolelocaltemperature
-- Written by `npm run docs`, from the declarations in bindings/.

--- The heat of the fumarole areas. The temperature look-ups ask the one on `TheWorld.net`.
---@class FumaroleLocalTemperature: Component
---@field _cachetemperature table<string, number> # The share of fumarole ground around each tile that has been asked about.
---@field _clock engine.NetVariable # The noise's clock, in seconds.
---@field _currenttemperature number
---@field _ismastersim boolean
---@field _locus number
---@field _multiplier number
---@field _season string
---@field _seasontemperature number
---@field [any] any
---@overload fun(inst: EntityScript): FumaroleLocalTemperature
local class = {}

---@return string
function class:GetDebugString() end

--- The temperature deep in a fumarole area, as of the last update.
---@return number
function class:GetTemperature() end

--- The world's temperature blended with its own, by the share of fumarole tiles around a point. With none, nil.
---@param x number
---@param z number
---@return number|nil
function class:GetTemperatureAtXZ(x, z) end

--- Makes the cache of each tile's share of fumarole ground, unless there is one.
function class:InitializeDataGrids() end

--- The same as `OnUpdate`.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param options FumaroleSave
function class:OnLoad(options) end

--- Gives the season and the noise's clock, on the server.
---@return FumaroleSave|nil
function class:OnSave() end

--- Moves the noise on. A client runs ahead by itself, but only to the end of each 30 seconds.
---@param dt number
function class:OnUpdate(dt) end

--- From the next update on, scales the temperature's distance from `locus` by `multiplier`.
---@param multiplier number
---@param locus number
function class:SetTemperatureMod(multiplier, locus) end

return class
