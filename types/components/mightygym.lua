---@meta components/mightygym
-- Written by `npm run docs`, from the declarations in bindings/.

--- A machine on which a strongman lifts two heavy objects, to gain mightiness.
---@class MightyGym: Component
---@field full_drop_slot number # The slot that the next weight takes over, when both are full.
---@field skin_base_data? table<string, string> # Their skin's build for each skin mode.
---@field skins? table<string, string> # The clothes of whoever last worked out.
---@field strongman? EntityScript # Who is working out.
---@field weight number # The sum that `CalcWeight` last found.
---@field [any] any
---@overload fun(inst: EntityScript): MightyGym
local class = {}

--- What a good lift gives, or a perfect one, at the present weight.
---@param perfect? any
---@return number
function class:CalculateMightiness(perfect) end

--- Sums the `gymweight` of the heavy items, 2 for one that has none. With fewer than two items it is 0.
---@return number
function class:CalcWeight() end

--- Whether `doer` may work out. A strongman who may not is given the reason.
---@param doer EntityScript
---@return boolean
---@return string|nil
function class:CanWorkout(doer) end

--- Puts a player on the gym, and starts the workout. Being attacked or removed ends it.
---@param player Lifter
function class:CharacterEnterGym(player) end

--- Ends the workout. The player jumps off, or is put beside the gym if it cannot.
---@param player Lifter
function class:CharacterExitGym(player) end

--- Draws whatever is in the slots, as after loading a save.
function class:CheckForWeight() end

--- Whether somebody is working out.
---@return boolean
function class:InUse() end

--- Puts a weight in a slot, or in the first free one. A full gym drops the weight that it has had longest.
---@param weight EntityScript
---@param slot? number
function class:LoadWeight(weight, slot) end

--- Draws the meter for a weight, on the gym unless another entity is given.
---@param level number
---@param target? EntityScript
function class:SetLevelArt(level, target) end

--- Gives the gym's own animation the lifter's build for a skin mode.
---@param doer EntityScript
---@param mode? string
function class:SetSkinModeOnGym(doer, mode) end

--- Draws a weight in a slot.
---@param weight EntityScript
---@param slot number
function class:SetWeightSymbol(weight, slot) end

--- Takes `doer` as its user, who then grows hungry faster. It does nothing if either is already engaged.
---@param doer Lifter
function class:StartWorkout(doer) end

--- Lets go of its user.
function class:StopWorkout() end

--- Loads `replacement` in the slot that `weight` is in.
---@param weight EntityScript
---@param replacement EntityScript
function class:SwapWeight(weight, replacement) end

--- Drops both weights.
function class:UnloadWeight() end

return class
