---@meta widgets/animbutton
-- Written by `npm run docs`, from the declarations in bindings/.

--- A button that plays `idle`, `over` and `disabled`, or the animations named in their place.
---@class AnimButton: Button
---@field anim UIAnim
---@field animstates? { idle?: string, over?: string, disabled?: string }
---@field [any] any
---@overload fun(art: string, states?: { idle?: string, over?: string, disabled?: string }): AnimButton
local class = {}

--- Disables it, and plays `disabled`.
function class:Disable() end

--- Enables it, and plays `idle`.
function class:Enable() end

--- Plays `over`.
function class:OnGainFocus() end

--- Plays `idle`.
function class:OnLoseFocus() end

return class
