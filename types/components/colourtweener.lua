---@meta components/colourtweener
-- Written by `npm run docs`, from the declarations in bindings/.

--- Fades an entity's colour to another. Its fields `i_…` and `t_…` hold the first and last colours.
---@class ColourTweener: Component
---@field callback? (fun(inst: EntityScript))
---@field time number
---@field timepassed number
---@field tweening boolean
---@field [any] any
---@overload fun(inst: EntityScript): ColourTweener
local class = {}

--- Jumps to the last colour, and pushes `colourtweener_end`.
function class:EndTween() end

--- Whether it is fading.
---@return boolean
function class:IsTweening() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Fades to `{ r, g, b, a }` over some seconds, and then calls `callback`.
---@param colour? number[]
---@param seconds number
---@param callback? fun(inst: EntityScript)
function class:StartTween(colour, seconds, callback) end

return class
