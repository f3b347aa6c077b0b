---@meta components/beard
-- Written by `npm run docs`, from the declarations in bindings/.

--- Hair that grows day by day, and keeps its wearer warm. Shaving is unsupported.
---@class Beard: Component
---@field bits number # How much hair there is. The callbacks set it.
---@field callbacks table<number, (fun(inst: EntityScript, skin?: string))> # What happens on each day of growth.
---@field canshavetest? (fun(inst: EntityScript, who?: EntityScript): any)
---@field daysgrowth number
---@field insulation_factor number
---@field isgrowing? boolean
---@field onreset? (fun(inst: EntityScript))
---@field pause? boolean
---@field skinname? string
---@field [any] any
---@overload fun(inst: EntityScript): Beard
local class = {}

--- Calls `fn` when it has grown for that many days.
---@param day number
---@param fn? fun(inst: EntityScript, skin?: string)
function class:AddCallback(day, fn) end

--- Starts or stops its growing with the world's days.
---@param enable boolean
function class:EnableGrowth(enable) end

--- The winter insulation that it gives.
---@return number
function class:GetInsulation() end

--- Restores what `OnSave` gave.
---@param data SavedBeard
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return SavedBeard
function class:OnSave() end

--- Takes all its growth away.
function class:Reset() end

--- Sets its skin, and runs the callbacks of the days so far again.
---@param skin? string
function class:SetSkin(skin) end

--- Whether there is anything to shave, and if not why.
---@param who? EntityScript
---@return boolean
---@return any
function class:ShouldTryToShave(who) end

return class
