---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Carries out the `BufferedAction` that its function gives. It fails if that gives none.
---@class DoAction: BehaviourNode
---@field action? BufferedAction
---@field getactionfn (fun(inst: EntityScript): BufferedAction|nil)
---@field inst EntityScript
---@field pendingstatus? "FAILED"|"READY"|"RUNNING"|"SUCCESS"
---@field shouldrun any
---@field time? number
---@field timeout? number
---@field [any] any
---@overload fun(inst: EntityScript, getactionfn?: any, name?: any, run?: any, timeout?: any): DoAction
local class = {}

--- Notes that the action failed.
function class:OnFail() end

--- Notes that the action succeeded.
function class:OnSucceed() end

--- Does its work for this update.
function class:Visit() end

return class
