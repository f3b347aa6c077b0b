---@meta components/workable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Can be chopped, mined, dug or hammered. While work is left it is tagged, say, `CHOP_workable`.
---@class Workable: Component
---@field action? { id: string } # The action that works it. Starts as `ACTIONS.CHOP`.
---@field lastworker? EntityScript
---@field lastworktime? number
---@field maxwork number # If above 0, the most that `SetWorkLeft` sets.
---@field onfinish? (fun(inst: EntityScript, worker: EntityScript))
---@field onloadfn? (fun(inst: EntityScript, data: { maxwork?: number, workleft?: number }))
---@field onwork? (fun(inst: EntityScript, worker: EntityScript, left: number, amount: number))
---@field savestate boolean # Whether a save records the work left.
---@field shouldrecoilfn? (fun(inst: EntityScript, worker?: EntityScript, tool?: EntityScript, amount?: number): boolean|nil, number|nil)
---@field tough? boolean
---@field workable boolean
---@field workleft number # Starts at 10.
---@field workmultiplierfn? (fun(inst: EntityScript, worker: EntityScript, amount: number): number|nil)
---@field [any] any
---@overload fun(inst: EntityScript): Workable
local class = {}

--- Whether it is workable, with work left.
---@return boolean
function class:CanBeWorked() end

--- Does all the work that is left.
---@param destroyer EntityScript
function class:Destroy(destroyer) end

---@return string
function class:GetDebugString() end

--- The action that works it.
---@return { id: string }|nil
function class:GetWorkAction() end

--- The work left, or 0 if it is not workable.
---@return number
function class:GetWorkLeft() end

--- Restores what `OnSave` gave.
---@param data { maxwork?: number, workleft?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { maxwork?: number, workleft?: number }
function class:OnSave() end

--- Sets the most work that it can have.
---@param work? number
function class:SetMaxWork(work) end

--- Sets what runs when no work is left.
---@param fn? fun(inst: EntityScript, worker: EntityScript)
function class:SetOnFinishCallback(fn) end

--- Sets what runs after loading. Anything but a function is ignored.
---@param fn? fun(inst: EntityScript, data: { maxwork?: number, workleft?: number })
function class:SetOnLoadFn(fn) end

--- Sets what runs after each stroke.
---@param fn? fun(inst: EntityScript, worker: EntityScript, left: number, amount: number)
function class:SetOnWorkCallback(fn) end

--- Sets whether only tough workers and tools make progress.
---@param tough boolean
function class:SetRequiresToughWork(tough) end

--- Sets what answers `ShouldRecoil`. nil from it leaves the usual rule.
---@param fn? (fun(inst: EntityScript, worker?: EntityScript, tool?: EntityScript, amount?: number): boolean|nil, number|nil)
function class:SetShouldRecoilFn(fn) end

--- Sets whether it can be worked.
---@param workable boolean
function class:SetWorkable(workable) end

--- Sets the action that works it.
---@param action? { id: string }
function class:SetWorkAction(action) end

--- Makes it workable, with at least 1 of work left.
---@param work? number
function class:SetWorkLeft(work) end

--- Sets what gives a factor for each stroke.
---@param fn? (fun(inst: EntityScript, worker: EntityScript, amount: number): number|nil)
function class:SetWorkMultiplierFn(fn) end

--- Whether a stroke bounces off, and the work that it does.
---@param worker? EntityScript
---@param tool? EntityScript
---@param amount? number
---@return boolean
---@return number|nil
function class:ShouldRecoil(worker, tool, amount) end

--- One stroke by `worker`, with the tool in its hands.
---@param worker EntityScript
---@param amount? number
function class:WorkedBy(worker, amount) end

--- One stroke that cannot bounce. Pushes `worked`, and `workfinished` once none is left.
---@param worker EntityScript
---@param amount? number
function class:WorkedBy_Internal(worker, amount) end

return class
