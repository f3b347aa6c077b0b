---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Runs from an electric fence that has shocked it.
---@class AvoidElectricFence: BehaviourNode
---@field inst EntityScript
---@field run_angle? number
---@field shocked_by_field (fun(inst: EntityScript, field: any))
---@field [any] any
---@overload fun(inst: EntityScript): AvoidElectricFence
local class = {}

--- The way that leads from all the field's posts, in degrees.
---@param field { fences: EntityScript[] }
---@return number
function class:GetRunAngle(field) end

function class:OnStop() end

--- Does its work for this update.
function class:Visit() end

return class
