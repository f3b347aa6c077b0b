---@meta components/uianim
-- Written by `npm run docs`, from the declarations in bindings/.

--- Moves, scales, turns and tints a widget over time.
---@class Tweens: Component
---@field inst EntityScript # The entity that has this component.
---@field rot_infinite? boolean
---@field update_while_paused? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Tweens
local class = {}

--- Stops `MoveTo`. Any `complete` but nil has its function called.
---@param complete? any
function class:CancelMoveTo(complete) end

--- Stops `RotateTo`. Any `complete` but nil has its function called.
---@param complete? any
function class:CancelRotateTo(complete) end

--- Stops `ScaleTo`. Any `complete` but nil has its function called.
---@param complete? any
function class:CancelScaleTo(complete) end

--- Stops `TintTo`. Any `complete` but nil has its function called.
---@param complete? any
function class:CancelTintTo(complete) end

--- Jumps to the end of the scaling.
function class:FinishCurrentScale() end

--- Jumps to the end of the tinting.
function class:FinishCurrentTint() end

--- Starts moving. The function of any move under way is called.
---@param from { x: number, y: number, z: number }
---@param to { x: number, y: number, z: number }
---@param duration number
---@param done? fun()
function class:MoveTo(from, to, duration, done) end

--- Runs each frame after `StartWallUpdatingComponent`.
---@param dt number
function class:OnWallUpdate(dt) end

--- Starts turning. If `infinite`, it turns by `to` each frame.
---@param from number
---@param to number
---@param duration number
---@param done? fun()
---@param infinite? boolean
function class:RotateTo(from, to, duration, done, infinite) end

--- Starts scaling, after finishing any scaling under way.
---@param from number
---@param to number
---@param duration number
---@param done? fun()
function class:ScaleTo(from, to, duration, done) end

---@param ... any
---@return any
function class.StopWatchingWorldState(...) end

--- Starts tinting, if the widget can be tinted.
---@param from { r: number, g: number, b: number, a: number }
---@param to { r: number, g: number, b: number, a: number }
---@param duration number
---@param done? fun()
function class:TintTo(from, to, duration, done) end

--- Sets whether it goes on while the game is paused.
---@param update? boolean
function class:UpdateWhilePaused(update) end

---@param ... any
---@return any
function class.WatchWorldState(...) end

return class
