---@meta widgets/image
-- Written by `npm run docs`, from the declarations in bindings/.

--- A picture from an atlas. The art is not read, so it is 64 by 64 until it is given a size.
---@class Image: Widget
---@field atlas? string
---@field disabledtex? string
---@field inst EntityScript # The entity that carries its position, tasks and events.
---@field mouseovertex? string
---@field texture? string
---@field tint number[]
---@field [any] any
---@overload fun(atlas?: string, texture?: string, fallback?: string): Image
local class = {}

--- Its name, atlas and texture.
---@return string
function class:__tostring() end

--- Turns `SetEffectParams` on or off.
---@param enable? boolean
function class:EnableEffectParams(enable) end

--- Turns `SetEffectParams2` on or off.
---@param enable? boolean
function class:EnableEffectParams2(enable) end

--- Its size, times its own scale and its parent's.
---@return number
---@return number
function class:GetScaledSize() end

--- Its size before scaling.
---@return number
---@return number
function class:GetSize() end

--- Shows its disabled picture.
function class:OnDisable() end

--- Shows its usual picture.
function class:OnEnable() end

--- Scales it to cover this size.
---@param width number
---@param height number
function class:ScaleToSize(width, height) end

--- Like `ScaleToSize`, making up for its parent's scale.
---@param width number
---@param height number
function class:ScaleToSizeIgnoreParent(width, height) end

--- Sets the range of alpha that is drawn.
---@param min? number
---@param max? number
function class:SetAlphaRange(min, max) end

--- Sets its `BLENDMODE`.
---@param mode? number
function class:SetBlendMode(mode) end

--- Sets the picture for when it is disabled.
---@param atlas? string
---@param texture? string
function class:SetDisabledTexture(atlas, texture) end

--- Sets its shader.
---@param shader? string
function class:SetEffect(shader) end

--- Hands numbers to its shader.
---@param ... any
function class:SetEffectParams(...) end

--- Hands further numbers to its shader.
---@param ... any
function class:SetEffectParams2(...) end

--- Fades it and its descendants.
---@param alpha number
---@param skipChildren? boolean
function class:SetFadeAlpha(alpha, skipChildren) end

--- Sets which side of it is at its position.
---@param anchor? number
function class:SetHRegPoint(anchor) end

--- Sets the picture for when the mouse is over it.
---@param atlas? string
---@param texture? string
function class:SetMouseOverTexture(atlas, texture) end

--- Makes the mouse hit it within a circle.
---@param radius? number
function class:SetRadiusForRayTraces(radius) end

--- Sets its size, from two numbers or a table of them.
---@param width any
---@param height? number
function class:SetSize(width, height) end

--- Sets the picture.
---@param atlas? string
---@param texture? string
---@param fallback? string
function class:SetTexture(atlas, texture, fallback) end

--- Multiplies its colours.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetTint(r, g, b, a) end

--- Sets how the texture repeats.
---@param mode? number
function class:SetUVMode(mode) end

--- Scales the texture within it.
---@param x? number
---@param y? number
function class:SetUVScale(x, y) end

--- Sets which height of it is at its position.
---@param anchor? number
function class:SetVRegPoint(anchor) end

return class
