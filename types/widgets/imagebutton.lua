---@meta widgets/imagebutton
-- Written by `npm run docs`, from the declarations in bindings/.

--- A button with a picture for each of its states.
---@class ImageButton: Button
---@field atlas string
---@field focus_scale? number[]
---@field focus_sound? string
---@field has_image_down boolean
---@field hover_overlay? Image
---@field ignore_standard_scaling? boolean
---@field image Image
---@field image_disabled? string
---@field image_down? string
---@field image_focus? string
---@field image_normal? string
---@field image_offset number[]
---@field image_scale number[]
---@field image_selected? string
---@field imagedisabledcolour? number[]
---@field imagefocuscolour? number[]
---@field imagenormalcolour? number[]
---@field imageselectedcolour? number[]
---@field move_on_click? boolean
---@field normal_scale? number[]
---@field scale_on_focus? boolean
---@field size_x? number
---@field size_y? number
---@field [any] any
---@overload fun(atlas?: string, normal?: string, focus?: string, disabled?: string, down?: string, selected?: string, scale?: number[], offset?: number[]): ImageButton
local class = {}

--- Takes the look of its present state.
function class:_RefreshImageState() end

--- Keeps the picture at this size in every state.
---@param width number
---@param height number
function class:ForceImageSize(width, height) end

--- The picture's size.
---@return number
---@return number
function class:GetSize() end

--- The same as `IsSelected`.
---@return boolean
function class:IsSelectedState() end

--- Presses or releases it. Its children hear nothing.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Shows its disabled picture.
function class:OnDisable() end

--- Shows its focused picture.
function class:OnGainFocus() end

--- Shows its usual picture.
function class:OnLoseFocus() end

--- Shows its selected picture.
function class:OnSelect() end

--- Sets the picture's scale for when it is focused.
---@param x? any
---@param y? number
---@param z? number
function class:SetFocusScale(x, y, z) end

--- Sets a sound for when it gains the focus.
---@param sound? string
function class:SetFocusSound(sound) end

--- Sets the picture's tint for when it is disabled.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetImageDisabledColour(r, g, b, a) end

--- Sets the picture's tint for when it is focused.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetImageFocusColour(r, g, b, a) end

--- Sets the picture's tint for when it is at rest.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetImageNormalColour(r, g, b, a) end

--- Sets the picture's tint for when it is selected.
---@param r? any
---@param g? number
---@param b? number
---@param a? number
function class:SetImageSelectedColour(r, g, b, a) end

--- Sets the picture's usual scale.
---@param x? any
---@param y? number
---@param z? number
function class:SetNormalScale(x, y, z) end

--- Sets its pictures. With no atlas, it is the game's plain long button.
---@param atlas? string
---@param normal? string
---@param focus? string
---@param disabled? string
---@param down? string
---@param selected? string
---@param scale? number[]
---@param offset? number[]
function class:SetTextures(atlas, normal, focus, disabled, down, selected, scale, offset) end

--- Adds a picture that is shown over it while it has the focus.
---@param texture? string
function class:UseFocusOverlay(texture) end

return class
