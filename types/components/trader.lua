---@meta components/trader
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an entity be given items.
---@class Trader: Component
---@field abletoaccepttest? (fun(inst: EntityScript, item: EntityScript, giver?: EntityScript, count?: number): any)
---@field acceptnontradable boolean # Whether it takes items with no `tradable` component too.
---@field acceptstacks? boolean
---@field deleteitemonaccept boolean # Whether a gift is removed, rather than put in its inventory. Starts true.
---@field enabled boolean
---@field onaccept? (fun(inst: EntityScript, giver?: EntityScript, item: EntityScript, count?: number))
---@field onrefuse? (fun(inst: EntityScript, giver?: EntityScript, item: EntityScript, count?: number))
---@field test? (fun(inst: EntityScript, item: EntityScript, giver?: EntityScript, count?: number): any)
---@field [any] any
---@overload fun(inst: EntityScript): Trader
local class = {}

--- Whether it can take a gift now, and if not, the reason where there is one.
---@param item? EntityScript
---@param giver? EntityScript
---@param count? number
---@return any ...
function class:AbleToAccept(item, giver, count) end

--- Offers it `count` of an item, or one. Says whether it took them, and then pushes `trade`.
---@param giver? EntityScript
---@param item EntityScript
---@param count? number
---@return boolean
function class:AcceptGift(giver, item, count) end

--- Stops it taking gifts.
function class:Disable() end

--- Lets it take gifts.
function class:Enable() end

---@return string
function class:GetDebugString() end

--- True if it takes whole stacks.
---@return boolean|nil
function class:IsAcceptingStacks() end

--- Whether `other` is on its way to give it something.
---@param other EntityScript
---@return boolean
function class:IsTryingToTradeWithMe(other) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets the test of whether it can take a gift at all, which may give a reason too.
---@param test? (fun(inst: EntityScript, item: EntityScript, giver?: EntityScript, count?: number): any)
function class:SetAbleToAcceptTest(test) end

--- Makes it take whole stacks.
function class:SetAcceptStacks() end

--- Sets the test of whether it wants a gift. Failing it counts as a refusal.
---@param test? (fun(inst: EntityScript, item: EntityScript, giver?: EntityScript, count?: number): any)
function class:SetAcceptTest(test) end

--- Sets what to call when it takes a gift.
---@param fn? fun(inst: EntityScript, giver?: EntityScript, item: EntityScript, count?: number)
function class:SetOnAccept(fn) end

--- Sets what to call when it refuses a gift.
---@param fn? fun(inst: EntityScript, giver?: EntityScript, item: EntityScript, count?: number)
function class:SetOnRefuse(fn) end

--- A true value if it wants a gift.
---@param item EntityScript
---@param giver? EntityScript
---@param count? number
---@return any
function class:WantsToAccept(item, giver, count) end

return class
