---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Stands still, if `startfn` allows and for as long as `keepfn` does.
---@class StandStill: BehaviourNode
---@field inst EntityScript
---@field keepfn? (fun(inst: EntityScript): any)
---@field startfn? (fun(inst: EntityScript): any)
---@field [any] any
---@overload fun(inst: EntityScript, startfn?: any, keepfn?: any): StandStill
local class = {}

--- Does its work for this update.
function class:Visit() end

return class
