---@meta widgets/itemslot
-- Written by `npm run docs`, from the declarations in bindings/.

--- A square that may hold an item's tile.
---@class ItemSlot: Widget
---@field base_scale number
---@field bgimage Image
---@field bgimage2? Image
---@field big? boolean
---@field highlight? boolean
---@field highlight_scale number
---@field label? Text
---@field ontilechangedfn? (fun(slot: ItemSlot, tile?: ItemTile))
---@field owner EntityScript
---@field tile? ItemTile
---@field [any] any
---@overload fun(...: any): ItemSlot
local class = {}

--- Undoes `Highlight`.
function class:DeHighlight() end

--- Enlarges it.
function class:Highlight() end

--- Enlarges it until `UnlockHighlight`.
function class:LockHighlight() end

--- Enlarges it.
function class:OnGainFocus() end

--- Shrinks it back.
function class:OnLoseFocus() end

--- Sets or removes a second picture behind the tile.
---@param atlas? string
---@param image? string
---@param tint? number[]
function class:SetBGImage2(atlas, image, tint) end

--- Sets or removes a label under it.
---@param text? string
---@param colour? number[]
function class:SetLabel(text, colour) end

--- Has `fn(slot, tile)` called when its tile changes.
---@param fn? fun(slot: ItemSlot, tile?: ItemTile)
function class:SetOnTileChangedFn(fn) end

--- Holds this tile or none, and kills the one that it had.
---@param tile? ItemTile
function class:SetTile(tile) end

--- Undoes `LockHighlight`.
function class:UnlockHighlight() end

return class
