---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A behaviour tree.
---@class BT
---@field forceupdate? boolean
---@field inst EntityScript
---@field root BehaviourNode
---@field [any] any
---@overload fun(inst: EntityScript, root: BehaviourNode): BT
local class = {}

---@return string
function class:__tostring() end

--- Keeps it from sleeping until its next update.
function class:ForceUpdate() end

--- The seconds until it needs an update, or nil if it never will.
---@return number|nil
function class:GetSleepTime() end

--- Makes every node ready to start again.
function class:Reset() end

--- Lets every node clean up.
function class:Stop() end

--- Visits the tree, and resets the nodes that have finished.
function class:Update() end

return class
