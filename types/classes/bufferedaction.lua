---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One attempt at an action: who does it, to what, with what and where.
---@class BufferedAction
---@field action Action
---@field arrivedist? number
---@field autoequipped? boolean
---@field distance? number
---@field doer Doer
---@field doerownsobject any
---@field forced? boolean
---@field initialtargetowner? EntityScript
---@field invobject? EntityScript # The item that it is done with.
---@field ispreviewing? boolean
---@field onfail (fun())[]
---@field onsuccess (fun())[]
---@field options table<string, any>
---@field overridedest? EntityScript
---@field pos? DynamicPosition # Where it is done. `GetActionPoint` gives it as a vector.
---@field reason any # Why it failed.
---@field recipe? string
---@field rotation number
---@field skin? string
---@field target? EntityScript
---@field validfn? (fun(act: BufferedAction): any) # A further test of whether it can still be done.
---@field [any] any
---@overload fun(doer?: EntityScript, target?: EntityScript, action: Action, invobject?: EntityScript, pos?: Vector3, recipe?: string, distance?: number, forced?: boolean, rotation?: number, arrivedist?: number): BufferedAction
local class = {}

---@return string
function class:__tostring() end

--- Calls `fn` if it fails or is given up.
---@param fn fun()
function class:AddFailAction(fn) end

--- Calls `fn` if it works.
---@param fn fun()
function class:AddSuccessAction(fn) end

--- Does it now, if it is still valid.
---@return any
---@return any
function class:Do() end

--- Runs the failure callbacks, and forgets all callbacks.
function class:Fail() end

--- Where it is done, if it has a point.
---@return Vector3|nil
function class:GetActionPoint() end

--- The text that the player reads for it, and whether that overrides the action's own.
---@return any
---@return any
function class:GetActionString() end

--- Where it is done, as a `DynamicPosition`.
---@return DynamicPosition|nil
function class:GetDynamicActionPoint() end

--- Whether all that it involves still exists, in the same hands.
---@return any
function class:IsValid() end

--- Sets where it is done.
---@param point? Vector3
function class:SetActionPoint(point) end

--- Runs the success callbacks, and forgets all callbacks.
function class:Succeed() end

--- The same as `IsValid`.
---@return any
function class:TestForStart() end

return class
