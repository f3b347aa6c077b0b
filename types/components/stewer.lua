---@meta components/stewer
-- Written by `npm run docs`, from the declarations in bindings/.

--- A cooking pot, which turns what is in its container into a dish.
---@class Stewer: Component
---@field chef_id any
---@field cooktimemult number # Scales the time to cook.
---@field done? boolean # Whether a dish is waiting to be taken.
---@field ingredient_prefabs? string[]
---@field keepspoilage? boolean # Whether the dish is as spoiled as its ingredients, rather than half as much.
---@field oncontinuecooking? (fun(inst: EntityScript))
---@field oncontinuedone? (fun(inst: EntityScript))
---@field ondonecooking? (fun(inst: EntityScript))
---@field onharvest? (fun(inst: EntityScript))
---@field onspoil? (fun(inst: EntityScript))
---@field onstartcooking? (fun(inst: EntityScript))
---@field product? string # The prefab of the dish.
---@field product_spoilage? number # How fresh the dish starts, from 0 to 1.
---@field spoiledproduct string
---@field spoiltime? number
---@field targettime? number # When the dish will be cooked or, once it is, spoiled.
---@field task? { Cancel: (fun()) }
---@field [any] any
---@overload fun(inst: EntityScript): Stewer
local class = {}

--- Whether its container is full.
---@return boolean
function class:CanCook() end

---@return string
function class:GetDebugString() end

--- The dish that is in it.
---@return Dish|nil
function class:GetRecipeForProduct() end

--- The seconds until the dish is cooked.
---@return number
function class:GetTimeToCook() end

--- The seconds until the cooked dish spoils.
---@return number
function class:GetTimeToSpoil() end

--- Gives the cooked dish to `harvester`, or throws it out if that has no inventory.
---@param harvester? EntityScript
---@return boolean|nil
function class:Harvest(harvester) end

--- Whether it is cooking.
---@return boolean
function class:IsCooking() end

--- Whether a dish is waiting to be taken.
---@return boolean|nil
function class:IsDone() end

--- Whether a dish is waiting, and going off.
---@return boolean|nil
function class:IsSpoiling() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data table
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return table
function class:OnSave() end

--- Uses up what is in its container, and starts on the dish.
---@param chef? EntityScript
function class:StartCooking(chef) end

--- Abandons the dish. For the reason `"fire"`, it is left on the ground.
---@param reason? any
function class:StopCooking(reason) end

return class
