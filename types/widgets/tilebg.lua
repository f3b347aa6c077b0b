---@meta widgets/tilebg
-- Written by `npm run docs`, from the declarations in bindings/.

--- A strip of equal tiles, with separators between them and a cap on each end.
---@class TileBG: Widget
---@field atlas string
---@field bgs? Image[]
---@field endim? string
---@field h number
---@field horizontal? boolean
---@field length number
---@field numtiles number
---@field sepim? string
---@field seps? Image[]
---@field slotpos Vector3[]
---@field stepsize number
---@field tileim string
---@field w number
---@field [any] any
---@overload fun(atlas: string, tileim: string, sepim?: string, endim?: string, horizontal?: boolean): TileBG
local class = {}

--- A separator's size.
---@return number
---@return number
function class:GetSepSize() end

--- Its whole size.
---@return number
---@return number
function class:GetSize() end

--- Where a tile is.
---@param index number
---@return Vector3
function class:GetSlotPos(index) end

--- A tile's size.
---@return number
---@return number
function class:GetSlotSize() end

--- Builds it afresh with this many tiles.
---@param count number
function class:SetNumTiles(count) end

return class
