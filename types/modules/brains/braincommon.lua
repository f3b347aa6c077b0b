---@meta brains/braincommon
-- Written by `npm run docs`, from the declarations in bindings/.

--- The `brains/braincommon` module.
---@class module.brains_braincommon
---@field [any] any
local module = {}

--- A node that runs from electric fences.
---@param inst EntityScript
---@return any
function module.ElectricFencePanicTrigger(inst) end

--- A node that panics while `ShouldTriggerPanic`.
---@param inst EntityScript
---@return any
function module.PanicTrigger(inst) end

--- Whether an electric fence has frightened a creature.
---@param inst EntityScript
---@return boolean
function module.ShouldAvoidElectricFence(inst) end

--- Whether a creature is on fire or haunted.
---@param inst EntityScript
---@return boolean
function module.ShouldTriggerPanic(inst) end

return module
