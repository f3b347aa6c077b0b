---@meta components/floater
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item float on the ocean. The ripples around it are not drawn.
---@class Floater: Component
---@field _erode_time Net
---@field _is_landed Net
---@field bob_percent number
---@field do_bank_swap any
---@field float_index number
---@field is_obstable? boolean
---@field ismastersim boolean
---@field should_parent_effect boolean
---@field showing_effect boolean # Whether it is afloat.
---@field size string # The size of its ripples: `small`, `med` or `large`.
---@field splash boolean
---@field swap_data? FloatSwap
---@field vert_offset? number
---@field xscale? number
---@field yscale? number
---@field zscale? number
---@field [any] any
---@overload fun(inst: EntityScript): Floater
local class = {}

--- Tells clients to fade its ripples over `seconds`.
---@param seconds number
function class:Erode(seconds) end

--- Whether it is afloat.
---@return boolean
function class:IsFloating() end

--- Starts bobbing.
function class:OnLandedClient() end

--- Starts floating, and gets soaked, if it has landed on water.
function class:OnLandedServer() end

--- Stops bobbing.
function class:OnNoLongerLandedClient() end

--- Stops floating.
function class:OnNoLongerLandedServer() end

--- Sets whether it floats as a frame of the shared `floating_item` animation. A negative frame faces left.
---@param swap any
---@param frame? number
---@param data? FloatSwap
function class:SetBankSwapOnFloat(swap, frame, data) end

--- Sets whether it floats even under a boat. Only `false` turns that off.
---@param obstacle? any
function class:SetIsObstacle(obstacle) end

--- Scales its ripples.
---@param scale? number|number[]
function class:SetScale(scale) end

--- Sets the size of its ripples.
---@param size string
function class:SetSize(size) end

--- Sets the art to show while floating, and to go back to.
---@param data? FloatSwap
function class:SetSwapData(data) end

--- Sets the height of its ripples.
---@param offset? number
function class:SetVerticalOffset(offset) end

--- Whether it lies on open water.
---@return boolean
function class:ShouldShowEffect() end

--- Goes back to its usual art, if it has floating art or `force` is set.
---@param force? any
function class:SwitchToDefaultAnim(force) end

--- Shows its floating art, if it has any.
function class:SwitchToFloatAnim() end

return class
