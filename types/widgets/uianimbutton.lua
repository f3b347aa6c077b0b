---@meta widgets/uianimbutton
-- Written by `npm run docs`, from the declarations in bindings/.

--- A button with an animation for each of its states.
---@class UIAnimButton: Button
---@field animstate engine.AnimState
---@field disabledanimation? string
---@field downanimation? string
---@field focusanimation? string
---@field idleanimation? string
---@field loops table<string, boolean>
---@field onfocus? (fun())
---@field selectedanimation? string
---@field uianim UIAnim
---@field [any] any
---@overload fun(bank: string, build: string, idle?: string, focus?: string, disabled?: string, down?: string, selected?: string): UIAnimButton
local class = {}

--- Presses or releases it.
---@param control? number
---@param down? boolean
---@return boolean|nil
function class:OnControl(control, down) end

--- Plays its disabled animation.
function class:OnDisable() end

--- Plays its focused animation.
function class:OnGainFocus() end

--- Plays its idle animation.
function class:OnLoseFocus() end

--- Plays its selected animation.
function class:OnSelect() end

--- Sets the idle animation, to follow the one that is playing.
---@param animation string
function class:PushIdleAnim(animation) end

--- Sets all its animations.
---@param idle? string
---@param focus? string
---@param disabled? string
---@param down? string
---@param selected? string
function class:SetAnimations(idle, focus, disabled, down, selected) end

--- Sets the animation for when it is disabled.
---@param animation? string
---@param loop? boolean
function class:SetDisabledAnim(animation, loop) end

--- Sets the animation for when it is held.
---@param animation? string
---@param loop? boolean
function class:SetDownAnim(animation, loop) end

--- Sets the animation for when it is focused.
---@param animation? string
---@param loop? boolean
function class:SetFocusAnim(animation, loop) end

--- Sets the animation for when it is at rest.
---@param animation? string
---@param loop? boolean
function class:SetIdleAnim(animation, loop) end

--- Makes an animation loop.
---@param animation string
---@param loop? boolean
function class:SetLoop(animation, loop) end

--- Has `fn` called when it gains the focus.
---@param fn? fun()
function class:SetOnFocus(fn) end

--- Has `fn` called when it loses the focus.
---@param fn? fun()
function class:SetOnLoseFocus(fn) end

--- Sets the animation for when it is selected.
---@param animation? string
---@param loop? boolean
function class:SetSelectedAnim(animation, loop) end

return class
