---@meta components/stackable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets one entity stand for several items of a kind.
---@class Stackable: Component
---@field maxsize number # The most that it holds. It must be one of the `TUNING.STACK_SIZE_…` values.
---@field ondestack? (fun(part: EntityScript, rest: EntityScript))
---@field originalmaxsize? number # The usual `maxsize`, while that is being ignored.
---@field stacksize number
---@field [any] any
---@overload fun(inst: EntityScript): Stackable
local class = {}

--- Splits off `count` items as a new entity. If that is all of them, gives this entity.
---@param count? number
---@return EntityScript
function class:Get(count) end

---@return string
function class:GetDebugString() end

--- Whether it has no room for more.
---@return boolean
function class:IsFull() end

--- Whether it is past its usual limit.
---@return boolean
function class:IsOverStacked() end

--- Whether it is more than one item.
---@return boolean
function class:IsStack() end

--- Restores what `OnSave` gave.
---@param data { stack?: number }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { stack: number }|nil
function class:OnSave() end

--- Takes in as much of `item` as fits, if it is of the same kind. Gives `item` if some is left over.
---@param item EntityScript
---@param source? Vector3
---@return EntityScript|nil
function class:Put(item, source) end

--- How many more it has room for.
---@return number
function class:RoomLeft() end

--- Lifts the limit on its size, or restores it.
---@param ignore? any
function class:SetIgnoreMaxSize(ignore) end

--- Sets what to call when `Get` splits it.
---@param fn? fun(part: EntityScript, rest: EntityScript)
function class:SetOnDeStack(fn) end

--- Sets how many items it is, limit or not, and pushes `stacksizechange`.
---@param size number
function class:SetStackSize(size) end

--- How many items it is.
---@return number
function class:StackSize() end

return class
