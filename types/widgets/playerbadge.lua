---@meta widgets/playerbadge
-- Written by `npm run docs`, from the declarations in bindings/.

--- A player's head in a frame of the player's colour.
---@class PlayerBadge: Widget
---@field head Image
---@field head_anim UIAnim
---@field head_animstate engine.AnimState
---@field headbg Image
---@field headframe Image
---@field icon Widget
---@field is_mod_character boolean
---@field isFE boolean
---@field ishost? boolean
---@field loading_icon Image
---@field prefabname string # Empty for a character that is not known.
---@field root Widget
---@field userflags number
---@field [any] any
---@overload fun(prefab?: string, colour: number[], isHost?: boolean, flags?: number): PlayerBadge
local class = {}

--- That picture's texture.
---@return string
function class:GetAvatarImage() end

--- The texture behind the head.
---@return string
function class:GetBG() end

--- Whether the user is away.
---@return boolean
function class:IsAFK() end

--- Whether the user is a ghost.
---@return boolean
function class:IsGhost() end

--- Whether the user is still loading.
---@return boolean
function class:IsLoading() end

--- Shows another player. `flags` is a sum of `USERFLAGS`.
---@param prefab? string
---@param colour number[]
---@param isHost? boolean
---@param flags? number
function class:Set(prefab, colour, isHost, flags) end

--- Whether a picture stands in for the head.
---@return boolean
function class:UseAvatarImage() end

return class
