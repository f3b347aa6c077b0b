---@meta components/insulator
-- Written by `npm run docs`, from the declarations in bindings/.

--- Slows its wearer's cooling in winter, or warming in summer.
---@class Insulator: Component
---@field insulation number # Starts at 0.
---@field type string # The season that it works in. Starts as winter.
---@field [any] any
---@overload fun(inst: EntityScript): Insulator
local class = {}

--- How well it insulates, and in which season.
---@return number
---@return string
function class:GetInsulation() end

--- The season that it works in.
---@return string
function class:GetType() end

--- Whether it works in `season`.
---@param season? string
---@return boolean
function class:IsType(season) end

--- Sets how well it insulates.
---@param insulation number
function class:SetInsulation(insulation) end

--- Makes it work against heat.
function class:SetSummer() end

--- Makes it work against cold.
function class:SetWinter() end

return class
