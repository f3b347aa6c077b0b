---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Stands and looks at the entity that `getfn` gives, for as long as `keepfn` allows.
---@class FaceEntity: BehaviourNode
---@field customalert? string
---@field getfn (fun(inst: EntityScript): EntityScript|nil)
---@field inst EntityScript
---@field keepfn (fun(inst: EntityScript, target: EntityScript): any)
---@field starttime number
---@field target? EntityScript
---@field timeout? number
---@field [any] any
---@overload fun(inst: EntityScript, getfn?: any, keepfn?: any, timeout?: any, customalert?: any): FaceEntity
local class = {}

--- Whether its entity can move.
---@return boolean
function class:HasLocomotor() end

--- Does its work for this update.
function class:Visit() end

return class
