---@meta components/eater
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an entity eat.
---@class Eater: Component
---@field cacheedibletags? boolean|string[]
---@field caneat (string|{ name: string, types: string[] })[] # What it is able to eat. Each entry also tags it.
---@field custom_stats_mod_fn? (fun(...: any): any) # Gets `(inst, health, hunger, sanity, food, feeder)`, and gives the three amounts to use instead.
---@field eater boolean
---@field eatsrawmeat? boolean
---@field eatwholestack boolean
---@field healthabsorption number
---@field hungerabsorption number
---@field ignoresspoilage boolean
---@field lasteattime? number
---@field nospoiledfood? boolean
---@field oneatfn? (fun(inst: EntityScript, food: EntityScript, feeder: EntityScript))
---@field preferseating (string|{ name: string, types: string[] })[] # What it is willing to eat.
---@field preferseatingtags? string[] # If set, it is willing to eat only food with one of these tags.
---@field sanityabsorption number
---@field spoiled_health? number
---@field spoiled_hunger? number
---@field stale_health? number
---@field stale_hunger? number
---@field strongstomach boolean
---@field [any] any
---@overload fun(inst: EntityScript): Eater
local class = {}

--- Whether it is able to eat `food`.
---@param food? EntityScript
---@return boolean|nil
function class:CanEat(food) end

--- Whether the harm in `food` reaches it.
---@param food EntityScript
---@return boolean
function class:DoFoodEffects(food) end

--- Eats `food`, if it is willing to, and pushes `oneat`.
---@param food EntityScript
---@param feeder? EntityScript
---@return boolean|nil
function class:Eat(food, feeder) end

--- The tags of the food that it can eat. The first answer is kept, unless `cacheedibletags` is `false`.
---@return string[]
function class:GetEdibleTags() end

--- Whether it has gone `seconds` without eating.
---@param seconds number
---@return boolean
function class:HasBeen(seconds) end

--- Restores what `OnSave` gave.
---@param data { time_since_eat?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { time_since_eat?: number }|nil
function class:OnSave() end

--- Whether it is willing to eat `food`.
---@param food EntityScript
---@return boolean|nil
function class:PrefersToEat(food) end

--- Scales the health, hunger and sanity that food gives it.
---@param health number
---@param hunger number
---@param sanity number
function class:SetAbsorptionModifiers(health, hunger, sanity) end

--- Adds gears to its diet.
function class:SetCanEatGears() end

--- Adds `HORRIBLE` food to its diet.
function class:SetCanEatHorrible() end

--- Adds nitre to its diet, or takes it out.
---@param can? any
function class:SetCanEatNitre(can) end

--- Adds `RAW` food to its diet.
function class:SetCanEatRaw() end

--- Sets whether raw meat does it no harm.
---@param can? any
function class:SetCanEatRawMeat(can) end

--- Sets what it is able to eat, and what it is willing to, which is the same unless given.
---@param able (string|{ name: string, types: string[] })[]
---@param willing? (string|{ name: string, types: string[] })[]
function class:SetDiet(able, willing) end

--- Sets whether stale and spoiled food is as good to it as fresh.
---@param ignores? any
function class:SetIgnoresSpoilage(ignores) end

--- Sets what to call when it eats.
---@param fn? fun(inst: EntityScript, food: EntityScript, feeder: EntityScript)
function class:SetOnEatFn(fn) end

--- Adds a tag to those of which its food must have one.
---@param tag string
function class:SetPrefersEatingTag(tag) end

--- Sets whether it turns down spoiled food.
---@param refuses? any
function class:SetRefusesSpoiledFood(refuses) end

--- Sets whether monster meat does it no harm.
---@param strong? any
function class:SetStrongStomach(strong) end

--- Whether `food` is part of a diet.
---@param food? EntityScript
---@param diet (string|{ name: string, types: string[] })[]
---@return boolean|nil
function class:TestFood(food, diet) end

--- The seconds since it last ate, if it ever has.
---@return number|nil
function class:TimeSinceLastEating() end

return class
