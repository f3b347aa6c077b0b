---@meta components/strongman
-- Written by `npm run docs`, from the declarations in bindings/.

--- Links a character to the gym that it is in.
---@class Strongman: Component
---@field gym? EntityScript # The gym, during a workout.
---@field [any] any
---@overload fun(inst: EntityScript): Strongman
local class = {}

--- Notes the gym, pauses the drain of mightiness and adds the tag `ingym`.
---@param gym? EntityScript
function class:DoWorkout(gym) end

--- Undoes `DoWorkout`.
function class:StopWorkout() end

return class
