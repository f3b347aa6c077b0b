---@meta components/stackable_replica
-- Written by `npm run docs`, from the declarations in bindings/.

--- What a client knows of a stack.
---@class StackableReplica
---@field _ignoremaxsize Net
---@field _maxsize Net
---@field _stacksize Net
---@field _stacksizeupper Net
---@field inst EntityScript
---@field [any] any
---@overload fun(inst: EntityScript): StackableReplica
local class = {}

--- Whether it has no room for more.
---@return boolean
function class:IsFull() end

--- Whether it is past its usual limit.
---@return boolean
function class:IsOverStacked() end

--- Whether it is more than one item.
---@return boolean
function class:IsStack() end

--- The most that it holds now.
---@return number
function class:MaxSize() end

--- The most that it usually holds.
---@return number
function class:OriginalMaxSize() end

--- Tells clients whether its limit is lifted.
---@param ignore boolean
function class:SetIgnoreMaxSize(ignore) end

--- Tells clients its limit, which must be one of the `TUNING.STACK_SIZE_…` values.
---@param size? number
function class:SetMaxSize(size) end

--- Tells clients its size, up to 4096.
---@param size number
function class:SetStackSize(size) end

--- How many items it is.
---@return number
function class:StackSize() end

return class
