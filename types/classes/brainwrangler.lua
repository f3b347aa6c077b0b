---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The class of `BrainManager`, which has each brain think when it is due.
---@class BrainWrangler
---@field hibernaters table<Brain, boolean>
---@field instances table<Brain, table<Brain, boolean>> # The set that each brain is in.
---@field tickwaiters table<number, table<Brain, boolean>> # For each tick, the brains that wake then.
---@field updaters table<Brain, boolean>
---@field [any] any
---@overload fun(): BrainWrangler
local class = {}

--- Starts running a brain.
---@param brain Brain
function class:AddInstance(brain) end

--- Leaves a brain alone until it is woken.
---@param brain Brain
function class:Hibernate(brain) end

---@param inst EntityScript
function class:OnRemoveEntity(inst) end

--- Stops running a brain.
---@param brain Brain
function class:RemoveInstance(brain) end

--- Moves a running brain to another set.
---@param brain Brain
---@param list? table<Brain, boolean>
function class:SendToList(brain, list) end

--- Leaves a brain alone for a time.
---@param brain Brain
---@param seconds number
function class:Sleep(brain, seconds) end

--- Runs the brains that are due.
---@param tick number
function class:Update(tick) end

--- Has a brain think in the next tick.
---@param brain Brain
function class:Wake(brain) end

return class
