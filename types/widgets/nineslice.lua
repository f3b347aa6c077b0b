---@meta widgets/nineslice
-- Written by `npm run docs`, from the declarations in bindings/.

--- A frame of any size: a middle, four edges and four corners.
---@class NineSlice: Widget
---@field atlas string
---@field elements Piece[] # Everything around the middle.
---@field mid_center Image
---@field tail? Image
---@field [any] any
---@overload fun(atlas: string, ...: string|nil): NineSlice
local class = {}

--- Adds an ornament at an edge or corner. The next `SetSize` puts it in place.
---@param texture string
---@param halign? number
---@param valign? number
---@param offsetX? number
---@param offsetY? number
---@return Image
function class:AddCrown(texture, halign, valign, offsetX, offsetY) end

--- Likewise, and keeps it as `tail`.
---@param texture string
---@param halign? number
---@param valign? number
---@param offsetX? number
---@param offsetY? number
---@return Image
function class:AddTail(texture, halign, valign, offsetX, offsetY) end

--- The middle's size.
---@return number
---@return number
function class:GetSize() end

--- Scales the frame's pieces, and not what it holds.
---@param x number
---@param y? number
function class:SetScale(x, y) end

--- Sets the middle's size, and moves the rest to its edges.
---@param width number
---@param height number
function class:SetSize(width, height) end

--- Tints every piece.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetTint(r, g, b, a) end

return class
