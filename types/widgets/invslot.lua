---@meta widgets/invslot
-- Written by `npm run docs`, from the declarations in bindings/.

--- A slot of the inventory or of a container.
---@class InvSlot: ItemSlot
---@field container table # The replica that holds the item.
---@field num number
---@field [any] any
---@overload fun(num: number, atlas?: string, image?: string, owner?: EntityScript, container?: table): InvSlot
local class = {}

--- Whether its item may leave the player's pockets.
---@return boolean
function class:CanTradeItem() end

--- Picks up, puts down, stacks or swaps. With `split`, it takes half a stack or puts one item.
---@param split? boolean
function class:Click(split) end

--- Drops its item, or one of the stack.
---@param single? boolean
function class:DropItem(single) end

--- Examines its item.
function class:Inspect() end

--- Clicks, inspects, uses or drops, by the control and the modifiers that are held.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Moves its item, or half the stack, to another open container that takes it, or else to the player.
---@param split? boolean
function class:TradeItem(split) end

--- Does what a right click does with its item.
function class:UseItem() end

return class
