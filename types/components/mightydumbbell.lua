---@meta components/mightydumbbell
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes an item a weight that a strongman lifts, or fights with, to gain mightiness.
---@class MightyDumbbell: Component
---@field consumption? number # The uses that a lift costs. Starts at 0.
---@field efficiency_mighty number # What a lift gives a mighty user.
---@field efficiency_normal number # What a lift gives a normal user.
---@field efficiency_wimpy number # What a lift gives a wimpy user.
---@field strongman? EntityScript # Who is working out with it.
---@field [any] any
---@overload fun(inst: EntityScript): MightyDumbbell
local class = {}

--- Whether `doer` is tagged `strongman` and has `mightiness`.
---@param doer EntityScript
---@return boolean
function class:CanWorkout(doer) end

--- What a lift would give `doer`, or 0.
---@param doer? EntityScript
---@return number
function class:CheckAttackEfficiency(doer) end

--- What a lift gives its user, whoever `doer` is, or 0. It sets that user's rate scale to match.
---@param doer? EntityScript
---@return number
function class:CheckEfficiency(doer) end

--- Gives `doer` the mightiness of one blow.
---@param doer EntityScript
function class:DoAttackWorkout(doer) end

--- Does one lift. It gives false if `doer` has no mightiness, or if the uses ran out, which ends the workout.
---@param doer EntityScript
---@return boolean
function class:DoWorkout(doer) end

--- Whether `doer` is its user.
---@param doer? EntityScript
---@return boolean
function class:IsWorkingOut(doer) end

--- Sets the uses that a lift costs.
---@param consumption? number
function class:SetConsumption(consumption) end

--- Sets what a lift gives in each state.
---@param wimpy number
---@param normal number
---@param mighty number
function class:SetEfficiency(wimpy, normal, mighty) end

--- Makes `doer` its user, adds the tag `lifting`, and sets the user's rate scale.
---@param doer? EntityScript
function class:StartWorkout(doer) end

--- Undoes `StartWorkout`, whoever `doer` is.
---@param doer? EntityScript
function class:StopWorkout(doer) end

return class
